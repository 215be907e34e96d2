package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.internal.math.SineTable;
import org.gtgeodesic.core.internal.math.Trig;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials that stand for the integrands of a nearly round spheroid, for the fast kernels.
 *
 * <p>Each integrand depends only on t = sin^2 beta, which lies in [0, 1]. Its Taylor series in t is economized: the
 * highest power is replaced, again and again, by the rest of the Chebyshev polynomial of that degree. Each degree then
 * gains a factor of e^2 / 4, or 1 / 560, and what is left out is below 2e-17. The symbols are those of {@link AuxiliarySphere}.
 */
public final class Series {
    /** Above every ellipsoid in use for Earth. The degrees, and the kernels' tolerances, are chosen for this. */
    static final double MAX_FLATTENING = 1.0 / 280;

    static final int TAYLOR_DEGREE = 8;

    public final double radius;
    public final double radiiPerMetre;
    public final double flattening;
    public final double eccentricity2;
    public final double secondEccentricity2;

    // 1 / sqrt(1 - e^2 t) - 1, where t is here the squared sine of the geographic latitude: powers 1 to 5.
    public final double reduce1;
    public final double reduce2;
    public final double reduce3;
    public final double reduce4;
    public final double reduce5;

    // 1 - speed, as weights of the moments of SeriesKernel.
    public final double short0;
    public final double short1;
    public final double short2;
    public final double short3;
    public final double short4;
    public final double short5;

    // e^2 / (1 + speed), likewise.
    public final double lag0;
    public final double lag1;
    public final double lag2;
    public final double lag3;
    public final double lag4;

    // e^2 / (1 + speed) within 3e-9, as a straight line in t: enough for first guesses and for derivatives.
    public final double roughLag0;
    public final double roughLag1;

    // 1 / speed within 1e-14: powers 0 to 4 of t.
    public final double pace0;
    public final double pace1;
    public final double pace2;
    public final double pace3;
    public final double pace4;

    // e^2 / (1 + speed) within 2e-15: powers 0 to 3 of t.
    public final double lagRate0;
    public final double lagRate1;
    public final double lagRate2;
    public final double lagRate3;

    /** Entries of {@link SineTable} in a metre of arc, at the mean of the least and the greatest speed. */
    public final double entriesPerMetre;

    // Metres in a degree of the equator. The head has 26 bits, so its product with a short number is exact.
    public final double metresPerDegreeHead;
    public final double metresPerDegreeTail;

    private Series(AuxiliarySphere sphere) {
        radius = sphere.radius;
        radiiPerMetre = 1 / radius;
        flattening = sphere.flattening;
        eccentricity2 = sphere.eccentricity2;
        secondEccentricity2 = eccentricity2 / (sphere.axisRatio * sphere.axisRatio);

        double[] reduce = economize(binomial(1, -eccentricity2, -0.5), 5);
        reduce1 = reduce[1];
        reduce2 = reduce[2];
        reduce3 = reduce[3];
        reduce4 = reduce[4];
        reduce5 = reduce[5];

        double[] shortfall = shortfallSeries();
        double[] shortWeights = momentWeights(economize(shortfall, 5));
        short0 = shortWeights[0];
        short1 = shortWeights[1];
        short2 = shortWeights[2];
        short3 = shortWeights[3];
        short4 = shortWeights[4];
        short5 = shortWeights[5];

        double[] lag = lagSeries(shortfall);
        double[] lagWeights = momentWeights(economize(lag, 4));
        lag0 = lagWeights[0];
        lag1 = lagWeights[1];
        lag2 = lagWeights[2];
        lag3 = lagWeights[3];
        lag4 = lagWeights[4];
        double[] roughLag = economize(lag, 1);
        roughLag0 = roughLag[0];
        roughLag1 = roughLag[1];

        double[] pace = economize(binomial(1 / sphere.axisRatio, secondEccentricity2, -0.5), 4);
        pace0 = pace[0];
        pace1 = pace[1];
        pace2 = pace[2];
        pace3 = pace[3];
        pace4 = pace[4];

        double[] lagRate = economize(lag, 3);
        lagRate0 = lagRate[0];
        lagRate1 = lagRate[1];
        lagRate2 = lagRate[2];
        lagRate3 = lagRate[3];

        entriesPerMetre = Trig.DEGREE / SineTable.SPACING / (radius * (1 - flattening / 2));
        metresPerDegreeHead = head(radius * Trig.RADIAN);
        metresPerDegreeTail = degreeTail(radius, metresPerDegreeHead);
    }

    /** Returns the series of a spheroid, or null if it is too flat for them or of a size that would overflow. */
    static @Nullable Series of(AuxiliarySphere sphere) {
        boolean fits = sphere.flattening <= MAX_FLATTENING && sphere.radius > 1e-100 && sphere.radius < 1e100;
        return fits ? new Series(sphere) : null;
    }

    /** Returns cos beta / cos lat - 1. */
    double stretch(double sinLat) {
        double t = sinLat * sinLat;
        double t2 = t * t;
        double high = fma(fma(reduce5, t, reduce4), t2, fma(reduce3, t, reduce2));
        return fma(high, t2, reduce1 * t);
    }

    /** Returns (1 - f) (1 + stretch) sin lat, with one rounding that matters. */
    double sinBeta(double sinLat, double stretch) {
        return fma(sinLat, fma(stretch, 1 - flattening, -flattening), sinLat);
    }

    /** Returns sin(beta2 - beta1) for close latitudes, from their difference in degrees and their stretches. */
    double sinBetaDifference(double latDifference, double stretch1, double stretch2) {
        return sinBeta(Trig.tinySin(latDifference * Trig.RADIAN), fma(stretch1, stretch2, stretch1 + stretch2));
    }

    /** Returns 1 / speed. */
    double pace(double t) {
        double t2 = t * t;
        return fma(fma(pace4, t2, fma(pace3, t, pace2)), t2, fma(pace1, t, pace0));
    }

    /** Returns e^2 / (1 + speed). */
    double lagRate(double t) {
        return fma(fma(lagRate3, t, lagRate2), t * t, fma(lagRate1, t, lagRate0));
    }

    /** Returns the Taylor series of 1 - speed. */
    double[] shortfallSeries() {
        double[] shortfall = binomial(flattening - 1, secondEccentricity2, 0.5);
        shortfall[0] = flattening;
        return shortfall;
    }

    /** Returns the Taylor series of scale (1 + factor t)^exponent. */
    private static double[] binomial(double scale, double factor, double exponent) {
        double[] series = new double[TAYLOR_DEGREE + 1];
        series[0] = scale;
        for (int n = 1; n <= TAYLOR_DEGREE; n++) {
            series[n] = series[n - 1] * factor * (exponent - n + 1) / n;
        }
        return series;
    }

    /** Returns the Taylor series of e^2 / (2 - shortfall), by long division. */
    static double[] lagSeries(double[] shortfall) {
        double[] series = new double[TAYLOR_DEGREE + 1];
        series[0] = shortfall[0];
        for (int n = 1; n <= TAYLOR_DEGREE; n++) {
            for (int k = 1; k <= n; k++) {
                series[n] += shortfall[k] * series[n - k] / (2 - shortfall[0]);
            }
        }
        return series;
    }

    /** Lowers the degree by taking away multiples of the Chebyshev polynomials T(n, 2 t - 1). */
    static double[] economize(double[] taylor, int degree) {
        double[] series = taylor.clone();
        for (int n = TAYLOR_DEGREE; n > degree; n--) {
            double term = series[n];
            for (int k = n; k >= 0; k--) {
                series[k] -= term;
                term *= -k * (k - 0.5) / ((n - k + 1) * (n + k - 1));
            }
        }
        return series;
    }

    /** Multiplies the coefficient of t^n by the mean of sin^(2 n), by which moment n is divided. */
    private static double[] momentWeights(double[] series) {
        double mean = 1;
        for (int n = 1; n < series.length; n++) {
            mean *= (2.0 * n - 1) / (2 * n);
            series[n] *= mean;
        }
        return series;
    }

    /** Returns radius pi / 180 - degreeHead. The product of two heads is exact, so little is lost. */
    private static double degreeTail(double radius, double degreeHead) {
        double radianRest = (Trig.RADIAN - head(Trig.RADIAN)) + Trig.RADIAN_TAIL;
        double headsLeft = head(radius) * head(Trig.RADIAN) - degreeHead;
        return headsLeft + ((radius - head(radius)) * head(Trig.RADIAN) + radius * radianRest);
    }

    private static double head(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & -(1L << 27));
    }
}
