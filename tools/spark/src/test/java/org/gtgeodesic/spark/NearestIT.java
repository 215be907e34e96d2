package org.gtgeodesic.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gtgeodesic.spark.LocalSpark.SPARK;
import static org.gtgeodesic.spark.LocalSpark.geometry;
import static org.gtgeodesic.spark.LocalSpark.rows;
import static org.gtgeodesic.spark.LocalSpark.value;
import static org.gtgeodesic.spark.LocalSpark.wkb;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.jts.GeodesicDistance;
import org.gtgeodesic.jts.GeodesicIndex;
import org.gtgeodesic.jts.GeodesicIndex.Neighbour;
import org.gtgeodesic.jts.LineType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestIT {
    @BeforeAll
    static void createTables() {
        view(
                "ships",
                "SELECT id, geodesic_point(id * 7 % 360 - 180, id * 13 % 179 - 89) position FROM range(0, 300, 1, 3)");
        view("places", """
                SELECT id, geodesic_point(360 * rand(1) - 180, 180 * rand(2) - 90) shape FROM range(0, 100, 1, 2)
                UNION ALL VALUES (100, %s), (101, %s)""".formatted(
                wkb("LINESTRING (140 35, -122 37)"), wkb("POLYGON ((170 -30, -150 -30, -150 10, 170 10, 170 -30))")));
        view("misplaced", "SELECT " + wkb("POINT (40 140)") + " shape");
        view("crowd", "SELECT X'00' shape FROM range(1000001)");
    }

    private static void view(String name, String query) {
        SPARK.sql("CREATE OR REPLACE TEMP VIEW " + name + " AS " + query);
    }

    @Test
    void theMatchesAreThoseOfTheIndex() {
        GeodesicIndex index = GeodesicDistance.of(null)
                .withSpheroid(Spheroid.of(6371000, 0))
                .withLineType(LineType.RHUMB)
                .index(rows("SELECT shape FROM places ORDER BY id").stream()
                        .map(row -> geometry(row.get(0)))
                        .toList());
        assertThat(
                        rows(
                                "SELECT position, geodesic_nearest(position, 'places', 'shape', 3, '6371000,0', 'rhumb') FROM ships"))
                .hasSize(300)
                .allSatisfy(ship -> assertThat(ship.<Row>getList(1))
                        .map(match ->
                                new Neighbour((int) match.<Row>getAs("target").getLong(0), FunctionsIT.line(match)))
                        .isEqualTo(index.nearest(geometry(ship.get(0)), 3)));
    }

    @Test
    void theJoinAgreesWithMeasuringEveryPair() {
        List<Row> joined = rows("""
                SELECT id, target.id, distance FROM ships
                LATERAL VIEW inline(geodesic_nearest(position, 'places', 'shape')) nearest ORDER BY 1""");
        assertThat(joined).hasSize(300).isEqualTo(rows("""
                SELECT ship, min_by(place, distance), min(distance)
                FROM (SELECT ships.id ship, places.id place, geodesic_distance(position, shape) distance FROM ships, places)
                GROUP BY ship ORDER BY 1"""));
    }

    @Test
    void targetsKeepTheirColumnsAndThoseWithNoPlaceAreNeverFound() {
        view("odd", """
                SELECT * FROM VALUES ('null', array(1), NULL), ('empty', array(2), %s), ('found', array(3), %s)
                AS t(`a.b`, `c``d`, `the.shape`)""".formatted(wkb("POINT EMPTY"), wkb("POINT (1 1)")));
        assertThat(value("to_json(geodesic_nearest(geodesic_point(0, 0), 'odd', 'THE.shape', count => 5).target)"))
                .isEqualTo("[{\"a.b\":\"found\",\"c`d\":[3]}]");
    }

    @Test
    void nullsEmptiesAndBadValues() {
        view("nowhere", "SELECT shape FROM places WHERE false");
        assertThat(value("size(geodesic_nearest(geodesic_point(0, 0), 'nowhere', 'shape'))"))
                .isEqualTo(0);
        assertThat(value("geodesic_nearest(NULL, 'places', 'shape')")).isNull();
        assertThat(value("try_geodesic_nearest(X'00', 'places', 'shape')")).isNull();
    }

    @Test
    void aCachedResultIsNotReusedForOtherTargets() {
        String query = "SELECT geodesic_nearest(geodesic_point(id, 0), 'moving', 'shape')[0].lon2 FROM range(1)";
        view("moving", "SELECT geodesic_point(10, 0) shape");
        Dataset<Row> before = SPARK.sql(query).cache();
        assertThat(before.collectAsList().get(0).getDouble(0)).isEqualTo(10);
        view("moving", "SELECT geodesic_point(20, 0) shape");
        assertThat(rows(query).get(0).getDouble(0)).isEqualTo(20);
        before.unpersist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'places', 'shape', 0     | count must be a whole number from 1 to 10000, but is 0
            'places', 'shape', 1.5   | but is 1.5
            'places', 'id'           | must name a column of WKB, but id has the type bigint
            'places', 'outline'      | `outline` cannot be resolved
            'harbours', 'shape'      | `harbours` cannot be found
            NULL, 'shape'            | targets must not be null
            'misplaced', 'shape'     | in the targets' shape, the coordinate (40.0, 140.0)
            'crowd', 'shape'         | targets must have at most 1000000 rows
            """)
    void badTargetsAreRefusedEvenWithTry(String arguments, String message) {
        assertThatThrownBy(() -> SPARK.sql("SELECT try_geodesic_nearest(position, " + arguments + ") FROM ships"))
                .hasMessageContaining(message);
    }
}
