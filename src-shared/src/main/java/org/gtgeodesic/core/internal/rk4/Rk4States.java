package org.gtgeodesic.core.internal.rk4;

import org.gtgeodesic.core.internal.math.TurningVectors;

/**
 * The phase (x, y) and the lag at a run of consecutive waypoints, on their way from {@link Rk4Integration} to {@link
 * Rk4Equations}. Several short loops over such a run are much faster than one long loop, because the processor can
 * then overlap the work of neighbouring waypoints.
 */
final class Rk4States {
    private static final int MAX_SIZE = 128;

    final double[] x;
    final double[] y;
    final double[] lag;
    final TurningVectors vectors;

    Rk4States(int waypoints) {
        int size = Math.min(waypoints, MAX_SIZE);
        x = new double[size];
        y = new double[size];
        lag = new double[size];
        vectors = new TurningVectors(size);
    }

    int capacity() {
        return x.length;
    }
}
