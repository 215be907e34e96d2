package org.gtgeodesic.core.internal.rhumb;

import org.gtgeodesic.core.Spheroid;

/**
 * The isometric latitude psi = atanh(s) - e atanh(e s), where s is the sine of the latitude: northing on Mercator's
 * map. Differences follow from atanh(y) - atanh(x) = log(1 + 2 (y - x) / ((1 + x) (1 - y))) / 2.
 */
final class IsometricLatitude {
    private final double eccentricity2;
    private final double eccentricity;

    IsometricLatitude(Spheroid spheroid) {
        eccentricity2 = spheroid.flattening() * (2 - spheroid.flattening());
        eccentricity = Math.sqrt(eccentricity2);
    }

    /** Returns the change of psi across a zone over the change of latitude. The zone must not reach a pole. */
    double perLatitude(Zone zone) {
        return zone.meanCos() * perSine(zone);
    }

    /** Returns the change of psi across a zone over the change of s. */
    double perSine(Zone zone) {
        double twiceRise = 2 * zone.rise();
        double onSphere = zone.south().times(-1).coversine() * zone.north().coversine();
        double onSpheroid = (1 + eccentricity * zone.south().sin())
                * (1 - eccentricity * zone.north().sin());
        return logSlope(twiceRise, onSphere) - eccentricity2 * logSlope(eccentricity * twiceRise, onSpheroid);
    }

    /**
     * Returns (log(start + change) - log(start)) / change. Using the rounded ratio in both places cancels its error,
     * and log is faster than log1p.
     */
    static double logSlope(double change, double start) {
        double ratio = 1 + change / start;
        return (ratio == 1 ? 1 : Math.log(ratio) / (ratio - 1)) / start;
    }
}
