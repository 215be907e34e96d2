package org.gtgeodesic.jts.internal.straight;

import java.util.function.DoubleConsumer;
import org.gtgeodesic.jts.internal.spacing.AdaptiveStepper;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.Deviation;
import org.gtgeodesic.jts.internal.spacing.Spacing;
import org.locationtech.jts.geom.Coordinate;

/** Where along a straight edge its vertices go. Unless a deviation is set, they are evenly spaced on the map. */
final class StraightDivision {
    /** In degrees: no segment spans more longitude, so that a geodesic between its ends goes the same way round. */
    private static final double WIDEST_SEGMENT = 90;

    /** The stretches in which the scale of the map is sampled along an edge. */
    private static final int SAMPLES = 16;

    /** In radii: the scale hardly changes along a shorter edge. */
    private static final double SHORT_EDGE = 0.01;

    /** The scale at an end can be this much above that of the last sample, as at the pole of a Mercator map. */
    private static final double SCALE_MARGIN = 2;

    private final StraightEdge edge;
    private final DensifyContext context;
    private final double length;

    /** The number of equal segments that the samples call for. */
    private final double sampledCount;

    StraightDivision(StraightEdge edge, DensifyContext context) {
        this.edge = edge;
        this.context = context;
        Coordinate first = edge.lonLat(0);
        Coordinate last = edge.lonLat(1);
        double sweep = context.domain().repeats() ? Math.abs(last.x - first.x) : 0;
        double rough = 2 * longestOf(2);
        boolean isShort = sweep < 1 && rough < SHORT_EDGE * context.metric().radius();
        length = isShort ? rough : SAMPLES * longestOf(SAMPLES);
        // An edge along a pole has no length, and a geodesic along it cannot go wrong.
        sampledCount = length == 0
                ? 1
                : Math.max(context.spacing().equalSegments(length), Spacing.steps(sweep, WIDEST_SEGMENT));
    }

    /** Returns the number of vertices that the edge adds to its start, erring on the high side. */
    double estimate() {
        double count = sampledCount;
        if (context.spacing().boundsLength() && length > 0) {
            double step = 1 / count;
            double atEnds = Math.max(distance(0, step), distance(1 - step, 1)) * count;
            count = Math.max(
                    count,
                    Math.ceil(Math.min(SCALE_MARGIN * length, 1.02 * Math.max(length, atEnds))
                                    / context.spacing().maxLength())
                            + 1);
        }
        return needsWalk() ? count + stepper(count).estimate(0, 1) : count;
    }

    /** Passes on the fraction at which each new vertex goes, in order. */
    void forEachStop(DoubleConsumer stops) {
        int segments = equalSegments();
        if (needsWalk()) {
            stepper(segments).walk(0, 1, fraction -> {
                if (fraction < 1) {
                    stops.accept(fraction);
                }
            });
            return;
        }
        for (int i = 1; i < segments; i++) {
            stops.accept((double) i / segments);
        }
    }

    /** The scale of the map changes along the edge, so the count is raised until its longest segment is short enough. */
    private int equalSegments() {
        int count = context.allow(sampledCount);
        while (context.spacing().boundsLength() && length > 0) {
            double needed =
                    Spacing.steps(count * longestOf(count), context.spacing().maxLength());
            if (needed <= count) {
                break;
            }
            count = context.allow(needed);
        }
        return count;
    }

    private boolean needsWalk() {
        return context.spacing().boundsDeviation() && length > 0;
    }

    private AdaptiveStepper stepper(double segments) {
        double shortest = context.spacing().maxDeviation() / 2 / (SCALE_MARGIN * length);
        return new AdaptiveStepper(this::excess, shortest, 1 / segments);
    }

    private double excess(double start, double end) {
        double used = distance(start, end) / context.spacing().maxLength();
        return Math.max(used * used, Deviation.excessOfStraight(context, edge.position(start), edge.position(end)));
    }

    private double distance(double start, double end) {
        return context.metric().distance(edge.lonLat(start), edge.lonLat(end));
    }

    private double longestOf(int segments) {
        double longest = 0;
        Coordinate last = edge.lonLat(0);
        for (int i = 1; i <= segments; i++) {
            context.checkpoint().run();
            Coordinate next = edge.lonLat((double) i / segments);
            longest = Math.max(longest, context.metric().distance(last, next));
            last = next;
        }
        return longest;
    }
}
