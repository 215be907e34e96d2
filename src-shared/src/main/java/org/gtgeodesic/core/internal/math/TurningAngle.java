package org.gtgeodesic.core.internal.math;

import static org.gtgeodesic.core.internal.math.Trig.fma;

/**
 * The direction of a vector that turns little from one call to the next, at half the cost of a full arctangent.
 *
 * <p>It remembers the last vector whose direction it found in full, and measures from there with a short series for as
 * long as that reaches. Errors therefore do not add up, and a vector that does not turn keeps exactly its direction.
 */
public final class TurningAngle {
    /** The tangent up to which the series is within 2e-15 radians. */
    private static final double REACH = 0.125;

    private double knownX;
    private double knownY;
    private double knownDegrees;

    /** Returns the direction of (x, y) in degrees. It may lie a little outside [-180, 180]. */
    public double of(double y, double x) {
        double along = fma(knownX, x, knownY * y);
        double across = fma(knownX, y, -(knownY * x));
        if (Math.abs(across) < REACH * along) {
            return fma(atan(across / along), Trig.DEGREE, knownDegrees);
        }
        knownX = x;
        knownY = y;
        knownDegrees = Trig.atan2(y, x);
        return knownDegrees;
    }

    private static double atan(double t) {
        double z = t * t;
        double z2 = z * z;
        double high = fma(fma(z, 1.0 / 13, -1.0 / 11), z2, fma(z, 1.0 / 9, -1.0 / 7));
        return fma(fma(high, z2, fma(z, 1.0 / 5, -1.0 / 3)), t * z, t);
    }
}
