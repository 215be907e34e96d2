package org.gtgeodesic.core;

import org.jspecify.annotations.Nullable;

/** The precise method: a fast kernel where one applies, else the general one. Both are accurate to round-off. */
final class PreciseSolver implements Solver {
    final Shape shape;
    final @Nullable Series series;

    PreciseSolver(Spheroid spheroid) {
        this.shape = new Shape(spheroid);
        this.series = Series.of(shape);
    }

    @Override
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        if (series != null) {
            FastDirect line = new FastDirect(series);
            if (line.solve(lon1, lat1, azimuth, distance)) {
                return new Geodesic(lon1, lat1, line.lon2, line.lat2, distance, Trig.normalize(azimuth), line.azimuth2);
            }
        }
        GeneralDirect line = new GeneralDirect(shape);
        line.solve(lon1, lat1, azimuth, distance);
        return new Geodesic(lon1, lat1, line.lon2, line.lat2, distance, Trig.normalize(azimuth), line.azimuth2);
    }

    @Override
    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        InverseSolution line = solve(lon1, lat1, lon2, lat2, true);
        return new Geodesic(lon1, lat1, lon2, lat2, line.distance(), line.azimuth1(), line.azimuth2());
    }

    @Override
    public double distance(double lon1, double lat1, double lon2, double lat2) {
        return solve(lon1, lat1, lon2, lat2, false).distance();
    }

    /** Finds the shortest line. Without azimuths, only its distance may be read. */
    InverseSolution solve(double lon1, double lat1, double lon2, double lat2, boolean azimuths) {
        if (series != null) {
            FastInverse line = new FastInverse(series);
            if (line.solve(lon1, lat1, lon2, lat2, azimuths)) {
                return line;
            }
        }
        GeneralInverse line = new GeneralInverse(shape);
        line.solve(lon1, lat1, lon2, lat2);
        return line;
    }
}
