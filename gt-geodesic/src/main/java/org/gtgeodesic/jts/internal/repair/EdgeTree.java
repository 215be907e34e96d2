package org.gtgeodesic.jts.internal.repair;

import java.util.Arrays;
import java.util.List;
import org.gtgeodesic.jts.internal.model.PlainPath;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The edges of some rings as segments in longitude and latitude, each with the most that its curve strays from it.
 * Neighbouring edges lie together, so a binary tree of boxes over the list as it stands is a good index, with no sorting.
 * Level 0 has a node for each edge, and node n of any other level holds the nodes 2n and 2n + 1 of the level below.
 */
final class EdgeTree {
    /** Boxes are in whole numbers, which are quicker to compare: so many to a degree, and within this bound. */
    private static final double UNITS = 0x1p50;

    private static final long FAR = 1L << 62;

    private final boolean areCurved;

    /** The rings one after another, each ending where it starts. Edge i runs from vertex i, unless that ends a ring. */
    private final double[] x;

    private final double[] y;
    private final int[] ringStarts;

    /** For each level: west, south, east and north, for each node in turn. */
    private final long[][] boxes;

    private boolean isBounded = true;

    /** Looks at two edges, the earlier first, whose bulges leave it open whether they cross. */
    interface PairTest {
        boolean excuses(int edge, int later);
    }

    /** An edge of no length is left out. Edges that are not curved are the segments themselves. */
    EdgeTree(List<PlainPath> rings, boolean areCurved) {
        this.areCurved = areCurved;
        int size = 0;
        for (PlainPath ring : rings) {
            size += ring.size();
        }
        x = new double[size];
        y = new double[size];
        ringStarts = new int[rings.size() + 1];
        boxes = new long[Integer.SIZE + 1 - Integer.numberOfLeadingZeros(size - 1)][];
        boxes[0] = new long[4 * size + 4];
        for (int ring = 0; ring < rings.size(); ring++) {
            ringStarts[ring + 1] = add(rings.get(ring), ringStarts[ring]);
        }
        for (int level = 1, below = ringStarts[rings.size()]; level < boxes.length; level++, below = (below + 1) / 2) {
            boxes[level] = parents(boxes[level - 1], below);
        }
    }

    /** Returns where the next ring starts. */
    private int add(PlainPath ring, int start) {
        double[] lon = ring.lon();
        double[] lat = ring.lat();
        long[] leaves = boxes[0];
        int at = start;
        x[at] = lon[0];
        y[at] = lat[0];
        for (int i = 1; i < lon.length; i++) {
            if (lon[i] != lon[i - 1] || lat[i] != lat[i - 1]) {
                x[at + 1] = lon[i];
                y[at + 1] = lat[i];
                // Longitude only grows or only falls along an edge, so it can leave its box only north or south.
                double by = areCurved && lon[i] != lon[i - 1]
                        ? Bulge.northwards(lon[i - 1], lat[i - 1], lon[i], lat[i])
                        : 0;
                isBounded &= by < Double.POSITIVE_INFINITY;
                setSpan(leaves, 4 * at, lon[i - 1], lon[i], Bulge.ROUNDING);
                setSpan(leaves, 4 * at + 1, lat[i - 1], lat[i], Bulge.ROUNDING + by);
                at++;
            }
        }
        // Every two edges of a triangle are neighbours, so nothing else would show that it is flat.
        isBounded &= at - start > 3
                || (at - start == 3 && Orientation.index(vertex(start), vertex(start + 1), vertex(start + 2)) != 0);
        setEmpty(leaves, at);
        return at + 1;
    }

    private static void setSpan(long[] leaves, int at, double one, double other, double margin) {
        double half = Math.abs(other - one) / 2 + margin;
        leaves[at] = (long) (((one + other) / 2 - half) * UNITS);
        leaves[at + 2] = (long) (((one + other) / 2 + half) * UNITS);
    }

    private static void setEmpty(long[] level, int node) {
        Arrays.fill(level, 4 * node, 4 * node + 2, FAR);
        Arrays.fill(level, 4 * node + 2, 4 * node + 4, -FAR);
    }

    /** Each level has room for one more node, which stays empty. */
    private static long[] parents(long[] children, int count) {
        setEmpty(children, count);
        long[] parents = new long[4 * ((count + 1) / 2) + 4];
        for (int at = 0; at < 2 * count; at += 4) {
            parents[at] = Math.min(children[2 * at], children[2 * at + 4]);
            parents[at + 1] = Math.min(children[2 * at + 1], children[2 * at + 5]);
            parents[at + 2] = Math.max(children[2 * at + 2], children[2 * at + 6]);
            parents[at + 3] = Math.max(children[2 * at + 3], children[2 * at + 7]);
        }
        return parents;
    }

    private double bulge(int edge) {
        return areCurved ? Bulge.of(x[edge], y[edge], x[edge + 1], y[edge + 1]) : Bulge.ROUNDING;
    }

    Coordinate vertex(int i) {
        return new Coordinate(x[i], y[i]);
    }

    /** Returns the first edge of a ring or, for the number past the last ring, where one more would start. */
    int startOf(int ring) {
        return ringStarts[ring];
    }

    /** Tells whether no two curves can meet, other than neighbours at their vertex and pairs that a closer look excuses. */
    boolean areApart(PairTest closerLook, Runnable checkpoint) {
        // Two edges under one node of level 1 are neighbours.
        int count = ringStarts[ringStarts.length - 1];
        for (int level = 1; level < boxes.length - 1 && isBounded; level++) {
            checkpoint.run();
            count = (count + 1) / 2;
            for (int node = 0; node + 1 < count; node += 2) {
                if (!neighboursAreApart(level, node + 1, closerLook)) {
                    return false;
                }
            }
        }
        return isBounded;
    }

    /** Takes the later of two neighbours, and goes down the nodes on each side of the vertex that they share. */
    private boolean neighboursAreApart(int level, int node, PairTest closerLook) {
        for (int below = level - 1, other = 2 * node; below >= 0; below--, other *= 2) {
            int pairs = overlapsAwayFromJoint(boxes[below], other - 2, other);
            if (pairs != 0 && !pairsAreApart(pairs, below, other - 2, other, closerLook)) {
                return false;
            }
        }
        return true;
    }

    /** Takes the first of each two children. The four pairs are tested with no branch, as none could be predicted. */
    private boolean childrenAreApart(int level, int one, int other, PairTest closerLook) {
        int pairs = overlapsAwayFromJoint(boxes[level], one, other) | (overlap(boxes[level], one + 1, other) << 2);
        return pairsAreApart(pairs, level, one, other, closerLook);
    }

    private static int overlapsAwayFromJoint(long[] nodes, int one, int other) {
        return overlap(nodes, one, other)
                | (overlap(nodes, one, other + 1) << 1)
                | (overlap(nodes, one + 1, other + 1) << 3);
    }

    /** Bit 2 i + j of the pairs stands for the nodes one + i and other + j. */
    private boolean pairsAreApart(int pairs, int level, int one, int other, PairTest closerLook) {
        for (int left = pairs; left != 0; left &= left - 1) {
            int pair = Integer.numberOfTrailingZeros(left);
            int i = one + (pair >> 1);
            int j = other + (pair & 1);
            if (!(level == 0
                    ? (edgesAreApart(i, j) || closerLook.excuses(i, j))
                    : childrenAreApart(level - 1, 2 * i, 2 * j, closerLook))) {
                return false;
            }
        }
        return true;
    }

    /** Returns 1 if two boxes meet, and else 0: they do unless one of four differences has its sign bit set. */
    private static int overlap(long[] nodes, int one, int other) {
        int a = 4 * one;
        int b = 4 * other;
        long signs = (nodes[b + 2] - nodes[a])
                | (nodes[a + 2] - nodes[b])
                | (nodes[b + 3] - nodes[a + 1])
                | (nodes[a + 3] - nodes[b + 1]);
        return (int) (~signs >>> 63);
    }

    /** The first edge comes before the second. */
    private boolean edgesAreApart(int i, int j) {
        double clearance = bulge(i) + bulge(j);
        if (isToOneSide(j, i, clearance) || isToOneSide(i, j, clearance)) {
            return true;
        }
        int ring = ringOf(i);
        return (i == ringStarts[ring] && j + 2 == ringStarts[ring + 1])
                || Distance.segmentToSegment(vertex(i), vertex(i + 1), vertex(j), vertex(j + 1)) > clearance;
    }

    private boolean isToOneSide(int edge, int of, double clearance) {
        double east = x[of + 1] - x[of];
        double north = y[of + 1] - y[of];
        double start = east * (y[edge] - y[of]) - north * (x[edge] - x[of]);
        double end = east * (y[edge + 1] - y[of]) - north * (x[edge + 1] - x[of]);
        double margin = clearance * (Math.abs(east) + Math.abs(north));
        return Math.abs(start + end) - Math.abs(start - end) > 2 * margin;
    }

    int ringOf(int edge) {
        int found = Arrays.binarySearch(ringStarts, edge);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns a box round a ring, from the few nodes that together hold just its edges. */
    Envelope boxOf(int ring) {
        Envelope box = new Envelope();
        for (int level = 0, first = ringStarts[ring], last = ringStarts[ring + 1] - 2; first <= last; level++) {
            if (first % 2 == 1) {
                include(boxes[level], first++, box);
            }
            if (last % 2 == 0) {
                include(boxes[level], last--, box);
            }
            first >>= 1;
            last >>= 1;
        }
        return box;
    }

    private static void include(long[] nodes, int node, Envelope box) {
        box.expandToInclude(nodes[4 * node] / UNITS, nodes[4 * node + 1] / UNITS);
        box.expandToInclude(nodes[4 * node + 2] / UNITS, nodes[4 * node + 3] / UNITS);
    }

    /** Tells whether an odd number of a ring's segments lie due east of a point. */
    boolean encloses(int ring, Coordinate point) {
        return isOddEastOf(point, ring, boxes.length - 1, 0);
    }

    private boolean isOddEastOf(Coordinate point, int ring, int level, int node) {
        long[] nodes = boxes[level];
        if (node > (ringStarts[ring + 1] - 1) >> level
                || node < ringStarts[ring] >> level
                || point.y * UNITS < nodes[4 * node + 1]
                || point.y * UNITS > nodes[4 * node + 3]
                || point.x * UNITS > nodes[4 * node + 2]) {
            return false;
        }
        if (level > 0) {
            return isOddEastOf(point, ring, level - 1, 2 * node) != isOddEastOf(point, ring, level - 1, 2 * node + 1);
        }
        return (y[node] <= point.y) != (y[node + 1] <= point.y)
                && Orientation.index(vertex(node), vertex(node + 1), point)
                        == (y[node] < y[node + 1] ? Orientation.LEFT : Orientation.RIGHT);
    }
}
