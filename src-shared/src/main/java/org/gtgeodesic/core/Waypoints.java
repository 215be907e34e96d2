package org.gtgeodesic.core;

import java.util.Objects;
import org.gtgeodesic.core.internal.method.WaypointArrays;

/** Points along a line, in order from its start, as a {@link GeodesicTracer} or a {@link RhumbSolver} returns them. Immutable. */
public final class Waypoints {
    private final WaypointArrays arrays;

    Waypoints(WaypointArrays arrays) {
        this.arrays = arrays;
    }

    /** Returns the number of waypoints. */
    public int size() {
        return arrays.size();
    }

    /** Returns the longitude of a waypoint, in degrees. */
    public double lon(int index) {
        return arrays.lon(Objects.checkIndex(index, size()));
    }

    /** Returns the latitude of a waypoint, in degrees. */
    public double lat(int index) {
        return arrays.lat(Objects.checkIndex(index, size()));
    }

    /** Returns the distance of a waypoint from the start, in metres; negative on a line that runs backwards. */
    public double distance(int index) {
        return arrays.distance(Objects.checkIndex(index, size()));
    }

    /** Returns the forward azimuth at a waypoint, in degrees clockwise from north, in [-180, 180]. */
    public double azimuth(int index) {
        return arrays.azimuth(index);
    }
}
