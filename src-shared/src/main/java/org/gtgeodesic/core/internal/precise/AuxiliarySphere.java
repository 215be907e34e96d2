package org.gtgeodesic.core.internal.precise;

import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;

/**
 * The constants of a spheroid that the precise solver needs.
 *
 * <p>The solver works on the auxiliary sphere, where a geodesic is a great circle. The names are those of Karney,
 * <i>Algorithms for geodesics</i> (2013), doi:10.1007/s00190-012-0578-z:
 *
 * <ul>
 *   <li>beta: the reduced latitude, which is the latitude on that sphere;
 *   <li>lambda and omega: the difference in longitude on the spheroid and on the sphere; omega - lambda is the lag;
 *   <li>sigma: the arc on the sphere, or with a digit the arc from the northward crossing of the equator to that end;
 *   <li>alpha: the azimuth; alpha0 is that at the equator, and sin alpha0 = sin alpha cos beta all along the line;
 *   <li>north: cos alpha cos beta, the rate at which sin beta grows with sigma;
 *   <li>speed: sqrt(1 - e^2 cos^2 beta), the rate at which distance grows with sigma, in equatorial radii.
 * </ul>
 */
public final class AuxiliarySphere {
    final double radius;
    final double flattening;
    final double axisRatio;
    final double eccentricity2;

    /** The number of samples that gives an integral along a geodesic to round-off. */
    final int order;

    /** The values of sin^2 sigma at the samples, which are the midpoints of equal parts of a quarter turn. */
    final double[] sampleSin2;

    /** For each sample, cos(2 l sigma) / l for the harmonics l from 1. */
    final double[][] sampleHarmonics;

    AuxiliarySphere(Spheroid spheroid) {
        radius = spheroid.equatorialRadius();
        flattening = spheroid.flattening();
        axisRatio = 1 - flattening;
        eccentricity2 = flattening * (2 - flattening);
        order = order(flattening);
        sampleSin2 = new double[order];
        sampleHarmonics = new double[order][order - 1];
        double[] cosines = new double[4 * order];
        for (int i = 0; i < cosines.length; i++) {
            cosines[i] = Trig.cos(90.0 * i / order);
        }
        for (int sample = 0; sample < order; sample++) {
            sampleSin2[sample] = (1 - cosines[2 * sample + 1]) / 2;
            for (int l = 1; l < order; l++) {
                sampleHarmonics[sample][l - 1] = cosines[l * (2 * sample + 1) % cosines.length] / l;
            }
        }
    }

    /** Harmonic l is below n^l, where n is the third flattening: 6 are needed on Earth, and 61 at f = 0.7. */
    private static int order(double flattening) {
        double thirdFlattening = flattening / (2 - flattening);
        int order = 1;
        for (double omitted = thirdFlattening; omitted > 0x1p-54; omitted *= thirdFlattening) {
            order++;
        }
        return order;
    }

    double speed(double sinBeta) {
        return Math.sqrt(Trig.fma(eccentricity2 * sinBeta, sinBeta, axisRatio * axisRatio));
    }

    /** Returns the factor that turns ((1 - f) sin lat, cos lat) into (sin beta, cos beta). */
    double reduction(double sinLat, double cosLat) {
        return 1 / Trig.norm(axisRatio * sinLat, cosLat);
    }
}
