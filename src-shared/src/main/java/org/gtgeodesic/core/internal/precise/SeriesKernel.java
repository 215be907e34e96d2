package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

/**
 * What the two fast kernels share: an arc of the auxiliary sphere, and the integrals of {@link Series} along it.
 *
 * <p>A polynomial in t = sin^2 beta integrates to a sum of moments. Let N(n) be the integral of t^n over the arc,
 * divided by w(n), the mean of sin^(2 n). Integration by parts gives N(0) = sigma and
 *
 * <pre>N(n) = cos^2 alpha0 N(n - 1) - [north sin^(2 n - 1) beta] / (2 n w(n)),</pre>
 *
 * where the bracket is the change from the first end to the second. That needs no trigonometry, and no division by cos
 * alpha0, so the equator is no special case. The symbols are those of {@link AuxiliarySphere}.
 */
public abstract class SeriesKernel {
    // 1 / (2 n w(n)) for n from 2 to 5. It is 1 for n = 1.
    public static final double BY_PARTS2 = 2.0 / 3;
    public static final double BY_PARTS3 = 8.0 / 15;
    public static final double BY_PARTS4 = 16.0 / 35;
    public static final double BY_PARTS5 = 128.0 / 315;

    /** Angles above this, in degrees, are left to the general solver, which reduces any angle exactly. */
    public static final double MAX_ANGLE = 1e6;

    /** Lines with less eastward motion are left to it too: meridians and poles have conventions, and squares vanish. */
    public static final double MIN_EAST = 1e-100;

    final Series series;

    double sinBeta1;
    double cosBeta1;
    double sinBeta2;
    double north1;
    double north2;
    double sinAlpha0;
    double cos2Alpha0;
    double sigma;
    double sinSigma;
    double cosSigma;

    /** The integral of 1 - speed: the distance is a (sigma - shortfall). */
    double shortfall;

    /** The integral of e^2 / (1 + speed), which times sin alpha0 is the lag. */
    double lagIntegral;

    SeriesKernel(Series series) {
        this.series = series;
    }

    /** Returns N(1). Its bracket is written as a product, which keeps its relative accuracy on a short line. */
    final double firstMoment() {
        return fma(cos2Alpha0, sigma, sinSigma * fma(-cos2Alpha0, cosSigma, 2 * (sinBeta1 * sinBeta2)));
    }

    final void integrate() {
        double t1 = sinBeta1 * sinBeta1;
        double t2 = sinBeta2 * sinBeta2;
        double start = north1 * (sinBeta1 * t1);
        double end = north2 * (sinBeta2 * t2);
        double n1 = firstMoment();
        double n2 = fma(cos2Alpha0, n1, BY_PARTS2 * (start - end));
        double n3 = fma(cos2Alpha0, n2, BY_PARTS3 * fma(start, t1, -(end * t2)));
        start *= t1 * t1;
        end *= t2 * t2;
        double n4 = fma(cos2Alpha0, n3, BY_PARTS4 * (start - end));
        double n5 = fma(cos2Alpha0, n4, BY_PARTS5 * fma(start, t1, -(end * t2)));

        double lowShort = fma(series.short2, n2, fma(series.short1, n1, series.short0 * sigma));
        double lowLag = fma(series.lag2, n2, fma(series.lag1, n1, series.lag0 * sigma));
        shortfall = fma(series.short5, n5, fma(series.short4, n4, fma(series.short3, n3, lowShort)));
        lagIntegral = fma(series.lag4, n4, fma(series.lag3, n3, lowLag));
    }
}
