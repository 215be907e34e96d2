package org.gtgeodesic.core.internal.method;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Trig;

/**
 * Where a geodesic starts and which way it heads, in degrees.
 *
 * <p>An azimuth at a pole is the limit of azimuths on the meridian of the given longitude. {@link #of} restates such a
 * start on the meridian that the line follows, so that a meridian always has an azimuth of 0 or 180.
 */
public record Departure(double lon, double lat, double azimuth) {
    /** Covers the rounding of a longitude and an azimuth near 180 degrees, and of their sum. */
    private static final double SAME_MERIDIAN = 2e-13;

    public static Departure of(double lon, double lat, double azimuth) {
        double wrappedLon = Trig.normalize(lon);
        double wrappedAzimuth = Trig.normalize(azimuth);
        if (lat == 90) {
            return new Departure(Trig.normalize(wrappedLon + Trig.normalize(180 - wrappedAzimuth)), lat, 180);
        }
        if (lat == -90) {
            return new Departure(Trig.normalize(wrappedLon + wrappedAzimuth), lat, 0);
        }
        return new Departure(wrappedLon, lat, wrappedAzimuth);
    }

    /** Returns the start of a solved line. One that leaves a pole follows exactly the meridian of its end. */
    public static Departure of(Geodesic line) {
        Departure start = of(line.lon1(), line.lat1(), line.azimuth1());
        double endLon = Trig.normalize(line.lon2());
        if (Math.abs(start.lat) == 90 && Math.abs(Trig.normalize(endLon - start.lon)) < SAME_MERIDIAN) {
            return new Departure(endLon, start.lat, start.azimuth);
        }
        return start;
    }
}
