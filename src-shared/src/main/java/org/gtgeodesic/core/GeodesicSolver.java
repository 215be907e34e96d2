package org.gtgeodesic.core;

import java.io.Serializable;

/**
 * Solves the direct and the inverse problem on one spheroid. Immutable, thread-safe and cheap to create.
 *
 * <p>Longitudes and azimuths may be any finite number. At a pole, an azimuth is that of a point just beside the pole
 * on the given meridian. Where several lines are equally short, the precise method chooses as GeographicLib does.
 */
public final class GeodesicSolver implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Spheroid spheroid;
    private final transient Solver solver;

    private GeodesicSolver(Spheroid spheroid) {
        this.spheroid = spheroid;
        this.solver = new PreciseSolver(spheroid);
    }

    /** Returns the precise solver, which is accurate to round-off for every line. */
    public static GeodesicSolver of(Spheroid spheroid) {
        return new GeodesicSolver(spheroid);
    }

    /** Returns the spheroid on which lines are solved. */
    public Spheroid spheroid() {
        return spheroid;
    }

    /** Returns the method by which lines are solved. */
    public GeodesicMethod method() {
        return GeodesicMethod.PRECISE;
    }

    /** Returns the line that leaves a point at an azimuth. The distance may be negative, or many circuits long. */
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        Checks.finite("lon1", lon1);
        Checks.latitude("lat1", lat1);
        Checks.finite("azimuth", azimuth);
        Checks.finite("distance", distance);
        return solver.direct(lon1, lat1, azimuth, distance);
    }

    /** Returns the shortest line between two points. */
    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        checkEnds(lon1, lat1, lon2, lat2);
        return solver.inverse(lon1, lat1, lon2, lat2);
    }

    /** Returns the length of the shortest line between two points: that of {@link #inverse}, but sooner. */
    public double distance(double lon1, double lat1, double lon2, double lat2) {
        checkEnds(lon1, lat1, lon2, lat2);
        return solver.distance(lon1, lat1, lon2, lat2);
    }

    private static void checkEnds(double lon1, double lat1, double lon2, double lat2) {
        Checks.finite("lon1", lon1);
        Checks.latitude("lat1", lat1);
        Checks.finite("lon2", lon2);
        Checks.latitude("lat2", lat2);
    }

    private Object readResolve() {
        return of(spheroid);
    }
}
