package org.gtgeodesic.wps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginZipIT {
    private static final String VERSION = System.getProperty("project.version");

    private final Map<String, byte[]> zip;

    PluginZipIT() throws IOException {
        zip = entries(Files.readAllBytes(Path.of("target", "geoserver-wps-geodesic-" + VERSION + "-plugin.zip")));
    }

    @Test
    void holdsOurThreeJarsAndTheNote() {
        assertThat(zip.keySet())
                .containsExactlyInAnyOrder(
                        jarName("geodesic-core"),
                        jarName("gt-geodesic"),
                        jarName("geoserver-wps-geodesic"),
                        "geodesic-README.txt");
    }

    @ParameterizedTest
    @CsvSource({"geodesic-core, core", "gt-geodesic, geotools", "geoserver-wps-geodesic, wps"})
    void eachJarHasOnlyOurClassesALicenceAndAModuleName(String artifact, String module) throws IOException {
        Map<String, byte[]> jar = entries(zip.get(jarName(artifact)));
        assertThat(jar.keySet())
                .contains("META-INF/LICENSE")
                .filteredOn(name -> name.endsWith(".class"))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("org/gtgeodesic/"));
        Manifest manifest = new Manifest(new ByteArrayInputStream(jar.get("META-INF/MANIFEST.MF")));
        assertThat(manifest.getMainAttributes().getValue("Automatic-Module-Name"))
                .isEqualTo("org.gtgeodesic." + module);
    }

    @Test
    void declaresItselfToGeoServer() throws IOException {
        Map<String, byte[]> jar = entries(zip.get(jarName("geoserver-wps-geodesic")));
        assertThat(new String(jar.get("applicationContext.xml"), UTF_8))
                .contains("org.geoserver.platform.ModuleStatusImpl", "value=\"" + VERSION + "\"")
                .doesNotContain("${");
        assertThat(jar).containsKey("META-INF/services/org.geotools.process.ProcessFactory");
    }

    @Test
    void theVectorKernelsLoadFromIt(@TempDir Path folder) throws IOException, InterruptedException {
        Path jar = Files.write(folder.resolve("core.jar"), zip.get(jarName("geodesic-core")));
        Path program = Files.writeString(folder.resolve("Batch.java"), """
                import org.gtgeodesic.core.*;
                class Batch {
                    public static void main(String[] unused) {
                        GeodesicBatch.of(Spheroid.WGS84).distances(1, 2, new double[64], new double[64], new double[64]);
                    }
                }""");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-Dorg.gtgeodesic.lanes=2",
                        "-Xlog:class+load",
                        "-cp",
                        jar.toString(),
                        program.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).lines())
                .anyMatch(line -> line.contains(".VectorInverse "));
        assertThat(java.waitFor()).isZero();
    }

    private static String jarName(String artifact) {
        return artifact + "-" + VERSION + ".jar";
    }

    private static Map<String, byte[]> entries(byte[] archive) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
        }
        return entries;
    }
}
