package org.gtgeodesic.core;

/** The rk4 method: chooses the step for a line, and reads waypoints off its {@link Rk4Integration}. */
final class Rk4Tracer implements Tracer {
    private final Spheroid spheroid;

    Rk4Tracer(Spheroid spheroid) {
        this.spheroid = spheroid;
    }

    @Override
    public Waypoints trace(Departure departure, Stations stations, boolean withAzimuths) {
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
    static Waypoints trace(Rk4Equations equations, int steps, Stations stations, boolean withAzimuths) {
        Waypoints waypoints = new Waypoints(stations, withAzimuths);
        double stepLength = stations.length() / steps;
        Rk4Integration integration = new Rk4Integration(equations, stepLength * equations.arcPerMetre());
        double stepsPerMetre = Math.min(Double.MAX_VALUE, 1 / Math.abs(stepLength));
        int taken = 0;
        for (int i = stations.firstUnderWay(); i < stations.size(); i++) {
            double progress = Math.abs(stations.distance(i)) * stepsPerMetre;
            while (taken <= progress && taken < steps) {
                integration.advance();
                taken++;
            }
            integration.locate(progress - (taken - 1), waypoints, i);
        }
        return waypoints;
    }
}
