package org.gtgeodesic.core;

import java.io.Serializable;

/** What two lines share: a stretch, in the direction of the first line, or a point, which is both start and end. */
public record Intersection(Point start, Point end) implements Serializable {
    /**
     * A point on both lines.
     *
     * @param lon its longitude, in degrees from -180 to 180
     * @param lat its latitude, in degrees
     * @param along its distance along the first line, in metres
     * @param alongOther its distance along the other line, in metres
     */
    public record Point(double lon, double lat, double along, double alongOther) implements Serializable {}

    /** Tells whether the lines only cross or touch here. */
    public boolean isPoint() {
        return start.equals(end);
    }
}
