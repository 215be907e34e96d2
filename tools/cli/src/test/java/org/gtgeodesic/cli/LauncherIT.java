package org.gtgeodesic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a project whose Maven is a script that counts its calls and copies the packaged jar. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class LauncherIT {
    @TempDir
    private Path folder;

    private Path project;
    private Path source;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = folder.resolve("a project");
        source = Files.createDirectories(project.resolve("src-shared/src/main")).resolve("A.java");
        Files.writeString(source, "");
        Files.copy(Spawned.ROOT.resolve("geodesic"), project.resolve("geodesic"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a project/geodesic"));
        maven("echo built >> calls; echo noise; sleep 1; cp '" + Spawned.JAR + "' tools/cli/target/");
    }

    private void maven(String script) throws IOException {
        Path mvn = Files.createDirectories(folder.resolve("bin")).resolve("mvn");
        assertThat(Files.writeString(mvn, "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private ProcessBuilder launcher(String arguments) {
        ProcessBuilder builder = Spawned.command(folder, folder.resolve("link"), arguments);
        builder.environment().merge("PATH", folder.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
        return builder;
    }

    @Test
    void buildsOnceForTwoRunsAtOnceAndAgainAfterAChange() throws IOException, InterruptedException, ExecutionException {
        FutureTask<Run> other = new FutureTask<>(() -> Spawned.run(launcher(CommandsTest.WORKED_EXAMPLE)));
        new Thread(other).start();
        String expected = Run.of(CommandsTest.WORKED_EXAMPLE).text();
        assertThat(Spawned.run(launcher(CommandsTest.WORKED_EXAMPLE)).text()).isEqualTo(expected);
        assertThat(other.get().text()).isEqualTo(expected);

        ProcessBuilder withOptions = launcher("--version");
        withOptions.environment().put("JAVA_OPTS", "-XX:+UseParallelGC -XshowSettings:properties -Dmine=*");
        Run fresh = Spawned.run(withOptions);
        assertThat(fresh.text()).startsWith("geodesic ");
        assertThat(fresh.err())
                .contains("mine = *", "geodesic.module = jdk.incubator.vector")
                .doesNotContain("WARNING");
        assertThat(project.resolve("calls")).hasContent("built");

        Files.delete(source);
        assertThat(Spawned.run(launcher("measure")).status()).isEqualTo(2);
        assertThat(project.resolve("calls")).hasContent("built\nbuilt");
    }

    @Test
    void aFailedBuildShowsItsLogAndLeavesNoJarToRun() throws IOException, InterruptedException {
        Path target = Files.createDirectories(project.resolve("tools/cli/target"));
        Files.setLastModifiedTime(Files.copy(Spawned.JAR, target.resolve("geodesic-cli.jar")), FileTime.fromMillis(0));
        maven("echo half > tools/cli/target/geodesic-cli.jar; echo cannot compile; exit 1");
        Run run = Spawned.run(launcher("--version"));
        assertThat(run).extracting(Run::status, Run::out).containsExactly(1, "");
        assertThat(run.err()).contains("cannot compile", "the build failed");
        assertThat(target).isEmptyDirectory();
    }

    @Test
    void aWrongJavaHomeIsNamed() throws IOException, InterruptedException {
        ProcessBuilder builder = launcher("--version");
        builder.environment().put("JAVA_HOME", folder.toString());
        Run run = Spawned.run(builder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("found no java in " + folder);
    }
}
