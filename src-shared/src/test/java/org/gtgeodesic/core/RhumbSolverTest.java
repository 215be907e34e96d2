package org.gtgeodesic.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that are not from rhumb.txt are from GeographicLib's RhumbSolve and Planimeter -R, with a pole named on each meridian that meets it. */
class RhumbSolverTest {
    private static final int EFFORT = Integer.getInteger("geodesic.effort", 1);
    private static final RhumbSolver EARTH = RhumbSolver.of(Spheroid.WGS84);

    /** A row of rhumb.txt. */
    private record Row(List<String> cells) {
        private static final List<String> COLUMNS =
                List.of("kind a f lon1 lat1 lon2 lat2 azimuth distance area midlon midlat".split(" "));

        String text(String column) {
            return cells.get(COLUMNS.indexOf(column));
        }

        double get(String column) {
            return Double.parseDouble(text(column));
        }

        double error(String column, double value) {
            return new BigDecimal(value).subtract(new BigDecimal(text(column))).doubleValue();
        }

        double angleError(String column, double value) {
            BigDecimal error = new BigDecimal(value).subtract(new BigDecimal(text(column)));
            BigDecimal turns = BigDecimal.valueOf(360 * Math.rint(error.doubleValue() / 360));
            return Math.toRadians(error.subtract(turns).doubleValue());
        }

        RhumbSolver solver() {
            return RhumbSolver.of(Spheroid.of(get("a"), get("f")));
        }

        boolean isOnEarth() {
            return get("f") < 0.004;
        }

        double metresAllowed() {
            return isOnEarth() ? 10e-9 : 2e-14 * get("a");
        }
    }

    private static List<Row> table() throws IOException {
        try (InputStream in = RhumbSolverTest.class.getResourceAsStream("/reference/rhumb.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> new Row(List.of(line.split(" "))))
                    .toList();
        }
    }

    private static void forEachRow(Consumer<Row> check) throws IOException {
        List<Row> rows = table();
        assertThat(rows).hasSizeGreaterThan(500);
        rows.forEach(row -> assertThat(row).satisfies(check));
    }

    @Test
    void theInverseProblemMatchesTheTable() throws IOException {
        forEachRow(row -> {
            Geodesic line = row.solver().inverse(row.get("lon1"), row.get("lat1"), row.get("lon2"), row.get("lat2"));
            assertThat(row.error("distance", line.distance())).isCloseTo(0, within(row.metresAllowed()));
            assertThat(row.angleError("azimuth", line.azimuth1()) * line.distance())
                    .isCloseTo(0, within(row.metresAllowed()));
            assertThat(line.azimuth2()).isEqualTo(line.azimuth1());
        });
    }

    @Test
    void theDirectProblemMatchesTheTable() throws IOException {
        forEachRow(row -> {
            double lat1 = row.get("lat1");
            Geodesic half = row.solver().direct(row.get("lon1"), lat1, row.get("azimuth"), row.get("distance") / 2);
            double lat = Math.toRadians(row.get("midlat"));
            double e2 = row.get("f") * (2 - row.get("f"));
            double w2 = 1 - e2 * Math.sin(lat) * Math.sin(lat);
            // The azimuth was rounded to a double, and a spiral out of a pole turns that into much longitude.
            double rounding = row.angleError("azimuth", row.get("azimuth"));
            double turn = row.text("kind").equals("nearpole")
                    ? (mercator(row.get("midlat")) - mercator(lat1))
                            * rounding
                            / Math.pow(Math.cos(Math.toRadians(row.get("azimuth"))), 2)
                    : 0;
            double east = Math.abs(lat1) == 90 ? 0 : (row.angleError("midlon", half.lon2()) - turn) * Math.cos(lat);
            double north = row.angleError("midlat", half.lat2()) * (1 - e2) / w2;
            assertThat(Math.hypot(east, north) * row.get("a") / Math.sqrt(w2)).isLessThan(row.metresAllowed());
        });
    }

    private static double mercator(double lat) {
        return -Math.signum(lat) * Math.log(Math.tan(Math.toRadians(90 - Math.abs(lat)) / 2));
    }

    @Test
    void areasMatchTheTable() throws IOException {
        forEachRow(row -> {
            double area =
                    row.solver().areaToEquator(row.get("lon1"), row.get("lat1"), row.get("lon2"), row.get("lat2"));
            double allowed = row.isOnEarth() ? 0.05 : 1e-14 * row.get("a") * row.get("a");
            assertThat(row.error("area", area)).isCloseTo(0, within(allowed));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1 / 298.257223563, 0.1, 0.7})
    void theDirectProblemUndoesTheInverse(double flattening) {
        Spheroid body = Spheroid.of(1, flattening);
        RhumbSolver solver = RhumbSolver.of(body);
        SplittableRandom random = new SplittableRandom(18);
        for (int i = 0; i < 5000 * EFFORT; i++) {
            double lon2 = random.nextDouble(-180, 180);
            double lat2 = i % 10 == 0 ? Math.copySign(90, lon2) : random.nextDouble(-90, 90);
            Geodesic line = solver.inverse(random.nextDouble(-180, 180), random.nextDouble(-90, 90), lon2, lat2);
            Geodesic again = solver.direct(line.lon1(), line.lat1(), line.azimuth1(), line.distance());
            assertThat(Miss.between(body, lon2, lat2, again.lon2(), again.lat2()))
                    .as("%s", line)
                    .isLessThan(5e-14);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-73.78, 40.64, 78, 5e6, -11.19369568343604, 49.99376555191103",
        "0, 80, 89, 1e7, -159.83343630247464, 81.56292622272177",
        "0, 60, 450, 1e8, -7.88535516103570, 60",
        "20, 10, -135, -3e6, 40.33725065678992, 29.16155107887051"
    })
    void aLineMayWindRoundOrRunBackwards(
            double lon1, double lat1, double azimuth, double distance, double lon2, double lat2) {
        Geodesic line = EARTH.direct(lon1, lat1, azimuth, distance);
        assertThat(line.lon2()).isCloseTo(lon2, within(1e-11));
        assertThat(line.lat2()).isCloseTo(lat2, within(1e-13));
    }

    /** From latitude 10 it is 8,896,110.896078 m to the pole, and twice that at 60 degrees. */
    @Test
    void aLinePastAPoleIsToldHowFarItCanGo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.direct(0, 10, 60, 2e7))
                .withMessage(
                        "the rhumb line ends at the north pole after 17792221.7921 m, but the distance is 20000000 m");
        assertThat(EARTH.direct(0, 10, 60, 17792221.7921).lat2()).isBetween(89.999999999, Math.nextDown(90.0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.direct(0, -10, 0, -1e300))
                .withMessageContaining("south pole after -8896110.89607 m");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.direct(0, 90, 0, 1))
                .withMessageContaining("north pole after 0 m");
    }

    @Test
    void aLineLeavesAPoleOnlyAlongAMeridian() {
        Geodesic line = EARTH.direct(30, 90, 180, 8896110.896078354);
        assertThat(line.lon2()).isEqualTo(30);
        assertThat(line.lat2()).isCloseTo(10, within(1e-13));
        assertThat(EARTH.trace(EARTH.inverse(0, 90, 30, 10), 2).lon(1)).isEqualTo(30);
        for (double azimuth : new double[] {90, 135}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> EARTH.direct(30, 90, azimuth, 1000))
                    .withMessageContaining("the azimuth must be 180, but is " + azimuth);
        }
    }

    @Test
    void betweenOppositeMeridiansTheGreaterLongitudeIsEast() {
        assertThat(EARTH.inverse(0, 60, 180, 70).azimuth1()).isCloseTo(82.42180029453863, within(1e-13));
        assertThat(EARTH.inverse(0, 60, -180, 70).azimuth1()).isCloseTo(-82.42180029453863, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({
        "0 60 30, 0 10 70, 23823711833910.6",
        "170 -160 -150 175, -20 -25 30 40, 22626434332746.5",
        "0 120 -120, 60 70 50, 34388752250643.4",
        "130 -140 0, 20 30 90, 36876116153597.3",
        "7 7.001 7.001, 50 50 50.001, 3987.3",
        "0 90 180 -90, -80 -80 -80 -80, -3908572761836.6"
    })
    void aRingBoundsItsSmallerSide(String lon, String lat, double area) {
        assertThat(EARTH.areaOfRing(numbers(lon), numbers(lat))).isCloseTo(area, within(0.2));
    }

    private static double[] numbers(String text) {
        return List.of(text.split(" ")).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void waypointsKeepTheAzimuthAndTheEnds() {
        Geodesic line = EARTH.direct(286.22, 40.64, 78, 1e7);
        Waypoints waypoints = EARTH.trace(line, 2);
        assertThat(waypoints.lon(0)).isEqualTo(286.22);
        assertThat(waypoints.lon(1)).isCloseTo(-11.19369568343604, within(1e-12));
        assertThat(waypoints.azimuth(1)).isEqualTo(78);
        assertThat(waypoints.lat(2)).isEqualTo(line.lat2());
        assertThat(EARTH.trace(line, new double[] {5e6}).lat(0)).isCloseTo(49.99376555191103, within(1e-13));
    }

    @Test
    void badInputIsRefusedByName() {
        Geodesic geodesic = GeodesicSolver.of(Spheroid.WGS84).inverse(0, 50, 1, 50);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.trace(geodesic, 2))
                .withMessageStartingWith("the line must be a rhumb line");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.trace(EARTH.inverse(0, 0, 1, 1), 0))
                .withMessageContaining("segments");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.inverse(0, 0, 1, 91))
                .withMessageContaining("lat2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.direct(0, 0, Double.NaN, 1))
                .withMessageContaining("azimuth");
    }

    @Test
    void aSolverTravels() throws Exception {
        assertThat(SerialFormTest.copy(EARTH, RhumbSolver.class).inverse(1, 2, 3, 4))
                .isEqualTo(EARTH.inverse(1, 2, 3, 4));
    }
}
