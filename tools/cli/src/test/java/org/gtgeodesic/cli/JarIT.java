package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, copied away from the project. */
@Timeout(300)
class JarIT {
    @TempDir
    private Path folder;

    @BeforeEach
    void copyTheJar() throws IOException {
        Files.copy(Spawned.JAR, folder.resolve("copy.jar"));
    }

    private ProcessBuilder java(String options, String arguments) {
        return Spawned.command(
                folder, Path.of(Spawned.JAVA_HOME, "bin", "java"), options + " -jar copy.jar " + arguments);
    }

    private void writeRoutes(int rows) throws IOException {
        Files.writeString(folder.resolve("routes.csv"), "lon1,lat1,lon2,lat2\n" + "0,0,100,50\n".repeat(rows));
    }

    @Test
    void oneCalculationRunsWithoutTheEpsgDatabase() throws IOException, InterruptedException {
        Run run = Spawned.run(java("-Xlog:class+load:file=classes.log", CommandsTest.WORKED_EXAMPLE));
        assertThat(run.text()).contains("48.206878", "-92.154324");
        assertThat(run.err()).isEmpty();
        assertThat(Files.readString(folder.resolve("classes.log")))
                .contains("org.gtgeodesic")
                .doesNotContain("hsqldb");
    }

    @Test
    void whatIsLeftOfGeoToolsStillProjectsAndShiftsDatums() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("grid.csv"), "x,y\n651409.903,313177.270\n");
        Files.writeString(
                folder.resolve("wgs84.json"),
                GeoJsonInputTest.json("{'type':'Point','crs':'EPSG:4326','coordinates':[1.716052,52.657979]}"));
        Run run = Spawned.run(
                java("", "distance-matrix --features grid.csv --targets wgs84.json --crs EPSG:27700 --format csv"));
        // The Ordnance Survey's worked example, 52 39 27.2531 N on its own datum, is given to 3 mm.
        assertThat(run.number(0, "lat1")).isCloseTo(52 + 39 / 60.0 + 27.2531 / 3600, within(3e-8));
        // The datums are 130 m apart there, and a seven-parameter shift is good to a few metres.
        assertThat(run.number(0, "distance")).isLessThan(10);
        assertThat(run.err())
                .as("no logging")
                .contains("wgs84.json names its own CRS")
                .hasLineCount(1);
    }

    @Test
    void aLongTableFitsInASmallHeap() throws IOException, InterruptedException {
        writeRoutes(400_000);
        Run run = Spawned.run(java("-Xmx32m", "inverse-features --features routes.csv --format csv"));
        assertThat(run.text().lines().count()).isEqualTo(400_001);
    }

    @Test
    void theVectorKernelsLoadInSilenceAndChangeNoDigit() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("points.csv"), "lon,lat\n" + "0,0\n10,20\n-170,-45\n".repeat(50));
        String matrix = "distance-matrix --features points.csv --targets points.csv --format csv";
        // Left to itself, so small a batch would stay scalar.
        String options =
                "-Dgeodesic.module=jdk.incubator.vector -Dorg.gtgeodesic.lanes=2 -Xlog:class+load:file=classes.log";
        Run vectors = Spawned.run(java(options, matrix));
        assertThat(vectors).isEqualTo(new Run(0, Spawned.run(java("", matrix)).text(), ""));
        assertThat(Files.readAllLines(folder.resolve("classes.log")).stream()
                        .filter(line -> line.contains(".VectorInverse ")))
                .isNotEmpty();
    }

    @Test
    void aClosedPipeEndsQuietly() throws IOException, InterruptedException {
        writeRoutes(20_000);
        Process process = java("", "inverse-features --features routes.csv").start();
        assertThat(process.getInputStream().read()).isPositive();
        process.getInputStream().close();
        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptedRunLeavesTheOldFileAndNoDraft() throws IOException, InterruptedException {
        Path old =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("old.csv"), "old");
        // Standard input stays open, so the run waits with its draft begun.
        Process process =
                java("", "inverse-features --features - --output out/old.csv").start();
        while (process.isAlive() && old.getParent().toFile().list().length < 2) {
            Thread.sleep(20);
        }
        process.toHandle().destroy();
        assertThat(process.waitFor()).isEqualTo(128 + 15);
        assertThat(old.getParent().toFile().list()).containsExactly("old.csv");
        assertThat(old).hasContent("old");
    }

    @Test
    void aGeometryTooLargeForTheHeapIsRefusedByName() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a.csv"), "wkt\n\"LINESTRING (" + "1 2,".repeat(900_000) + "1 2)\"\n");
        Files.writeString(
                folder.resolve("a.json"),
                GeoJsonInputTest.json("{'type':'LineString','coordinates':[" + "[1,2],".repeat(900_000) + "[1,2]]}"));
        Spawned.run(java("-Xmx64m", "measure a.csv")).isRefusedWith("line 2", "vertices", "-Xmx");
        Spawned.run(java("-Xmx64m", "measure a.json")).isRefusedWith("line 1", "values", "-Xmx");
    }

    @Test
    void everyBundledClassHasItsLicence() throws IOException {
        try (JarFile jar = new JarFile(Spawned.JAR.toFile())) {
            String list = new String(
                    jar.getInputStream(jar.getEntry("META-INF/licenses/README.txt"))
                            .readAllBytes(),
                    UTF_8);
            List<List<String>> parts = list.lines()
                    .filter(line -> line.matches("\\S+/  .*"))
                    .map(line -> List.of(line.split(" {2,}")))
                    .toList();
            Stream<String> files = Stream.concat(
                    parts.stream().flatMap(line -> Run.words(line.get(2)).stream()),
                    Pattern.compile("licenses/[\\w.-]+").matcher(list).results().map(MatchResult::group));
            assertThat(files).allMatch(file -> jar.getEntry("META-INF/" + file) != null);
            Set<String> covered = classesOfLibrariesWithTerms(list);
            assertThat(jar.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.endsWith(".class") && !name.startsWith("org/gtgeodesic/")))
                    .isNotEmpty()
                    .allMatch(name -> covered.contains(name)
                            || parts.stream()
                                    .anyMatch(line -> name.replaceFirst("META-INF/versions/\\d+/", "")
                                            .startsWith(line.get(0))));
        }
    }

    /** The GeoTools wrapper does not count, as its one licence is not that of all its parts. */
    private static Set<String> classesOfLibrariesWithTerms(String list) throws IOException {
        Set<String> names = new HashSet<>();
        Matcher library = Pattern.compile("\\([\\w.-]+:([\\w.-]+):([\\w.-]+)\\).*\\R(    .*\\R)*?    .*licenses/")
                .matcher(list);
        while (library.find()) {
            String file = library.group(1) + "-" + library.group(2) + ".jar";
            for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
                if (path.endsWith(file) && !file.startsWith("geotools-wrapper")) {
                    try (JarFile jar = new JarFile(path)) {
                        jar.stream().forEach(entry -> names.add(entry.getName()));
                    }
                }
            }
        }
        return names;
    }
}
