package org.gtgeodesic.core;

/** The precise method. */
final class PreciseSolver implements Solver {
    private final Shape shape;

    PreciseSolver(Spheroid spheroid) {
        this.shape = new Shape(spheroid);
    }

    @Override
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        GeneralDirect line = new GeneralDirect(shape);
        line.solve(lon1, lat1, azimuth, distance);
        return new Geodesic(lon1, lat1, line.lon2, line.lat2, distance, Trig.normalize(azimuth), line.azimuth2);
    }

    @Override
    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        GeneralInverse line = new GeneralInverse(shape);
        line.solve(lon1, lat1, lon2, lat2);
        return new Geodesic(lon1, lat1, lon2, lat2, line.distance, line.azimuth1(), line.azimuth2());
    }
}
