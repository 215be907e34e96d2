package org.gtgeodesic.jts.internal.distance;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.segment.Capsule;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;

/**
 * A lower bound for distances between two far neighbourhoods. From a chord alone it can be kilometres short, which in a
 * crowd rules out nothing. So a geodesic between the two is carried on to a landmark behind each. No way from one
 * landmark to the other is shorter than their distance, and the stretch near each is short enough to be told by its chord.
 */
record Landmarks(Vector3 behind, Vector3 beyond, double distance, Surface surface) {
    /** In least radii, 500 km on Earth: further off a landmark sees a flatter front, and nearer its chords are sharper. */
    private static final double SETBACK = 0.08;

    /** Places them on a geodesic. One that starts at a lone point needs none behind it. */
    static Landmarks on(Geodesic line, boolean startsAtLonePoint, Surface surface) {
        double room = Math.max(0, surface.surelyShortest() - line.distance()) / 2;
        double setback = Math.min(SETBACK * surface.leastRadius(), room);
        Position behind =
                startsAtLonePoint ? Position.startOf(line) : surface.advance(Position.startOf(line), -setback);
        Position beyond = surface.advance(Position.endOf(line), setback);
        return new Landmarks(
                surface.point(behind.lon(), behind.lat()),
                surface.point(beyond.lon(), beyond.lat()),
                surface.distance(behind.lon(), behind.lat(), beyond.lon(), beyond.lat()),
                surface);
    }

    double leastDistance(Capsule from, Capsule to) {
        return distance
                - surface.greatestDistance(from.reachFrom(behind))
                - surface.greatestDistance(to.reachFrom(beyond));
    }
}
