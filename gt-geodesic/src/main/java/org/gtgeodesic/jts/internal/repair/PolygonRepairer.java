package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.Warning;
import org.gtgeodesic.jts.internal.model.Warnings;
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

    /** Tells whether a polygon's shell runs counter-clockwise in its CRS. JTS counts the other way as positive. */
    public static boolean isCounterClockwise(Polygon polygon) {
        return Area.ofRingSigned(polygon.getExteriorRing().getCoordinateSequence()) <= 0;
    }

    /** Returns valid parts with shells that wind the given way, and tells {@code repairs} what was wrong. */
    public static List<Polygon> of(
            List<Polygon> parts,
            boolean counterClockwise,
            CoordinateFormat format,
            Runnable checkpoint,
            Warnings repairs) {
        VertexRestorer known = new VertexRestorer(format, Coordinate::distance);
        List<List<Coordinate[]>> rings = parts.stream()
                .map(part -> Geometries.rings(part).stream()
                        .map(CoordinateSequence::toCoordinateArray)
                        .toList())
                .toList();
        CrossingLimit.check(rings.stream().flatMap(List::stream).toList(), checkpoint);
        List<Polygon> faces = new ArrayList<>();
        for (List<Coordinate[]> part : rings) {
            part.forEach(known::add);
            List<Loop> loops = part.stream()
                    .map(ring -> new Loop(List.<Coordinate[]>of(ring), 0))
                    .toList();
            faces.addAll(WindingPolygonizer.covered(loops, null, checkpoint, repairs));
        }
        Geometry merged = multi(WindingPolygonizer.union(faces));
        if (multi(faces).getArea() > merged.getArea() * (1 + WindingPolygonizer.NEGLIGIBLE)) {
            repairs.add(Warning.PARTS_OVERLAP);
        }
        List<Polygon> valid = Geometries.polygons(
                format.rounds() ? GeometryPrecisionReducer.reduce(merged, format.precision()) : merged);
        List<Polygon> lean = valid.stream()
                .map(polygon -> format.polygon(known.restore(polygon, counterClockwise, checkpoint)))
                .toList();
        // Without its idle node, a segment can move by a rounding error across a corner that touched it there.
        return areValid(lean)
                ? lean
                : valid.stream()
                        .map(polygon -> format.polygon(known.restoreEveryNode(polygon, counterClockwise, checkpoint)))
                        .toList();
    }

    private static Geometry multi(List<Polygon> parts) {
        return FLOATING.createMultiPolygon(parts.toArray(new Polygon[0]));
    }
}
