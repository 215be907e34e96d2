package org.gtgeodesic.core.internal.method;

import org.gtgeodesic.core.Geodesic;

/** Traces a line by solving the direct problem for each waypoint. */
public final class SolvingTracer implements Tracer {
    private final Solver solver;

    public SolvingTracer(Solver solver) {
        this.solver = solver;
    }

    @Override
    public WaypointArrays trace(Departure departure, Stations stations, boolean withAzimuths) {
        WaypointArrays waypoints = new WaypointArrays(stations, withAzimuths);
        int first = stations.firstUnderWay();
        // The furthest comes first, so that a line too long for the method is refused at once.
        for (int i = stations.size() - 1; i >= first; i--) {
            Geodesic part = solver.direct(departure.lon(), departure.lat(), departure.azimuth(), stations.distance(i));
            waypoints.set(i, part.lon2(), part.lat2(), part.azimuth2());
        }
        return waypoints;
    }
}
