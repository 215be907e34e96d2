package org.gtgeodesic.checks;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The checkout under test. */
final class Project {
    static final Path ROOT = Path.of(System.getProperty("root.directory"));
    static final List<String> LIBRARIES = List.of("src-shared", "gt-geodesic", "geoserver-wps-geodesic");

    private Project() {}

    static JavaClasses classesOf(List<String> modules) {
        return new ClassFileImporter()
                .importPaths(modules.stream()
                        .map(module -> ROOT.resolve(module + "/target/classes"))
                        .toList());
    }

    /** Returns the lines of a file in config/, without its comments. */
    static List<String> listing(String name) throws IOException {
        return Files.readAllLines(ROOT.resolve("config").resolve(name)).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }
}
