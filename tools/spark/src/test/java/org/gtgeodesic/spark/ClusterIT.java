package org.gtgeodesic.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A master, two workers and their executors, which get the jar from the driver and have no Sedona, JTS or GeoTools. */
class ClusterIT {
    private static final String BUOYS = """
            CREATE OR REPLACE TEMP VIEW buoys AS
            SELECT id buoy, geodesic_point(id * 37 % 360 - 180, id * 11 % 160 - 80) place FROM range(0, 50, 1, 1)""";

    /** Each of eight tasks comes to the gate after half of its rows. */
    private static final String QUERY = """
            SELECT id, geodesic_distance(lon, lat, 10, 20), geodesic_inverse(lon, lat, 10, 20, line_type => 'rhumb'),
              geodesic_direct(lon, lat, id, 1e6, 'GRS80'), try_geodesic_distance(0, 0, 0, id),
              geodesic_length(zone), geodesic_area(zone), size(geodesic_warnings(zone)),
              md5(geodesic_densify(zone, 5000)), geodesic_distance(zone, geodesic_point(10, 20)),
              geodesic_nearest(geodesic_point(lon, lat), (TABLE buoys), 'place')[0],
              if(id %% 20 = 10, java_method('org.gtgeodesic.spark.Gate', 'pass', '%s'), 'true')
            FROM (SELECT id, id * 7 %% 360 - 180 lon, id - 80 lat, geodesic_buffer(geodesic_point(lon, lat), 200000) zone
                  FROM range(0, 160, 1, 8))""";

    @TempDir
    private Path folder;

    @Test
    void aJobThatLosesAWorkerGivesTheSameAnswer() throws Exception {
        Path gate = Files.createDirectory(folder.resolve("gate"));
        Path shut = Files.createFile(gate.resolve(Gate.SHUT));
        String query = QUERY.formatted(gate);
        try (SparkProcesses cluster = new SparkProcesses(folder)) {
            cluster.submit(options(startCluster(cluster)), List.of(BUOYS, query));
            cluster.await(
                    "both executors to reach the gate",
                    () -> files(gate, "process-.*").size() == 2);
            cluster.kill("worker1");
            cluster.await("the driver to notice", () -> cluster.log("driver").contains("Lost executor"));
            Files.delete(shut);
            String answer = cluster.results().get(1);

            LocalSpark.SPARK.sql(BUOYS);
            assertThat(answer)
                    .hasLineCount(160)
                    .isEqualTo(LocalSpark.rows(query).stream()
                            .map(row -> row.mkString("\t"))
                            .collect(joining("\n")));
            Path executorLog = files(folder.resolve("worker2"), "stderr").get(0);
            assertThat(Files.readAllLines(executorLog))
                    .as("the one index that served all eight tasks of the survivor")
                    .filteredOn(line -> line.contains("Unpacked the index of 50 targets"))
                    .hasSize(1);
        }
    }

    private String startCluster(SparkProcesses cluster) throws Exception {
        Path address = folder.resolve(Daemon.ADDRESS_FILE);
        cluster.start("master", Daemon.class.getName(), List.of());
        cluster.await("the master", () -> Files.exists(address));
        String master = Files.readString(address);
        for (String worker : List.of("worker1", "worker2")) {
            cluster.start(
                    worker,
                    Daemon.class.getName(),
                    List.of(master, folder.resolve(worker).toString()));
        }
        return master;
    }

    private static List<String> options(String master) {
        return List.of(
                "--master=" + master,
                "--jars=" + SparkProcesses.JAR,
                "--conf=spark.sql.extensions=" + GeodesicExtensions.class.getName(),
                "--conf=spark.executor.extraClassPath=" + SparkProcesses.TEST_CLASSES,
                "--conf=spark.executor.extraJavaOptions=" + String.join(" ", SparkProcesses.QUICK_START),
                "--conf=spark.network.timeout=600s");
    }

    private static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.getFileName().toString().matches(pattern))
                    .toList();
        }
    }
}
