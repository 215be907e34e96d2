package org.gtgeodesic.jts.internal.measure;

import java.util.BitSet;
import java.util.List;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Shows, without solving a geodesic, that an ordinary polygon is valid on the ellipsoid: its edges keep apart, and each
 * ring lies where it should. Where that cannot be shown the polygon may still be valid, and must be drawn to tell.
 */
final class ValidityProof {
    /** In degrees: the bound on an edge's bulge holds up to this size, and this share of its distance from the pole. */
    private static final double LARGEST_EDGE = 10;

    private static final double SHARE_OF_COLATITUDE = 0.2;

    /** And it holds up to this flattening. */
    private static final double FLATTEST = 0.01;

    /** Finding which of more rings hold which could take quadratic time. */
    private static final int MOST_RINGS = 5000;

    private ValidityProof() {}

    static boolean holdsFor(List<List<Ring>> parts, SpheroidMetric metric, Runnable checkpoint) {
        List<Ring> rings = parts.stream().flatMap(List::stream).toList();
        if (metric.spheroid().flattening() > FLATTEST || rings.size() > MOST_RINGS) {
            return false;
        }
        int edges = 0;
        Envelope extent = new Envelope();
        for (Ring ring : rings) {
            if (ring.north() != 0 || ring.south() != 0 || ring.edges().isEmpty()) {
                return false;
            }
            Coordinate last = ring.edges().get(ring.edges().size() - 1).last();
            for (Edge edge : ring.edges()) {
                if (!isSmall(edge) || edge.first().x != last.x) {
                    return false;
                }
                last = edge.last();
                extent.expandToInclude(last);
                edges++;
            }
        }
        EdgeTree tree = new EdgeTree(rings, edges);
        return extent.getWidth() <= 360
                && tree.areApart(checkpoint)
                && (rings.size() == 1 || areNestedRightly(parts, tree));
    }

    private static boolean isSmall(Edge edge) {
        double colatitude = 90 - Math.max(Math.abs(edge.from().y), Math.abs(edge.to().y));
        return edge.isOrdinary()
                && Math.abs(edge.to().x - edge.from().x) <= LARGEST_EDGE
                && edge.to().y - edge.from().y <= Math.min(LARGEST_EDGE, SHARE_OF_COLATITUDE * colatitude);
    }

    /** A shell must lie in as many holes as shells. A hole must lie in its own shell, and otherwise likewise. */
    private static boolean areNestedRightly(List<List<Ring>> parts, EdgeTree tree) {
        BitSet shells = new BitSet();
        int count = 0;
        for (List<Ring> part : parts) {
            shells.set(count);
            count += part.size();
        }
        int index = 0;
        for (List<Ring> part : parts) {
            int shell = index;
            for (Ring ring : part) {
                BitSet around = new BitSet();
                tree.crossingsEastOf(ring.edges().get(0).first(), around::flip);
                around.clear(index);
                int depth =
                        around.stream().map(other -> shells.get(other) ? 1 : -1).sum();
                boolean inOwnHole = around.get(shell + 1, shell + part.size()).cardinality() > 0;
                if (inOwnHole || (index == shell ? depth != 0 : depth != 1 || !around.get(shell))) {
                    return false;
                }
                index++;
            }
        }
        return true;
    }
}
