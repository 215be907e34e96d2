package org.gtgeodesic.jts;

import java.util.Locale;

/** The path that an edge takes from one vertex to the next. */
public enum LineType {
    /** The shortest line on the ellipsoid, as in air routes and PostGIS's geography. It takes the short way round. */
    GEODESIC,

    /**
     * The straight line in the geometry's CRS, as in GeoJSON, shapefiles, bounding boxes and borders along parallels.
     * It never takes a short way round, and a ring bounds what it encloses on the map, whatever the {@link Interior}.
     */
    STRAIGHT,

    /**
     * The line of constant azimuth, as ships steer and many maritime and airspace boundaries are defined. It is straight
     * on Mercator's map. It takes the short way round, or the way that it is drawn if both are equal.
     */
    RHUMB;

    /** Returns the name as processes spell it, such as {@code straight}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
