package org.gtgeodesic.core;

import java.io.Serializable;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.core.internal.precise.PathMeasurer;

/**
 * Areas bounded by shortest geodesics, in square metres, on any spheroid. Immutable and thread-safe.
 *
 * <p>On Earth the error is below 0.1 square metres or 1e-12 of the area, whichever is larger, also for tiny rings
 * and for those with very many vertices. An edge between antipodes follows the line that {@link GeodesicSolver#inverse} chooses.
 */
public final class GeodesicArea implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Spheroid spheroid;
    private final transient PathMeasurer paths;

    private GeodesicArea(Spheroid spheroid) {
        this.spheroid = spheroid;
        this.paths = new PathMeasurer(spheroid);
    }

    /** Returns the calculator of areas on a spheroid. */
    public static GeodesicArea of(Spheroid spheroid) {
        return new GeodesicArea(spheroid);
    }

    /**
     * Returns the area between the shortest line from one point to another, their two meridians and the equator. It is
     * positive for a line that runs east in the northern hemisphere, or west in the southern.
     */
    public double toEquator(double lon1, double lat1, double lon2, double lat2) {
        Checks.ends(lon1, lat1, lon2, lat2);
        return paths.areaToEquator(lon1, lat1, lon2, lat2);
    }

    /**
     * Returns the area of the smaller side of a ring: positive if the ring runs counter-clockwise round that side,
     * negative if clockwise. The ring may cross the antimeridian or enclose a pole, and need not repeat its first
     * vertex. The loops of a ring that crosses itself count with their signs.
     */
    public double ofRing(double[] lon, double[] lat) {
        Checks.sameLength("lat", lat, "lon", lon.length);
        Checks.allFinite("lon", lon, 0, lon.length);
        Checks.allLatitudes("lat", lat, 0, lat.length);
        return paths.areaOfRing(lon, lat);
    }

    private Object readResolve() {
        return of(spheroid);
    }
}
