package org.gtgeodesic.core.internal.math;

/** Arithmetic on longitudes, in degrees. */
public final class Longitudes {
    /** Longitudes this close (0.1 micrometre on Earth) differ by rounding alone, as 180 and 180.00000000000006 do. */
    public static final double ROUNDING = 1e-12;

    private Longitudes() {}

    /** Reduces an angle to [-180, 180], exactly. A half turn keeps its sign. */
    public static double reduce(double angle) {
        return Math.abs(angle) <= 180 ? angle : angle - 360 * Math.rint(angle / 360);
    }

    /** Returns the one name that a meridian has in (-180, 180]. */
    public static double canonical(double lon) {
        double reduced = reduce(lon);
        return reduced == -180 ? 180 : reduced + 0.0;
    }

    /** Returns the multiple of 360 that brings a longitude nearest to a target. */
    public static double shiftTowards(double lon, double target) {
        return 360 * Math.rint((target - lon) / 360);
    }

    /** Returns the name of a meridian that is nearest to a target. */
    public static double near(double lon, double target) {
        return lon + shiftTowards(lon, target);
    }

    /** Returns the name of a meridian that lies between two others, or the nearer of them if rounding put it outside. */
    public static double between(double lon, double one, double other) {
        double west = one < other ? one : other;
        double east = one < other ? other : one;
        if (lon >= west && lon <= east) {
            return lon;
        }
        return Math.max(west, Math.min(east, near(lon, (west + east) / 2)));
    }
}
