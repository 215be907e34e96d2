package org.gtgeodesic.core.internal.vincenty;

/**
 * The series that Vincenty's direct and inverse formulae share, for one geodesic. Equations are numbered as in section
 * 5 of Thomas and Featherstone's paper. Angles are radians.
 *
 * @param flattening f
 * @param sinAlpha the sine of the azimuth at the equator
 * @param a Vincenty's A
 * @param b Vincenty's B
 * @param c Vincenty's C
 */
record VincentySeries(double flattening, double sinAlpha, double a, double b, double c) {

    static VincentySeries of(double f, double sinAlpha) {
        double cos2Alpha = cos2Alpha(sinAlpha);
        double u2 = u2(f, sinAlpha);
        double a = 1 + u2 / 16384 * (4096 + u2 * (-768 + u2 * (320 - 175 * u2))); // (14)
        double b = u2 / 1024 * (256 + u2 * (-128 + u2 * (74 - 47 * u2))); // (15)
        double c = f / 16 * cos2Alpha * (4 + f * (4 - 3 * cos2Alpha)); // (19)
        return new VincentySeries(f, sinAlpha, a, b, c);
    }

    static double cos2Alpha(double sinAlpha) {
        return Math.max(0, (1 - sinAlpha) * (1 + sinAlpha));
    }

    /** Returns u^2 = cos^2(alpha) (a^2 - b^2) / b^2, of the spheroid's axes a and b. */
    static double u2(double f, double sinAlpha) {
        return cos2Alpha(sinAlpha) * f * (2 - f) / ((1 - f) * (1 - f));
    }

    /** (17) */
    double deltaSigma(double sinSigma, double cosSigma, double cos2SigmaM) {
        double square = cos2SigmaM * cos2SigmaM;
        double third = b / 6 * cos2SigmaM * (-3 + 4 * sinSigma * sinSigma) * (-3 + 4 * square);
        return b * sinSigma * (cos2SigmaM + b / 4 * (cosSigma * (-1 + 2 * square) - third));
    }

    /** (20): the difference of longitude on the auxiliary sphere, less that on the spheroid. */
    double longitudeExcess(double sigma, double sinSigma, double cosSigma, double cos2SigmaM) {
        double periodic = c * sinSigma * (cos2SigmaM + c * cosSigma * (-1 + 2 * cos2SigmaM * cos2SigmaM));
        return (1 - c) * flattening * sinAlpha * (sigma + periodic);
    }
}
