package org.gtgeodesic.core.internal.segment;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.precise.PreciseSolver;

/** A spheroid as a surface in space: its points and tangents, and what a chord says of a distance. */
public final class Surface {
    /** In equatorial radii: some ten roundings of a direct or inverse solution, and 64 nm on Earth. */
    private static final double TOUCH = 1e-14;

    private final PreciseSolver solver;
    private final double radius;
    private final double axisRatioSquared;
    private final double leastRadius;
    private final double greatestRadius;

    public Surface(Spheroid spheroid) {
        solver = new PreciseSolver(spheroid);
        radius = spheroid.equatorialRadius();
        double axisRatio = 1 - spheroid.flattening();
        axisRatioSquared = axisRatio * axisRatio;
        leastRadius = radius * axisRatioSquared;
        greatestRadius = radius / axisRatio;
    }

    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        return solver.inverse(lon1, lat1, lon2, lat2);
    }

    public double distance(double lon1, double lat1, double lon2, double lat2) {
        return solver.distance(lon1, lat1, lon2, lat2);
    }

    /** Returns where the geodesic that sets off from a position is after a distance. */
    public Position advance(Position from, double distance) {
        return Position.endOf(solver.direct(from.lon(), from.lat(), from.azimuth(), distance));
    }

    /** Returns the distance within which two things touch. */
    public double tolerance() {
        return TOUCH * radius;
    }

    /** Returns the least radius of curvature, which is that of a meridian at the equator. */
    public double leastRadius() {
        return leastRadius;
    }

    /** Returns the length up to which every geodesic is the shortest line between its ends: pi times the polar radius. */
    public double surelyShortest() {
        return Math.PI * radius * Math.sqrt(axisRatioSquared);
    }

    public Vector3 point(double lon, double lat) {
        double sinLat = Trig.sin(lat);
        double cosLat = Trig.cos(lat);
        double primeVertical = radius / Math.sqrt(cosLat * cosLat + axisRatioSquared * sinLat * sinLat);
        double fromAxis = primeVertical * cosLat;
        double reduced = Trig.normalize(lon);
        return new Vector3(
                fromAxis * Trig.cos(reduced), fromAxis * Trig.sin(reduced), primeVertical * axisRatioSquared * sinLat);
    }

    public double lon(Vector3 point) {
        return Math.toDegrees(Math.atan2(point.y(), point.x()));
    }

    public double lat(Vector3 point) {
        double fromAxis = Math.sqrt(point.x() * point.x() + point.y() * point.y());
        return Math.toDegrees(Math.atan2(point.z(), axisRatioSquared * fromAxis));
    }

    /** Returns the unit vector in which a position faces. */
    public Vector3 tangent(Position at) {
        double lon = Trig.normalize(at.lon());
        double azimuth = Trig.normalize(at.azimuth());
        double sinLon = Trig.sin(lon);
        double cosLon = Trig.cos(lon);
        double sinLat = Trig.sin(at.lat());
        double east = Trig.sin(azimuth);
        double north = Trig.cos(azimuth);
        return new Vector3(
                -sinLon * east - sinLat * cosLon * north,
                cosLon * east - sinLat * sinLon * north,
                Trig.cos(at.lat()) * north);
    }

    /** Returns the position at a place that faces along a vector. */
    public Position facing(double lon, double lat, Vector3 direction) {
        double reduced = Trig.normalize(lon);
        double azimuth = Math.atan2(direction.dot(east(reduced)), direction.dot(north(reduced, lat)));
        return new Position(lon, lat, Math.toDegrees(azimuth));
    }

    private static Vector3 east(double lon) {
        return new Vector3(-Trig.sin(lon), Trig.cos(lon), 0);
    }

    private static Vector3 north(double lon, double lat) {
        double sinLat = Trig.sin(lat);
        return new Vector3(-sinLat * Trig.cos(lon), -sinLat * Trig.sin(lon), Trig.cos(lat));
    }

    /**
     * Returns a distance that points a chord apart are not within: the arc on a sphere as flat as the poles. The series of
     * the arcsine has only positive terms, so its start is a bound too.
     */
    public double leastDistance(double chord) {
        double sine = chord / (2 * greatestRadius);
        double square = sine * sine;
        return chord * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (5.0 / 112))));
    }

    /**
     * Returns a distance that points a chord apart are within: the arc on a sphere as curved as anything here, with a
     * last term that exceeds the rest of the series. For a chord longer than that sphere's radius it is infinite.
     */
    public double greatestDistance(double chord) {
        double sine = chord / (2 * leastRadius);
        double square = sine * sine;
        return chord > leastRadius ? Double.POSITIVE_INFINITY : chord * (1 + square * (1.0 / 6 + square * 0.09));
    }
}
