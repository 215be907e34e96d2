package org.gtgeodesic.core.internal.math;

import static org.gtgeodesic.core.internal.math.Trig.fma;

/**
 * The direction of a vector that turns little from one call to the next, at half the cost of a full arctangent.
 *
 * <p>It remembers the last vector whose direction it found in full, and measures from there with the series for small
 * angles, as far as that reaches. Errors therefore do not add up, and a vector that does not turn keeps exactly its direction.
 */
public final class TurningAngle {
    private double knownX;
    private double knownY;
    private double knownDegrees;

    /** Returns the direction of (x, y) in degrees. It may lie a little outside [-180, 180]. */
    public double of(double y, double x) {
        double along = fma(knownX, x, knownY * y);
        double across = fma(knownX, y, -(knownY * x));
        if (Math.abs(across) < Trig.TAN_SIXTEENTH_TURN * along) {
            return fma(Trig.smallAtan(across / along), Trig.DEGREE, knownDegrees);
        }
        knownX = x;
        knownY = y;
        knownDegrees = Trig.atan2(y, x);
        return knownDegrees;
    }
}
