package org.gtgeodesic.jts.internal.spacing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;

/**
 * Walks along a curve in the longest steps that a bound allows, which needs close to the fewest vertices. Halving
 * instead can need twice as many.
 *
 * @param excess for two values of the curve's parameter, the error of the segment between them over the error allowed;
 *     it should grow about as the square of the step
 * @param shortest a step that is always accepted, so that the walk also gets past a break in the map
 * @param longest the longest step
 */
public record AdaptiveStepper(DoubleBinaryOperator excess, double shortest, double longest) {
    /** A step that uses this much of the allowance is within 8% of the longest. */
    private static final double GOOD_ENOUGH = 0.85;

    private static final double AIM = 0.95;

    /** The search ends when the longest good and the shortest bad step are in this ratio. */
    private static final double CLOSE_ENOUGH = 1.05;

    /** The most that one trial shrinks or stretches a step. */
    private static final double MAX_CHANGE = 64;

    /** An estimate for a stretch is final when those for its halves add up to within this share of it. */
    private static final double AGREEMENT = 0.05;

    private static final int MAX_ESTIMATE_SPLITS = 64;

    /** Passes on the end of each step. The last is exactly {@code end}. */
    public void walk(double start, double end, DoubleConsumer stops) {
        double at = start;
        double step = end - start;
        while (at < end) {
            double rest = end - at;
            step = longestStep(at, step, rest / Spacing.steps(rest, longest));
            if (step < rest && rest - step < step / 4) {
                // Share what is left, and do not end on a stub.
                step = longestStep(at, rest / 2, rest / 2);
            }
            at = step >= rest ? end : Math.max(at + step, Math.nextUp(at));
            stops.accept(at);
        }
    }

    private double longestStep(double at, double guess, double cap) {
        double good = Math.min(shortest, cap);
        double bad = Double.POSITIVE_INFINITY;
        double step = guess * CLOSE_ENOUGH >= cap ? cap : Math.max(guess, good);
        while (good < cap && bad > good * CLOSE_ENOUGH) {
            double used = excess.applyAsDouble(at, at + step);
            if (used <= 1 && used >= GOOD_ENOUGH) {
                return step;
            }
            if (used <= 1) {
                good = step;
            } else {
                bad = step;
            }
            step = Math.min(cap, step * Math.max(1 / MAX_CHANGE, Math.min(MAX_CHANGE, Math.sqrt(AIM / used))));
            if (!(step > good && step < bad)) {
                step = Math.sqrt(good) * Math.sqrt(bad);
            }
        }
        return good;
    }

    /** Returns a generous estimate of the number of steps, from a bounded number of trials. */
    public double estimate(double start, double end) {
        record Stretch(double start, double end, double steps) {}
        Deque<Stretch> open = new ArrayDeque<>();
        open.add(new Stretch(start, end, predict(start, end)));
        double total = 0;
        for (int splits = 0; !open.isEmpty(); splits++) {
            Stretch whole = open.remove();
            if (whole.steps() <= 1 || splits >= MAX_ESTIMATE_SPLITS) {
                // Towards a corner, as beside a pole, each halving costs the walk a step however little it strays.
                total += Math.max(1, whole.steps());
                continue;
            }
            double middle = (whole.start() + whole.end()) / 2;
            Stretch first = new Stretch(whole.start(), middle, predict(whole.start(), middle));
            Stretch second = new Stretch(middle, whole.end(), predict(middle, whole.end()));
            double sum = first.steps() + second.steps();
            if (Math.abs(sum - whole.steps()) <= AGREEMENT * sum
                    && sum < (whole.end() - whole.start()) / shortest / 2) {
                total += sum;
            } else {
                open.add(first);
                open.add(second);
            }
        }
        // A walk of several steps may take one more, so as not to end on a stub.
        return total <= 1 ? 1 : Math.ceil(total / Math.sqrt(GOOD_ENOUGH)) + 1;
    }

    private double predict(double start, double end) {
        return Math.min((end - start) / shortest, Math.sqrt(excess.applyAsDouble(start, end)));
    }
}
