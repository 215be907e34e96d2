package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.MEASURE;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Geometry;

/** Natural Earth's countries, and the test inputs of the Python package antimeridian. */
class SharedDataTest {
    private static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    static Path data(String name) {
        Path path = Path.of(System.getProperty("root.directory", "."), "../shared/data", name);
        assumeTrue(Files.exists(path), "the public data set " + name + " is not beside the project");
        return path;
    }

    private static Geometry geometry(JsonNode json) {
        String coordinates = json.get("coordinates").toString().replaceAll("\\[([^\\[,]+),([^]]+)]", "$1 $2");
        return Shapes.wkt(
                json.get("type").asText() + coordinates.replace('[', '(').replace(']', ')'));
    }

    static Map<String, Geometry> countries() throws IOException {
        return features("naturalearth/ne_110m_admin_0_countries.json", "ADMIN");
    }

    static Map<String, Geometry> features(String file, String key) throws IOException {
        Map<String, Geometry> countries = new TreeMap<>();
        for (JsonNode feature : read(data(file)).get("features")) {
            countries.put(feature.get("properties").required(key).asText(), geometry(feature.get("geometry")));
        }
        return countries;
    }

    @ParameterizedTest
    @CsvSource({"SPLIT, 10000", "SPLIT, 50000", "SPLIT, 1000000", "CONTINUOUS, 100000", "WRAP360, 100000"})
    void countriesStayValidAndKeepTheirArea(Antimeridian rule, double step) throws IOException {
        Map<String, Geometry> countries = countries();
        List<String> changed = new ArrayList<>();
        countries.forEach((name, country) -> {
            Geometry dense =
                    DENSIFIER.withMaxSegmentLength(step).withAntimeridian(rule).densify(country);
            assertThat(dense.isValid()).as(name).isTrue();
            double change = Math.abs(Oracle.drawnArea(dense) / Oracle.area(country) - 1);
            if (change > 1e-9) {
                assertThat(change).as(name).isLessThan(1e-6);
                changed.add(name);
            }
        });
        assertThat(countries).hasSize(177);
        // Sudan crosses itself, and its small loop counts once repaired.
        assertThat(changed).isSubsetOf("Sudan");
    }

    @Test
    void countriesMeasureAsInGeographicLib() throws IOException {
        countries().forEach((name, country) -> {
            double area = Oracle.area(country);
            if (name.equals("Sudan")) {
                return;
            }
            assertThat(MEASURE.area(country)).as(name).isCloseTo(area, within(Math.max(0.1, 1e-12 * area)));
            // Some hundreds of edges, each good to 15 nm.
            assertThat(MEASURE.length(country)).as(name).isCloseTo(Oracle.length(country), within(1e-6));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "Antarctica, 12335956076355",
        "Russia, 17018507409467",
        "Fiji, 19289970733",
        "South Africa, 1216400831080"
    })
    void countriesHaveTheirKnownAreas(String name, double area) throws IOException {
        assertThat(MEASURE.area(countries().get(name))).isCloseTo(area, within(1.0));
    }

    @Test
    void countriesThatArriveCutKeepEveryVertex() throws IOException {
        Map<String, Geometry> countries = countries();
        for (String name : List.of("Russia", "Fiji", "Antarctica")) {
            Geometry dense = DENSIFIER.densify(countries.get(name));
            assertThat(dense.getNumGeometries()).isEqualTo(countries.get(name).getNumGeometries());
            assertThat(dense.getCoordinates())
                    .containsSubsequence(countries.get(name).getCoordinates());
        }
    }

    @ParameterizedTest
    @EnumSource
    void antimeridianCasesStayValidAndKeepTheirArea(Antimeridian rule) throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(data("antimeridian"))) {
            files = listed.filter(file -> file.toString().endsWith(".json")).toList();
        }
        assertThat(files).hasSize(16);
        for (Path file : files) {
            Geometry input = geometry(read(file));
            assertThat(MEASURE.measure(input).warnings()).as("%s", file).isEmpty();
            for (double step : new double[] {50_000, 1e6}) {
                Geometry dense = DENSIFIER
                        .withMaxSegmentLength(step)
                        .withAntimeridian(rule)
                        .densify(input);
                if (input.getDimension() == 1) {
                    assertThat(Oracle.length(dense)).isCloseTo(Oracle.length(input), within(1e-6));
                    continue;
                }
                boolean band = file.endsWith("latitude-band.json");
                double area = band ? Oracle.zone(50) - Oracle.zone(40) : Oracle.area(input);
                assertThat(dense.isValid()).as("%s", file).isTrue();
                assertThat(Oracle.drawnArea(dense)).as("%s", file).isCloseTo(area, within(1e-9 * area));
                assertThat(MEASURE.area(dense)).as("%s", file).isCloseTo(area, within(1e-9 * area));
            }
        }
    }

    @Test
    void sudanCrossesItselfAndBothLoopsCount() throws IOException {
        Geometry sudan = countries().get("Sudan");
        double area = Oracle.areaOfAllLoops(sudan);
        assertThat(MEASURE.area(sudan)).isCloseTo(area, within(1e-9 * area));
        assertThat(MEASURE.measure(sudan).warnings()).singleElement().asString().contains("crosses itself");
    }

    @ParameterizedTest
    @CsvSource({
        "naturalearth/ne_110m_admin_0_countries.json, ADMIN, Sudan",
        "naturalearth/ne_50m_admin_0_countries.json, name, ''",
        "world-atlas/countries-110m.geojson, name, Sudan"
    })
    void validCountriesMeasureAndDensifyRightlyWithNoWarning(String file, String key, String invalid)
            throws IOException {
        List<String> warned = new ArrayList<>();
        features(file, key).forEach((name, country) -> {
            Measurement measured = MEASURE.measure(country);
            List<String> warnings = new ArrayList<>(measured.warnings());
            Geometry dense = DENSIFIER.densify(country, () -> {}, warnings::add);
            if (warnings.isEmpty()) {
                double area = Oracle.area(country);
                assertThat(measured.area()).as(name).isCloseTo(area, within(0.5 + 1e-12 * area));
                assertThat(measured.length()).as(name).isCloseTo(Oracle.length(country), within(1e-4));
                Oracle.assertCovers(dense, area);
            } else {
                warned.add(name);
            }
        });
        assertThat(String.join(" ", warned)).isEqualTo(invalid);
    }

    @ParameterizedTest
    @CsvSource({"Antarctica, 12335992328486", "Russia, 17018579869575", "Fiji, 19284090140"})
    void countriesWrittenForAGlobeHaveTheirKnownAreas(String name, double area) throws IOException {
        assertThat(MEASURE.area(
                        features("world-atlas/countries-110m.geojson", "name").get(name)))
                .isCloseTo(area, within(1.0));
    }

    @Test
    void theSouthernOceanIsRightAsDrawnAndWarnedOfAsGeodesics() throws IOException {
        Geometry ocean = features("naturalearth/ne_10m_southern_ocean.json", "name")
                .values()
                .iterator()
                .next();
        GeodesicMeasure asDrawn = MEASURE.withLineType(LineType.STRAIGHT);
        double area = 16_740_875_900_000.0;
        assertThat(asDrawn.measure(ocean).warnings()).isEmpty();
        assertThat(asDrawn.area(ocean)).isCloseTo(area, within(1e-8 * area));
        Geometry dense =
                DENSIFIER.withLineType(LineType.STRAIGHT).withMaxDeviation(1).densify(ocean);
        assertThat(Oracle.drawnArea(dense)).isCloseTo(area, within(Oracle.length(dense)));
        assertThat(MEASURE.measure(dense).warnings()).isEmpty();
        assertThat(MEASURE.measure(ocean).warnings()).singleElement().asString().contains("line_type=straight");
    }
}
