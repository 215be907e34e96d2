package org.gtgeodesic.jts.internal.model;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.internal.model.EdgeSplitter.Leg;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds where an edge meets a meridian, on the curve itself, so that the spacing has no effect on the cut.
 *
 * <p>Longitude makes a poor equation, as it jumps near a pole. The distance from the meridian's plane does not: on a
 * sphere it is a sine of the arc length, whose root follows from one value and slope. On a spheroid that step
 * converges cubically along a geodesic, and as Newton's does along a rhumb line. A bracket catches the rest.
 */
public final class MeridianCrossing {
    /** In radii: about the rounding of the direct problem (13 nm on Earth). */
    private static final double TOLERANCE = 2e-15;

    /** Enough to halve the bracket down to one bit. */
    private static final int MAX_STEPS = 64;

    private MeridianCrossing() {}

    /** Returns the vertex at which the line between two vertices of a drawing meets a meridian between them. */
    public static Coordinate between(
            Coordinate p, Coordinate q, double meridian, SpheroidMetric metric, CoordinateFormat format) {
        Edge edge = Edge.shortest(EdgeVertex.of(p), EdgeVertex.of(q), metric);
        Geodesic part =
                find(edge, new Leg(0, edge.from().x, edge.from().y, 1, edge.to().x, edge.to().y, false), meridian);
        double fraction = part.distance() / edge.length();
        return format.create(meridian, part.lat2(), edge.zAt(fraction), edge.mAt(fraction));
    }

    /** Returns the part of the edge up to the point at which the leg meets the meridian. */
    static Geodesic find(Edge edge, Leg leg, double meridian) {
        Geodesic line = edge.line();
        double eastwards = Math.signum(leg.sweep());
        double tolerance = TOLERANCE * edge.metric().radius() / edge.length();
        double low = leg.start();
        double high = leg.end();
        double at =
                low == 0 ? stepToMeridian(edge, line.lon1() - meridian, line.lat1(), line.azimuth1(), eastwards) : low;
        for (int i = 1; ; i++) {
            if (!(at > low && at < high)) {
                at = (low + high) / 2;
            }
            Geodesic part = edge.metric().edges().part(line, at);
            double step = stepToMeridian(edge, part.lon2() - meridian, part.lat2(), part.azimuth2(), eastwards);
            if (Math.abs(step) <= tolerance || high - low <= tolerance || i == MAX_STEPS) {
                return part;
            }
            if (step > 0) {
                low = at;
            } else {
                high = at;
            }
            at += step;
        }
    }

    /** Returns the estimated way to the meridian from a point of the edge, as a share of the edge. */
    private static double stepToMeridian(
            Edge edge, double lonFromMeridian, double lat, double azimuth, double eastwards) {
        double radius = edge.metric().radius();
        double lon = Math.toRadians(Longitudes.reduce(lonFromMeridian));
        double heading = Math.toRadians(azimuth);
        double sinLon = Math.sin(lon);
        double offset = edge.metric().parallelRadius(lat) / radius * sinLon;
        double slope = Math.sin(heading) * Math.cos(lon) - Math.sin(Math.toRadians(lat)) * Math.cos(heading) * sinLon;
        double forwards = Math.signum(edge.line().distance());
        return -Math.atan2(eastwards * offset, eastwards * forwards * slope) * radius / edge.length();
    }
}
