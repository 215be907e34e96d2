package org.gtgeodesic.core.internal.math;

import static org.gtgeodesic.core.internal.math.Trig.fma;

/**
 * The directions of a run of vectors that turn little from one to the next, at a fraction of the cost of full arctangents.
 *
 * <p>It finds the direction of one vector in full, and measures those after it from there with the series for small angles,
 * as far as that reaches. Errors therefore do not add up, and a vector that does not turn keeps exactly its direction. An
 * instance is a workspace for one thread.
 */
public final class TurningVectors {
    private final double[] x;
    private final double[] y;
    private final double[] degrees;

    public TurningVectors(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        degrees = new double[capacity];
    }

    public void set(int index, double up, double right) {
        y[index] = up;
        x[index] = right;
    }

    /** Returns the directions of the first vectors in degrees, and uses them up. They may lie a little outside [-180, 180]. */
    public double[] directions(int count) {
        for (int known = 0; known < count; ) {
            known = turnBack(known, count);
        }
        // The JIT compiler makes vector instructions of a loop as plain as this.
        for (int i = 0; i < count; i++) {
            degrees[i] = fma(Trig.smallAtan(y[i] / x[i]), Trig.DEGREE, degrees[i]);
        }
        return degrees;
    }

    /** Turns a vector onto the x axis, and with it those that follow within reach. Returns the first that is out of reach. */
    private int turnBack(int known, int count) {
        double knownX = x[known];
        double knownY = y[known];
        double direction = Trig.atan2(knownY, knownX);
        set(known, 0, 1);
        degrees[known] = direction;
        for (int i = known + 1; i < count; i++) {
            double along = fma(knownX, x[i], knownY * y[i]);
            double across = fma(knownX, y[i], -(knownY * x[i]));
            if (!(Math.abs(across) < Trig.TAN_SIXTEENTH_TURN * along)) {
                return i;
            }
            set(i, across, along);
            degrees[i] = direction;
        }
        return count;
    }
}
