package org.gtgeodesic.jts.internal.distance;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.segment.Capsule;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;

/**
 * A lower bound for distances between the neighbourhoods of the two ends of a solved geodesic. From a chord alone a long
 * distance can be kilometres short, which in a crowd rules out nothing.
 *
 * <p>The geodesic is carried on at both ends, as far as it is surely the shortest line. No other way between those two far
 * points is shorter. And on a convex surface a place is no further from a far point than it would be if both were laid
 * out in the tangent plane at the end between them (Toponogov's theorem). So the far points stand on the tangents.
 */
final class TangentBound {
    private final Surface surface;
    private final Vector3 start;
    private final Vector3 end;
    private final Vector3 behind;
    private final Vector3 beyond;
    private final double length;

    /** A geodesic that starts at a lone point is carried on only at its end. */
    TangentBound(Geodesic line, boolean startsAtLonePoint, Surface surface) {
        this.surface = surface;
        length = Math.max(line.distance(), surface.surelyShortest());
        double room = length - line.distance();
        double back = startsAtLonePoint ? 0 : room / 2;
        start = surface.point(line.lon1(), line.lat1());
        end = surface.point(line.lon2(), line.lat2());
        behind = back == 0
                ? start
                : start.minus(surface.tangent(Position.startOf(line)).times(back));
        beyond = end.plus(surface.tangent(Position.endOf(line)).times(room - back));
    }

    double leastDistance(Capsule from, Capsule to) {
        return length - from.reachFrom(behind) - to.reachFrom(beyond) - flattening(from, start) - flattening(to, end);
    }

    /** Returns how far a point of a capsule moves along the tangent plane when it is laid out there at its true distance. */
    private double flattening(Capsule capsule, Vector3 origin) {
        double distance = surface.greatestDistance(capsule.reachFrom(origin));
        return distance * distance * distance / (6 * surface.leastRadius() * surface.leastRadius());
    }
}
