package org.gtgeodesic.core.internal.vincenty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.gtgeodesic.core.AwkwardLines;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.MethodFailureException;
import org.gtgeodesic.core.Miss;
import org.gtgeodesic.core.ReferenceLine;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VincentyTest {
    /** What the series' cut-off costs over half a circuit of Earth, in metres. */
    private static final double ON_EARTH = 1e-4;

    private static final GeodesicSolver VINCENTY = GeodesicSolver.of(Spheroid.WGS84, GeodesicMethod.VINCENTY);

    /** A textbook's example: 1000 miles north-west of Chesapeake Hall. Each figure is held to its last digit. */
    @Test
    void theWorkedExampleHasItsIntermediateValues() {
        double f = Spheroid.WGS84.flattening();
        VincentySolver solver = new VincentySolver(Spheroid.WGS84);
        VincentySolver.Reduced u1 = solver.reduce(38.888228);
        double sinAlpha = u1.cos() * Math.sin(Math.toRadians(315));
        double sigma1 = Math.atan2(u1.sin(), u1.cos() * Math.cos(Math.toRadians(315)));
        VincentySeries series = VincentySeries.of(f, sinAlpha);
        double sigma = solver.arc(series, sigma1, 1_609_344);
        double excess = series.longitudeExcess(sigma, Math.sin(sigma), Math.cos(sigma), Math.cos(2 * sigma1 + sigma));
        Geodesic line = VINCENTY.direct(-76.823167, 38.888228, 315, 1_609_344);

        assertThat(Math.toDegrees(Math.asin(u1.sin()))).isCloseTo(38.794230, within(1e-6));
        assertThat(Math.toDegrees(sigma1)).isCloseTo(48.663693, within(1e-6));
        assertThat(VincentySeries.cos2Alpha(sinAlpha)).isCloseTo(0.696266995365, within(1e-12));
        assertThat(VincentySeries.u2(f, sinAlpha)).isCloseTo(0.0046924891470, within(1e-13));
        assertThat(series.a()).isCloseTo(1.0011720921377, within(1e-13));
        assertThat(series.b()).isCloseTo(0.0011703772996, within(1e-13));
        assertThat(series.c()).isCloseTo(5.84547783404e-4, within(1e-15));
        assertThat(Math.toDegrees(sigma)).isCloseTo(14.482402, within(1e-6));
        assertThat(line.lon2() - line.lon1() + Math.toDegrees(excess)).isCloseTo(-15.357896, within(1e-6));
        assertThat(line.lon2() - line.lon1()).isCloseTo(-15.331156, within(1e-6));
        assertThat(line.lat2()).isCloseTo(48.206878, within(1e-6));
        assertThat(line.lon2()).isCloseTo(-92.154324, within(1e-6));
    }

    /** The limits are the error of the series, about f^4 a / 8, or round-off. */
    @ParameterizedTest
    @CsvSource({"wgs84, 1e-4", "mars, 5e-4", "sphere, 2e-8"})
    void theReferenceTablesAreMatchedOrRefusedNearTheAntipode(String table, double limit) {
        for (ReferenceLine known : ReferenceLine.table(table)) {
            GeodesicSolver solver = GeodesicSolver.of(known.spheroid(), GeodesicMethod.VINCENTY);
            Geodesic direct = solver.direct(known.lon1(), known.lat1(), known.azimuth1(), known.distance());
            assertThat(known.directError(direct)).as("%s", direct).isLessThan(limit);
            assertRightOrNearlyAntipodal(solver, limit, known.lon1(), known.lat1(), known.lon2(), known.lat2());
        }
    }

    @Test
    void noAwkwardProblemGetsAWrongAnswer() {
        AwkwardLines lines = new AwkwardLines(17);
        for (int i = 0; i < 10_000; i++) {
            double[] ends = lines.ends();
            assertRightOrNearlyAntipodal(VINCENTY, ON_EARTH, ends[0], ends[1], ends[2], ends[3]);
            double[] course = lines.course(Spheroid.WGS84.equatorialRadius());
            Geodesic line = VINCENTY.direct(course[0], course[1], course[2], course[3] % 2e7);
            assertThat(Miss.of(Spheroid.WGS84, line)).as("%s", line).isLessThan(ON_EARTH);
        }
    }

    /** Along the antipode's parallel, and above all on the equator, the shortest line jumps to another geodesic. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, 1e-6, 0.01, 30, 89})
    void noLineThatIsNotTheShortestIsReturned(double lat) {
        SplittableRandom random = new SplittableRandom(19);
        for (int i = 0; i < 300; i++) {
            assertRightOrNearlyAntipodal(VINCENTY, ON_EARTH, 0, lat, random.nextDouble(179, 180), -lat);
        }
    }

    @ParameterizedTest
    @CsvSource({"106.5, -5.5, -73.5, 5.5", "-90, 0, 90, 0", "0, 0, 179.5, 0", "0, 0, 179.7, 0.5"})
    void nearlyAntipodalPointsAreRefusedWithTheCauseAndTheCure(double lon1, double lat1, double lon2, double lat2) {
        assertThatThrownBy(() -> VINCENTY.inverse(lon1, lat1, lon2, lat2))
                .isInstanceOf(MethodFailureException.class)
                .hasMessageContainingAll("vincenty", "does not converge", "antipodal", "precise");
    }

    @ParameterizedTest
    @CsvSource({
        "2.3072664, 48.8234055, 2.3072664, 48.8234055, 0",
        "10, 90, 70, 90, 0",
        "0, 0, 1, 0, 111319.490793",
        "0, 1e-7, 1, 1e-7, 111319.490793",
        "10, 90, 70, -90, 20003931.458625",
        "10, -90, 70, 90, 20003931.458625"
    })
    void theCasesThatDivideByZeroAreAnswered(double lon1, double lat1, double lon2, double lat2, double distance) {
        assertThat(VINCENTY.distance(lon1, lat1, lon2, lat2)).isCloseTo(distance, within(distance == 0 ? 0 : ON_EARTH));
    }

    @Test
    void aFlatBodyAndAVeryLongLineAreRefused() {
        Spheroid jupiter = Spheroid.of(71492000, 0.065);

        assertThatThrownBy(() -> GeodesicSolver.of(jupiter, GeodesicMethod.VINCENTY))
                .isInstanceOf(MethodFailureException.class)
                .hasMessageContainingAll("flattening is 0.065", "precise");
        assertThatThrownBy(() -> VINCENTY.direct(0, 0, 45, -1e12))
                .isInstanceOf(MethodFailureException.class)
                .hasMessageContainingAll("10 circuits", "-1.0E12");
    }

    /** A right answer has the shortest length, and azimuths that lead from each end to the other. */
    private static void assertRightOrNearlyAntipodal(
            GeodesicSolver solver, double limit, double lon1, double lat1, double lon2, double lat2) {
        Spheroid spheroid = solver.spheroid();
        Geodesic line;
        try {
            line = solver.inverse(lon1, lat1, lon2, lat2);
        } catch (MethodFailureException refused) {
            // The lines from a point refocus within pi f a of its antipode: 67 km on Earth.
            double refocus = Math.PI * spheroid.flattening() * spheroid.equatorialRadius();
            assertThat(Miss.between(spheroid, lon1 % 360 + 180, -lat1, lon2, lat2))
                    .as(refused.getMessage())
                    .isLessThan(1.13 * refocus + limit);
            return;
        }
        GeodesicSolver precise = GeodesicSolver.of(spheroid);
        Geodesic there = precise.direct(lon1, lat1, line.azimuth1(), line.distance());
        Geodesic back = precise.direct(lon2, lat2, line.azimuth2(), -line.distance());
        double error = Math.abs(line.distance() - precise.distance(lon1, lat1, lon2, lat2));
        error = Math.max(error, Miss.between(spheroid, there.lon2(), there.lat2(), lon2, lat2));
        error = Math.max(error, Miss.between(spheroid, back.lon2(), back.lat2(), lon1, lat1));
        assertThat(error).as("%s", line).isLessThan(limit);
    }
}
