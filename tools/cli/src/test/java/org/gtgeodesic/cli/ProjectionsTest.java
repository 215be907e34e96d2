package org.gtgeodesic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gtgeodesic.cli.crs.CrsDefinitions;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;

/** Projected files are read as PROJ 9.1 reads them, which gave every expected value here. */
class ProjectionsTest {
    private static final Path TABLE =
            Path.of(System.getProperty("root.directory"), "gt-geodesic/src/test/resources/reference/projections.tsv");

    /** GeoTools lacks these. */
    private static final Set<String> REFUSED = Set.of(
            "EPSG:6275",
            "EPSG:6245",
            "EPSG:6268",
            "EPSG:3993",
            "EPSG:3139",
            "EPSG:8441",
            "EPSG:6201",
            "EPSG:6202",
            "EPSG:6966",
            "EPSG:3295",
            "ESRI:54042");

    @TempDir
    Path folder;

    private record Line(String code, List<Double> numbers) {
        String csv(int x, int y) {
            return "wkt\n\"LINESTRING(%s %s,%s %s)\"\n"
                    .formatted(numbers.get(x), numbers.get(y), numbers.get(x + 2), numbers.get(y + 2));
        }

        double length() {
            return numbers.get(8);
        }
    }

    static Stream<Line> lines() throws IOException {
        return Files.readAllLines(TABLE).stream()
                .skip(1)
                .map(row -> List.of(row.split("\t")))
                .map(cells -> new Line(
                        cells.get(0),
                        cells.stream().skip(2).map(Double::valueOf).toList()));
    }

    private static Line line(String code) throws IOException {
        return lines().filter(line -> line.code().equals(code)).findFirst().orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("lines")
    void aCodeAgreesWithProjOrIsRefusedWithTheReason(Line line) {
        if (REFUSED.contains(line.code())) {
            Run.piping(line.csv(0, 1), "measure - --format csv --crs", line.code())
                    .isRefusedWith(line.code(), "(GeoTools: ");
        } else {
            assertAgrees(line, line.code(), line.code());
        }
    }

    @ParameterizedTest(name = "{0} as {1} writes it")
    @CsvFileSource(resources = "/crs/definitions.tsv", delimiter = '\t', quoteCharacter = '\'', numLinesToSkip = 1)
    void aPrjFileAgreesWithProj(String code, String dialect, String wkt) throws IOException {
        assertAgrees(line(code), wkt, Files.writeString(folder.resolve(dialect + ".PRJ"), "\uFEFF" + wkt + "\r\n"));
    }

    private static void assertAgrees(Line line, String definition, Object option) {
        LonLatFrame frame = LonLatFrame.of(CrsDefinitions.read(definition));
        List<Double> numbers = line.numbers();
        for (int i = 0; i <= 2; i += 2) {
            Coordinate read = frame.toLonLat(new Coordinate(numbers.get(i), numbers.get(i + 1)));
            assertThat(read.distance(new Coordinate(numbers.get(i + 4), numbers.get(i + 5))))
                    .isLessThan(1e-6);
        }
        assertThat(frame.warning()).isEmpty();
        assertLength(Run.piping(line.csv(0, 1), "measure - --format csv --crs", option), line);

        // The result names its CRS so that it is read in the same way.
        String result = Run.piping(line.csv(0, 1), "densify - --format geojson --segments 2 --crs", option)
                .text();
        assertLength(Run.piping(result, "measure - --format csv"), line);
    }

    /** Each end may be a millionth of a degree off. */
    private static void assertLength(Run run, Line line) {
        assertThat(run.number(0, "length")).isCloseTo(line.length(), within(0.22));
    }

    @ParameterizedTest
    @CsvSource({"EPSG:5513", "EPSG:8352"})
    void theAreaOfUseTellsThatTheWestingIsFirst(String code) throws IOException {
        Line line = line(code);
        Run westingFirst = Run.piping(line.csv(1, 0), "measure - --format csv --crs", code);
        assertLength(westingFirst, line);
        assertThat(westingFirst.err()).containsOnlyOnce("is read westing first");
        assertThat(Run.piping(line.csv(0, 1), "measure - --format csv --crs", code)
                        .err())
                .isEmpty();

        String result = Run.piping(line.csv(1, 0), "densify - --format geojson --crs", code)
                .text();
        assertThat(result).doesNotContain("urn:").contains("[" + line.numbers().get(1) + ",");
        assertLength(Run.piping(result, "measure - --format csv"), line);
    }

    @Test
    void aStoredResultThatNamesTheCodeAndHasItsWestingFirstStillOpens() throws IOException {
        Line line = line("EPSG:5513");
        String stored = """
                {"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::5513"}},
                "features":[{"type":"Feature","properties":{},
                "geometry":{"type":"LineString","coordinates":[[%2$s,%1$s],[%4$s,%3$s]]}}]}
                """.formatted(line.numbers().toArray());
        assertLength(Run.piping(stored, "measure - --format csv"), line);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:32633, 3752818.0405103057, 2523089.688072319, 45, 20",
        "EPSG:6933, 17367530.445161372, 7342230.13649868, 180, 90",
        "EPSG:8857, 10216474.793457044, 8392927.598466456, 180, 90",
        "EPSG:8857, 16926640.15252002, -2042350.0659477254, 180, -16",
        "EPSG:8857, -14792474.748995604, 5466867.760213717, -180, 45"
    })
    void theFarReachesOfAMapAgree(String code, double x, double y, double lon, double lat) {
        LonLatFrame frame = LonLatFrame.of(CrsDefinitions.read(code));
        assertThat(frame.toUnwrapped(new Coordinate(x, y)).distance(new Coordinate(lon, lat)))
                .isLessThan(1e-6);
        assertThat(frame.fromUnwrapped(lon, lat).distance(new Coordinate(x, y))).isLessThan(0.01);
    }

    @Test
    void whatCannotBeReadAsProjReadsItIsRefused() throws IOException {
        String point = "wkt\nPOINT(0 0)\n";
        Run.piping(point, "measure - --format csv --crs ESRI:102034")
                .isRefusedWith("differently from PROJ", " km ", "ogr2ogr");
        Run.piping(point, "measure - --format csv --crs", "PROJCRS[\"mine\"]").isRefusedWith("WKT 2 with no code");
        Run.piping(point, "measure - --format csv --crs", "A[".repeat(5000) + "]")
                .isRefusedWith("at most 500 elements");
        Run.piping(point, "measure - --format csv --crs", "1".repeat(20_001)).isRefusedWith("at most 20000 characters");
        Run.piping(point, "measure - --format csv --crs", folder.resolve("no.prj"))
                .isRefusedWith("no.prj", "no such file");
        Run.piping(
                        point,
                        "measure - --format csv --crs",
                        Files.writeString(folder.resolve("old.prj"), "Projection UTM"))
                .isRefusedWith("old.prj must hold WKT");
    }

    @Test
    void aDataFileCannotNameAPrjFile() throws IOException {
        Path prj = Files.writeString(
                folder.resolve("a.prj"), CrsDefinitions.read("3857").toWKT());
        String named = "{\"type\":\"Point\",\"coordinates\":[0,0],\"crs\":{\"properties\":{\"name\":\"%s\"}}}";
        Run.piping(named.formatted(prj.toString().replace('\\', '/')), "measure -")
                .isRefusedWith("is unknown");
    }
}
