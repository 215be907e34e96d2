package org.gtgeodesic.jts.internal.buffer;

import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Position;

/** A longitude and latitude as a key. */
record Place(double lon, double lat) {
    /** Returns the one key that a point of the globe has, whatever its longitude is called. */
    static Place of(Position position) {
        return new Place(
                Math.abs(position.lat()) == 90 ? 0 : Longitudes.canonical(position.lon()) + 0.0, position.lat() + 0.0);
    }

    /** Returns the azimuth of a position as it is counted at its key: at a pole, from the prime meridian. */
    static double azimuthOf(Position position) {
        return Math.abs(position.lat()) == 90
                ? position.azimuth() - Math.signum(position.lat()) * position.lon()
                : position.azimuth();
    }

    Position facing(double azimuth) {
        return new Position(lon, lat, azimuth);
    }
}
