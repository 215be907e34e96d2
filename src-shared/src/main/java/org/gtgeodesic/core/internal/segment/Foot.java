package org.gtgeodesic.core.internal.segment;

import java.util.function.DoubleFunction;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Trig;

/**
 * A point of an arc, seen from a place. {@link #nearest} finds the foot of the perpendicular, or else an end.
 *
 * <p>Along the arc, the distance to the place falls at the cosine of the angle between the arc and the geodesic to the
 * place. So a minimum lies wherever that cosine passes from positive to negative. An arc has only one, unless the place is
 * near a centre of its curvature: for a geodesic, a quarter of the way round the globe. There the cosine is small at
 * both ends, and the arc is halved until its bend is too slight to hide a change of sign.
 *
 * @param u the arc's parameter
 * @param toPlace the geodesic from the point to the place
 * @param cos the cosine of the angle from the arc's direction to that geodesic
 */
public record Foot(double u, Position position, Geodesic toPlace, double cos) {
    /** A minimum that hides in so small a part is less than 1e-13 of the radius deep. */
    private static final int MOST_HALVINGS = 8;

    /** A root is found to this share of the tolerance for a touch. */
    static final double PRECISION = 0.05;

    /** Returns the point of an arc that is nearest to a place. */
    public static Foot nearest(Arc arc, double lon, double lat, Surface surface) {
        Foot start = at(0, arc, lon, lat, surface);
        return arc.isPoint() || start.distance() == 0
                ? start
                : nearest(start, at(1, arc, lon, lat, surface), arc, surface, MOST_HALVINGS);
    }

    private static Foot nearest(Foot low, Foot high, Arc arc, Surface surface, int halvings) {
        DoubleFunction<Foot> sample = u -> at(u, arc, low.toPlace.lon2(), low.toPlace.lat2(), surface);
        double share = high.u - low.u;
        double slope = Math.max(Math.abs(low.cos), Math.abs(high.cos));
        double bend = share * arc.bend();
        double precision = PRECISION * surface.tolerance() / arc.chord();
        if (halvings > 0 && slope < bend * bend && slope * share > precision) {
            Foot middle = sample.apply(low.u + share / 2);
            Foot first = nearest(low, middle, arc, surface, halvings - 1);
            Foot second = nearest(middle, high, arc, surface, halvings - 1);
            return second.rank(surface) < first.rank(surface) ? second : first;
        }
        if (low.ahead() > 0 && high.ahead() < 0) {
            return Roots.between(low, high, sample, Foot::u, Foot::ahead, precision);
        }
        boolean falls = low.ahead() > 0 || (high.ahead() >= 0 && high.distance() < low.distance());
        return falls ? high : low;
    }

    private static Foot at(double u, Arc arc, double lon, double lat, Surface surface) {
        Position position = arc.at(u);
        Geodesic toPlace = surface.inverse(position.lon(), position.lat(), lon, lat);
        return new Foot(u, position, toPlace, Trig.cos(Trig.normalize(toPlace.azimuth1() - position.azimuth())));
    }

    public double distance() {
        return toPlace.distance();
    }

    /** Returns about how far the place is in front of the point. Unlike the cosine, it is smooth on the arc itself. */
    private double ahead() {
        return distance() * cos;
    }

    /** Returns how far the place is to the right of the geodesic that touches the arc at this point. */
    public double across() {
        return distance() * Trig.sin(Trig.normalize(toPlace.azimuth1() - position.azimuth()));
    }

    /** Returns the distance, made negative if the place is to the left. */
    public double offset() {
        return across() < 0 ? -distance() : distance();
    }

    /**
     * Returns the distance by which to choose among feet. Near a minimum distances differ by less than their rounding, so
     * a true perpendicular is given a start over the end of the arc next to it.
     */
    public double rank(Surface surface) {
        return Math.abs(ahead()) <= surface.tolerance() ? distance() - surface.tolerance() / 2 : distance();
    }
}
