package org.gtgeodesic.jts.internal.buffer;

import java.util.List;
import java.util.function.Predicate;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;
import org.jspecify.annotations.Nullable;

/** Stretches in a tree of nested balls, for asking whether any of them is near a place. */
final class StretchTree {
    private static final int LEAF_SIZE = 4;

    private final Stretch[] stretches;

    /** For each stretch in that order, a ball that holds it: x, y, z and radius. */
    private final double[] balls;

    private final Surface surface;
    private final @Nullable Ball root;

    /** The stretch that answered last, which is likely to answer the next question too. */
    private @Nullable Stretch witness;

    /** A ball that holds a range of the stretches. */
    private record Ball(
            Vector3 centre,
            double radius,
            int from,
            int to,
            @Nullable Ball first,
            @Nullable Ball second) {}

    StretchTree(List<Stretch> all, BufferContext context) {
        surface = context.surface();
        stretches = all.toArray(new Stretch[0]);
        balls = new double[4 * stretches.length];
        for (int i = 0; i < stretches.length; i++) {
            Arc arc = stretches[i].arc;
            Vector3 middle = arc.start().plus(arc.end()).times(0.5);
            balls[4 * i] = middle.x();
            balls[4 * i + 1] = middle.y();
            balls[4 * i + 2] = middle.z();
            balls[4 * i + 3] = arc.reachFrom(middle);
        }
        root = all.isEmpty() ? null : build(0, stretches.length, context.checkpoint());
    }

    /** Halves a range across the longest side of the box round its middles. */
    private Ball build(int from, int to, Runnable checkpoint) {
        checkpoint.run();
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < 3; axis++) {
                double ordinate = balls[4 * i + axis];
                low[axis] = ordinate < low[axis] ? ordinate : low[axis];
                high[axis] = ordinate > high[axis] ? ordinate : high[axis];
            }
        }
        Vector3 centre = new Vector3(low[0] + high[0], low[1] + high[1], low[2] + high[2]).times(0.5);
        double radius = 0;
        for (int i = from; i < to; i++) {
            Vector3 middle = new Vector3(balls[4 * i], balls[4 * i + 1], balls[4 * i + 2]);
            radius = Math.max(radius, middle.distance(centre) + balls[4 * i + 3]);
        }
        if (to - from <= LEAF_SIZE) {
            return new Ball(centre, radius, from, to, null, null);
        }
        int longest = 0;
        for (int axis = 1; axis < 3; axis++) {
            longest = high[axis] - low[axis] > high[longest] - low[longest] ? axis : longest;
        }
        int split = partition(from, to, longest, (low[longest] + high[longest]) / 2);
        return new Ball(centre, radius, from, to, build(from, split, checkpoint), build(split, to, checkpoint));
    }

    private int partition(int from, int to, int axis, double level) {
        int split = from;
        for (int i = from; i < to; i++) {
            if (balls[4 * i + axis] < level) {
                swap(i, split++);
            }
        }
        return split == from || split == to ? (from + to) >>> 1 : split;
    }

    private void swap(int i, int j) {
        Stretch stretch = stretches[i];
        stretches[i] = stretches[j];
        stretches[j] = stretch;
        for (int k = 0; k < 4; k++) {
            double value = balls[4 * i + k];
            balls[4 * i + k] = balls[4 * j + k];
            balls[4 * j + k] = value;
        }
    }

    /** Tells whether any stretch that comes within a chord of two points passes a test. */
    boolean anyNear(Vector3 p, Vector3 q, double chord, Predicate<Stretch> test) {
        return (witness != null && test.test(witness)) || (root != null && anyNear(root, p, q, chord, test));
    }

    private boolean anyNear(Ball ball, Vector3 p, Vector3 q, double chord, Predicate<Stretch> test) {
        double reach = chord + ball.radius;
        if (ball.centre.squaredDistance(p) > reach * reach || ball.centre.squaredDistance(q) > reach * reach) {
            return false;
        }
        if (ball.first == null || ball.second == null) {
            return anyIn(ball, test);
        }
        boolean inOrder = ball.first.centre.squaredDistance(p) <= ball.second.centre.squaredDistance(p);
        return anyNear(inOrder ? ball.first : ball.second, p, q, chord, test)
                || anyNear(inOrder ? ball.second : ball.first, p, q, chord, test);
    }

    /**
     * Tells whether any stretch that comes within a distance of a place passes a test. It measures along the ground, since
     * far round the globe a chord says little.
     */
    boolean anyWithin(double lon, double lat, double distance, Predicate<Stretch> test) {
        return (witness != null && test.test(witness)) || (root != null && anyWithin(root, lon, lat, distance, test));
    }

    private boolean anyWithin(Ball ball, double lon, double lat, double distance, Predicate<Stretch> test) {
        Stretch member = stretches[ball.from];
        double extent = surface.greatestDistance(member.arc.start().distance(ball.centre) + ball.radius);
        if (surface.distance(member.first.lon(), member.first.lat(), lon, lat) - extent > distance) {
            return false;
        }
        if (ball.first == null || ball.second == null) {
            return anyIn(ball, test);
        }
        return anyWithin(ball.first, lon, lat, distance, test) || anyWithin(ball.second, lon, lat, distance, test);
    }

    private boolean anyIn(Ball leaf, Predicate<Stretch> test) {
        for (int i = leaf.from; i < leaf.to; i++) {
            if (test.test(stretches[i])) {
                witness = stretches[i];
                return true;
            }
        }
        return false;
    }
}
