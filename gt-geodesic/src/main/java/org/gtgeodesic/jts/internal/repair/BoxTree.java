package org.gtgeodesic.jts.internal.repair;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * An index of boxes, known by their place in a list. Each node halves its boxes in the direction in which they overlap
 * least. JTS's trees slice by a fixed plan, and so slow down where the boxes crowd along both edges of a map.
 */
final class BoxTree {
    private static final int LEAF_SIZE = 8;

    /** The number of each box, in the order of the tree. A node holds a range of these. */
    private final int[] order;

    /** West, south, east and north for each box in that order, and for each node. Node n holds 2n and 2n + 1. */
    private final double[] boxes;

    private final double[] nodes;

    /** Hears of two boxes that meet, and tells whether to go on. */
    interface PairVisitor {
        boolean visit(int one, int later);
    }

    BoxTree(List<Envelope> extents) {
        order = IntStream.range(0, extents.size())
                .filter(i -> !extents.get(i).isNull())
                .toArray();
        boxes = new double[4 * order.length];
        for (int i = 0; i < order.length; i++) {
            Envelope extent = extents.get(order[i]);
            boxes[4 * i] = extent.getMinX();
            boxes[4 * i + 1] = extent.getMinY();
            boxes[4 * i + 2] = extent.getMaxX();
            boxes[4 * i + 3] = extent.getMaxY();
        }
        nodes = new double[4 * 4 * Integer.highestOneBit(order.length / LEAF_SIZE + 1)];
        build(1, 0, order.length);
    }

    private void build(int node, int from, int to) {
        double width = enclose(node, from, to, 0);
        double height = enclose(node, from, to, 1);
        if (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, width <= height ? 0 : 1);
            build(2 * node, from, middle);
            build(2 * node + 1, middle, to);
        }
    }

    /**
     * Bounds a node along an axis, 0 for x. Returns how many boxes a cut across that axis is likely to meet, counting
     * each as at least a little wide, so that points are cut across their longer side.
     */
    private double enclose(int node, int from, int to, int axis) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double sizes = Float.MIN_NORMAL;
        for (int at = 4 * from + axis; at < 4 * to; at += 4) {
            least = boxes[at] < least ? boxes[at] : least;
            most = boxes[at + 2] > most ? boxes[at + 2] : most;
            sizes += boxes[at + 2] - boxes[at];
        }
        nodes[4 * node + axis] = least;
        nodes[4 * node + axis + 2] = most;
        return sizes / (most - least);
    }

    /** Hoare's selection: puts the box of the given rank in its place, with those of lesser centres before it. */
    private void select(int first, int last, int rank, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            // A pivot from a scrambled place is as good for boxes in rows as for any.
            double pivot = centre(low + Math.floorMod((low + high) * 0x9E3779B1, high - low), axis);
            int i = low;
            int j = high;
            while (i <= j) {
                while (centre(i, axis) < pivot) {
                    i++;
                }
                while (centre(j, axis) > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    private double centre(int box, int axis) {
        return (boxes[4 * box + axis] + boxes[4 * box + axis + 2]) / 2;
    }

    private void swap(int i, int j) {
        int number = order[i];
        order[i] = order[j];
        order[j] = number;
        for (int side = 0; side < 4; side++) {
            double bound = boxes[4 * i + side];
            boxes[4 * i + side] = boxes[4 * j + side];
            boxes[4 * j + side] = bound;
        }
    }

    /** Returns the numbers of the boxes with neighbours together, which is the quickest order to ask about them in. */
    IntStream inOrder() {
        return IntStream.of(order);
    }

    /** Passes on the number of each box that meets the given one. */
    void query(Envelope reach, IntConsumer found) {
        if (!reach.isNull()) {
            query(reach, found, 1, 0, order.length);
        }
    }

    private void query(Envelope reach, IntConsumer found, int node, int from, int to) {
        if (!meets(nodes, node, reach)) {
            return;
        }
        if (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            query(reach, found, 2 * node, from, middle);
            query(reach, found, 2 * node + 1, middle, to);
            return;
        }
        for (int i = from; i < to; i++) {
            if (meets(boxes, i, reach)) {
                found.accept(order[i]);
            }
        }
    }

    /** Shows the visitor each two boxes that meet, once. */
    void pairs(PairVisitor visitor) {
        pairsWithin(1, 0, order.length, visitor);
    }

    private boolean pairsWithin(int node, int from, int to, PairVisitor visitor) {
        if (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            return pairsWithin(2 * node, from, middle, visitor)
                    && pairsWithin(2 * node + 1, middle, to, visitor)
                    && pairsBetween(2 * node, from, middle, 2 * node + 1, middle, to, visitor);
        }
        boolean goesOn = true;
        for (int box = from; box < to && goesOn; box++) {
            goesOn = pairsOf(box, box + 1, to, visitor);
        }
        return goesOn;
    }

    private boolean pairsBetween(int node, int from, int to, int other, int start, int end, PairVisitor visitor) {
        if (!meet(nodes, node, other)) {
            return true;
        }
        if (to - from < end - start) {
            return pairsBetween(other, start, end, node, from, to, visitor);
        }
        if (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            return pairsBetween(2 * node, from, middle, other, start, end, visitor)
                    && pairsBetween(2 * node + 1, middle, to, other, start, end, visitor);
        }
        boolean goesOn = true;
        for (int box = from; box < to && goesOn; box++) {
            goesOn = pairsOf(box, start, end, visitor);
        }
        return goesOn;
    }

    private boolean pairsOf(int box, int from, int to, PairVisitor visitor) {
        for (int other = from; other < to; other++) {
            if (meet(boxes, box, other)
                    && !visitor.visit(Math.min(order[box], order[other]), Math.max(order[box], order[other]))) {
                return false;
            }
        }
        return true;
    }

    private static boolean meet(double[] bounds, int one, int other) {
        return bounds[4 * one] <= bounds[4 * other + 2]
                && bounds[4 * one + 1] <= bounds[4 * other + 3]
                && bounds[4 * one + 2] >= bounds[4 * other]
                && bounds[4 * one + 3] >= bounds[4 * other + 1];
    }

    private static boolean meets(double[] bounds, int box, Envelope reach) {
        return bounds[4 * box] <= reach.getMaxX()
                && bounds[4 * box + 1] <= reach.getMaxY()
                && bounds[4 * box + 2] >= reach.getMinX()
                && bounds[4 * box + 3] >= reach.getMinY();
    }
}
