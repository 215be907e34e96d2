package org.gtgeodesic.jts.internal.distance;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.gtgeodesic.core.internal.segment.ArcPair;
import org.gtgeodesic.core.internal.segment.Surface;
import org.jspecify.annotations.Nullable;

/**
 * One search for the targets nearest to a query, by branch and bound over both trees. The nearer branch goes first, and
 * only what a lower bound rules out is skipped, so the answer is that of trying every pair of arcs.
 */
final class NearestSearch {
    /** An ordinary search solves a few pairs. Only one that goes on past this many takes bounds from its solutions. */
    private static final int PATIENCE = 3;

    private final Surface surface;
    private final int count;
    private final boolean isFromPoint;
    private final Runnable checkpoint;
    private final Map<Integer, Match> byTarget = new HashMap<>();
    private final TreeSet<Match> ranking = new TreeSet<>(Match.NEAREST_FIRST);
    private double reach;
    private int solved;

    /** The last two, as the best pair of arcs has worse ones on both sides. */
    private @Nullable TangentBound latest;

    private @Nullable TangentBound previous;

    NearestSearch(int count, double maxDistance, boolean isFromPoint, Surface surface, Runnable checkpoint) {
        this.count = count;
        this.reach = maxDistance;
        this.isFromPoint = isFromPoint;
        this.surface = surface;
        this.checkpoint = checkpoint;
    }

    /** Returns the best match of each target that was kept, nearest first. */
    Collection<Match> matches() {
        return ranking;
    }

    void offer(Match match) {
        Match known = byTarget.get(match.target());
        if (match.distance() > reach + surface.tolerance() || (known != null && !match.isBetterThan(known))) {
            return;
        }
        if (known != null) {
            ranking.remove(known);
        }
        byTarget.put(match.target(), match);
        ranking.add(match);
        if (ranking.size() > count) {
            byTarget.remove(Objects.requireNonNull(ranking.pollLast()).target());
        }
        if (ranking.size() == count) {
            reach = Math.min(reach, ranking.last().distance());
        }
    }

    void compare(ArcTree query, ArcTree targets) {
        visit(query, targets, leastDistance(query, targets));
    }

    private void visit(ArcTree query, ArcTree targets, double leastDistance) {
        if (leastDistance > reach + 2 * surface.tolerance() || isSettled(targets.owner(), leastDistance)) {
            return;
        }
        if (query.isLeaf() && targets.isLeaf()) {
            solve(query, targets);
        } else if (query.opensBefore(targets)) {
            visitBoth(query.first(), targets, query.second(), targets);
        } else {
            visitBoth(query, targets.first(), query, targets.second());
        }
    }

    private void visitBoth(ArcTree query1, ArcTree targets1, ArcTree query2, ArcTree targets2) {
        double least1 = leastDistance(query1, targets1);
        double least2 = leastDistance(query2, targets2);
        int known = solved;
        if (least1 <= least2) {
            visit(query1, targets1, least1);
            visit(query2, targets2, known == solved ? least2 : leastDistance(query2, targets2));
        } else {
            visit(query2, targets2, least2);
            visit(query1, targets1, known == solved ? least1 : leastDistance(query1, targets1));
        }
    }

    /** One touch is as good as another, except from a point, where the first along the target is wanted. */
    private boolean isSettled(int target, double leastDistance) {
        Match known = target == ArcTree.MIXED || (count == 1 && isFromPoint) ? null : byTarget.get(target);
        return known != null
                && (leastDistance > known.distance() + 2 * surface.tolerance()
                        || (known.link().touches() && !isFromPoint));
    }

    private double leastDistance(ArcTree query, ArcTree targets) {
        double least = surface.leastDistance(query.bounds().gapTo(targets.bounds()));
        if (latest != null && least <= reach) {
            least = Math.max(least, latest.leastDistance(query.bounds(), targets.bounds()));
        }
        if (previous != null && least <= reach) {
            least = Math.max(least, previous.leastDistance(query.bounds(), targets.bounds()));
        }
        return least;
    }

    private void solve(ArcTree query, ArcTree target) {
        checkpoint.run();
        ArcPair.Link link = new ArcPair(query.arc(), target.arc(), surface).nearest();
        offer(new Match(target.owner(), query.number(), target.number(), link));
        if (++solved >= PATIENCE && !link.touches()) {
            previous = latest;
            latest = new TangentBound(link.line(), isFromPoint, surface);
        }
    }
}
