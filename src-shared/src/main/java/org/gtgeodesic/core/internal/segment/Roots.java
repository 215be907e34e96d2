package org.gtgeodesic.core.internal.segment;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Finds where a smooth function changes sign, by the secant method inside a bracket. */
public final class Roots {
    /** The secant method needs about five steps. After this many, every other step halves the bracket. */
    private static final int PATIENCE = 10;

    private static final int MOST_STEPS = 120;

    private Roots() {}

    /**
     * Returns the sample at a root.
     *
     * @param low the sample at the lesser parameter
     * @param high the sample at the greater, whose value has the other sign
     * @param tolerance the step in the parameter that is not worth taking
     */
    public static <T> T between(
            T low,
            T high,
            DoubleFunction<T> sample,
            ToDoubleFunction<T> parameter,
            ToDoubleFunction<T> value,
            double tolerance) {
        double left = parameter.applyAsDouble(low);
        double right = parameter.applyAsDouble(high);
        double previous = left;
        double previousValue = value.applyAsDouble(low);
        boolean rises = previousValue < 0;
        T last = high;
        double at = right;
        double lastValue = value.applyAsDouble(high);
        for (int step = 0; step < MOST_STEPS && lastValue != 0; step++) {
            double next = at - lastValue * (at - previous) / (lastValue - previousValue);
            if (Math.abs(next - at) <= tolerance || right - left <= tolerance) {
                break;
            }
            if (!(next > left && next < right) || (step >= PATIENCE && step % 2 == 0)) {
                next = (left + right) / 2;
            }
            previous = at;
            previousValue = lastValue;
            at = next;
            last = sample.apply(at);
            lastValue = value.applyAsDouble(last);
            if ((lastValue < 0) == rises) {
                left = at;
            } else {
                right = at;
            }
        }
        return last;
    }

    /** Returns the parameter at which a function takes a value that lies between those at 0 and at 1. */
    public static double where(DoubleUnaryOperator function, double value, double tolerance) {
        DoubleFunction<double[]> sample = t -> new double[] {t, function.applyAsDouble(t) - value};
        double[] start = sample.apply(0);
        return start[1] == 0 ? 0 : between(start, sample.apply(1), sample, s -> s[0], s -> s[1], tolerance)[0];
    }
}
