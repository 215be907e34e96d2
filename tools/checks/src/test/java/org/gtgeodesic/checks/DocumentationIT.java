package org.gtgeodesic.checks;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every {@code java} and {@code sh} block of the README and docs, unless the line before it is a comment that
 * begins "not run:". A {@code text} block straight after a command must appear in that command's output.
 */
class DocumentationIT {
    private static final Pattern BLOCK = Pattern.compile(
            "(<!-- not run: [^\n]+-->\\s*)?^ *```(java|sh)\n(.*?)^ *```\n(?:\\s*```text\n(.*?)```)?",
            Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");
    private static final String IMPORTS = """
            import java.util.*;
            import java.util.concurrent.*;
            import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
            import org.geotools.referencing.CRS;
            import org.gtgeodesic.core.*;
            import org.gtgeodesic.jts.*;
            import org.gtgeodesic.referencing.*;
            import org.locationtech.jts.geom.*;
            import org.locationtech.jts.io.*;
            """;

    @TempDir
    private Path scratch;

    @TestFactory
    List<DynamicTest> everyExampleRuns() throws IOException {
        // Commands run in a stand-in for the project's root, so that the files they write do not land in it.
        for (String name : List.of("geodesic", "examples", "tools")) {
            Files.createSymbolicLink(scratch.resolve(name), Project.ROOT.resolve(name));
        }
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Project.pages()) {
            for (MatchResult block :
                    BLOCK.matcher(Files.readString(page)).results().toList()) {
                String code = block.group(3);
                String name =
                        page.getFileName() + ": " + code.lines().findFirst().orElseThrow();
                if (block.group(1) == null) {
                    tests.add(
                            block.group(2).equals("java")
                                    ? dynamicTest(name, () -> runJava(code))
                                    : dynamicTest(name, () -> runShell(code, block.group(4))));
                }
            }
        }
        assertThat(tests).hasSizeGreaterThan(5);
        return tests;
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : Project.pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("in %s", page)
                            .exists());
        }
    }

    private void runShell(String commands, String shown) throws Exception {
        Path log = Files.createTempFile(scratch, "output", ".txt");
        Process shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", commands)
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        shell.getOutputStream().close();
        assertThat(shell.waitFor(10, MINUTES)).isTrue();
        String output = Files.readString(log);
        assertThat(shell.exitValue()).as("%s%n%s", commands, output).isZero();
        if (shown != null) {
            assertThat(output).containsIgnoringWhitespaces(shown);
        }
    }

    private void runJava(String code) throws Exception {
        var lines = code.lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Path folder = Files.createTempDirectory(scratch, "example");
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                IMPORTS + lines.get(true) + "\npublic class Example { public static void run() throws Exception {\n"
                        + lines.get(false) + "\n}}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", source.toString());
        assertThat(status).as("%s", errors).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example").getMethod("run").invoke(null);
        }
    }
}
