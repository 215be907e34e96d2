package org.gtgeodesic.benchmarks.accuracy;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.geotools.referencing.GeodeticCalculator;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.GeodesicTracer;
import org.gtgeodesic.core.MethodFailureException;
import org.gtgeodesic.core.Spheroid;

/**
 * A method applied to a problem.
 *
 * @param error the error in metres on one line: of the end for the direct problem, of the length for the inverse
 */
record Contender(String method, String problem, ToDoubleBiFunction<Spheroid, TrueLine> error) {
    static final List<Contender> ALL = List.of(
            new Contender("GeoTools", "direct", Contender::geoToolsDirect),
            new Contender("GeoTools", "inverse", Contender::geoToolsInverse),
            direct(GeodesicMethod.PRECISE),
            inverse(GeodesicMethod.PRECISE),
            direct(GeodesicMethod.VINCENTY),
            inverse(GeodesicMethod.VINCENTY),
            direct(GeodesicMethod.RK4),
            new Contender("rk4", "waypoint", Contender::rk4Waypoint),
            direct(GeodesicMethod.KIVIOJA),
            direct(GeodesicMethod.KIVIOJA_1971));

    /** The plot shows positions; for rk4 those of waypoints, which are worse than those of ends. */
    boolean isPlotted() {
        return problem.equals(method.equals("rk4") ? "waypoint" : "direct");
    }

    /** Returns the error on each of a body's lines, or NaN where the method refuses. */
    double[] errors(Body body) {
        return body.lines().parallelStream()
                .mapToDouble(line -> errorOrNaN(body.spheroid(), line))
                .toArray();
    }

    private double errorOrNaN(Spheroid spheroid, TrueLine line) {
        try {
            double metres = error.applyAsDouble(spheroid, line);
            if (Double.isNaN(metres)) {
                throw new IllegalStateException(method + " gave NaN on " + line);
            }
            return metres;
        } catch (MethodFailureException refused) {
            return Double.NaN;
        }
    }

    private static Contender direct(GeodesicMethod method) {
        return new Contender(method.toString(), "direct", (spheroid, line) -> {
            // The giant planets, ten times the size of Earth, get ten times the default step.
            double step = spheroid.equatorialRadius() > 5e7 ? 1000 : 100;
            Geodesic found = GeodesicSolver.of(spheroid, method, step)
                    .direct(line.lon1(), line.lat1(), line.azimuth(), line.distance());
            return line.missedBy(spheroid, found.lon2(), found.lat2());
        });
    }

    private static Contender inverse(GeodesicMethod method) {
        return new Contender(method.toString(), "inverse", (spheroid, line) -> {
            Geodesic found = GeodesicSolver.of(spheroid, method)
                    .inverse(
                            line.lon1(),
                            line.lat1(),
                            line.lon2().doubleValue(),
                            line.lat2().doubleValue());
            return Math.abs(found.distance() - line.distance());
        });
    }

    /** Traces a longer line, on which the true end is a waypoint that falls between steps. */
    private static double rk4Waypoint(Spheroid spheroid, TrueLine line) {
        Geodesic longer = GeodesicSolver.of(spheroid)
                .direct(line.lon1(), line.lat1(), line.azimuth(), Math.sqrt(2) * line.distance());
        double[] found = GeodesicTracer.of(spheroid).positions(longer, new double[] {line.distance()});
        return line.missedBy(spheroid, found[0], found[1]);
    }

    private static double geoToolsDirect(Spheroid spheroid, TrueLine line) {
        GeodeticCalculator calculator = geoToolsAtStart(spheroid, line);
        calculator.setDirection(line.azimuth(), line.distance());
        Point2D end = calculator.getDestinationGeographicPoint();
        return line.missedBy(spheroid, end.getX(), end.getY());
    }

    private static double geoToolsInverse(Spheroid spheroid, TrueLine line) {
        GeodeticCalculator calculator = geoToolsAtStart(spheroid, line);
        calculator.setDestinationGeographicPoint(
                line.lon2().doubleValue(), line.lat2().doubleValue());
        return Math.abs(calculator.getOrthodromicDistance() - line.distance());
    }

    private static GeodeticCalculator geoToolsAtStart(Spheroid spheroid, TrueLine line) {
        GeodeticCalculator calculator = new GeodeticCalculator(DefaultEllipsoid.createFlattenedSphere(
                "body", spheroid.equatorialRadius(), 1 / spheroid.flattening(), DefaultEllipsoid.WGS84.getAxisUnit()));
        calculator.setStartingGeographicPoint(line.lon1(), line.lat1());
        return calculator;
    }
}
