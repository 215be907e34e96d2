package org.gtgeodesic.jts;

import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Expected values for rhumb lines on WGS 84, by quadrature along straight lines on Mercator's map. */
final class RhumbOracle {
    private static final double A = Oracle.EARTH.EquatorialRadius();
    private static final double F = Oracle.EARTH.Flattening();
    private static final double E = Math.sqrt(F * (2 - F));

    // Gauss-Legendre with five nodes.
    private static final double[] NODES = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };
    private static final double[] WEIGHTS = {
        0.2369268850561891, 0.4786286704993665, 0.5688888888888889, 0.4786286704993665, 0.2369268850561891
    };

    private RhumbOracle() {}

    static double distance(Coordinate p, Coordinate q) {
        if (isPole(p) || isPole(q)) {
            return Oracle.distance(p, q);
        }
        return Math.hypot(east(p, q), psi(q.y) - psi(p.y)) * mean(p, q, RhumbOracle::parallelRadius);
    }

    static double length(Geometry geometry) {
        return Shapes.segments(geometry).stream()
                .mapToDouble(ends -> distance(ends[0], ends[1]))
                .sum();
    }

    /** Returns the distance from a point to the line from p to q, which must be near it and clear of the poles. */
    static double offset(Coordinate p, Coordinate q, Coordinate point) {
        double east = east(p, q);
        double north = psi(q.y) - psi(p.y);
        double x = Math.IEEEremainder(Math.toRadians(point.x - p.x) - east / 2, 2 * Math.PI) + east / 2;
        double y = psi(point.y) - psi(p.y);
        double length = Math.hypot(east, north);
        double foot = Math.max(0, Math.min(1, (x * east + y * north) / (length * length)));
        DoubleUnaryOperator distanceAt = share -> {
            double lat = Math.toDegrees(Math.atan(Math.sinh(onSphere(psi(p.y) + share * north))));
            return Oracle.distance(point, new Coordinate(p.x + Math.toDegrees(share * east), lat));
        };
        // The foot on the map is that on the ground, unless the scale changes much between it and the point.
        double aside = Math.hypot(x - foot * east, y - foot * north);
        double low = Math.max(0, foot - aside / length);
        double high = Math.min(1, foot + aside / length);
        for (int i = 0; aside > 0.01 && i < 20; i++) {
            double third = (high - low) / 3;
            if (distanceAt.applyAsDouble(low + third) < distanceAt.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
            foot = (low + high) / 2;
        }
        return distanceAt.applyAsDouble(foot);
    }

    /** Returns the area on the smaller side of a ring. */
    static double area(Geometry ring) {
        double sum = 0;
        for (Coordinate[] ends : Shapes.segments(ring)) {
            sum += east(ends[0], ends[1]) * (meanZone(ends[0], ends[1]) + Oracle.SURFACE / (4 * Math.PI));
        }
        return Math.abs(Math.IEEEremainder(sum, Oracle.SURFACE));
    }

    /** Returns the area that polygons cover on a flat map. It checks which side was drawn. */
    static double drawnArea(Geometry polygons) {
        return Oracle.sumOverRings(
                polygons,
                ring -> Shapes.segments(ring).stream()
                        .mapToDouble(ends -> Math.toRadians(ends[1].x - ends[0].x) * meanZone(ends[0], ends[1]))
                        .sum());
    }

    private static double meanZone(Coordinate p, Coordinate q) {
        if (isPole(p) || isPole(q)) {
            return Math.copySign(Oracle.SURFACE / (4 * Math.PI), isPole(p) ? p.y : q.y);
        }
        return mean(p, q, psi -> {
            double sin = Math.tanh(onSphere(psi));
            return A * A * (1 - E * E) / 2 * (sin / (1 - E * E * sin * sin) + atanh(E * sin) / E);
        });
    }

    private static double mean(Coordinate p, Coordinate q, DoubleUnaryOperator ofPsi) {
        double start = psi(p.y);
        double span = psi(q.y) - start;
        int panels = 1 + (int) (5 * Math.abs(span));
        double sum = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < NODES.length; i++) {
                sum += WEIGHTS[i] * ofPsi.applyAsDouble(start + span * (panel + (1 + NODES[i]) / 2) / panels);
            }
        }
        return sum / (2 * panels);
    }

    private static double east(Coordinate p, Coordinate q) {
        return Math.toRadians(Math.IEEEremainder(q.x - p.x, 360));
    }

    private static double psi(double lat) {
        return -Math.signum(lat) * Math.log(Math.tan(Math.toRadians(90 - Math.abs(lat)) / 2))
                - E * atanh(E * Math.sin(Math.toRadians(lat)));
    }

    /** Returns the isometric latitude that the same latitude has on a sphere. */
    private static double onSphere(double psi) {
        double onSphere = psi;
        for (int i = 0; i < 7; i++) {
            onSphere = psi + E * atanh(E * Math.tanh(onSphere));
        }
        return onSphere;
    }

    private static double parallelRadius(double psi) {
        double onSphere = onSphere(psi);
        return A / Math.cosh(onSphere) / Math.sqrt(1 - Math.pow(E * Math.tanh(onSphere), 2));
    }

    private static double atanh(double x) {
        return Math.log1p(2 * x / (1 - x)) / 2;
    }

    static boolean isPole(Coordinate point) {
        return Math.abs(point.y) == 90;
    }
}
