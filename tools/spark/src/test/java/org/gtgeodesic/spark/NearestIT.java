package org.gtgeodesic.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gtgeodesic.spark.LocalSpark.SPARK;
import static org.gtgeodesic.spark.LocalSpark.geometry;
import static org.gtgeodesic.spark.LocalSpark.rows;
import static org.gtgeodesic.spark.LocalSpark.value;
import static org.gtgeodesic.spark.LocalSpark.wkb;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.jts.GeodesicDistance;
import org.gtgeodesic.jts.GeodesicIndex;
import org.gtgeodesic.jts.GeodesicIndex.Neighbour;
import org.gtgeodesic.jts.LineType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NearestIT {
    private static final String NEAREST_PORT =
            "SELECT geodesic_nearest(geodesic_point(0, 0), (TABLE ports), 'shape')[0].target.name";

    @TempDir
    private Path folder;

    @BeforeAll
    static void createTables() {
        view(
                "ships",
                "SELECT id, geodesic_point(id * 7 % 360 - 180, id * 13 % 179 - 89) position FROM range(0, 300, 1, 3)");
        view("places", """
                SELECT id, geodesic_point(360 * rand(1) - 180, 180 * rand(2) - 90) shape FROM range(0, 100, 1, 2)
                UNION ALL VALUES (100, %s), (101, %s)""".formatted(
                wkb("LINESTRING (140 35, -122 37)"), wkb("POLYGON ((170 -30, -150 -30, -150 10, 170 10, 170 -30))")));
        view("misplaced", "SELECT 'Akita' name, 7 berths, " + wkb("POINT (40 140)") + " shape");
        view("crowd", "SELECT X'00' shape FROM range(1000001)");
    }

    private static void view(String name, String query) {
        SPARK.sql("CREATE OR REPLACE TEMP VIEW " + name + " AS " + query);
    }

    private static SparkSession newSession() {
        SparkSession session = SPARK.newSession();
        GeodesicExtensions.register(session);
        return session;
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
                                "SELECT position, geodesic_nearest(position, (TABLE places), 'shape', 3, '6371000,0', 'rhumb') FROM ships"))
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
                LATERAL VIEW inline(geodesic_nearest(position, (TABLE places), 'shape')) nearest ORDER BY 1""");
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
        assertThat(value(
                        "to_json(geodesic_nearest(geodesic_point(0, 0), (TABLE odd), 'THE.shape', count => 5).target)"))
                .isEqualTo("[{\"a.b\":\"found\",\"c`d\":[3]}]");
    }

    @Test
    void nullsEmptiesAndBadValues() {
        view("nowhere", "SELECT shape FROM places WHERE false");
        assertThat(value("size(geodesic_nearest(geodesic_point(0, 0), (TABLE nowhere), 'shape'))"))
                .isEqualTo(0);
        assertThat(value("geodesic_nearest(NULL, (TABLE places), 'shape')")).isNull();
        assertThat(value("try_geodesic_nearest(X'00', (TABLE places), 'shape')"))
                .isNull();
    }

    @Test
    void aCachedResultIsNotReusedForOtherTargets() {
        String query = "SELECT geodesic_nearest(geodesic_point(id, 0), (TABLE moving), 'shape')[0].lon2 FROM range(1)";
        view("moving", "SELECT geodesic_point(10, 0) shape");
        Dataset<Row> before = SPARK.sql(query).cache();
        assertThat(before.collectAsList().get(0).getDouble(0)).isEqualTo(10);
        view("moving", "SELECT geodesic_point(20, 0) shape");
        assertThat(rows(query).get(0).getDouble(0)).isEqualTo(20);
        before.unpersist();
    }

    @Test
    void aViewKeepsTheTargetsItWasMadeWith() {
        SparkSession session = newSession();
        try {
            for (String database : List.of("home", "abroad")) {
                session.sql("CREATE DATABASE %s LOCATION '%s'".formatted(database, folder.resolve(database)));
                session.sql("CREATE TABLE %1$s.ports USING parquet AS SELECT '%1$s' name, geodesic_point(1, 1) shape"
                        .formatted(database));
            }
            session.sql("USE home");
            session.sql("CREATE TEMP VIEW found AS " + NEAREST_PORT);
            session.sql("USE abroad");
            assertThat(session.sql(NEAREST_PORT).first().getString(0)).isEqualTo("abroad");
            assertThat(session.table("found").first().getString(0)).isEqualTo("home");
            session.sql("CREATE TEMP VIEW ports AS SELECT 'temporary' name, geodesic_point(0, 0) shape");
            assertThat(session.table("found").first().getString(0)).isEqualTo("home");

            session.sql("CACHE TABLE found");
            assertThat(session.catalog().isCached("found")).isTrue();
            session.sql("INSERT INTO home.ports SELECT 'new', geodesic_point(0, 0)");
            assertThat(session.table("found").first().getString(0)).isEqualTo("new");
        } finally {
            session.catalog().clearCache();
            session.sql("DROP DATABASE IF EXISTS home CASCADE");
            session.sql("DROP DATABASE IF EXISTS abroad CASCADE");
        }
    }

    @Test
    void aWithNameHidesAViewOfThatName() {
        view("ports", "SELECT name, geodesic_point(lon, 0) shape FROM VALUES ('shut', 1), ('open', 2) t(name, lon)");
        String open = "WITH ports AS (SELECT * FROM ports WHERE name = 'open') ";
        assertThat(rows(NEAREST_PORT).get(0).getString(0)).isEqualTo("shut");
        assertThat(rows(open + NEAREST_PORT).get(0).getString(0)).isEqualTo("open");
    }

    @Test
    void aViewThatIsItsOwnTargetsMeetsSparksLimitOfNesting() {
        SparkSession session = newSession();
        session.conf().set("spark.sql.view.maxNestedViewDepth", 5);
        session.sql("CREATE TEMP VIEW ports AS SELECT 'Lisbon' name, geodesic_point(-9, 39) shape");
        session.sql("CREATE OR REPLACE TEMP VIEW ports AS " + NEAREST_PORT + " name, X'' shape");
        assertThatThrownBy(() -> session.sql("TABLE ports")).hasMessageContaining("VIEW_EXCEED_MAX_NESTED_DEPTH");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void callsKeepTheirOwnTargetsInAnyClause(boolean adaptiveAndCompiled) {
        SparkSession session = newSession();
        session.conf().set("spark.sql.adaptive.enabled", adaptiveAndCompiled);
        session.conf().set("spark.sql.codegen.wholeStage", adaptiveAndCompiled);
        String query = """
                WITH posts AS (SELECT id, geodesic_point(id, 0) shape FROM range(10) GROUP BY id)
                SELECT THIRD, max(FIFTH), count(*) FROM posts WHERE THIRD > 0 GROUP BY THIRD ORDER BY 1 LIMIT 2""";
        String call = "geodesic_nearest(shape, (SELECT * FROM posts WHERE id %% %d = 0), 'shape')[0].target.id";
        assertThat(session.sql(query.replace("THIRD", call.formatted(3)).replace("FIFTH", call.formatted(5)))
                        .collectAsList())
                .map(row -> row.mkString(" "))
                .containsExactly("3 5 3", "6 5 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (TABLE places), 'shape', 0    | count must be a whole number from 1 to 10000, but is 0
            (TABLE places), 'shape', 1.5  | but is 1.5
            (TABLE places), 'shape', NULL | count must not be null
            (TABLE places), 'id'          | must name a column of WKB, but id has the type bigint
            (TABLE places), 'outline'     | just one of the columns [id, shape], but is outline
            (TABLE harbours), 'shape'     | `harbours` cannot be found
            'places', 'shape'             | targets must be a subquery, such as (TABLE ports)
            NULL, 'shape'                 | targets must be a subquery
            (TABLE misplaced), 'shape'    | the target {Akita, 7} is bad: in its geometry, the coordinate (40.0, 140.0)
            (TABLE crowd), 'shape'        | targets must have at most 1000000 rows
            (SELECT shape, shape FROM places), 'shape'           | just one of the columns [shape, shape]
            (SELECT * FROM places WHERE id = ships.id), 'shape'  | targets must be the same for all rows
            """)
    void badTargetsAreRefusedEvenWithTry(String arguments, String message) {
        assertThatThrownBy(() -> rows("SELECT try_geodesic_nearest(position, " + arguments + ") FROM ships"))
                .hasMessageContaining(message);
    }
}
