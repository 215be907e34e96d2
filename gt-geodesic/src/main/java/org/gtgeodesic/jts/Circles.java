package org.gtgeodesic.jts;

import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The circles of one radius round a point or a multipoint. */
final class Circles {
    private final Job job;
    private final Geometry centres;
    private final List<Geometry> points;
    private final List<CoordinateSequence> sequences;
    private final List<Circle> circles;

    Circles(Geometry centres, double radius, Job job) {
        if (!(centres instanceof Point || centres instanceof MultiPoint)) {
            throw new IllegalArgumentException(
                    "the centre of a circle must be a Point or a MultiPoint, but is a " + centres.getGeometryType());
        }
        if (!(radius >= 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("the radius must be a finite number, zero or more, but is " + radius);
        }
        this.job = job;
        this.centres = centres;
        points = Geometries.parts(centres);
        sequences = points.stream()
                .map(point -> ((Point) point).getCoordinateSequence())
                .toList();
        List<Node> nodes =
                sequences.stream().map(point -> job.chart().read(point, 0)).toList();
        circles = radius == 0
                ? List.of()
                : nodes.stream().map(centre -> new Circle(centre, radius, job)).toList();
    }

    long estimateVertices() {
        return job.allow(circles.stream().mapToDouble(Circle::estimateVertices).sum());
    }

    Geometry draw() {
        estimateVertices();
        Layout layout = Layout.of(centres.getFactory(), sequences);
        List<List<Ring>> rings =
                circles.stream().map(circle -> List.of(circle.ring())).toList();
        List<Polygon> parts = Sketch.draw(points, rings, job.spaced(Spacing.NO_NEW_VERTICES), layout);
        if (parts.isEmpty() && !circles.isEmpty()) {
            throw new IllegalArgumentException(
                    "the circle has no area in this CRS and precision; use a larger radius or a geographic CRS");
        }
        return Geometries.labelled(Densification.polygonal(parts, centres instanceof MultiPoint, layout), centres);
    }
}
