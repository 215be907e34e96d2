package org.gtgeodesic.core.internal.segment;

import org.gtgeodesic.core.Geodesic;

/** A point of a curve, and the azimuth in which the curve runs there, in degrees. */
public record Position(double lon, double lat, double azimuth) {
    public static Position startOf(Geodesic line) {
        return new Position(line.lon1(), line.lat1(), line.azimuth1());
    }

    public static Position endOf(Geodesic line) {
        return new Position(line.lon2(), line.lat2(), line.azimuth2());
    }

    /** Returns the same point, facing the other way. */
    public Position reversed() {
        return new Position(lon, lat, azimuth > 0 ? azimuth - 180 : azimuth + 180);
    }
}
