package org.gtgeodesic.wps.internal.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.geotools.geometry.jts.CircularString;
import org.geotools.geometry.jts.WKTReader2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

/** What goes into a spool comes out of it. */
class SpoolTest {
    private static Object[] again(Object... values) {
        try (RequestSpools scratch = new RequestSpools()) {
            Spool spool = scratch.newSpool(values.length);
            spool.add("id", Arrays.asList(values));
            spool.flush();
            return spool.iterator().next().values();
        }
    }

    @Test
    void valuesKeepTheirClassesAndDigits() {
        Object[] values = {
            null,
            -0.0,
            "Zürich 東京",
            7,
            1L << 60,
            0.1f,
            (short) 3,
            true,
            new byte[] {1, 2},
            new BigDecimal("1.10"),
            new UUID(1, 2),
            java.sql.Date.valueOf("2020-02-29"),
            Timestamp.valueOf("2020-02-29 01:02:03.123456789"),
            LocalDate.of(1, 2, 3),
            new String[] {"a", null},
            Map.of("key", "value"),
            new Object()
        };
        assertThat(again(values)).isEqualTo(values);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT EMPTY",
                "POINT (NaN NaN)",
                "POINT Z(1 2 3)",
                "LINESTRING M(1 2 3, 4 5 6)",
                "LINEARRING (0 0, 1 0, 0 1, 0 0)",
                "MULTIPOINT ZM((1 2 3 4), (5 6 7 8))",
                "MULTILINESTRING ((0.1 0.2, 1 1), EMPTY)",
                "MULTIPOLYGON (((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1)), EMPTY)",
                "GEOMETRYCOLLECTION (POINT (1 2), GEOMETRYCOLLECTION (POLYGON EMPTY))"
            })
    void aGeometryKeepsAllThatItHas(String wkt) throws ParseException {
        Geometry sent = new WKTReader(new GeometryFactory(new PrecisionModel(10), 3857)).read(wkt);
        sent.setUserData("note");
        Geometry back = (Geometry) again(sent)[0];
        assertThat(new WKTWriter(4).write(back)).isEqualTo(wkt);
        assertThat(List.of(back.getSRID(), back.getPrecisionModel().getScale(), back.getUserData()))
                .isEqualTo(List.of(3857, 10.0, "note"));
    }

    @Test
    void aCurveStaysACurve() throws ParseException {
        Object back = again(new WKTReader2().read("CIRCULARSTRING(0 0,1 1,2 0)"))[0];
        assertThat(((CircularString) back).toCurvedText()).isEqualTo("CIRCULARSTRING (0.0 0.0, 1.0 1.0, 2.0 0.0)");
    }

    @Test
    void rowsOnDiskComeBackInOrderUntilTheScratchIsClosed() {
        RequestSpools scratch = new RequestSpools();
        Spool spool = scratch.newSpool(2);
        for (int i = 0; i < 20_000; i++) {
            spool.add("row." + i, List.of("x".repeat(i % 1000)));
        }
        spool.flush();
        int count = 0;
        for (Spool.Row row : spool) {
            assertThat(row.id()).isEqualTo("row." + count);
            assertThat(row.values()).containsExactly("x".repeat(count++ % 1000), null);
        }
        assertThat(count).isEqualTo(20_000);
        scratch.close();
        assertThatThrownBy(() -> spool.forEach(row -> {})).hasMessageContaining("temporary files are gone");
    }

    @Test
    void wkbIsThatOfPostgis() throws ParseException {
        // ST_AsBinary('POINT M(1 2 3)'::geometry)
        assertThat(Wkb.write(new WKTReader().read("POINT M(1 2 3)")))
                .asHexString()
                .isEqualTo("01D1070000000000000000F03F00000000000000400000000000000840");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0101", "0102000000FFFFFF7F", "0109000000", "010400000001000000010200000000000000"})
    void brokenWkbIsRefused(String hex) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wkb.read(HexFormat.of().parseHex(hex), new GeometryFactory()))
                .withMessageContaining("WKB");
    }
}
