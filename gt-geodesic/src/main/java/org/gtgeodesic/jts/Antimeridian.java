package org.gtgeodesic.jts;

import java.util.Locale;

/**
 * What to do where a geometry leaves the map. A projected map ends opposite its central meridian. Only a cylindrical
 * one has room beyond that, so others are always split, and an azimuthal one has no such edge at all.
 */
public enum Antimeridian {
    /** Cut it there, as RFC 7946 asks. Longitudes are in [-180, 180], and both parts share the crossing point. */
    SPLIT,
    /** Let longitudes run on from the first vertex. A polygon that goes all round the globe is still split. */
    CONTINUOUS,
    /** Give longitudes in [0, 360], which keeps the Pacific whole, and cut at the prime meridian. */
    WRAP360;

    /** Returns the name as processes spell it, such as {@code wrap360}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
