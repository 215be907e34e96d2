package org.gtgeodesic.core;

import java.io.Serializable;

/**
 * The point of a line that is closest to a place.
 *
 * @param lon its longitude, in degrees from -180 to 180
 * @param lat its latitude, in degrees
 * @param along its distance from the start of the line, in metres
 * @param offset the distance from it to the place, in metres: negative if the place is to the left of the line
 */
public record ClosestPoint(double lon, double lat, double along, double offset) implements Serializable {
    /** Returns the distance to the place, in metres. */
    public double distance() {
        return Math.abs(offset);
    }
}
