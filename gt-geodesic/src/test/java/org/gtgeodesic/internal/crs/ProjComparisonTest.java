package org.gtgeodesic.internal.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;

class ProjComparisonTest {
    /** What GeoTools 33.1 cannot make at all. */
    private static final List<String> UNKNOWN = List.of(
            "EPSG:6933",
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
            "ESRI:54042",
            "ESRI:102100");

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/reference/projections.tsv", delimiter = '\t', numLinesToSkip = 1)
    void thereIsAWarningJustWhereTheHostDisagreesWithProj(String code, ArgumentsAccessor row) {
        LonLatFrame frame;
        try {
            frame = LonLatFrame.of(CRS.decode(code.replace("ESRI", "EPSG"), true));
        } catch (FactoryException e) {
            assertThat(code).isIn(UNKNOWN);
            return;
        }
        double miss = 0;
        for (int i = 2; i <= 4; i += 2) {
            Coordinate read = frame.toLonLat(new Coordinate(row.getDouble(i), row.getDouble(i + 1)));
            miss = Math.max(miss, read.distance(new Coordinate(row.getDouble(i + 4), row.getDouble(i + 5))));
        }
        assertThat(frame.warning().isPresent()).as("%s degrees off", miss).isEqualTo(miss > 1e-6);
    }

    @Test
    void theWarningSaysByHowMuchInPlainText() throws Exception {
        assertThat(warning(CRS.decode("EPSG:8857")).orElseThrow())
                .matches("GeoTools reads the CRS WGS 84 / Equal Earth Greenwich .* PROJ, by up to 2\\d km [^\"'<>&.]*");
    }

    @Test
    void theSameCodeWithItsAxesAsProjHasThemPasses() throws Exception {
        assertThat(warning(CRS.decode("EPSG:5513", true))).isPresent();
        assertThat(warning(CRS.decode("EPSG:5513", false))).isEmpty();
    }

    @Test
    void webMercatorAsGdalWritesItIsTakenForTheEllipsoidalOne() throws Exception {
        String wkt = wkt("Mercator_1SP", 298.257223563, "");
        assertThat(warning(CRS.parseWKT(wkt))).isEmpty();
        assertThat(warning(CRS.parseWKT(wkt.replace("\"map\"", "\"WGS 84 / Pseudo-Mercator\""))))
                .isPresent();
        assertThat(warning(CRS.parseWKT(wkt.replaceFirst("]$", ", AUTHORITY[\"EPSG\", \"3857\"]]"))))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "Cylindrical_Equal_Area, 296, standard_parallel_1, 0, false",
        "Cylindrical_Equal_Area, 297, standard_parallel_1, 0.3, true",
        "Cylindrical_Equal_Area, 0, standard_parallel_1, -30, true",
        "Equal Earth, 0, central_meridian, 150, false",
        "Equal Earth, 297, central_meridian, 150, true",
        "Orthographic, 0, latitude_of_origin, 50, false",
        "Orthographic, 297, latitude_of_origin, 50, true",
        "Gnomonic, 297, latitude_of_center, -90, true"
    })
    void aMapWithNoCodeIsJudgedByTheMostSimilarOne(
            String projection, double inverseFlattening, String parameter, double value, boolean warns)
            throws Exception {
        String wkt = wkt(projection, inverseFlattening, "PARAMETER[\"" + parameter + "\", " + value + "],");
        assertThat(warning(CRS.parseWKT(wkt)).isPresent()).isEqualTo(warns);
    }

    /** The positions are PROJ's, in UTM zone 33. */
    @ParameterizedTest
    @CsvSource({
        "15, 50, 500000.000, 5538630.703",
        "21, 0, 1168881.689, 0.000",
        "7, 62, 81745.597, 6900022.486",
        "31, 70, 1104629.436, 7845845.078",
        "-2, -35, -1058958.472, -4008043.515",
        "33, 2, 2535652.594, 232509.986",
        "42, 48, 2503655.594, 5679928.214",
        "-20, 78, -266403.048, 8895355.738"
    })
    void aTransverseMercatorWarnsOnlyWhereItHasDrifted(double lon, double lat, double x, double y) throws Exception {
        CoordinateReferenceSystem utm = CRS.decode("EPSG:32633");
        Coordinate read = LonLatFrame.of(utm).toLonLat(new Coordinate(x, y));
        boolean hasDrifted = Oracle.distance(read, new Coordinate(lon, lat)) > 0.11;
        assertThat(GeodesicMeasure.of(utm).measure(Shapes.point(x, y)).warnings())
                .hasSize(hasDrifted ? 1 : 0)
                .allMatch(warning -> warning.contains("far from the central meridian"));
    }

    @Test
    void aPositionThatTheHostMisreadsOffItsMapIsNotBlamedOnTheUser() throws Exception {
        LonLatFrame behrmann = LonLatFrame.of(CRS.decode("EPSG:54017"));
        assertThatThrownBy(() -> behrmann.toLonLat(new Coordinate(-5747889.8, -7230604.8)))
                .hasMessageContaining("differently from PROJ")
                .hasMessageNotContaining("swapped");
    }

    static Stream<ControlPoints> projections() {
        return ControlPoints.ALL.stream().filter(control -> !control.subject().matches("\\d+"));
    }

    @ParameterizedTest
    @MethodSource("projections")
    void theHostCanMakeEveryControlMap(ControlPoints control) throws Exception {
        Projector map = control.hostsMap();
        assertThat(map.method()).isEqualTo(control.subject());
        assertThat(map.latitude(control.parameter())).isEqualTo(control.latitude());
        assertThat(control.worstMiss(map)).isFinite();
    }

    private static Optional<String> warning(CoordinateReferenceSystem crs) {
        return LonLatFrame.of(crs).warning();
    }

    private static String wkt(String projection, double inverseFlattening, String parameters) {
        return ("PROJCS[\"map\", GEOGCS[\"g\", DATUM[\"d\", SPHEROID[\"s\", 6378137, %s]], PRIMEM[\"Greenwich\", 0],"
                        + " UNIT[\"degree\", 0.0174532925199433]], PROJECTION[\"%s\"], %s UNIT[\"m\", 1]]")
                .formatted(inverseFlattening, projection, parameters);
    }
}
