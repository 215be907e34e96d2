package org.gtgeodesic.jts;

import static org.gtgeodesic.jts.GeodesicDistance.UNINTERRUPTED;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.jts.internal.distance.OutlineIndex;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.locationtech.jts.geom.Geometry;

/**
 * Targets of any types, ready for many queries. Its answers are those of {@link GeodesicDistance}, which makes it, asked of
 * each target in turn. An empty target is never found, and an empty query finds none. Immutable, thread-safe and
 * serializable.
 */
public final class GeodesicIndex implements Serializable {
    private static final long serialVersionUID = 1L;

    private final GeodesicDistance distances;

    @SuppressWarnings("serial") // The JDK's immutable lists are serializable.
    private final List<Geometry> targets;

    private final transient OutlineIndex index;

    /**
     * A target that a query found.
     *
     * @param target its place in the list of targets, from 0
     * @param line the shortest geodesic from the query to it
     */
    public record Neighbour(int target, Geodesic line) implements Serializable {
        /** Returns the distance in metres. */
        public double distance() {
            return line.distance();
        }
    }

    GeodesicIndex(GeodesicDistance distances, List<Geometry> targets) {
        this.distances = distances;
        this.targets = targets;
        Map<Geometry, Outline> known = new HashMap<>();
        List<Outline> outlines = new ArrayList<>(targets.size());
        for (Geometry target : targets) {
            outlines.add(known.computeIfAbsent(target, distances::outlineOf));
        }
        index = new OutlineIndex(outlines, distances.surface(), UNINTERRUPTED);
    }

    /** Returns the nearest targets, nearest first. Those that are equally near come in their own order. */
    public List<Neighbour> nearest(Geometry query, int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the count must be at least 1, but is " + count);
        }
        return find(query, count, Double.POSITIVE_INFINITY);
    }

    /** Returns all targets that are at most so many metres away, in the same order. */
    public List<Neighbour> within(Geometry query, double metres) {
        return find(query, Integer.MAX_VALUE, GeodesicDistance.checkedDistance(metres));
    }

    private List<Neighbour> find(Geometry query, int count, double metres) {
        return index.nearest(distances.indexOf(query), count, metres, UNINTERRUPTED).stream()
                .map(match -> new Neighbour(match.target(), match.line()))
                .toList();
    }

    private Object readResolve() {
        return new GeodesicIndex(distances, targets);
    }
}
