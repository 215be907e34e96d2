package org.gtgeodesic.spark.internal;

import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.locationtech.jts.geom.Coordinate;

/** Refuses what cannot be degrees, whether it comes as numbers or in a geometry. */
final class Positions {
    /** The library's limit for geometries. Its solvers take any longitude, and so would take metres. */
    private static final int MAX_LONGITUDE = 720;

    /** Up to this, a latitude is more likely a longitude in the wrong place than metres. */
    private static final int MAX_SWAPPED = 360;

    private static final String TRANSFORM = "transform projected coordinates to longitude and latitude first";
    private static final LonLatFrame DEGREES = LonLatFrame.of(null);

    private Positions() {}

    static double longitude(String name, double value) {
        if (Math.abs(Checks.finite(name, value)) > MAX_LONGITUDE) {
            throw new IllegalArgumentException(name + " must be between -" + MAX_LONGITUDE + " and " + MAX_LONGITUDE
                    + " degrees, but is " + value + "; " + TRANSFORM);
        }
        return value;
    }

    static void check(Coordinate vertex) {
        if (vertex.isValid() && (Math.abs(vertex.x) > MAX_LONGITUDE || Math.abs(vertex.y) > MAX_SWAPPED)) {
            throw new IllegalArgumentException(
                    "the coordinate (" + vertex.x + ", " + vertex.y + ") cannot be in degrees; " + TRANSFORM);
        }
        DEGREES.toLonLat(vertex);
    }
}
