package org.gtgeodesic.core.internal.method;

/** One method of following a geodesic from its start. Arguments have been checked by the caller. */
public interface Tracer {
    /** The step of the two Kivioja methods unless another is given, in metres: that of the paper's study. */
    double DEFAULT_STEP = 100;

    /** The most integration steps for one line, which take about a second. */
    int MAX_STEPS = 10_000_000;

    /** Returns waypoints for the stations. Those at the start are left for the caller to fill in. */
    WaypointArrays trace(Departure departure, Stations stations, boolean withAzimuths);
}
