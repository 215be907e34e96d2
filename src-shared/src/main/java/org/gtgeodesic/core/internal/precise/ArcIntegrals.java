package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

/**
 * The integrals that take an arc of the auxiliary sphere to the spheroid, to round-off at any flattening.
 *
 * <p>Each integrand is smooth and even in sigma, with period pi, so a few samples give its cosine series, which is
 * integrated term by term. That is linear in the samples: one set of weights serves all three integrals. The symbols
 * are those of {@link AuxiliarySphere}. An instance is a workspace for one thread.
 */
final class ArcIntegrals {
    /** The integral of 1 - speed: the distance is a (sigma - shortfall). Karney's equation (7). */
    double shortfall;

    /** The integral of e^2 / (1 + speed), which times sin alpha0 is the lag. Equation (8). */
    double lagIntegral;

    /** The integral of e^2 sin^2 beta / speed, which is (1 - f) J of the reduced length. Equation (40). */
    double spread;

    private final AuxiliarySphere sphere;
    private final double[] sineChanges;

    ArcIntegrals(AuxiliarySphere sphere) {
        this.sphere = sphere;
        this.sineChanges = new double[sphere.order - 1];
    }

    /** Integrates over the arc sigma, from sigma1 to sigma2, which are given by their sines and cosines. */
    void integrate(double cos2Alpha0, double sigma, double sin1, double cos1, double sin2, double cos2) {
        findSineChanges(sin1, cos1, sin2, cos2);
        double e2 = sphere.eccentricity2;
        double shortfallSum = 0;
        double lagSum = 0;
        double spreadSum = 0;
        for (int sample = 0; sample < sphere.order; sample++) {
            double rise = e2 * cos2Alpha0 * sphere.sampleSin2[sample];
            double speed = Math.sqrt(fma(sphere.axisRatio, sphere.axisRatio, rise));
            double share = (sigma + periodicWeight(sample)) / fma(speed, speed, speed);
            shortfallSum = fma(share * speed, e2 - rise, shortfallSum);
            lagSum = fma(share, speed, lagSum);
            spreadSum = fma(share * rise, 1 + speed, spreadSum);
        }
        shortfall = shortfallSum / sphere.order;
        lagIntegral = e2 * lagSum / sphere.order;
        spread = spreadSum / sphere.order;
    }

    /** Finds sin(2 l sigma2) - sin(2 l sigma1) for each harmonic l, by Chebyshev's recurrence. */
    private void findSineChanges(double sin1, double cos1, double sin2, double cos2) {
        double factor1 = 2 * (cos1 - sin1) * (cos1 + sin1);
        double factor2 = 2 * (cos2 - sin2) * (cos2 + sin2);
        double current1 = 2 * sin1 * cos1;
        double current2 = 2 * sin2 * cos2;
        double previous1 = 0;
        double previous2 = 0;
        for (int i = 0; i < sineChanges.length; i++) {
            sineChanges[i] = current2 - current1;
            double next1 = fma(factor1, current1, -previous1);
            double next2 = fma(factor2, current2, -previous2);
            previous1 = current1;
            previous2 = current2;
            current1 = next1;
            current2 = next2;
        }
    }

    private double periodicWeight(int sample) {
        double[] harmonics = sphere.sampleHarmonics[sample];
        double sum = 0;
        for (int i = 0; i < sineChanges.length; i++) {
            sum = fma(harmonics[i], sineChanges[i], sum);
        }
        return sum;
    }
}
