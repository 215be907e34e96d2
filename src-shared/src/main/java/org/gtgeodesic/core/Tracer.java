package org.gtgeodesic.core;

/** One method of following a geodesic from its start. Arguments have been checked by the caller. */
interface Tracer {
    /** The most integration steps in one call, which take about a second. */
    int MAX_STEPS = 10_000_000;

    /** Returns waypoints for the stations. Those at the start are left for the caller to fill in. */
    Waypoints trace(Departure departure, Stations stations, boolean withAzimuths);
}
