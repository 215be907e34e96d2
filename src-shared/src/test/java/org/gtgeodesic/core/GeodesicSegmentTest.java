package org.gtgeodesic.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closest points and intersections against GeographicLib in long double. */
class GeodesicSegmentTest {
    /** In radii: 50 nm on Earth. */
    private static final double TOLERANCE = 50e-9 / 6378137;

    private record Row(List<String> names, String[] cells) {
        String text(String name) {
            return cells[names.indexOf(name)];
        }

        double get(String name) {
            return Double.parseDouble(text(name));
        }

        Spheroid spheroid() {
            return Spheroid.of(get("a"), get("f"));
        }

        GeodesicSegment segment(String letter) {
            return GeodesicSegment.of(
                    spheroid(),
                    get("lon" + letter + "1"),
                    get("lat" + letter + "1"),
                    get("lon" + letter + "2"),
                    get("lat" + letter + "2"));
        }

        double missBy(double lon, double lat) {
            return GeodesicSolver.of(spheroid()).distance(lon, lat, get("lon"), get("lat"));
        }

        @Override
        public String toString() {
            return String.join(" ", cells);
        }
    }

    private static List<Row> rows(String name) throws IOException {
        try (InputStream in = GeodesicSegmentTest.class.getResourceAsStream("/reference/" + name + ".txt")) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList();
            List<String> names = List.of(lines.get(1).substring(2).split(" "));
            return lines.stream()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> new Row(names, line.split(" ")))
                    .toList();
        }
    }

    @Test
    void closestPointsHoldTheReference() throws IOException {
        assertThat(rows("closest")).hasSize(600).allSatisfy(row -> {
            double tolerance = TOLERANCE * row.get("a");
            ClosestPoint found = row.segment("").closestTo(row.get("lonP"), row.get("latP"));
            if (row.get("distance") > 2 * tolerance && row.get("side") != 0 && row.get("where") == 1) {
                assertThat(Math.signum(found.offset())).isEqualTo(row.get("side"));
            }
            assertThat(found.distance()).isCloseTo(row.get("distance"), within(tolerance));
            if (row.get("gap") < 0 || row.get("gap") > 2 * tolerance) {
                double along = tolerance / Math.abs(row.get("scale"));
                assertThat(found.along()).isCloseTo(row.get("along"), within(along));
                assertThat(row.missBy(found.lon(), found.lat())).isLessThanOrEqualTo(along);
            }
        });
    }

    @Test
    void intersectionsHoldTheReference() throws IOException {
        assertThat(rows("intersections")).hasSize(600).allSatisfy(row -> {
            double tolerance = TOLERANCE * row.get("a");
            GeodesicSegment a = row.segment("A");
            GeodesicSegment b = row.segment("B");
            List<Intersection> found = a.intersections(b);
            for (Intersection shared : found) {
                assertIsOnBoth(shared.start(), a, b, row);
                assertIsOnBoth(shared.end(), a, b, row);
            }
            String verdict = row.text("verdict");
            if (!verdict.equals("either")) {
                assertThat(found).hasSize(verdict.equals("miss") ? 0 : 1).hasSameSizeAs(b.intersections(a));
            }
            if (verdict.equals("overlap")) {
                assertThat(found.get(0).start().along()).isCloseTo(row.get("from"), within(tolerance));
                assertThat(found.get(0).end().along()).isCloseTo(row.get("to"), within(tolerance));
            } else if (verdict.equals("cross") || verdict.equals("touch")) {
                assertThat(found.get(0).isPoint()).isTrue();
                double along = tolerance / Math.abs(row.get("sine"));
                assertThat(found.get(0).start().along()).isCloseTo(row.get("x"), within(along));
                assertThat(found.get(0).start().alongOther()).isCloseTo(row.get("y"), within(along));
            }
        });
    }

    /** Two lines that touch may be the whole tolerance for a touch apart. */
    private static void assertIsOnBoth(Intersection.Point point, GeodesicSegment a, GeodesicSegment b, Row row) {
        GeodesicSolver solver = GeodesicSolver.of(row.spheroid());
        for (Geodesic part : List.of(partOf(a, point.along(), solver), partOf(b, point.alongOther(), solver))) {
            assertThat(solver.distance(part.lon2(), part.lat2(), point.lon(), point.lat()))
                    .isLessThan((row.text("verdict").equals("either") ? 1e-14 + TOLERANCE : TOLERANCE) * row.get("a"));
        }
    }

    private static Geodesic partOf(GeodesicSegment segment, double distance, GeodesicSolver solver) {
        Geodesic line = segment.line();
        return solver.direct(line.lon1(), line.lat1(), line.azimuth1(), distance);
    }

    /** Lines are made to pass a point, and a place to lie square to one there, with the solver that the oracle holds. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0034, 0.1, 0.4, 0.7})
    void whatIsBuiltIsFoundOnEveryBody(double flattening) {
        Spheroid body = Spheroid.of(1000, flattening);
        GeodesicSolver solver = GeodesicSolver.of(body);
        SplittableRandom random = new SplittableRandom(1);
        double reach = 1.5 * body.polarRadius();
        for (int i = 0; i < 40 * Integer.getInteger("geodesic.effort", 1); i++) {
            double lon = random.nextDouble(-180, 180);
            double lat = random.nextDouble(-90, 90);
            double azimuth = random.nextDouble(360);
            double before = random.nextDouble(reach);
            GeodesicSegment one = through(solver, lon, lat, azimuth, before, random.nextDouble(reach));
            GeodesicSegment other =
                    through(solver, lon, lat, azimuth + 90, random.nextDouble(reach), random.nextDouble(reach));
            assertThat(one.intersections(other))
                    .singleElement()
                    .satisfies(
                            crossing -> assertThat(crossing.start().along()).isCloseTo(before, within(1e-13 * 1000)));

            double off = random.nextDouble(0.3 * body.polarRadius());
            Geodesic square = solver.direct(lon, lat, azimuth - 90, off);
            assertThat(one.closestTo(square.lon2(), square.lat2()).offset()).isCloseTo(-off, within(TOLERANCE * 1000));

            double farLon = random.nextDouble(-180, 180);
            double farLat = random.nextDouble(-90, 90);
            double sampled = IntStream.rangeClosed(0, 200)
                    .mapToObj(step -> partOf(one, one.line().distance() * step / 200, solver))
                    .mapToDouble(part -> solver.distance(part.lon2(), part.lat2(), farLon, farLat))
                    .min()
                    .orElseThrow();
            assertThat(one.closestTo(farLon, farLat).distance()).isLessThan(sampled + TOLERANCE * 1000);
        }
    }

    private static GeodesicSegment through(
            GeodesicSolver solver, double lon, double lat, double azimuth, double before, double after) {
        Geodesic start = solver.direct(lon, lat, azimuth, -before);
        Geodesic end = solver.direct(lon, lat, azimuth, after);
        return GeodesicSegment.of(solver.spheroid(), start.lon2(), start.lat2(), end.lon2(), end.lat2());
    }

    @Test
    void twoMeridiansMeetAtBothPoles() {
        GeodesicSegment one = GeodesicSegment.of(Spheroid.WGS84, 0, -90, 0, 90);
        assertThat(one.intersections(GeodesicSegment.of(Spheroid.WGS84, 90, -90, 90, 90)))
                .extracting(shared -> shared.start().lat())
                .containsExactly(-90.0, 90.0);
    }

    @Test
    void aSegmentTravelsAndRefusesBadInput() throws Exception {
        GeodesicSegment segment = GeodesicSegment.of(Spheroid.WGS84, -5.71472, 50.06639, -3.07, 58.64389);
        assertThat(SerialFormTest.copy(segment, GeodesicSegment.class)
                        .closestTo(-6, 54)
                        .offset())
                .isCloseTo(-87_966.242, within(5e-4));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> segment.closestTo(0, 91))
                .withMessageContaining("91");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> segment.intersections(GeodesicSegment.of(Spheroid.of(1, 0), 0, 0, 1, 1)))
                .withMessageContaining("one spheroid");
    }
}
