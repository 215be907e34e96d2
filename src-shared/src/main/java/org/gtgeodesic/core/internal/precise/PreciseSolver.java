package org.gtgeodesic.core.internal.precise;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.method.Solver;
import org.jspecify.annotations.Nullable;

/** The precise method: a fast kernel where one applies, else the general one. Both are accurate to round-off. */
public final class PreciseSolver implements Solver {
    public final AuxiliarySphere sphere;
    public final @Nullable Series series;

    public PreciseSolver(Spheroid spheroid) {
        this.sphere = new AuxiliarySphere(spheroid);
        this.series = Series.of(sphere);
    }

    @Override
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        if (series != null) {
            FastDirect line = new FastDirect(series);
            if (line.solve(lon1, lat1, azimuth, distance)) {
                return new Geodesic(lon1, lat1, line.lon2, line.lat2, distance, Trig.normalize(azimuth), line.azimuth2);
            }
        }
        GeneralDirect line = new GeneralDirect(sphere);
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
        GeneralInverse line = new GeneralInverse(sphere);
        line.solve(lon1, lat1, lon2, lat2);
        return line;
    }
}
