package org.gtgeodesic.core.internal.batch;

import org.gtgeodesic.core.internal.precise.AuxiliarySphere;
import org.gtgeodesic.core.internal.precise.GeneralInverse;
import org.gtgeodesic.core.internal.precise.InverseSolution;

/** Solves a chunk of inverse problems with the general solver. The fast kernels extend it, for their hard lines. */
public class InverseKernel extends BatchKernel {
    final double[] lon1 = inputs[0];
    final double[] lat1 = inputs[1];
    final double[] lon2 = inputs[2];
    final double[] lat2 = inputs[3];
    final double[] distance = outputs[0];
    final double[] azimuth1 = outputs[1];
    final double[] azimuth2 = outputs[2];
    final boolean azimuths;

    private final GeneralInverse general;

    public InverseKernel(AuxiliarySphere sphere, int capacity, boolean azimuths) {
        super(capacity);
        this.azimuths = azimuths;
        this.general = new GeneralInverse(sphere);
    }

    @Override
    void solve(int count) {
        for (int i = 0; i < count; i++) {
            solveHard(i);
        }
    }

    final void solveHard(int i) {
        general.solve(lon1[i], lat1[i], lon2[i], lat2[i]);
        store(i, general);
    }

    final void store(int i, InverseSolution line) {
        distance[i] = line.distance();
        if (azimuths) {
            azimuth1[i] = line.azimuth1();
            azimuth2[i] = line.azimuth2();
        }
    }
}
