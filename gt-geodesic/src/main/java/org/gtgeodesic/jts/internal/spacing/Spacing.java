package org.gtgeodesic.jts.internal.spacing;

import java.io.Serializable;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.jts.internal.model.MapDomain;

/**
 * The bounds on the segments of an edge. All that are set hold.
 *
 * @param maxLength the longest segment, or infinity
 * @param maxDeviation the greatest distance from a drawn segment to the true curve, or infinity
 * @param segments the fewest segments, or zero
 */
public record Spacing(double maxLength, double maxDeviation, int segments) implements Serializable {
    public static final Spacing UNSET = new Spacing(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    public static final Spacing NO_NEW_VERTICES = UNSET.withSegments(1);

    /** In degrees: beyond this latitude, the segments of a polygon that needs repair span at most this much longitude. */
    public static final double NEAR_POLE = 80;

    public static final double WIDEST_NEAR_POLE = 0.25;

    private static final double DEFAULT_LENGTH_ON_EARTH = 50_000;

    /** Keeps the rounding in a length of exactly ten steps from making eleven. */
    private static final double LENGTH_ROUNDING = 1e-12;

    /** Returns the fewest equal steps, none longer than the longest, that make up a length. */
    public static double steps(double length, double longest) {
        return Math.max(1, Math.ceil(length / longest * (1 - LENGTH_ROUNDING)));
    }

    public Spacing withMaxLength(double length) {
        return new Spacing(length, maxDeviation, segments);
    }

    public Spacing withMaxDeviation(double deviation) {
        return new Spacing(maxLength, deviation, segments);
    }

    public Spacing withSegments(int count) {
        return new Spacing(maxLength, maxDeviation, count);
    }

    public Spacing orDefault(Spheroid spheroid) {
        if (boundsLength() || boundsDeviation() || segments > 0) {
            return this;
        }
        return withMaxLength(
                DEFAULT_LENGTH_ON_EARTH * (spheroid.equatorialRadius() / Spheroid.WGS84.equatorialRadius()));
    }

    /** Returns the spacing for the stretches of seam that close a cut polygon. They are not edges to be counted. */
    public Spacing forSeam(MapDomain domain, Spheroid spheroid) {
        return domain.repeats() ? withSegments(1) : withSegments(0).orDefault(spheroid);
    }

    /** Tells whether an edge of at most this length needs no vertex. */
    public boolean leavesWhole(double length) {
        return segments <= 1 && length <= maxLength && !boundsDeviation();
    }

    public boolean boundsLength() {
        return maxLength < Double.POSITIVE_INFINITY;
    }

    public boolean boundsDeviation() {
        return maxDeviation < Double.POSITIVE_INFINITY;
    }

    /** Returns the number of equal segments that meet the bounds on length and count. */
    public double equalSegments(double length) {
        return Math.max(segments, steps(length, maxLength));
    }
}
