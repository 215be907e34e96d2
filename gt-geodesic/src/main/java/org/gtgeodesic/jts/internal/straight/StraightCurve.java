package org.gtgeodesic.jts.internal.straight;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.MappedCurve;
import org.gtgeodesic.jts.internal.model.SourceEdge;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** A straight edge in a CRS, as the curve that it is on the ellipsoid. */
public final class StraightCurve extends MappedCurve implements SourceEdge {
    private final StraightEdge edge;

    private StraightCurve(StraightEdge edge, Surface surface) {
        super(edge::lonLat, surface);
        this.edge = edge;
    }

    /** Returns the edges of a line or ring. */
    public static List<SourceEdge> of(CoordinateSequence sequence, LonLatFrame frame, Surface surface) {
        List<SourceEdge> edges = new ArrayList<>(sequence.size());
        for (int i = 1; i < sequence.size(); i++) {
            edges.add(new StraightCurve(
                    new StraightEdge(sequence.getCoordinate(i - 1), sequence.getCoordinate(i), frame), surface));
        }
        return edges;
    }

    /** Returns valid parts within the domain that cover what a polygon with straight edges does. */
    public static List<Polygon> partsOf(Geometry polygonal, MapDomain domain, Runnable checkpoint, Warnings repairs) {
        return StraightPolygons.of(polygonal, domain, CoordinateFormat.ofPolygons(polygonal), checkpoint, repairs);
    }

    @Override
    public Coordinate start() {
        return edge.lonLat(0);
    }

    @Override
    public Coordinate end() {
        return edge.lonLat(1);
    }

    @Override
    public Coordinate vertex(double t, CoordinateFormat format) {
        Coordinate end = t == 0 ? edge.from() : edge.to();
        return t == 0 || t == 1 ? format.create(end.x, end.y, end.getZ(), end.getM()) : edge.vertex(t, format);
    }
}
