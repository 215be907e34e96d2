package org.gtgeodesic.jts.internal.repair;

import org.gtgeodesic.core.internal.math.Trig;

/** The most that a curved edge strays from its segment in longitude and latitude, in degrees. */
final class Bulge {
    /** In degrees: covers the rounding of a distance between segments. */
    static final double ROUNDING = 1e-12;

    /** The bound on the bulge of an edge holds up to this flattening. */
    static final double FLATTEST = 0.01;

    /** In degrees: the bound on an edge's bulge holds up to this size, and this share of its distance from the pole. */
    private static final double LARGEST_EDGE = 10;

    private static final double SHARE_OF_COLATITUDE = 0.2;

    private Bulge() {}

    /** Returns the bulge square to the segment, or infinity for an edge that is too large. */
    static double of(double lon1, double lat1, double lon2, double lat2) {
        double east = Math.abs(lon2 - lon1);
        if (east == 0) {
            return ROUNDING;
        }
        // That is less than the bulge northwards by the cosine of the slope, which is below this.
        return northwards(lon1, lat1, lon2, lat2) * east / (east + Math.max(0, Math.abs(lat2 - lat1) - east))
                + ROUNDING;
    }

    /**
     * Along a great circle, lat'' = -sin lat cos lat - 2 lat'^2 tan lat, by longitude. A curve strays from its chord by an
     * eighth of that times the squared width. The tangent is below 1 / colatitude, the product of sine and cosine is below
     * the colatitude and a half, and twice the result covers the rest. Along a rhumb line lat'' = -lat'^2 tan lat, which is
     * less.
     *
     * @return infinity for an edge that is too large
     */
    static double northwards(double lon1, double lat1, double lon2, double lat2) {
        double east = Math.abs(lon2 - lon1);
        double north = Math.abs(lat2 - lat1);
        double colatitude = 90 - (Math.abs(lat2 + lat1) + north) / 2;
        if (east > LARGEST_EDGE || north > LARGEST_EDGE || north > SHARE_OF_COLATITUDE * colatitude) {
            return Double.POSITIVE_INFINITY;
        }
        double sinCos = colatitude < LARGEST_EDGE ? (colatitude + north) * Trig.RADIAN : 0.5;
        return (east * east * sinCos * Trig.RADIAN + 2 * north * north / colatitude) / 4;
    }
}
