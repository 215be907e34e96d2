package org.gtgeodesic.core.internal.rk4;

import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.MethodFailureException;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.method.Departure;
import org.gtgeodesic.core.internal.method.Stations;
import org.gtgeodesic.core.internal.method.Tracer;
import org.gtgeodesic.core.internal.method.WaypointArrays;

/** The rk4 method: chooses the step for a line, and reads waypoints off its {@link Rk4Integration}. */
public final class Rk4Tracer implements Tracer {
    private final Spheroid spheroid;

    public Rk4Tracer(Spheroid spheroid) {
        this.spheroid = spheroid;
    }

    @Override
    public WaypointArrays trace(Departure departure, Stations stations, boolean withAzimuths) {
        Rk4Equations equations = new Rk4Equations(spheroid, departure);
        double length = stations.length();
        double arc = Math.abs(length) * equations.arcPerMetre();
        double steps = Math.max(1, Math.ceil(arc * equations.stepsPerRadian(arc)));
        if (!(steps <= MAX_STEPS)) {
            throw new MethodFailureException(
                    GeodesicMethod.RK4,
                    "would need more than " + MAX_STEPS + " steps for a distance of " + length + " m");
        }
        return trace(equations, (int) steps, stations, withAzimuths);
    }

    /** Cuts the whole line into equal steps, so that a waypoint does not depend on which others are wanted. */
    static WaypointArrays trace(Rk4Equations equations, int steps, Stations stations, boolean withAzimuths) {
        WaypointArrays waypoints = new WaypointArrays(stations, withAzimuths);
        Rk4Integration integration = new Rk4Integration(equations, stations.length(), steps);
        Rk4States states = new Rk4States(stations.size());
        for (int first = stations.firstUnderWay(); first < stations.size(); first += states.capacity()) {
            int count = Math.min(states.capacity(), stations.size() - first);
            integration.visit(stations, first, count, states);
            equations.setLongitudes(states, count, waypoints, first);
            equations.setLatitudes(states, count, waypoints, first);
            if (withAzimuths) {
                equations.setAzimuths(states, count, waypoints, first);
            }
        }
        return waypoints;
    }
}
