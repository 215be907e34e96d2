package org.gtgeodesic.core.internal.rk4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.gtgeodesic.core.AwkwardLines;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.GeodesicTracer;
import org.gtgeodesic.core.MethodFailureException;
import org.gtgeodesic.core.Miss;
import org.gtgeodesic.core.ReferenceLine;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.Waypoints;
import org.gtgeodesic.core.internal.method.Departure;
import org.gtgeodesic.core.internal.method.Stations;
import org.gtgeodesic.core.internal.method.WaypointArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Rk4Test {
    /** The promise on any spheroid, in equatorial radii. */
    private static final double OF_RADIUS = 2e-12;

    /** The promise on Earth, in metres. */
    private static final double ON_EARTH = 1e-5;

    private static final GeodesicSolver PRECISE = GeodesicSolver.of(Spheroid.WGS84);
    private static final GeodesicTracer TRACER = GeodesicTracer.of(Spheroid.WGS84);

    @ParameterizedTest
    @ValueSource(strings = {"wgs84", "sphere", "mars", "jupiter", "saturn", "eros", "flattest", "circuits"})
    void endsAndWaypointsMatchTheReferenceTables(String table) {
        List<ReferenceLine> lines = ReferenceLine.table(table);
        assertThat(largestError(lines))
                .isLessThan(OF_RADIUS * lines.get(0).spheroid().equatorialRadius());
    }

    @Test
    void endsAndWaypointsMatchKarneysTestSet() throws IOException {
        assertThat(largestError(ReferenceLine.geodTest())).isLessThan(ON_EARTH);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1 / 298.257223563, 0.02, 0.1, 0.3, 0.5, 0.7})
    void everyWaypointOfAnAwkwardLineIsRight(double flattening) {
        Spheroid spheroid = Spheroid.of(1, flattening);
        AwkwardLines lines = new AwkwardLines(11);
        for (int i = 0; i < 200; i++) {
            double[] course = lines.course(1);
            Geodesic line = GeodesicSolver.of(spheroid).direct(course[0], course[1], course[2], course[3]);
            Waypoints waypoints = GeodesicTracer.of(spheroid).trace(line, 12);
            assertThat(Miss.of(spheroid, line, waypoints)).as("%s", line).isLessThan(OF_RADIUS);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 45, 2e7", "10, 0.001, -2e7", "-89.9, 100, 2e7", "30, 60, 4e9"})
    void closeWaypointsOfALongLineOnEarthAreRight(double lat, double azimuth, double distance) {
        Geodesic line = PRECISE.direct(170, lat, azimuth, distance);
        assertThat(Miss.of(Spheroid.WGS84, line, TRACER.trace(line, 5000))).isLessThan(ON_EARTH);
    }

    @Test
    void roundingDoesNotBuildUpOverMillionsOfSteps() {
        Spheroid flat = Spheroid.of(1, 0.7);
        Geodesic line = GeodesicSolver.of(flat, GeodesicMethod.RK4).direct(0, 1, 10, 300);
        assertThat(Miss.of(flat, line)).isLessThan(OF_RADIUS);
    }

    @Test
    void halvingTheStepDividesTheErrorBySixteen() {
        Spheroid flat = Spheroid.of(1, 0.2);
        Geodesic line = GeodesicSolver.of(flat).direct(0, 10, 30, 1.1);
        Rk4Equations equations = new Rk4Equations(flat, Departure.of(line));
        double[] errors = new double[3];
        for (int i = 0; i < errors.length; i++) {
            WaypointArrays ends = Rk4Tracer.trace(equations, 20 << i, Stations.even(line.distance(), 1), true);
            errors[i] = Miss.between(flat, ends.lon(1), ends.lat(1), line.lon2(), line.lat2());
        }
        assertThat(errors[0] / errors[1]).isBetween(15.0, 17.0);
        assertThat(errors[1] / errors[2]).isBetween(15.0, 17.0);
    }

    @Test
    void theSpacingDoesNotChangeTheSteps() {
        Geodesic line = PRECISE.inverse(-70, 40, 100, 10);
        Waypoints sparse = TRACER.trace(line, 2);
        Waypoints dense = TRACER.trace(line, 100_000);
        // The error of the method is a hundred times this, which is rounding.
        assertThat(Miss.between(Spheroid.WGS84, sparse.lon(1), sparse.lat(1), dense.lon(50_000), dense.lat(50_000)))
                .isLessThan(3e-8);
    }

    @Test
    void noLatitudePassesAPole() {
        SplittableRandom random = new SplittableRandom(3);
        Spheroid sphere = Spheroid.of(1, 0);
        for (int i = 0; i < 2000; i++) {
            double toPole = Math.toRadians(random.nextInt(1, 90));
            Geodesic line = GeodesicSolver.of(sphere).direct(0, 90 - Math.toDegrees(toPole), 0, 2 * toPole);
            int half = random.nextInt(1, 40);
            assertThat(GeodesicTracer.of(sphere).trace(line, 2 * half).lat(half))
                    .isBetween(90 - 1e-12, 90.0);
        }
    }

    @Test
    void aLineThatNeedsTooManyStepsIsRefused() {
        assertThatThrownBy(() ->
                        GeodesicSolver.of(Spheroid.WGS84, GeodesicMethod.RK4).direct(0, 0, 90, 1e300))
                .isInstanceOf(MethodFailureException.class)
                .hasMessageContainingAll("rk4", "10000000 steps", "1.0E300", "precise");
    }

    /** Meets each reference point twice: as the end of a line, and between the steps of a longer one. */
    private static double largestError(List<ReferenceLine> lines) {
        double largest = 0;
        for (ReferenceLine known : lines) {
            Spheroid spheroid = known.spheroid();
            Geodesic solved = GeodesicSolver.of(spheroid, GeodesicMethod.RK4)
                    .direct(known.lon1(), known.lat1(), known.azimuth1(), known.distance());
            Geodesic longer = GeodesicSolver.of(spheroid)
                    .direct(known.lon1(), known.lat1(), known.azimuth1(), Math.sqrt(2) * known.distance());
            Waypoints waypoint = GeodesicTracer.of(spheroid).trace(longer, new double[] {known.distance()});
            largest = Math.max(largest, known.directError(solved));
            largest = Math.max(largest, known.directError(Miss.partOf(longer, waypoint, 0)));
        }
        return largest;
    }
}
