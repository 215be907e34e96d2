package org.gtgeodesic.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What the jar holds. If the library comes to need more of GeoTools, even on a rare path, the pom must include it. */
class JarIT {
    private static final Pattern GEOTOOLS_TYPE = Pattern.compile("org/gtgeodesic/spark/shaded/geotools/[\\w/$]+");

    @Test
    void nothingInItCanClash() throws IOException {
        assertThat(files())
                .contains(
                        "META-INF/licenses/LICENSE", "META-INF/licenses/EPL-2.0.txt", "META-INF/licenses/LGPL-2.1.txt")
                .allMatch(name -> name.matches("org/gtgeodesic/spark/.*|META-INF/(MANIFEST.MF|licenses/.*)"));
    }

    @Test
    void theGeometryCodeLinksWithNoOtherJar() throws IOException {
        List<String> classes = files().stream()
                .filter(name -> name.matches(".*/shaded/gtgeodesic/(jts/.*|internal/crs/LonLatFrame)\\.class"))
                .map(name -> name.replace(".class", "").replace('/', '.'))
                .toList();
        URL[] jar = {SparkProcesses.JAR.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
            assertThat(classes)
                    .hasSizeGreaterThan(50)
                    .allSatisfy(name -> assertThatCode(
                                    () -> Class.forName(name, true, loader).getDeclaredMethods())
                            .doesNotThrowAnyException());
        }
    }

    @Test
    void theGeometryCodeNamesNoTypeOfGeoToolsThatIsLeftOut() throws IOException {
        List<String> named = new ArrayList<>();
        try (ZipFile jar = new ZipFile(SparkProcesses.JAR.toFile())) {
            for (String name : files()) {
                if (name.contains("/shaded/gtgeodesic/jts/")) {
                    String bytes =
                            new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), ISO_8859_1);
                    GEOTOOLS_TYPE.matcher(bytes).results().forEach(type -> named.add(type.group() + ".class"));
                }
            }
        }
        assertThat(named).isNotEmpty().isSubsetOf(files());
    }

    private static List<String> files() throws IOException {
        try (ZipFile jar = new ZipFile(SparkProcesses.JAR.toFile())) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }
}
