package org.gtgeodesic.wps.internal.render;

import java.util.Optional;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtgeodesic.core.internal.math.Trig;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * The size of a pixel and the bending of a straight line on a map in Mercator or in longitude and latitude, as most tiles are.
 * There both follow from the latitude, so a curve can be divided with no point of it projected. Lengths are in radii.
 */
final class MapScale {
    /** A line that is straight on either map has at most this curvature on the ground, times the tangent of its latitude. */
    private static final double BENDING = 1.09;

    /** The share by which a map may differ from those two, as on another ellipsoid or datum. */
    private static final double ALIKE = 0.02;

    /** In degrees: the places at which a map is tried, and the step that shows its scale. */
    private static final double[][] PROBES = {{-163, 78}, {-71, -52}, {37, 33}, {109, -74}};

    private static final double STEP = 1e-3;

    /** In longitude and latitude, the row of pixels beside a pole is narrower than the rest by about this much. */
    private static final double BESIDE_POLE = 16;

    /** The width of a pixel on the equator, and its height there. */
    private final double width;

    private final double height;
    private final boolean isMercator;
    private final double narrowest;

    private MapScale(double width, double height, boolean isMercator, double narrowest) {
        this.width = width;
        this.height = height;
        this.isMercator = isMercator;
        this.narrowest = isMercator ? narrowest : narrowest / BESIDE_POLE;
    }

    /**
     * Returns nothing for any other map.
     *
     * @param toPixels from longitude and latitude in degrees
     * @param narrowest the least side of any pixel that shows
     */
    static Optional<MapScale> of(MathTransform toPixels, double narrowest) {
        Vector2D east = step(toPixels, 11, 0, STEP, 0);
        Vector2D north = step(toPixels, 11, 0, 0, STEP);
        boolean isMercator = true;
        boolean isLonLat = true;
        for (double[] probe : PROBES) {
            boolean keepsMeridians = areAlike(step(toPixels, probe[0], probe[1], STEP, 0), east);
            Vector2D up = step(toPixels, probe[0], probe[1], 0, STEP);
            isMercator &= keepsMeridians && areAlike(up.multiply(Trig.cos(probe[1])), north);
            isLonLat &= keepsMeridians && areAlike(up, north);
        }
        double radians = Math.toRadians(STEP);
        return isMercator || isLonLat
                ? Optional.of(new MapScale(radians / east.length(), radians / north.length(), isMercator, narrowest))
                : Optional.empty();
    }

    /** Returns the pixels that a step from a place covers, which are NaN if the map cannot show it. */
    private static Vector2D step(MathTransform toPixels, double lon, double lat, double east, double north) {
        Coordinate from = MapWindow.apply(toPixels, lon, lat);
        Coordinate to = MapWindow.apply(toPixels, lon + east, lat + north);
        return from == null || to == null ? new Vector2D(Double.NaN, Double.NaN) : new Vector2D(from, to);
    }

    private static boolean areAlike(Vector2D one, Vector2D other) {
        return one.distance(other) < ALIKE * other.length();
    }

    /** Returns the shorter side of a pixel, given the cosine of its latitude. Off the map it may be too long. */
    double pixel(double cosLat) {
        return Math.max(narrowest, Math.min(width * cosLat, isMercator ? height * cosLat : height));
    }

    /** Returns how many pixels a curve may be from its segment, given the cosine of the highest latitude on it. */
    double deviation(double length, double curvature, double cosLat) {
        double tanLat = Math.sqrt(1 - cosLat * cosLat) / cosLat;
        return Math.min(length, length * length * (curvature + BENDING * tanLat) / 8) / pixel(cosLat);
    }
}
