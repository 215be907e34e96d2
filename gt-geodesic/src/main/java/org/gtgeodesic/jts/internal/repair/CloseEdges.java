package org.gtgeodesic.jts.internal.repair;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Azimuths;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** Takes the closer look at two edges of an {@link EdgeTree}: they may pass near each other, or their rings may touch. */
final class CloseEdges implements EdgeTree.PairTest {
    /** Each halving quarters a bulge. */
    private static final int MOST_HALVINGS = 12;

    /** In degrees: two edges that set off nearer together than this may be one line. */
    private static final double SAME_DIRECTION = 1e-6;

    private final EdgeTree tree;
    private final int[] parts;
    private final @Nullable SpheroidMetric metric;
    private final BitSet touching = new BitSet();

    /** Takes the number of each ring's polygon, and the metric of curved edges or null for segments. */
    CloseEdges(EdgeTree tree, int[] parts, @Nullable SpheroidMetric metric) {
        this.tree = tree;
        this.parts = parts;
        this.metric = metric;
    }

    /** Rings of one polygon that touch can cut it in two, so only those of different polygons are excused for that. */
    @Override
    public boolean excuses(int edge, int later) {
        if (tree.ringOf(edge) == tree.ringOf(later)) {
            return metric != null
                    && pass(
                            tree.vertex(edge),
                            tree.vertex(edge + 1),
                            tree.vertex(later),
                            tree.vertex(later + 1),
                            metric,
                            MOST_HALVINGS);
        }
        for (int ends = 0; ends < 4 && parts[tree.ringOf(edge)] != parts[tree.ringOf(later)]; ends++) {
            int own = edge + ends / 2;
            int other = later + ends % 2;
            if (tree.vertex(own).equals2D(tree.vertex(other))) {
                touching.set(edge);
                touching.set(later);
                return onlyTouch(corner(own), corner(other));
            }
        }
        return false;
    }

    /** Returns a vertex of a ring that is clear of every other ring, if there is one. */
    @Nullable
    Coordinate clearVertex(int ring) {
        int edge = touching.nextClearBit(tree.startOf(ring));
        return edge < tree.startOf(ring + 1) - 1 ? tree.vertex(edge) : null;
    }

    /** Tells whether two curves keep apart, halving the one that bulges more until that is plain. */
    private static boolean pass(
            Coordinate p1, Coordinate p2, Coordinate q1, Coordinate q2, SpheroidMetric metric, int halvings) {
        double ofP = Bulge.of(p1.x, p1.y, p2.x, p2.y);
        double ofQ = Bulge.of(q1.x, q1.y, q2.x, q2.y);
        if (Distance.segmentToSegment(p1, p2, q1, q2) > ofP + ofQ) {
            return true;
        }
        if (ofP < ofQ) {
            return pass(q1, q2, p1, p2, metric, halvings);
        }
        Geodesic half = metric.edges().part(metric.line(p1, p2), 0.5);
        Coordinate middle = new Coordinate(Longitudes.between(half.lon2(), p1.x, p2.x), half.lat2());
        return halvings > 0
                && pass(p1, middle, q1, q2, metric, halvings - 1)
                && pass(middle, p2, q1, q2, metric, halvings - 1);
    }

    /** Returns the directions in which a ring leaves one of its vertices, backwards and forwards. */
    private double[] corner(int vertex) {
        int first = tree.startOf(tree.ringOf(vertex));
        int last = tree.startOf(tree.ringOf(vertex) + 1) - 1;
        Coordinate at = tree.vertex(vertex);
        return IntStream.of((vertex == first ? last : vertex) - 1, (vertex == last ? first : vertex) + 1)
                .mapToObj(tree::vertex)
                .mapToDouble(to -> metric == null
                        ? Math.toDegrees(Math.atan2(to.x - at.x, to.y - at.y))
                        : metric.line(at, to).azimuth1())
                .toArray();
    }

    /** Tells whether both edges of one corner lie on one side of another. */
    private static boolean onlyTouch(double[] corner, double[] other) {
        double opening = Azimuths.compass(Longitudes.reduce(corner[1] - corner[0]));
        int within = 0;
        for (double direction : other) {
            double turn = Azimuths.compass(Longitudes.reduce(direction - corner[0]));
            if (Math.min(turn, 360 - turn) < SAME_DIRECTION || Math.abs(turn - opening) < SAME_DIRECTION) {
                return false;
            }
            within += turn < opening ? 1 : 0;
        }
        return within != 1;
    }
}
