package org.gtgeodesic.core.internal.batch;

import org.gtgeodesic.core.internal.precise.AuxiliarySphere;
import org.gtgeodesic.core.internal.precise.GeneralDirect;

/** Solves a chunk of direct problems with the general solver. The fast kernels extend it, for their hard lines. */
public class DirectKernel extends BatchKernel {
    final double[] lon1 = inputs[0];
    final double[] lat1 = inputs[1];
    final double[] azimuth1 = inputs[2];
    final double[] distance = inputs[3];
    final double[] lon2 = outputs[0];
    final double[] lat2 = outputs[1];
    final double[] azimuth2 = outputs[2];

    private final GeneralDirect general;

    public DirectKernel(AuxiliarySphere sphere, int capacity) {
        super(capacity);
        this.general = new GeneralDirect(sphere);
    }

    @Override
    void solve(int count) {
        for (int i = 0; i < count; i++) {
            solveHard(i);
        }
    }

    final void solveHard(int i) {
        general.solve(lon1[i], lat1[i], azimuth1[i], distance[i]);
        lon2[i] = general.lon2;
        lat2[i] = general.lat2;
        azimuth2[i] = general.azimuth2;
    }
}
