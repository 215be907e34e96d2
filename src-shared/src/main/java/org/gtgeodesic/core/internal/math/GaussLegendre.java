package org.gtgeodesic.core.internal.math;

/** The positive half of a Gauss-Legendre rule on [-1, 1] with an even number of nodes. Its weights add up to 1. */
public final class GaussLegendre {
    /** The first guess is good to two digits or more, and each step doubles them. */
    private static final int NEWTON_STEPS = 6;

    public final double[] nodes;
    public final double[] weights;

    public GaussLegendre(int pairs) {
        nodes = new double[pairs];
        weights = new double[pairs];
        int degree = 2 * pairs;
        for (int i = 0; i < pairs; i++) {
            double x = Trig.cos(180 * (i + 0.75) / (degree + 0.5));
            double slope = 0;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double value = legendre(degree, x);
                slope = degree * (legendre(degree - 1, x) - x * value) / ((1 - x) * (1 + x));
                x -= value / slope;
            }
            nodes[i] = x;
            weights[i] = 2 / ((1 - x) * (1 + x) * slope * slope);
        }
    }

    private static double legendre(int degree, double x) {
        double previous = 0;
        double current = 1;
        for (int n = 1; n <= degree; n++) {
            double next = ((2 * n - 1) * x * current - (n - 1) * previous) / n;
            previous = current;
            current = next;
        }
        return current;
    }
}
