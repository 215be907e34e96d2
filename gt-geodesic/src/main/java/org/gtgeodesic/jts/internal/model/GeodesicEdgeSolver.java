package org.gtgeodesic.jts.internal.model;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.GeodesicTracer;
import org.gtgeodesic.core.Waypoints;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.precise.PathMeasurer;
import org.gtgeodesic.core.internal.precise.PathMeasurer.Size;

/** Edges that are shortest geodesics. Between exact antipodes, they set off northwards. */
record GeodesicEdgeSolver(GeodesicSolver solver, GeodesicTracer tracer, PathMeasurer paths) implements EdgeSolver {
    @Override
    public boolean isGeodesic() {
        return true;
    }

    @Override
    public Geodesic between(double lon1, double lat1, double lon2, double lat2) {
        boolean fromPole = Math.abs(lat1) == 90;
        if (lat1 == -lat2 && (fromPole || Math.abs(Math.abs(lon2 - lon1) - 180) <= 2 * Math.ulp(180.0))) {
            double finalAzimuth = fromPole ? Longitudes.reduce(lon2 - lon1) : 180;
            return new Geodesic(lon1, lat1, lon2, lat2, solver.distance(0, -90, 0, 90), 0, finalAzimuth);
        }
        return solver.inverse(lon1, lat1 + 0.0, lon2, lat2 + 0.0);
    }

    @Override
    public Geodesic adopt(Geodesic line) {
        return line;
    }

    @Override
    public double[] breaks(Geodesic line) {
        return new double[0];
    }

    @Override
    public double curvatureAtEnd(Geodesic line) {
        return 0;
    }

    @Override
    public Geodesic part(Geodesic line, double fraction) {
        return solver.direct(line.lon1(), line.lat1(), line.azimuth1(), fraction * line.distance());
    }

    @Override
    public double[] positions(Geodesic line, int segments) {
        return tracer.positions(line, segments);
    }

    @Override
    public double[] positions(Geodesic line, double[] distances) {
        return tracer.positions(line, distances);
    }

    @Override
    public Waypoints waypoints(Geodesic line, int segments) {
        return tracer.trace(line, segments);
    }

    @Override
    public Waypoints waypoints(Geodesic line, double[] distances) {
        return tracer.trace(line, distances);
    }

    @Override
    public double areaToEquator(double lon1, double lat1, double lon2, double lat2) {
        return paths.areaToEquator(lon1, lat1, lon2, lat2);
    }

    @Override
    public Size measure(PlainPath path, boolean wantsLength, boolean wantsArea) {
        return paths.measure(path.lon(), path.lat(), wantsLength, wantsArea);
    }

    @Override
    public double areaOfRing(double[] lon, double[] lat) {
        return paths.areaOfRing(lon, lat);
    }
}
