package org.gtgeodesic.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a tracer promises whatever its method. */
class GeodesicTracerTest {
    private static final GeodesicSolver SOLVER = GeodesicSolver.of(Spheroid.WGS84);
    private static final GeodesicTracer TRACER = GeodesicTracer.of(Spheroid.WGS84);
    private static final Geodesic LINE = SOLVER.inverse(0, 0, 8, 8);

    @ParameterizedTest
    @EnumSource
    void waypointsCutTheLineEqually(GeodesicMethod method) {
        Waypoints waypoints = tracer(method).trace(LINE, 4);

        // From the 113-bit reference program, to nine decimals.
        assertThat(lons(waypoints))
                .containsExactly(new double[] {0, 1.987845384, 3.980538586, 5.982950873, 8}, within(1e-9));
        assertThat(lats(waypoints))
                .containsExactly(new double[] {0, 2.006240136, 4.009996160, 6.008764086, 8}, within(1e-9));
        assertThat(waypoints.distance(1)).isEqualTo(LINE.distance() / 4);
        assertThat(tracer(method).method()).isEqualTo(method);
    }

    @ParameterizedTest
    @EnumSource
    void theEndsAreExactAndTheRestIsWrapped(GeodesicMethod method) {
        Geodesic line = SOLVER.inverse(179.1 + 720, -3.3, 181.7, 2.1);
        Waypoints waypoints = tracer(method).trace(line, 7);

        assertThat(Miss.partOf(line, waypoints, 7)).isEqualTo(line);
        assertThat(new double[] {waypoints.lon(0), waypoints.lat(0), waypoints.azimuth(0), waypoints.distance(0)})
                .containsExactly(line.lon1(), line.lat1(), line.azimuth1(), 0);
        assertThat(DoubleStream.of(lons(waypoints)).skip(1).limit(6)).allMatch(lon -> Math.abs(lon) <= 180);
    }

    @ParameterizedTest
    @EnumSource
    void positionsAreThoseOfTheWaypoints(GeodesicMethod method) {
        Waypoints waypoints = tracer(method).trace(LINE, 150);
        double[] expected = IntStream.rangeClosed(0, 150)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(waypoints.lon(i), waypoints.lat(i)))
                .toArray();
        double[] distances =
                IntStream.rangeClosed(0, 150).mapToDouble(waypoints::distance).toArray();

        assertThat(tracer(method).positions(LINE, 150)).containsExactly(expected);
        assertThat(tracer(method).positions(LINE, distances)).containsExactly(expected);
    }

    @ParameterizedTest
    @EnumSource
    void aLineMayRunBackwards(GeodesicMethod method) {
        Geodesic line = SOLVER.direct(20, 10, 30, -2e6);
        Waypoints waypoints = tracer(method).trace(line, new double[] {0, -1, -5e5, -5e5, -2e6});

        assertThat(waypoints.lat(2)).isLessThan(10);
        assertThat(Miss.of(Spheroid.WGS84, line, waypoints)).isLessThan(1e-4);
    }

    @ParameterizedTest
    @EnumSource
    void aLineOfNoLengthStaysPut(GeodesicMethod method) {
        assertThat(tracer(method).positions(SOLVER.inverse(-0.1, 51.5, -0.1, 51.5), 2))
                .containsExactly(-0.1, 51.5, -0.1, 51.5, -0.1, 51.5);
        assertThat(tracer(method).positions(SOLVER.inverse(10, 90, 50, 90), 2)).containsExactly(10, 90, 10, 90, 50, 90);
    }

    @ParameterizedTest
    @EnumSource
    void meridiansAndTheEquatorAreExact(GeodesicMethod method) {
        GeodesicTracer tracer = tracer(method);

        assertThat(lons(tracer.trace(SOLVER.inverse(12.3, 80, 12.3, -70), 99))).containsOnly(12.3);
        assertThat(lats(tracer.trace(SOLVER.inverse(100, 0, -130, 0), 99))).containsOnly(0.0);
        assertThat(lons(tracer.trace(SOLVER.inverse(-77.7, 90, 12.3, 0), 99))).containsOnly(-77.7, 12.3);
        assertThat(lons(tracer.trace(SOLVER.inverse(-77.7, -90, 12.3, 0), 99))).containsOnly(-77.7, 12.3);
    }

    @ParameterizedTest
    @EnumSource(names = "KIVIOJA_1971", mode = EnumSource.Mode.EXCLUDE)
    void aLineOverAPoleKeepsToTwoMeridians(GeodesicMethod method) {
        Geodesic over = SOLVER.inverse(12.5, 70, -167.5, 75);
        Waypoints waypoints = tracer(method).trace(over, 99);

        assertThat(lons(waypoints)).containsOnly(12.5, -167.5);
        assertThat(Miss.of(Spheroid.WGS84, over, waypoints)).isLessThan(1e-4);
        assertThat(lons(tracer(method).trace(SOLVER.inverse(12.3, 80, 50, 90), 99)))
                .containsOnly(12.3, 50);
    }

    @Test
    void theListOfDistancesIsCopiedAndMayBeEmpty() {
        double[] distances = {1000};
        Waypoints waypoints = TRACER.trace(LINE, distances);
        distances[0] = 5;

        assertThat(waypoints.distance(0)).isEqualTo(1000);
        assertThat(TRACER.positions(LINE, new double[0])).isEmpty();
        assertThatThrownBy(() -> waypoints.distance(1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 999, 1e9, Double.NaN})
    void aDistanceOffTheLineOrOutOfOrderIsRefused(double distance) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TRACER.trace(LINE, new double[] {1000, distance}))
                .withMessageContainingAll("distances", "index 1 is " + distance);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 10_000_001, Integer.MAX_VALUE})
    void theNumberOfSegmentsIsBounded(int segments) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TRACER.positions(LINE, segments))
                .withMessageContainingAll("segments", "is " + segments);
    }

    @Test
    void aSlowerMethodHasALowerBound() {
        Spheroid flat = Spheroid.of(1, 0.7);
        Geodesic line = GeodesicSolver.of(flat).inverse(0, 0, 8, 8);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> tracer(GeodesicMethod.VINCENTY).trace(LINE, new double[1_000_002]))
                .withMessageContainingAll("at most 1000001", "vincenty");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> GeodesicTracer.of(flat, GeodesicMethod.PRECISE).trace(line, 50_001))
                .withMessageContainingAll("1 to 50000", "precise");
    }

    @ParameterizedTest
    @EnumSource
    void anAbsurdLengthIsRefused(GeodesicMethod method) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tracer(method).trace(new Geodesic(0, 0, 1, 1, 1e300, 45, 45), 10))
                .withMessageContainingAll("distance", "1.0E300");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -100, Double.NaN, Double.POSITIVE_INFINITY})
    void aStepMustBePositive(double step) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GeodesicTracer.of(Spheroid.WGS84, GeodesicMethod.KIVIOJA, step))
                .withMessageContainingAll("step", "is " + step);
    }

    @Test
    void aLineThatIsNoGeodesicOfTheSpheroidIsRefused() {
        Geodesic onASphere = GeodesicSolver.of(Spheroid.of(6371000, 0)).inverse(0, 0, 8, 8);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> TRACER.trace(onASphere, 4))
                .withMessageStartingWith("the line must be a geodesic of");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TRACER.trace(new Geodesic(1, 2, 3, Double.NaN, 1000, 0, 0), 2))
                .withMessageContainingAll("lat2", "NaN");
    }

    @ParameterizedTest
    @EnumSource(names = {"RK4", "KIVIOJA", "KIVIOJA_1971"})
    void anIntegratingSolverRefusesTheInverseProblem(GeodesicMethod method) {
        assertThatThrownBy(() -> GeodesicSolver.of(Spheroid.WGS84, method).distance(0, 0, 1, 1))
                .isInstanceOf(MethodFailureException.class)
                .hasMessageContainingAll(method.toString(), "inverse problem", "precise");
    }

    @Test
    void theMethodAndTheStepSurviveSerialization() throws Exception {
        GeodesicTracer tracer = GeodesicTracer.of(Spheroid.WGS84, GeodesicMethod.KIVIOJA_1971, 5000);
        GeodesicSolver solver = GeodesicSolver.of(Spheroid.WGS84, GeodesicMethod.KIVIOJA_1971, 5000);

        assertThat(SerialFormTest.copy(tracer, GeodesicTracer.class).positions(LINE, 2))
                .containsExactly(tracer.positions(LINE, 2));
        assertThat(SerialFormTest.copy(solver, GeodesicSolver.class).direct(1, 2, 3, 4e5))
                .isEqualTo(solver.direct(1, 2, 3, 4e5));
    }

    private static GeodesicTracer tracer(GeodesicMethod method) {
        return GeodesicTracer.of(Spheroid.WGS84, method);
    }

    private static double[] lons(Waypoints waypoints) {
        return IntStream.range(0, waypoints.size()).mapToDouble(waypoints::lon).toArray();
    }

    private static double[] lats(Waypoints waypoints) {
        return IntStream.range(0, waypoints.size()).mapToDouble(waypoints::lat).toArray();
    }
}
