package org.gtgeodesic.jts.internal.measure;

import java.util.List;
import java.util.function.IntConsumer;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.Ring;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/**
 * The edges of some rings as segments in longitude and latitude, each with the most that its curve strays from it.
 * Neighbouring edges lie together, so a binary tree of boxes over the list as it stands is a good index, with no sorting.
 * Node 1 is the root, the children of node n are 2n and 2n + 1, and the last half of the nodes are the edges.
 */
final class EdgeTree {
    /** In degrees: covers the rounding of a distance between segments. */
    private static final double ROUNDING = 1e-12;

    private final int leaves;
    private final Coordinate[] starts;
    private final Coordinate[] ends;
    private final int[] rings;
    private final int[] successors;
    private final double[] bulges;

    /** West, south, east and north, for each node in turn. */
    private final double[] boxes;

    /** Edges must be short and clear of the poles, as {@link #bulge} needs. One of no length is left out. */
    EdgeTree(List<Ring> all, int edges) {
        leaves = Integer.highestOneBit(2 * edges - 1);
        starts = new Coordinate[edges];
        ends = new Coordinate[edges];
        rings = new int[edges];
        successors = new int[edges];
        bulges = new double[edges];
        boxes = new double[8 * leaves];
        int count = 0;
        for (int ring = 0; ring < all.size(); ring++) {
            int first = count;
            for (Edge edge : all.get(ring).edges()) {
                if (!edge.from().equals2D(edge.to())) {
                    add(count++, edge, ring);
                }
            }
            if (count > first) {
                successors[count - 1] = first;
            }
        }
        for (int empty = count; empty < leaves; empty++) {
            setBox(leaves + empty, Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);
        }
        for (int node = leaves - 1; node > 0; node--) {
            int at = 8 * node;
            setBox(
                    node,
                    Math.min(boxes[at], boxes[at + 4]),
                    Math.min(boxes[at + 1], boxes[at + 5]),
                    Math.max(boxes[at + 2], boxes[at + 6]),
                    Math.max(boxes[at + 3], boxes[at + 7]));
        }
    }

    private void add(int i, Edge edge, int ring) {
        Coordinate south = edge.from();
        Coordinate north = edge.to();
        starts[i] = south;
        ends[i] = north;
        rings[i] = ring;
        successors[i] = i + 1;
        double by = bulge(south, north);
        bulges[i] = by;
        setBox(
                leaves + i,
                Math.min(south.x, north.x) - by,
                south.y - by,
                Math.max(south.x, north.x) + by,
                north.y + by);
    }

    /**
     * Along a great circle, lat'' = -sin lat cos lat - 2 lat'^2 tan lat, by longitude. A curve strays from its chord by an
     * eighth of that times the squared width. The tangent is below 1 / colatitude, and twice the result covers the rest.
     * Along a rhumb line lat'' = -lat'^2 tan lat, which is less.
     */
    private static double bulge(Coordinate p, Coordinate q) {
        double east = Math.abs(q.x - p.x);
        double north = q.y - p.y;
        double tangent = Math.toDegrees(1) / (90 - Math.max(Math.abs(p.y), Math.abs(q.y)));
        double northwards = Math.toRadians(east * east / 2 + 2 * tangent * north * north) / 4;
        return northwards * east / Math.sqrt(east * east + north * north) + ROUNDING;
    }

    private void setBox(int node, double west, double south, double east, double north) {
        boxes[4 * node] = west;
        boxes[4 * node + 1] = south;
        boxes[4 * node + 2] = east;
        boxes[4 * node + 3] = north;
    }

    /** Tells whether no two curves can meet, other than neighbours at their vertex. */
    boolean areApart(Runnable checkpoint) {
        for (int node = leaves - 1; node > 0; node--) {
            checkpoint.run();
            if (!areApart(2 * node, 2 * node + 1)) {
                return false;
            }
        }
        return true;
    }

    /** The two nodes are on one level. */
    private boolean areApart(int one, int other) {
        int a = 4 * one;
        int b = 4 * other;
        if (boxes[a] > boxes[b + 2]
                || boxes[b] > boxes[a + 2]
                || boxes[a + 1] > boxes[b + 3]
                || boxes[b + 1] > boxes[a + 3]) {
            return true;
        }
        if (one < leaves) {
            return areApart(2 * one, 2 * other)
                    && areApart(2 * one, 2 * other + 1)
                    && areApart(2 * one + 1, 2 * other)
                    && areApart(2 * one + 1, 2 * other + 1);
        }
        int i = one - leaves;
        int j = other - leaves;
        return successors[i] == j
                || successors[j] == i
                || Distance.segmentToSegment(starts[i], ends[i], starts[j], ends[j]) > bulges[i] + bulges[j];
    }

    /** Passes on the ring of each segment that lies due east of a point. An odd number of them means inside. */
    void crossingsEastOf(Coordinate point, IntConsumer ring) {
        crossingsEastOf(point, ring, 1);
    }

    private void crossingsEastOf(Coordinate point, IntConsumer ring, int node) {
        if (point.x > boxes[4 * node + 2] || point.y < boxes[4 * node + 1] || point.y > boxes[4 * node + 3]) {
            return;
        }
        int i = node - leaves;
        if (i < 0) {
            crossingsEastOf(point, ring, 2 * node);
            crossingsEastOf(point, ring, 2 * node + 1);
        } else if (starts[i].y <= point.y
                && point.y < ends[i].y
                && Orientation.index(starts[i], ends[i], point) == Orientation.LEFT) {
            ring.accept(rings[i]);
        }
    }
}
