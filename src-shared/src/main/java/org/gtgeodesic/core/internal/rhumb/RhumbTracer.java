package org.gtgeodesic.core.internal.rhumb;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.method.Stations;
import org.gtgeodesic.core.internal.method.WaypointArrays;

/** Finds points of a solved rhumb line, each by the direct problem. */
public final class RhumbTracer {
    /** How far from its stated end a line may lead, in degrees of arc: 0.1 m on Earth. */
    private static final double MAX_MISS = 1e-6;

    private final Spheroid spheroid;
    private final RhumbLines lines;

    public RhumbTracer(Spheroid spheroid, RhumbLines lines) {
        this.spheroid = spheroid;
        this.lines = lines;
    }

    /** Refuses a geodesic, or a line of another spheroid: its last segment would hide a jump. */
    public void check(Geodesic line) {
        Geodesic found = part(line, line.distance());
        double north = found.lat2() - line.lat2();
        double east = Trig.normalize(found.lon2() - Trig.normalize(line.lon2())) * Trig.cos(line.lat2());
        if (!(Trig.norm(east, north) <= MAX_MISS)) {
            throw new IllegalArgumentException("the line must be a rhumb line of " + spheroid + ", but " + line
                    + " leads there to longitude " + found.lon2() + " and latitude " + found.lat2());
        }
    }

    /** Returns the first so many metres of a line. One that leaves a pole follows the meridian of its end. */
    private Geodesic part(Geodesic line, double distance) {
        boolean leavesPole = Math.abs(line.lat1()) == 90 && Math.abs(line.lat2()) != 90;
        return lines.direct(leavesPole ? line.lon2() : line.lon1(), line.lat1(), line.azimuth1(), distance);
    }

    /** Returns a waypoint for each station. Those at the ends have the line's own values. */
    public WaypointArrays trace(Geodesic line, Stations stations) {
        WaypointArrays waypoints = new WaypointArrays(stations, true);
        for (int i = 0; i < stations.size(); i++) {
            double distance = stations.distance(i);
            boolean isEnd = distance == line.distance() && (distance != 0 || (i > 0 && i == stations.size() - 1));
            if (distance == 0 && !isEnd) {
                waypoints.set(i, line.lon1(), line.lat1(), line.azimuth1());
            } else {
                Geodesic part = isEnd ? line : part(line, distance);
                waypoints.set(i, part.lon2(), part.lat2(), line.azimuth1());
            }
        }
        return waypoints;
    }
}
