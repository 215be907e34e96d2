package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.gtgeodesic.jts.internal.model.PlainPath;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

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

    /** The same for polygons in degrees. It holds only if they are {@linkplain PlainPath plain}. */
    public static boolean holdsOnMap(Geometry polygonal) {
        List<List<PlainPath>> parts = PlainPath.ofPolygons(polygonal);
        return parts != null && holdsOnMap(parts, () -> {});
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
        return tree.areApart(close, checkpoint) && (rings.size() == 1 || areNestedRightly(partOfRing, tree, close));
    }

    /** A shell must lie in as many holes as shells. A hole must lie in its own shell, and otherwise likewise. */
    private static boolean areNestedRightly(int[] partOfRing, EdgeTree tree, CloseEdges close) {
        List<Envelope> extents = new ArrayList<>(partOfRing.length);
        for (int ring = 0; ring < partOfRing.length; ring++) {
            extents.add(tree.boxOf(ring));
        }
        BoxTree boxes = new BoxTree(extents);
        List<Integer> near = new ArrayList<>();
        for (int ring = 0; ring < partOfRing.length; ring++) {
            Coordinate vertex = close.clearVertex(ring);
            if (vertex == null) {
                return false;
            }
            near.clear();
            boxes.query(new Envelope(vertex), near::add);
            int depth = 0;
            boolean isInItsShell = false;
            for (int other : near) {
                if (other != ring && tree.encloses(other, vertex)) {
                    boolean isOwn = partOfRing[other] == partOfRing[ring];
                    if (isOwn && !isShell(other, partOfRing)) {
                        return false;
                    }
                    isInItsShell |= isOwn;
                    depth += isShell(other, partOfRing) ? 1 : -1;
                }
            }
            if (isShell(ring, partOfRing) ? depth != 0 : depth != 1 || !isInItsShell) {
                return false;
            }
        }
        return true;
    }

    private static boolean isShell(int ring, int[] partOfRing) {
        return ring == 0 || partOfRing[ring] != partOfRing[ring - 1];
    }
}
