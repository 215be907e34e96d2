package org.gtgeodesic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gtgeodesic.cli.GeoJsonInputTest.json;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** WKB, curves and open rings. */
class GeometryCellsTest {
    private static final String MEASURE = "measure - --format csv";
    private static final String OPEN_RING = "POLYGON((10 60,10.1 60,10.1 60.1,10 60.1))";

    private static Run measure(String cell) {
        return Run.piping("name,geom\na,\"" + cell + "\"\n", MEASURE);
    }

    /** The hex is from PostGIS's ST_AsEWKB and ST_AsBinary. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0101000020E6100000000000000000F03F0000000000000040 | POINT (1.0 2.0)
            0101000040000000000000F03F00000000000000400000000000000840 | POINT M (1.0 2.0 3.0)
            \\x00000003e93ff000000000000040000000000000004008000000000000 | POINT Z (1.0 2.0 3.0)
            \\x01b90b0000000000000000f03f000000000000004000000000000008400000000000001040 | POINT ZM (1.0 2.0 3.0 4.0)
            0101000000000000000000F87F000000000000F87F | POINT EMPTY
            0104000000010000000101000000000000000000F03F0000000000000040 | MULTIPOINT ((1.0 2.0))
            """)
    void hexIsReadInBothDialectsAndByteOrders(String hex, String wkt) {
        assertThat(measure(hex).rows().get(0)).containsEntry("wkt", wkt);
    }

    @Test
    void theSridOfEwkbIsTheCrs() {
        Run run = measure("0102000020110F000002000000000000000000000000000000000000000000000000408F400000000000000000");
        assertThat(run.number(0, "length")).isCloseTo(1000, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "0102000000FFFFFF7F00, ends too soon",
        "0101000000000000000000F03F00000000000000400, ends too soon",
        "0101000000000000000000F03F000000000000004000, bytes follow",
        "010F00000000000000, the type 15",
        "'CIRCULARSTRING (0 0, 1 1)', 7 or more",
        "'COMPOUNDCURVE ((0 0, 1 1), (2 2, 3 3))', must start where",
        "'MULTISURFACE (POINT (1 2))', stands where",
        "'POLYGON ((0 0, 1 1))', at least three"
    })
    void aBadCellIsABadRow(String cell, String cause) {
        Run.piping("wkt\n\\N\nPOINT (0 0)\n\"" + cell + "\"\n", MEASURE).isRefusedWith("line 4", cause);
    }

    @Test
    void hexThatIsNoGeometryStaysText() {
        Run run = Run.piping("hash,lon,lat\n01ab34cd56ef78901234,0,0\n", "circle - --radius 1 --format csv");
        assertThat(run.rows().get(0)).containsEntry("hash", "01ab34cd56ef78901234");
    }

    /** At the centre of this azimuthal map, a kilometre differs from flat by under 1e-8. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CIRCULARSTRING (-1000 0, 0 1000, 1000 0)                                       | 1   | 0 | 0
            CIRCULARSTRING (1000 0, -600 -800, 0 1000)                                     | 1.5 | 0 | 0
            MULTICURVE ((0 0, 0 1000), CIRCULARSTRING (-1000 0, 0 1000, 1000 0))           | 1   | 1 | 0
            CURVEPOLYGON (CIRCULARSTRING (-1000 0, 1000 0, -1000 0))                       | 2   | 0 | 1
            MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (-1000 0, 0 1000, 1000 0), (1000 0, -1000 0)))) | 1 | 2 | 0.5
            """)
    void curvesAreMeasuredAlongTheirArcs(String wkt, double halfTurns, double straightKm, double discs) {
        Run run = Run.piping("wkt\n\"" + wkt + "\"\n", MEASURE + " --unit km --crs EPSG:6931");
        assertThat(run.number(0, "length")).isCloseTo(halfTurns * Math.PI + straightKm, within(2e-6));
        assertThat(run.number(0, "area")).isCloseTo(discs * Math.PI, within(2e-6));
        assertThat(run.err()).contains("line 2: an arc was replaced");
    }

    @Test
    void anArcKeepsItsPointsAndSpreadsZAndM() {
        String wkt = measure("CIRCULARSTRING ZM (0 0 0 10, 1 1 8 10, 2 0 8 30)")
                .rows()
                .get(0)
                .get("wkt");
        assertThat(wkt)
                .startsWith("LINESTRING ZM (0.0 0.0 0.0 10.0,")
                .contains(" 4.0 10.0,", ", 1.0 1.0 8.0 10.0,", " 8.0 20.0,")
                .endsWith(", 2.0 0.0 8.0 30.0)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wkt\n\"" + OPEN_RING + "\"",
                "wkt\n\"GEOMETRYCOLLECTION (POINT EMPTY, MULTIPOLYGON M (((10 60 1,10.1 60 1,10.1 60.1 1,10 60.1 1))))\"",
                "wkb\n0103000000010000000400000000000000000024400000000000004e4033333333333324400000000000004e40"
                        + "3333333333332440cdcccccccc0c4e400000000000002440cdcccccccc0c4e40",
                "\n{'type':'Polygon','coordinates':[[[10,60],[10.1,60],[10.1,60.1],[10,60.1]]]}"
            })
    void anOpenRingIsClosedWithANote(String text) {
        Run run = Run.piping(json(text), MEASURE);
        assertThat(run.number(0, "area")).isCloseTo(62074670.43, withinPercentage(1e-6));
        assertThat(run.err())
                .contains("standard input, line 2: a ring did not end")
                .hasLineCount(1);
    }

    @Test
    void theNoteCountsEachRowOnceAndNamesTheFirstTen() {
        String text = "wkt\n" + ("POINT (0 0)\n\"" + OPEN_RING + "\"\n").repeat(13);
        assertThat(Run.piping(text, "measure - --format svg").err())
                .contains("13 rows (line 3, line 5, ", "line 21 and 3 more): a ring")
                .hasLineCount(1);
    }

    @Test
    void geoJsonSaysWhenItDropsM() {
        String command = "measure - --format geojson";
        assertThat(Run.piping("wkt\nPOINT M (1 2 7)\n", command).err()).contains("M without a Z");
        assertThat(Run.piping("wkt\nPOINT ZM (1 2 3 7)\n", command).err()).isEmpty();
    }
}
