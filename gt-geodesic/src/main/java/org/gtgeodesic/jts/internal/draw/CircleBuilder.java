package org.gtgeodesic.jts.internal.draw;

import java.util.List;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.EdgeVertex;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The circles of one radius round a point or a multipoint. */
public final class CircleBuilder {
    private final DensifyContext context;
    private final Geometry centres;
    private final List<Geometry> points;
    private final List<CoordinateSequence> sequences;
    private final List<CircleBoundary> circles;

    public CircleBuilder(Geometry centres, double radius, DensifyContext context) {
        if (!(centres instanceof Point || centres instanceof MultiPoint)) {
            throw new IllegalArgumentException(
                    "the centre of a circle must be a Point or a MultiPoint, but is a " + centres.getGeometryType());
        }
        if (!(radius >= 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("the radius must be a finite number, zero or more, but is " + radius);
        }
        this.context = context;
        this.centres = centres;
        points = Geometries.parts(centres);
        sequences = points.stream()
                .map(point -> ((Point) point).getCoordinateSequence())
                .toList();
        List<EdgeVertex> nodes =
                sequences.stream().map(point -> context.domain().read(point, 0)).toList();
        circles = radius == 0
                ? List.of()
                : nodes.stream()
                        .map(centre -> new CircleBoundary(centre, radius, context))
                        .toList();
    }

    public long estimateVertices() {
        return context.allow(
                circles.stream().mapToDouble(CircleBoundary::estimateVertices).sum());
    }

    public Geometry draw() {
        estimateVertices();
        CoordinateFormat format = CoordinateFormat.of(centres.getFactory(), sequences);
        List<List<Ring>> rings =
                circles.stream().map(circle -> List.of(circle.ring())).toList();
        List<Polygon> parts = MultiPolygonBuilder.drawChords(points, rings, context, format);
        if (parts.isEmpty() && !circles.isEmpty()) {
            throw new IllegalArgumentException(
                    "the circle has no area in this CRS and precision; use a larger radius or a geographic CRS");
        }
        return Geometries.labelled(GeometryDensifier.polygonal(parts, centres instanceof MultiPoint, format), centres);
    }
}
