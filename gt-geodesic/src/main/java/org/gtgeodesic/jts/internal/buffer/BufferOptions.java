package org.gtgeodesic.jts.internal.buffer;

import java.io.Serializable;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.EndCap;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;

/**
 * The options of a buffer.
 *
 * @param maxDeviation in metres, or NaN for the default
 * @param maxLength the longest segment, or infinity
 */
public record BufferOptions(
        LonLatFrame frame,
        SpheroidMetric metric,
        LineType lineType,
        Interior interior,
        Antimeridian antimeridian,
        EndCap cap,
        double maxDeviation,
        double maxLength,
        int maxVertices)
        implements Serializable {
    private static final int DEFAULT_MAX_VERTICES = 2_000_000;
    private static final double DEFAULT_SHARE = 1e-4;
    private static final double LEAST_DEFAULT = 1e-3;

    /** In radii (0.06 mm on Earth): rounding must be small beside the deviation. */
    private static final double FINEST = 1e-11;

    /** The deviation is at most this share of a width, so that the two sides of a narrow buffer stay apart. */
    private static final double COARSEST_SHARE = 0.1;

    public static BufferOptions of(LonLatFrame frame) {
        return new BufferOptions(
                frame,
                SpheroidMetric.of(frame.spheroid()),
                LineType.GEODESIC,
                Interior.SMALLER,
                Antimeridian.SPLIT,
                EndCap.ROUND,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                DEFAULT_MAX_VERTICES);
    }

    public BufferOptions on(SpheroidMetric other) {
        return new BufferOptions(
                frame, other, lineType, interior, antimeridian, cap, maxDeviation, maxLength, maxVertices);
    }

    public BufferOptions reading(LineType type, Interior side) {
        return new BufferOptions(frame, metric, type, side, antimeridian, cap, maxDeviation, maxLength, maxVertices);
    }

    public BufferOptions drawing(Antimeridian rule, EndCap end) {
        return new BufferOptions(frame, metric, lineType, interior, rule, end, maxDeviation, maxLength, maxVertices);
    }

    public BufferOptions spaced(double deviation, double length, int vertices) {
        return new BufferOptions(frame, metric, lineType, interior, antimeridian, cap, deviation, length, vertices);
    }

    /** Returns the deviation that is asked for at a distance. */
    public double deviationAt(double distance) {
        double finest = FINEST * metric.radius();
        if (maxDeviation < finest) {
            throw new IllegalArgumentException("the maximum deviation must be at least " + (float) finest
                    + " m on this spheroid, but is " + maxDeviation);
        }
        return Double.isNaN(maxDeviation)
                ? Math.max(Math.max(LEAST_DEFAULT, finest), DEFAULT_SHARE * reach(distance))
                : maxDeviation;
    }

    /** Returns the size of a distance, or that from pole to pole if it is more. */
    double reach(double distance) {
        double size = Math.abs(distance);
        return size <= metric.radius() ? size : Math.min(size, metric.halfMeridian());
    }

    /** Returns the deviation with which to draw something of a width, which lies at a distance from its source. */
    double deviationFor(double distance, double width) {
        double least = FINEST * metric.radius() / COARSEST_SHARE;
        if (width < least) {
            throw new IllegalArgumentException("a distance, or the width of a ring, must be zero or at least "
                    + (float) least + " m on this spheroid, but is " + width);
        }
        return Math.min(
                deviationAt(distance),
                COARSEST_SHARE * Math.min(width, metric.spheroid().polarRadius()));
    }
}
