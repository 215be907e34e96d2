package org.gtgeodesic.jts.internal.distance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.gtgeodesic.core.Intersection;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Intersections;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.jts.internal.outline.Face;
import org.gtgeodesic.jts.internal.outline.FaceIndex;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Outlines made ready for many queries, each of which is an index of one outline. Immutable and thread-safe.
 *
 * <p>Two geometries meet if their boundaries do, or if one holds a whole chain of the other, and so its first point.
 */
public final class OutlineIndex {
    private final Surface surface;

    /** An outline that is given several times is searched once, and stands for all those targets. */
    private final List<Outline> distinct = new ArrayList<>();

    private final int[] firstTargets;
    private final int[] nextTargets;
    private final @Nullable ArcTree tree;
    private final @Nullable FaceIndex faces;

    /** Made when first a polygon asks. */
    private volatile @Nullable STRtree anchors;

    /** The first point of a chain. */
    private record Anchor(Position place, int owner, int arc) {}

    public OutlineIndex(List<Outline> targets, Surface surface, Runnable checkpoint) {
        this.surface = surface;
        firstTargets = new int[targets.size()];
        nextTargets = new int[targets.size()];
        IdentityHashMap<Outline, Integer> lastTargets = new IdentityHashMap<>(targets.size());
        for (int target = 0; target < targets.size(); target++) {
            Integer before = lastTargets.put(targets.get(target), target);
            if (before == null) {
                firstTargets[distinct.size()] = target;
                distinct.add(targets.get(target));
            } else {
                nextTargets[before] = target;
            }
        }
        tree = ArcTree.of(distinct, checkpoint);
        faces = hasFaces(distinct) ? new FaceIndex(distinct) : null;
    }

    public static OutlineIndex of(Outline outline, Surface surface, Runnable checkpoint) {
        return new OutlineIndex(List.of(outline), surface, checkpoint);
    }

    private static boolean hasFaces(List<Outline> outlines) {
        for (Outline outline : outlines) {
            if (!outline.faces().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first outline, which for a query is the only one. */
    public Outline outline() {
        return distinct.get(0);
    }

    /** Returns at most so many targets that are within a distance, nearest first and then in their own order. */
    public List<Match> nearest(OutlineIndex query, int count, double maxDistance, Runnable checkpoint) {
        NearestSearch search =
                new NearestSearch(count, maxDistance, query.outline().isPoint(), surface, checkpoint);
        if (faces != null) {
            for (Anchor anchor : anchorsOf(query.outline(), 0)) {
                checkpoint.run();
                Position place = anchor.place;
                faces.covering(place.lon(), place.lat(), owner -> search.offer(Match.at(place, owner, anchor.arc, -1)));
            }
        }
        for (Face face : query.outline().faces()) {
            anchors().query(face.box(), item -> {
                checkpoint.run();
                Anchor anchor = (Anchor) item;
                if (face.covers(Longitudes.reduce(anchor.place.lon()), anchor.place.lat())) {
                    search.offer(Match.at(anchor.place, anchor.owner, -1, anchor.arc));
                }
            });
        }
        return finish(search, query, count, maxDistance);
    }

    /** Like {@link #nearest}, but a polygon is only its boundary. */
    public List<Match> nearestBoundaries(OutlineIndex query, int count, double maxDistance, Runnable checkpoint) {
        NearestSearch search =
                new NearestSearch(count, maxDistance, query.outline().isPoint(), surface, checkpoint);
        return finish(search, query, count, maxDistance);
    }

    /** Returns the nearest target, if there is any and the query is not empty. */
    public Optional<Match> nearest(OutlineIndex query, Runnable checkpoint) {
        return nearest(query, 1, Double.POSITIVE_INFINITY, checkpoint).stream().findFirst();
    }

    private List<Match> finish(NearestSearch search, OutlineIndex query, int count, double maxDistance) {
        if (tree != null && query.tree != null) {
            search.compare(query.tree, tree);
        }
        List<Match> matches = new ArrayList<>();
        for (Match match : search.matches()) {
            if (match.distance() <= maxDistance) {
                forEachTarget(match.target(), count, target -> matches.add(match.of(target)));
            }
        }
        matches.sort(Match.NEAREST_FIRST);
        return matches.size() > count ? matches.subList(0, count) : matches;
    }

    /** No target follows the first of all, so zero ends a list. */
    private void forEachTarget(int owner, int most, IntConsumer action) {
        int target = firstTargets[owner];
        int done = 0;
        do {
            action.accept(target);
            target = nextTargets[target];
        } while (target != 0 && ++done < most);
    }

    /**
     * Returns what the lines and boundaries of a query share with those of each target that they meet.
     *
     * @param chainages gives the distances along a target, by its number
     * @param limit the most points and pieces of stretches to hold
     */
    public SortedMap<Integer, List<Intersection>> intersections(
            OutlineIndex query, Chainage along, IntFunction<Chainage> chainages, int limit, Runnable checkpoint) {
        Map<Integer, Intersections> found = new HashMap<>();
        int[] pieces = {0};
        if (tree != null && query.tree != null) {
            forEachOverlap(query.tree, tree, (own, theirs) -> {
                checkpoint.run();
                double theirStart =
                        chainages.apply(firstTargets[theirs.owner()]).startOf(theirs.number());
                pieces[0] += found.computeIfAbsent(theirs.owner(), owner -> new Intersections(surface))
                        .add(own.arc(), along.startOf(own.number()), theirs.arc(), theirStart);
                checkPieces(pieces[0], limit);
            });
        }
        SortedMap<Integer, List<Intersection>> byTarget = new TreeMap<>();
        found.forEach((owner, shared) -> {
            List<Intersection> joined = along.onceAtClosures(shared.joined());
            if (!joined.isEmpty()) {
                forEachTarget(owner, Integer.MAX_VALUE, target -> byTarget.put(target, joined));
            }
        });
        checkPieces(byTarget.values().stream().mapToLong(List::size).sum(), limit);
        return byTarget;
    }

    private static void checkPieces(long count, int limit) {
        if (count > limit) {
            throw new IllegalArgumentException("the geometries meet more than " + limit + " times");
        }
    }

    private void forEachOverlap(ArcTree query, ArcTree targets, BiConsumer<ArcTree, ArcTree> leaves) {
        if (query.bounds().gapTo(targets.bounds()) > surface.tolerance()) {
            return;
        }
        if (query.isLeaf() && targets.isLeaf()) {
            leaves.accept(query, targets);
        } else if (query.opensBefore(targets)) {
            forEachOverlap(query.first(), targets, leaves);
            forEachOverlap(query.second(), targets, leaves);
        } else {
            forEachOverlap(query, targets.first(), leaves);
            forEachOverlap(query, targets.second(), leaves);
        }
    }

    /** Two threads may each make the tree, and either will do. */
    private STRtree anchors() {
        STRtree made = anchors;
        if (made == null) {
            made = new STRtree();
            for (int owner = 0; owner < distinct.size(); owner++) {
                for (Anchor anchor : anchorsOf(distinct.get(owner), owner)) {
                    made.insert(
                            new Envelope(new Coordinate(Longitudes.reduce(anchor.place.lon()), anchor.place.lat())),
                            anchor);
                }
            }
            made.build();
            anchors = made;
        }
        return made;
    }

    private static List<Anchor> anchorsOf(Outline outline, int owner) {
        List<Anchor> anchors = new ArrayList<>(outline.chainStarts().length);
        for (int arc : outline.chainStarts()) {
            anchors.add(new Anchor(outline.arcs().get(arc).at(0), owner, arc));
        }
        // The whole globe has no boundary, and holds any place.
        return anchors.isEmpty() && !outline.isEmpty()
                ? List.of(new Anchor(new Position(0, 0, 0), owner, -1))
                : anchors;
    }
}
