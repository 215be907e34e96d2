package org.gtgeodesic.core.internal.kivioja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gtgeodesic.core.GeodesicMethod.KIVIOJA;
import static org.gtgeodesic.core.GeodesicMethod.KIVIOJA_1971;

import java.util.List;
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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KiviojaTest {
    /** The paper's claim for a step of 100 m, in metres. */
    private static final double CLAIMED = 0.115e-3;

    @ParameterizedTest
    @ValueSource(strings = {"wgs84", "sphere", "mars"})
    void theFourthOrderSchemeMatchesTheReferenceTables(String table) {
        List<ReferenceLine> lines = ReferenceLine.table(table);
        // Four lines of each of the seven kinds: a line takes up to 200,000 steps.
        for (int i = 0; i < lines.size(); i += lines.size() / 28) {
            ReferenceLine known = lines.get(i);
            Geodesic found = GeodesicSolver.of(known.spheroid(), KIVIOJA)
                    .direct(known.lon1(), known.lat1(), known.azimuth1(), known.distance());
            assertThat(known.directError(found)).as("%s", found).isLessThan(CLAIMED);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "the paper's line through a vertex, 35, 89.16666666666667, 150e3",
        "from a vertex, -35, -90, 3e6",
        "south and west, -20, -140, 12e6",
        "backwards through both vertices, 10, 50, -35e6",
        "along the equator, 0, 90, 18e6",
        "a millimetre from the equator, 1e-8, 90, 18e6",
        "across the equator at a hair's angle, 0, 89.99999999999, 18e6",
        "from the north pole, 90, 10, 5e6",
        "from beside the south pole, -89.99999999999, 77, 5e6",
        "over both poles, 80, 0, 25e6",
        "100 m past a pole, 80, 0.005, 5e6",
        "a millimetre past a pole, -80, -179.99999995, 5e6",
        "less than an atom past a pole, 80, 1e-14, 5e6"
    })
    void theFourthOrderSchemeWorksForEveryStart(String name, double lat, double azimuth, double distance) {
        assertThat(miss(KIVIOJA, 100, lat, azimuth, distance)).isLessThan(CLAIMED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1 / 298.257223563, 0.7})
    void theFourthOrderSchemeRefusesNoAwkwardLine(double flattening) {
        Spheroid spheroid = Spheroid.of(6378137, flattening);
        AwkwardLines lines = new AwkwardLines(5);
        for (int i = 0; i < 300; i++) {
            double[] course = lines.course(spheroid.equatorialRadius());
            Geodesic found =
                    GeodesicSolver.of(spheroid, KIVIOJA, 2000).direct(course[0], course[1], course[2], course[3] % 3e7);
            // The error of a pass by a pole is in proportion to the step, and is about a millimetre here.
            assertThat(Miss.of(spheroid, found)).as("%s", found).isLessThan(0.005);
        }
    }

    /** The first line keeps to the latitude equations, and the second to the azimuth equations. */
    @ParameterizedTest
    @CsvSource({"0, 30, 3.2e6", "50, 70, 3.2e6"})
    void halvingTheStepDividesTheFourthOrderErrorBySixteen(double lat, double azimuth, double distance) {
        for (double step : new double[] {80e3, 40e3}) {
            assertThat(miss(KIVIOJA, step, lat, azimuth, distance) / miss(KIVIOJA, step / 2, lat, azimuth, distance))
                    .isBetween(15.0, 17.0);
        }
    }

    @Test
    void switchingEquationsKeepsTheFourthOrder() {
        // The switch falls differently among the steps each time, so the ratio is taken over three halvings.
        double ratio = miss(KIVIOJA, 40e3, 5, 40, 16e6) / miss(KIVIOJA, 5e3, 5, 40, 16e6);
        assertThat(Math.log(ratio) / Math.log(8)).isBetween(3.8, 4.2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8000, 2000, 500})
    void halvingTheStepDividesTheSecondOrderErrorByFour(double step) {
        assertThat(miss(KIVIOJA_1971, step, 10, 40, 4e6) / miss(KIVIOJA_1971, step / 2, 10, 40, 4e6))
                .isBetween(3.95, 4.05);
    }

    @ParameterizedTest
    @CsvSource({"35, 45, 1e6", "-35, -20, 8e6", "0, -90, 18e6", "90, 10, 15e6", "20, 180, 1e7"})
    void theOriginalMethodIsGoodToAMillimetreAwayFromVertices(double lat, double azimuth, double distance) {
        assertThat(miss(KIVIOJA_1971, 100, lat, azimuth, distance)).isLessThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "35, 89.16666666666667, 150e3",
        "35, 90, 10",
        "-35, 91, 3e6",
        "35, 91, -3e6",
        "80, 0, 2e6",
        "80, 1e-7, 2e6"
    })
    void theOriginalMethodRefusesALineThatReachesAVertex(double lat, double azimuth, double distance) {
        assertThatThrownBy(() -> miss(KIVIOJA_1971, 100, lat, azimuth, distance))
                .isInstanceOf(MethodFailureException.class)
                .hasMessageContainingAll("kivioja_1971", "reaches a vertex");
    }

    @Test
    void theOriginalMethodIsRightOrRefusesOnAwkwardLines() {
        AwkwardLines lines = new AwkwardLines(7);
        int answered = 0;
        for (int i = 0; i < 1000; i++) {
            double[] course = lines.course(1e5);
            try {
                // The documented limits: 8 mm, and an azimuth whose error is 8 cm in the 638 km that Miss follows it.
                assertThat(miss(KIVIOJA_1971, 100, course[1], course[2], course[3]))
                        .isLessThan(0.09);
                answered++;
            } catch (MethodFailureException refused) {
                assertThat(refused).hasMessageFindingMatch("vertex|step of 100.0 m");
            }
        }
        assertThat(answered).isGreaterThan(700);
    }

    @ParameterizedTest
    @EnumSource(names = {"KIVIOJA", "KIVIOJA_1971"})
    void aStepTooCoarseToMeanAnythingIsRefused(GeodesicMethod method) {
        assertThatThrownBy(() -> miss(method, 5e6, 0, 30, 5e6))
                .isInstanceOf(MethodFailureException.class)
                .hasMessageContainingAll("m off this line", "step of 5000000.0 m");
    }

    @ParameterizedTest
    @EnumSource(names = {"KIVIOJA", "KIVIOJA_1971"})
    void tooMuchWorkIsRefusedBeforeItIsDone(GeodesicMethod method) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> miss(method, 1e-9, 0, 30, 1e6))
                .withMessageContainingAll("the step", "is 1.0E-9 m", "4100000 steps");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> miss(method, 1e299, 0, 30, 1e300))
                .withMessageContaining("the distance is 1.0E300 m");
    }

    private static double miss(GeodesicMethod method, double step, double lat, double azimuth, double distance) {
        return Miss.of(
                Spheroid.WGS84, GeodesicSolver.of(Spheroid.WGS84, method, step).direct(25, lat, azimuth, distance));
    }
}
