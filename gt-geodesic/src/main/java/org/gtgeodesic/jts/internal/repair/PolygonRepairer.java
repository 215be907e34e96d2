package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.repair.WindingPolygonizer.Loop;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Makes polygons valid in the output CRS. Every lobe of a ring that crosses is kept, and parts that overlap merge. */
public final class PolygonRepairer {
    private static final GeometryFactory FLOATING = new GeometryFactory();

    private PolygonRepairer() {}

    public static boolean areValid(List<Polygon> parts) {
        return multi(parts).isValid();
    }

    public static List<Polygon> of(List<Polygon> parts, CoordinateFormat format, Runnable checkpoint) {
        VertexRestorer known = new VertexRestorer(format, Coordinate::distance);
        List<Polygon> faces = new ArrayList<>();
        for (Polygon part : parts) {
            List<Loop> loops = new ArrayList<>();
            for (CoordinateSequence ring : Geometries.rings(part)) {
                Coordinate[] vertices = ring.toCoordinateArray();
                known.add(vertices);
                loops.add(new Loop(List.<Coordinate[]>of(vertices), 0));
            }
            faces.addAll(WindingPolygonizer.covered(loops, null, checkpoint));
        }
        Geometry merged = multi(WindingPolygonizer.union(faces));
        if (format.rounds()) {
            merged = GeometryPrecisionReducer.reduce(merged, format.precision());
        }
        // JTS counts the area of a clockwise ring as positive.
        boolean counterClockwise =
                Area.ofRingSigned(parts.get(0).getExteriorRing().getCoordinateSequence()) <= 0;
        return Geometries.polygons(merged).stream()
                .map(polygon -> format.polygon(known.restore(polygon, counterClockwise, checkpoint)))
                .toList();
    }

    private static Geometry multi(List<Polygon> parts) {
        return FLOATING.createMultiPolygon(parts.toArray(new Polygon[0]));
    }
}
