package org.gtgeodesic.core.internal.precise;

/**
 * The star-shaped envelope of the geodesics from one point, as they pass its antipode. A second point lies at (x, y)
 * from the antipode, in units of the star's radius, and the line through it touches the star.
 */
final class Astroid {
    /** The last step, as a part of the root. It leaves about four digits, and only a first guess is wanted. */
    private static final double LAST_STEP = 0.01;

    private Astroid() {}

    /**
     * Returns the positive root of (x / (1 + mu))^2 + (y / mu)^2 = 1, Karney's equation (55), for y above 0 or x above
     * 1. The inverse square root of the left side is concave and nearly straight, so Newton's method rises to the root.
     */
    static double root(double x, double y) {
        double mu = Math.max(y, x - 1);
        double step;
        do {
            double p = x / (1 + mu);
            double q = y / mu;
            double size2 = p * p + q * q;
            step = (Math.sqrt(size2) - 1) * size2 / (p * p / (1 + mu) + q * q / mu);
            mu += step;
        } while (step > LAST_STEP * mu);
        return mu;
    }
}
