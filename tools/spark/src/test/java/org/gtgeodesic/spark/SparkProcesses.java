package org.gtgeodesic.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.launcher.JavaModuleOptions;

/** Starts JVMs that have Spark's jars and neither our libraries nor GeoTools, on loopback, and ends them all. */
final class SparkProcesses implements AutoCloseable {
    static final Path TARGET = Path.of(System.getProperty("root.directory"), "tools/spark/target");
    static final Path JAR = TARGET.resolve("geodesic-spark.jar");
    static final String TEST_CLASSES = TARGET.resolve("test-classes").toString();

    /** These JVMs live too briefly to gain from the optimizing compiler. */
    static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Path HOME = TARGET.resolve("spark-home");

    private final Path folder;
    private final Map<String, Process> processes = new LinkedHashMap<>();

    SparkProcesses(Path folder) {
        this.folder = folder;
    }

    void start(String name, String mainClass, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(QUICK_START);
        command.addAll(List.of("-Xmx1g", "-Djava.io.tmpdir=" + folder));
        command.addAll(List.of("-cp", HOME.resolve("jars") + "/*" + File.pathSeparator + TEST_CLASSES, mainClass));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(key -> key.startsWith("SPARK_") || key.startsWith("HADOOP_"));
        environment.put("SPARK_HOME", HOME.toString());
        environment.put("SPARK_SCALA_VERSION", "2.13");
        environment.put("SPARK_LOCAL_IP", "127.0.0.1");
        environment.put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
        environment.put("SPARK_LOG_LEVEL", "info");
        // Sedona otherwise reports each start over the internet.
        environment.put("DO_NOT_TRACK", "true");
        processes.put(name, builder.start());
    }

    /** Starts a driver, as spark-submit does, that runs statements of SQL. */
    void submit(List<String> options, List<String> statements) throws IOException {
        List<String> arguments = new ArrayList<>(options);
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.driver.host=127.0.0.1",
                "spark.driver.bindAddress=127.0.0.1",
                "spark.sql.shuffle.partitions=2",
                "spark.sql.codegen.fallback=false")) {
            arguments.addAll(List.of("--conf", setting));
        }
        arguments.addAll(List.of("--class", SqlDriver.class.getName(), "spark-internal"));
        arguments.addAll(statements);
        start("driver", "org.apache.spark.deploy.SparkSubmit", arguments);
    }

    /** Waits for the driver, and returns the result of each statement. */
    List<String> results() throws Exception {
        Process driver = processes.get("driver");
        await("the driver to end", () -> !driver.isAlive());
        assertThat(driver.exitValue()).as(this::logs).isZero();
        List<String> results = new ArrayList<>();
        while (Files.exists(folder.resolve(SqlDriver.resultFile(results.size())))) {
            results.add(Files.readString(folder.resolve(SqlDriver.resultFile(results.size()))));
        }
        return results;
    }

    /** Waits for something, unless a process ends without bringing it about. */
    void await(String event, Callable<Boolean> hasHappened) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            boolean hopeless = Instant.now().isAfter(deadline)
                    || !processes.values().stream().allMatch(Process::isAlive);
            if (hasHappened.call()) {
                return;
            }
            assertThat(hopeless).as(() -> "waiting for " + event + logs()).isFalse();
            Thread.sleep(100);
        }
    }

    /** Ends a process and its children with no notice, as the loss of its machine would. */
    void kill(String name) {
        Process process = processes.remove(name);
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    String log(String name) {
        try {
            return Files.readString(folder.resolve(name + ".log"));
        } catch (IOException fault) {
            return fault.toString();
        }
    }

    private String logs() {
        StringBuilder ends = new StringBuilder();
        for (String name : processes.keySet()) {
            String log = log(name);
            ends.append("\n== " + name + "\n" + log.substring(Math.max(0, log.length() - 20_000)));
        }
        return ends.toString();
    }

    @Override
    public void close() {
        List.copyOf(processes.keySet()).forEach(this::kill);
    }
}
