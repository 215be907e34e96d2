package org.gtgeodesic.cli.study;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Spheroid;

/**
 * The largest differences between two solutions over a set of lines. Angles are arcseconds.
 *
 * @param lines how many lines were compared
 * @param lat2 in the latitude of the end
 * @param lon2 in the longitude of the end
 * @param azimuth1 in the azimuth at the start
 * @param azimuth2 in the azimuth at the end
 * @param position between the two ends, in metres
 * @param distance in the length, in metres
 */
record Differences(
        int lines, double lat2, double lon2, double azimuth1, double azimuth2, double position, double distance) {
    static final Differences NONE = new Differences(0, 0, 0, 0, 0, 0, 0);

    private static final double ARCSECONDS = 3600;

    /** Compares two solutions of one line. The position is found as in the caption of the paper's Table 1. */
    static Differences between(Spheroid spheroid, Geodesic one, Geodesic other) {
        double lat = apart(one.lat2(), other.lat2());
        double lon = apart(one.lon2(), other.lon2());
        double cosLat = Math.cos(Math.toRadians(one.lat2()));
        double axisRatio = spheroid.equatorialRadius() / spheroid.polarRadius();
        double v = Math.sqrt(1 + (axisRatio * axisRatio - 1) * cosLat * cosLat);
        double primeVertical = spheroid.equatorialRadius() * axisRatio / v;
        double meridian = primeVertical / (v * v);
        return new Differences(
                1,
                lat * ARCSECONDS,
                lon * ARCSECONDS,
                apart(one.azimuth1(), other.azimuth1()) * ARCSECONDS,
                apart(one.azimuth2(), other.azimuth2()) * ARCSECONDS,
                Math.toRadians(Math.hypot(meridian * lat, primeVertical * cosLat * lon)),
                Math.abs(one.distance() - other.distance()));
    }

    /** Returns the largest differences over both sets of lines. */
    Differences and(Differences other) {
        return new Differences(
                lines + other.lines,
                Math.max(lat2, other.lat2),
                Math.max(lon2, other.lon2),
                Math.max(azimuth1, other.azimuth1),
                Math.max(azimuth2, other.azimuth2),
                Math.max(position, other.position),
                Math.max(distance, other.distance));
    }

    /** Returns whether every length and every angle is within its limit. A NaN is not. */
    boolean within(double metres, double arcseconds) {
        return Math.max(position, distance) <= metres
                && Math.max(Math.max(lat2, lon2), Math.max(azimuth1, azimuth2)) <= arcseconds;
    }

    private static double apart(double degrees, double otherDegrees) {
        return Math.abs(Math.IEEEremainder(degrees - otherDegrees, 360));
    }
}
