package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.gtgeodesic.jts.internal.model.PlainPath;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Shows quickly that an ordinary polygon is valid: its edges keep apart, and each ring lies where it should. Where that
 * cannot be shown, as where a hole touches its shell, the polygon may still be valid.
 */
public final class ValidityProof {
    /** Finding which of more rings hold which could take quadratic time. */
    private static final int MOST_RINGS = 5000;

    private ValidityProof() {}

    /** Tells whether polygons that were read as edges are surely valid on the ellipsoid. */
    public static boolean holdsForRings(List<List<Ring>> parts, SpheroidMetric metric, Runnable checkpoint) {
        List<List<PlainPath>> plain = new ArrayList<>(parts.size());
        DoubleSummaryStatistics longitudes = new DoubleSummaryStatistics();
        for (List<Ring> rings : parts) {
            List<PlainPath> paths = new ArrayList<>(rings.size());
            for (Ring ring : rings) {
                PlainPath path = PlainPath.of(ring);
                if (path == null) {
                    return false;
                }
                Arrays.stream(path.lon()).forEach(longitudes);
                paths.add(path);
            }
            plain.add(paths);
        }
        return longitudes.getMax() - longitudes.getMin() <= 360 && holdsOnEllipsoid(plain, metric, checkpoint);
    }

    /** Tells, without solving a geodesic, whether polygons with curved edges are surely valid. */
    public static boolean holdsOnEllipsoid(List<List<PlainPath>> parts, SpheroidMetric metric, Runnable checkpoint) {
        return metric.spheroid().flattening() <= Bulge.FLATTEST && holds(parts, metric, checkpoint);
    }

    /** Tells whether JTS would surely find polygons valid. */
    public static boolean holdsOnMap(List<List<PlainPath>> parts, Runnable checkpoint) {
        return holds(parts, null, checkpoint);
    }

    private static boolean holds(List<List<PlainPath>> parts, @Nullable SpheroidMetric metric, Runnable checkpoint) {
        List<PlainPath> rings = new ArrayList<>();
        parts.forEach(rings::addAll);
        if (rings.size() > MOST_RINGS) {
            return false;
        }
        EdgeTree tree = new EdgeTree(rings, metric != null);
        int[] partOfRing = new int[rings.size()];
        for (int part = 0, ring = 0; part < parts.size(); part++) {
            Arrays.fill(partOfRing, ring, ring + parts.get(part).size(), part);
            ring += parts.get(part).size();
        }
        CloseEdges close = new CloseEdges(tree, partOfRing, metric);
        return tree.areApart(close, checkpoint) && (rings.size() == 1 || areNestedRightly(parts, tree, close));
    }

    /** A shell must lie in as many holes as shells. A hole must lie in its own shell, and otherwise likewise. */
    private static boolean areNestedRightly(List<List<PlainPath>> parts, EdgeTree tree, CloseEdges close) {
        BitSet shells = new BitSet();
        int count = 0;
        for (List<PlainPath> part : parts) {
            shells.set(count);
            count += part.size();
        }
        int index = 0;
        for (List<PlainPath> part : parts) {
            int shell = index;
            while (index < shell + part.size()) {
                Coordinate vertex = close.clearVertex(index);
                if (vertex == null) {
                    return false;
                }
                BitSet around = new BitSet();
                tree.crossingsEastOf(vertex, around::flip);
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
