package org.gtgeodesic.core;

import java.io.Serializable;

/**
 * A solved geodesic or, from a {@link RhumbSolver}, rhumb line. Solvers echo the values that they were given, and reduce the longitudes and azimuths that they
 * compute to [-180, 180].
 *
 * @param lon1 the longitude of the start, in degrees
 * @param lat1 the latitude of the start, in degrees
 * @param lon2 the longitude of the end, in degrees
 * @param lat2 the latitude of the end, in degrees
 * @param distance the length in metres; negative if the direct problem was asked to go backwards
 * @param azimuth1 the azimuth at the start, in degrees clockwise from north, always in [-180, 180]
 * @param azimuth2 the forward azimuth at the end: the heading of someone who keeps going
 */
public record Geodesic(
        double lon1, double lat1, double lon2, double lat2, double distance, double azimuth1, double azimuth2)
        implements Serializable {

    /** Returns the azimuth at the end that points back along the line, in [-180, 180]. */
    public double reverseAzimuth() {
        return azimuth2 > 0 ? azimuth2 - 180 : azimuth2 + 180;
    }
}
