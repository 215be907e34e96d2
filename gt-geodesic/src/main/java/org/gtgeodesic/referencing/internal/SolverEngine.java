package org.gtgeodesic.referencing.internal;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.GeodesicTracer;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.locationtech.jts.geom.LineString;

/** Computes with this project's solvers and tracers. */
final class SolverEngine extends Engine {
    private final Spheroid spheroid;
    private final GeodesicSolver directSolver;
    private final GeodesicSolver inverseSolver;

    SolverEngine(Spheroid spheroid, GeodesicMethod method, double metresPerUnit) {
        super(metresPerUnit);
        this.spheroid = spheroid;
        directSolver = GeodesicSolver.of(spheroid, method);
        boolean hasInverse = method == GeodesicMethod.PRECISE || method == GeodesicMethod.VINCENTY;
        inverseSolver = hasInverse ? directSolver : GeodesicSolver.of(spheroid);
    }

    @Override
    public GeodesicMethod method() {
        return directSolver.method();
    }

    @Override
    public Engine withMethod(GeodesicMethod method) {
        return new SolverEngine(spheroid, method, metresPerUnit);
    }

    @Override
    public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
        Geodesic line = directSolver.direct(lon1, lat1, azimuth, distance);
        return signedAsInGeoTools(line, line.lon2() == -180 ? 180 : line.lon2());
    }

    @Override
    public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
        // Where two lines are equally short, our solver goes by the sign of a zero latitude, and GeoTools' does not.
        Geodesic line = inverseSolver.inverse(lon1, lat1 + 0.0, lon2, lat2 + 0.0);
        return signedAsInGeoTools(line, line.lon2());
    }

    /**
     * GeoTools' solver, GeographicLib 1.49, gives a half turn as 180 and never as -180. So due south is 180, and a path
     * over a pole goes on eastwards.
     */
    private static Geodesic signedAsInGeoTools(Geodesic line, double lon2) {
        double azimuth1 = line.azimuth1() == -180 ? 180 : line.azimuth1() + 0.0;
        return new Geodesic(line.lon1(), line.lat1(), lon2, line.lat2(), line.distance(), azimuth1, line.azimuth2());
    }

    @Override
    public double finalAzimuth(Geodesic line) {
        return line.azimuth2();
    }

    /**
     * Longitude changes one way only along a geodesic, and by at most half a turn over a stretch no longer than the
     * polar radius. So the line is traced in such stretches, however few points are wanted, to count its turns.
     */
    @Override
    public List<Point2D> path(Geodesic line, int innerPoints) {
        double segments = innerPoints + 1.0;
        double stride = Math.max(1, Math.ceil(Math.abs(line.distance()) / segments / spheroid.polarRadius()));
        double[] lonLat = GeodesicTracer.of(spheroid, method()).positions(line, (int) (segments * stride));
        double quarterTurnAhead = Math.copySign(90, line.azimuth1()) * Math.copySign(1, line.distance());

        List<Point2D> points = new ArrayList<>(innerPoints + 2);
        double lon = line.lon1();
        for (int i = 0; i < lonLat.length / 2; i++) {
            lon = Longitudes.near(lonLat[2 * i], lon + quarterTurnAhead);
            if (i % (int) stride == 0) {
                points.add(new Point2D.Double(lon, lonLat[2 * i + 1]));
            }
        }
        return points;
    }

    @Override
    public LineString line(Geodesic line, double maxSegmentLength) {
        return (LineString) GeodesicDensifier.of(null)
                .withSpheroid(spheroid)
                .withMethod(method())
                .withAntimeridian(Antimeridian.CONTINUOUS)
                .withMaxSegmentLength(maxSegmentLength)
                .line(line);
    }
}
