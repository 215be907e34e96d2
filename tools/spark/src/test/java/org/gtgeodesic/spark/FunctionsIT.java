package org.gtgeodesic.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.spark.LocalSpark.SPARK;
import static org.gtgeodesic.spark.LocalSpark.geometry;
import static org.gtgeodesic.spark.LocalSpark.rows;
import static org.gtgeodesic.spark.LocalSpark.value;
import static org.gtgeodesic.spark.LocalSpark.wkb;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.RhumbSolver;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.jts.GeodesicBuffer;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicDistance;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.LineType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** The functions give what the library gives, bit for bit. */
class FunctionsIT {
    private static final Spheroid HAYFORD = Spheroid.of(6378388, 1 / 297.0);
    private static final String PAIRS = """
            (SELECT 360 * rand(1) - 180 lon1, 120 * rand(2) - 60 lat1, 360 * rand(3) - 180 lon2, 180 * rand(4) - 90 lat2
            FROM range(0, 2000, 1, 2))""";
    private static final List<String> SHAPES = List.of(
            "POINT (179.9 -16)",
            "MULTIPOINT ((0 90), (10 10))",
            "LINESTRING (140 35, -122 37, -74 41)",
            "MULTILINESTRING ((0 0, 10 50), (20 20, 30 -5))",
            "POLYGON ((0 0, 30 0, 30 30, 0 30, 0 0), (10 10, 10 20, 20 20, 10 10))",
            "POLYGON ((170 -10, -170 -10, -170 10, 170 10, 170 -10))",
            "POLYGON ((0 0, 10 10, 10 0, 0 10, 0 0))",
            "POLYGON ((-180 -90, 180 -90, 180 -70, 90 -65, 0 -70, -90 -75, -180 -70, -180 -90))",
            "GEOMETRYCOLLECTION (POINT EMPTY, POLYGON EMPTY, LINESTRING (1 1, 9 2), POLYGON ((5 5, 6 5, 6 6, 5 5)))");

    @Test
    void theOpenFlightsRoutesHaveTheirKnownLength() {
        Path routes = LocalSpark.ROOT.resolve("../shared/data/openflights/routes.csv");
        assumeTrue(Files.exists(routes), "needs ../shared/data");
        SPARK.read()
                .option("header", true)
                .option("inferSchema", true)
                .csv(routes.toString())
                .createOrReplaceTempView("routes");
        Row sum = rows("""
                SELECT count(*), sum(CAST(geodesic_distance(lon1, lat1, lon2, lat2) AS DECIMAL(28, 12))) FROM routes""").get(0);
        assertThat(sum.getLong(0)).isEqualTo(36_907);
        assertThat(sum.getDecimal(1).doubleValue()).isCloseTo(64_986_867_290.677, within(0.0005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CODEGEN_ONLY", "NO_CODEGEN"})
    void geodesicsAreTheSolvers(String mode) {
        SparkSession session = SPARK.newSession();
        GeodesicExtensions.register(session);
        session.conf().set("spark.sql.codegen.factoryMode", mode);
        session.conf().set("spark.sql.codegen.wholeStage", mode.equals("CODEGEN_ONLY"));
        List<Row> rows = session.sql("""
                        SELECT *, geodesic_distance(lon1, lat1, lon2, lat2), geodesic_inverse(lon1, lat1, lon2, lat2),
                          geodesic_direct(lon1, lat1, lon2, lat2 * 1e5, '6378388,297') FROM""" + PAIRS).collectAsList();
        GeodesicSolver solver = GeodesicSolver.of(Spheroid.WGS84);
        assertThat(rows).hasSize(2000).allSatisfy(row -> {
            double[] x = numbers(row);
            assertThat(row.get(4)).isEqualTo(solver.distance(x[0], x[1], x[2], x[3]));
            assertThat(line(row.getStruct(5))).isEqualTo(solver.inverse(x[0], x[1], x[2], x[3]));
            assertThat(line(row.getStruct(6)))
                    .isEqualTo(GeodesicSolver.of(HAYFORD).direct(x[0], x[1], x[2], x[3] * 1e5));
        });
    }

    @Test
    void rhumbLinesAreTheSolvers() {
        List<Row> rows = rows("""
                SELECT *, geodesic_distance(lon1, lat1, lon2, lat2, 'International 1924', 'rhumb'),
                  geodesic_inverse(lat2 => lat2, lon2 => lon2, lon1 => lon1, lat1 => lat1, LINE_TYPE => 'Rhumb'),
                  geodesic_direct(lon1, lat1, lon2, lat2 * 1e4, line_type => 'rhumb') FROM""" + PAIRS);
        RhumbSolver solver = RhumbSolver.of(Spheroid.WGS84);
        RhumbSolver onHayford = RhumbSolver.of(HAYFORD);
        assertThat(rows).hasSize(2000).allSatisfy(row -> {
            double[] x = numbers(row);
            assertThat(row.get(4))
                    .isEqualTo(onHayford.inverse(x[0], x[1], x[2], x[3]).distance());
            assertThat(line(row.getStruct(5))).isEqualTo(solver.inverse(x[0], x[1], x[2], x[3]));
            assertThat(line(row.getStruct(6))).isEqualTo(solver.direct(x[0], x[1], x[2], x[3] * 1e4));
        });
    }

    @ParameterizedTest
    @EnumSource(LineType.class)
    void geometriesAreTheLibrarys(LineType type) {
        String query = """
                SELECT shape, geodesic_length(shape, OPTIONS), geodesic_area(shape, OPTIONS),
                  geodesic_warnings(shape, OPTIONS), geodesic_distance(shape, geodesic_point(-40, 45), OPTIONS),
                  geodesic_densify(shape, 300000, OPTIONS), geodesic_buffer(shape, 200000, OPTIONS)
                FROM (SELECT /*+ REPARTITION(2) */ * FROM VALUES SHAPES AS shapes(shape))""";
        List<Row> rows = rows(query.replace("OPTIONS", "'6378388,297', '" + type + "'")
                .replace("SHAPES", SHAPES.stream().map(LocalSpark::wkb).collect(joining("), (", "(", ")"))));
        var measure = GeodesicMeasure.of(null).withSpheroid(HAYFORD).withLineType(type);
        var distances = GeodesicDistance.of(null).withSpheroid(HAYFORD).withLineType(type);
        var densifier = GeodesicDensifier.of(null).withSpheroid(HAYFORD).withLineType(type);
        var buffer = GeodesicBuffer.of(null).withSpheroid(HAYFORD).withLineType(type);
        assertThat(rows).hasSameSizeAs(SHAPES).anyMatch(row -> !row.getList(3).isEmpty());
        assertThat(rows).allSatisfy(row -> {
            Geometry shape = geometry(row.get(0));
            assertThat(row.get(1)).isEqualTo(measure.length(shape));
            assertThat(row.get(2)).isEqualTo(measure.area(shape));
            assertThat(row.getList(3)).isEqualTo(measure.measure(shape).warnings());
            assertThat(row.get(4)).isEqualTo(distances.distance(shape, geometry("POINT (-40 45)")));
            assertThat((Object) geometry(row.get(5)))
                    .isEqualTo(densifier.withMaxSegmentLength(300_000).densify(shape));
            assertThat((Object) geometry(row.get(6))).isEqualTo(buffer.buffer(shape, 200_000));
        });
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "1002, 1", "2002, 1", "3002, 2"})
    void heightsAndMeasuresComeOutAsIsoWkb(int type, int extraOrdinates) {
        byte[] dense = (byte[]) value(
                "geodesic_densify(X'" + HexFormat.of().formatHex(meridian(type, extraOrdinates, 0, 1)) + "', 60000)");
        ByteBuffer read = ByteBuffer.wrap(dense).order(ByteOrder.LITTLE_ENDIAN);
        int vertexSize = 8 * (2 + extraOrdinates);
        assertThat(dense).hasSize(9 + 3 * vertexSize).startsWith(1);
        assertThat(read.getInt(1)).isEqualTo(type);
        for (int i = 0; i < extraOrdinates; i++) {
            assertThat(read.getDouble(9 + vertexSize + 16 + 8 * i)).isCloseTo(50.0 * (i + 1), within(1e-9));
        }
    }

    /** A line whose third and fourth ordinates are 100 and 200 times the latitude. */
    private static byte[] meridian(int type, int extraOrdinates, double... latitudes) {
        ByteBuffer wkb = ByteBuffer.allocate(9 + latitudes.length * 8 * (2 + extraOrdinates));
        wkb.put((byte) 0).putInt(type).putInt(latitudes.length);
        for (double lat : latitudes) {
            wkb.putDouble(0).putDouble(lat);
            for (int i = 0; i < extraOrdinates; i++) {
                wkb.putDouble(100 * (i + 1) * lat);
            }
        }
        return wkb.array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TINYINT", "SMALLINT", "INT", "BIGINT", "FLOAT", "DOUBLE", "DECIMAL(38, 18)"})
    void anyNumericTypeIsAccepted(String type) {
        Row quarter = rows("SELECT geodesic_distance(0, 0, CAST(id AS " + type + "), 0.0) FROM range(90, 91)")
                .get(0);
        assertThat(quarter.getDouble(0)).isCloseTo(6378137 * Math.PI / 2, within(1e-8));
    }

    @Test
    void nullGivesNull() {
        String point = wkb("POINT (1 2)");
        String calls = Stream.of(
                        "distance(?, 99, 0, 0)",
                        "distance(0, 0, 0, ?)",
                        "inverse(0, ?, 0, 0)",
                        "direct(0, 0, 0, ?)",
                        "point(?, 0)",
                        "distance(#, " + point + ")",
                        "length(#)",
                        "area(#)",
                        "warnings(#)",
                        "densify(#, 1)",
                        "densify(" + point + ", ?)",
                        "buffer(#, 1)",
                        "buffer(" + point + ", ?)")
                .map(call -> "geodesic_" + call + ", try_geodesic_" + call)
                .collect(joining(", "));
        String literals = calls.replace("?", "NULL").replace("#", "NULL");
        String columns = calls.replace("?", "nullif(id, 0)").replace("#", "if(id = 0, NULL, " + point + ")");
        Row row = rows("SELECT " + literals + ", " + columns + " FROM range(1)").get(0);
        assertThat(row.size()).isEqualTo(52);
        for (int i = 0; i < row.size(); i++) {
            assertThat(row.get(i)).as(row.schema().fieldNames()[i]).isNull();
        }
    }

    @Test
    void longitudesRunToTwoTurnsAsNumbersAndInGeometries() {
        assertThat(value("geodesic_distance(-720, 0, 720, 0)")).isEqualTo(0.0);
        assertThat(value("geodesic_distance(geodesic_point(-720, 0), geodesic_point(720, 0))"))
                .isEqualTo(0.0);
    }

    @Test
    void helpGivesACountAsAWholeNumber() {
        assertThat(rows("DESCRIBE FUNCTION EXTENDED geodesic_nearest").toString())
                .contains("The default is 1.\n");
    }

    @Test
    void aCallCanBeGroupedBy() {
        assertThat(rows("""
                        SELECT geodesic_distance(0, 0, id % 2, 0), count(*) FROM range(10)
                        GROUP BY geodesic_distance(0, 0, id % 2, 0)""")).extracting(row -> row.getLong(1)).containsExactly(5L, 5L);
    }

    @Test
    void everyFunctionHasHelpWithExamplesThatRun() {
        SPARK.sql("CREATE OR REPLACE TEMP VIEW ports AS SELECT 'Lisbon' name, geodesic_point(-9.1, 38.7) geometry");
        List<Row> functions = rows("SHOW FUNCTIONS LIKE '*geodesic_*'");
        assertThat(functions).hasSize(20).allSatisfy(function -> {
            String name = function.getString(0);
            String help = rows("DESCRIBE FUNCTION EXTENDED " + name).stream()
                    .map(row -> row.getString(0))
                    .collect(joining("\n"));
            assertThat(help).contains(name + "(", " - Returns ", "Arguments:");
            assertThat(help.lines().map(String::strip).filter(line -> line.startsWith("> ")))
                    .isNotEmpty()
                    .allSatisfy(example ->
                            assertThat(rows(example.substring(2)).get(0).get(0)).isNotNull());
        });
    }

    private static double[] numbers(Row row) {
        return new double[] {row.getDouble(0), row.getDouble(1), row.getDouble(2), row.getDouble(3)};
    }

    static Geodesic line(Row row) {
        return new Geodesic(
                row.getAs("lon1"),
                row.getAs("lat1"),
                row.getAs("lon2"),
                row.getAs("lat2"),
                row.getAs("distance"),
                row.getAs("azimuth1"),
                row.getAs("azimuth2"));
    }
}
