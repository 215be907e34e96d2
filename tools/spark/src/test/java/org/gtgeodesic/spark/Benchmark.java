package org.gtgeodesic.spark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.SparkSession;

/** Times sums over random pairs of points, which Spark makes as it goes. tools/spark/benchmark starts it. */
public final class Benchmark {
    private static final int PARTITIONS = 16;
    private static final long WARM_UP_ROWS = 1_000_000;
    private static final int ROUNDS = 3;

    private static final String NUMBERS = "geodesic_distance(lon1, lat1, lon2, lat2)";
    private static final String WKB = "geodesic_distance(geodesic_point(lon1, lat1), geodesic_point(lon2, lat2))";
    private static final String SEDONA = "ST_DistanceSpheroid(ST_Point(lon1, lat1), ST_Point(lon2, lat2))";
    private static final String NEAREST =
            "geodesic_nearest(geodesic_point(lon1, lat1), (TABLE targets), 'place')[0].distance";

    private record Timing(double seconds, double processorSeconds, double sum) {}

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException {
        long rows = arguments.length > 1 ? Long.parseLong(arguments[1]) : 30_000_000;
        switch (arguments.length > 0 ? arguments[0] : "") {
            case "sedona" -> besideSedona(rows);
            case "scaling" -> scaling(rows);
            default -> throw new IllegalArgumentException("usage: tools/spark/benchmark sedona|scaling [ROWS]");
        }
    }

    private static void besideSedona(long rows) throws IOException {
        try (SparkSession spark = start(2)) {
            print("| Sum of %,d rows | Processor seconds | Share of Sedona's | Sum |%n|---|--:|--:|--:|", rows);
            double peer = Double.NaN;
            for (String expression : List.of(SEDONA, NUMBERS, WKB, "lon1 + lat1 + lon2 + lat2")) {
                time(spark, expression, Math.min(rows, WARM_UP_ROWS));
                Timing timing = time(spark, expression, rows);
                double used = timing.processorSeconds();
                peer = expression.equals(SEDONA) ? used : peer;
                print("| `%s` | %.1f | %.3f | %.0f |", expression, used, used / peer, timing.sum());
            }
        }
    }

    private static void scaling(long rows) throws IOException {
        print("| Work | Rows a second, one core | Two cores | Ratio |%n|---|--:|--:|--:|");
        scaling("Distance", NUMBERS, rows);
        scaling("Nearest of 10,000 points", NEAREST, rows / 30);
    }

    private static void scaling(String work, String expression, long rows) throws IOException {
        double one = rowsPerSecond(1, expression, rows);
        double two = rowsPerSecond(2, expression, rows);
        print("| %s | %,.0f | %,.0f | %.2f |", work, one, two, two / one);
    }

    /** Returns the median of a few rounds, by the wall clock. */
    private static double rowsPerSecond(int cores, String expression, long rows) throws IOException {
        try (SparkSession spark = start(cores)) {
            spark.sql("SELECT geodesic_point(lon2, lat2) place FROM " + pairs(10_000))
                    .localCheckpoint() // Spark allows no random subquery inside a sum.
                    .createOrReplaceTempView("targets");
            time(spark, expression, Math.min(rows, WARM_UP_ROWS));
            List<Timing> rounds = new ArrayList<>();
            for (int i = 0; i < ROUNDS; i++) {
                rounds.add(time(spark, expression, rows));
            }
            rounds.sort(Comparator.comparingDouble(Timing::seconds));
            return rows / rounds.get(ROUNDS / 2).seconds();
        }
    }

    private static SparkSession start(int cores) {
        return SparkSession.builder()
                .master("local[" + cores + "]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config(
                        "spark.sql.extensions",
                        "org.apache.sedona.sql.SedonaSqlExtensions," + GeodesicExtensions.class.getName())
                .getOrCreate();
    }

    private static Timing time(SparkSession spark, String expression, long rows) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long start = System.nanoTime();
        long used = system.getProcessCpuTime();
        double sum = spark.sql("SELECT sum(" + expression + ") FROM " + pairs(rows))
                .first()
                .getDouble(0);
        return new Timing((System.nanoTime() - start) / 1e9, (system.getProcessCpuTime() - used) / 1e9, sum);
    }

    private static String pairs(long rows) {
        return """
                (SELECT 360 * rand(100) - 180 lon1, 180 * rand(200) - 90 lat1,
                        360 * rand(300) - 180 lon2, 180 * rand(400) - 90 lat2 FROM range(0, %s, 1, %s))""".formatted(rows, PARTITIONS);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
