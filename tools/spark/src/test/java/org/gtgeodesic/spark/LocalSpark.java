package org.gtgeodesic.spark;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** One session for all tests in this JVM. It runs the finished jar, while the tests call the library itself. */
final class LocalSpark {
    static final Path ROOT = Path.of(System.getProperty("root.directory"));
    static final SparkSession SPARK = start();

    private LocalSpark() {}

    private static SparkSession start() {
        SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", 2)
                .config(
                        "spark.sql.warehouse.dir",
                        ROOT.resolve("tools/spark/target/warehouse").toString())
                // Otherwise Spark hides a fault in generated code by interpreting the query.
                .config("spark.sql.codegen.fallback", false)
                .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY")
                .getOrCreate();
        GeodesicExtensions.register(spark);
        return spark;
    }

    static List<Row> rows(String query) {
        return SPARK.sql(query).collectAsList();
    }

    static Object value(String expression) {
        return rows("SELECT " + expression).get(0).get(0);
    }

    static Geometry geometry(String wkt) {
        try {
            return new WKTReader().read(wkt);
        } catch (ParseException fault) {
            throw new AssertionError(fault);
        }
    }

    static Geometry geometry(Object wkb) {
        try {
            return new WKBReader().read((byte[]) wkb);
        } catch (ParseException fault) {
            throw new AssertionError(fault);
        }
    }

    /** Returns a geometry as a literal of SQL. */
    static String wkb(String wkt) {
        return "X'" + HexFormat.of().formatHex(new WKBWriter().write(geometry(wkt))) + "'";
    }
}
