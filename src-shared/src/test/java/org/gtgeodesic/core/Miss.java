package org.gtgeodesic.core;

/** How far apart two answers are, in metres, measured in space so that poles and the antimeridian do not matter. */
public final class Miss {
    private Miss() {}

    public static double between(Spheroid spheroid, double lon, double lat, double otherLon, double otherLat) {
        double[] one = inSpace(spheroid, lon, lat);
        double[] other = inSpace(spheroid, otherLon, otherLat);
        return Math.hypot(Math.hypot(one[0] - other[0], one[1] - other[1]), one[2] - other[2]);
    }

    /** Compares the ends of two lines, and their headings there by following each for a tenth of the radius. */
    static double between(Spheroid spheroid, Geodesic one, Geodesic other) {
        GeodesicSolver precise = GeodesicSolver.of(spheroid);
        double further = spheroid.equatorialRadius() / 10;
        Geodesic oneOn = precise.direct(one.lon2(), one.lat2(), one.azimuth2(), further);
        Geodesic otherOn = precise.direct(other.lon2(), other.lat2(), other.azimuth2(), further);
        return Math.max(
                between(spheroid, one.lon2(), one.lat2(), other.lon2(), other.lat2()),
                between(spheroid, oneOn.lon2(), oneOn.lat2(), otherOn.lon2(), otherOn.lat2()));
    }

    /** Compares a solution of the direct problem with the precise method's. */
    public static double of(Spheroid spheroid, Geodesic line) {
        Geodesic precise =
                GeodesicSolver.of(spheroid).direct(line.lon1(), line.lat1(), line.azimuth1(), line.distance());
        return between(spheroid, line, precise);
    }

    /** Returns the largest miss among the waypoints of a line, against the precise method. */
    public static double of(Spheroid spheroid, Geodesic line, Waypoints waypoints) {
        double largest = 0;
        for (int i = 0; i < waypoints.size(); i++) {
            largest = Math.max(largest, of(spheroid, partOf(line, waypoints, i)));
        }
        return largest;
    }

    /** Returns the part of a line up to one of its waypoints. */
    public static Geodesic partOf(Geodesic line, Waypoints waypoints, int index) {
        return new Geodesic(
                line.lon1(),
                line.lat1(),
                waypoints.lon(index),
                waypoints.lat(index),
                waypoints.distance(index),
                line.azimuth1(),
                waypoints.azimuth(index));
    }

    private static double[] inSpace(Spheroid spheroid, double lon, double lat) {
        double lambda = Math.toRadians(Math.IEEEremainder(lon, 360));
        double phi = Math.toRadians(lat);
        double beta = Math.atan2((1 - spheroid.flattening()) * Math.sin(phi), Math.cos(phi));
        double fromAxis = spheroid.equatorialRadius() * Math.cos(beta);
        return new double[] {
            fromAxis * Math.cos(lambda), fromAxis * Math.sin(lambda), spheroid.polarRadius() * Math.sin(beta)
        };
    }
}
