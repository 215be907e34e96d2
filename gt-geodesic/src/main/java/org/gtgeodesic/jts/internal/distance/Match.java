package org.gtgeodesic.jts.internal.distance;

import java.util.Comparator;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.segment.ArcPair.Link;
import org.gtgeodesic.core.internal.segment.Position;

/**
 * Where a query comes nearest to a target.
 *
 * @param queryArc the number of the query's arc that the link starts on, or -1 if it starts inside the query
 * @param targetArc the same for its end on the target
 */
public record Match(int target, int queryArc, int targetArc, Link link) {
    static final Comparator<Match> NEAREST_FIRST = (one, other) -> {
        int byDistance = Double.compare(one.distance(), other.distance());
        return byDistance != 0 ? byDistance : Integer.compare(one.target, other.target);
    };

    /** Returns the match at a place that both hold. */
    static Match at(Position place, int target, int queryArc, int targetArc) {
        Geodesic none = new Geodesic(place.lon(), place.lat(), place.lon(), place.lat(), 0, 0, 0);
        return new Match(target, queryArc, targetArc, new Link(0, 0, none, Double.NEGATIVE_INFINITY, true));
    }

    public double distance() {
        return link.distance();
    }

    /** Returns the geodesic from the query to the target, which has no length where they touch. */
    public Geodesic line() {
        Geodesic line = link.line();
        return line.distance() == distance()
                ? line
                : new Geodesic(line.lon1(), line.lat1(), line.lon1(), line.lat1(), 0, 0, 0);
    }

    Match of(int otherTarget) {
        return new Match(otherTarget, queryArc, targetArc, link);
    }

    /** Of two matches with one target that are equally near, the first along it is the better. */
    boolean isBetterThan(Match other) {
        if (link.touches() != other.link.touches()) {
            return link.touches();
        }
        boolean isTie = link.touches() || link.rank() == other.link.rank();
        return isTie ? targetArc < other.targetArc : link.rank() < other.link.rank();
    }
}
