package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs programs in processes of their own. */
final class Spawned {
    static final Path ROOT = Path.of(System.getProperty("root.directory"));
    static final Path JAR = ROOT.resolve("tools/cli/target/geodesic-cli.jar");
    static final String JAVA_HOME = System.getProperty("java.home");

    private Spawned() {}

    static ProcessBuilder command(Path folder, Path program, String arguments) {
        List<String> words = new ArrayList<>(List.of(program.toString()));
        words.addAll(Run.words(arguments));
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        // The JVM announces two of these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().put("JAVA_HOME", JAVA_HOME);
        return builder;
    }

    static Run run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path err = Files.createTempFile("geodesic-test-", ".err");
        try {
            Process process = builder.redirectError(err.toFile()).start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Run(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
        } finally {
            Files.delete(err);
        }
    }
}
