package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

/**
 * What {@link EdgeArea} gives, for a {@link ShortLine} that spans little longitude, with no iteration or quadrature. The lag
 * and the correction are means of polynomials in t = sin^2 beta, taken from the mean and the variance of t along the line.
 * The symbols are those of {@link AuxiliarySphere}.
 */
final class ShortEdgeArea {
    /** In degrees: up to here the series in omega reach round-off. */
    static final double MAX_LAMBDA = 2;

    private final Polynomial lagRate;
    private final Polynomial weight;
    private final double correctionScale;
    private final double squaredAuthalicRadius;

    /** A polynomial of the fifth degree. */
    private record Polynomial(double c0, double c1, double c2, double c3, double c4, double c5) {
        static Polynomial economized(double[] taylor) {
            double[] c = Series.economize(taylor, 5);
            return new Polynomial(c[0], c[1], c[2], c[3], c[4], c[5]);
        }

        /** Returns the mean over values of t that are evenly spread about a middle, across a range. */
        double mean(double t, double range) {
            double t2 = t * t;
            double bend = fma(3 * c3, t, c2) * (range * range * (1.0 / 12));
            return fma(fma(fma(c5, t, c4), t2, fma(c3, t, c2)), t2, fma(c1, t, c0)) + bend;
        }
    }

    ShortEdgeArea(Series series, double[] weightSeries, double surface) {
        lagRate = Polynomial.economized(Series.lagSeries(series.shortfallSeries()));
        weight = Polynomial.economized(weightSeries);
        correctionScale = series.eccentricity2 * series.radius * series.radius / 2;
        squaredAuthalicRadius = surface / (4 * Math.PI);
    }

    /** Returns omega, given lambda in radians, cos beta1 cos beta2, the versine of the change in beta, and the rise. */
    double omega(double lambda, double sin1, double sin2, double cosines, double versine, double rise) {
        double atEnds = 0.5 * fma(sin1, sin1, sin2 * sin2);

        // omega = lambda + cosines sin omega (sigma / sin sigma) (mean rate). A first omega, within 4e-8, gives the
        // small terms.
        double roughLag = cosines * fma(fma(lagRate.c2, atEnds, lagRate.c1), atEnds, lagRate.c0);
        double roughOmega = lambda * fma(roughLag, fma(roughLag, roughLag + 1, 1), 1);
        double w2 = roughOmega * roughOmega;
        double u2 = fma(cosines * w2, fma(fma(w2, 1.0 / 360, -1.0 / 12), w2, 1), 2 * versine);
        double sinOverOmega = fma(fma(fma(w2, -1.0 / 5040, 1.0 / 120), w2, -1.0 / 6), w2, 1);
        double sigmaOverSin = fma(fma(u2, 1.0 / 30, 1.0 / 6), u2, 1);
        double overArc = fma(fma(atEnds, u2, -rise * rise), 1.0 / 6, atEnds);
        double lag = cosines * sinOverOmega * sigmaOverSin * lagRate.mean(overArc, rise * (sin1 + sin2));
        return fma(lambda, lag / (1 - lag), lambda);
    }

    /** Returns the area to the equator, given {@link #omega}. */
    double of(double omega, double sin1, double cos1, double sin2, double cos2, double versine, double rise) {
        double cosines = cos1 * cos2;
        double sines = sin1 + sin2;
        double atEnds = 0.5 * fma(sin1, sin1, sin2 * sin2);

        double z = omega * omega;
        double tanHalf = omega * fma(fma(fma(z, 17.0 / 40320, 1.0 / 240), z, 1.0 / 24), z, 0.5);
        double x = tanHalf * fma(sin1, 1 + cos2, sin2 * (1 + cos1)) / fma(sin1, sin2, (1 + cos1) * (1 + cos2));
        double x2 = x * x;
        double halfTurn = fma(fma(fma(fma(x2, 1.0 / 9, -1.0 / 7), x2, 1.0 / 5), x2, -1.0 / 3), x2 * x, x);

        double sinOmega = omega * fma(fma(fma(z, -1.0 / 5040, 1.0 / 120), z, -1.0 / 6), z, 1);
        double exactU2 = 2 * fma(cosines * sinOmega, tanHalf, versine);
        double halfSecant2 = fma(fma(fma(exactU2, 1.0 / 128, 1.0 / 32), exactU2, 1.0 / 8), exactU2, 0.5);
        double overNorth = fma(sines * sines * exactU2, 1.0 / 24, atEnds);
        double correction = cosines * sinOmega * sines * halfSecant2 * weight.mean(overNorth, rise * sines);
        return fma(2 * squaredAuthalicRadius, halfTurn, -correctionScale * correction);
    }
}
