package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private long now;

    private ProgressBar bar(boolean onTerminal) {
        return new ProgressBar(new PrintStream(screen, true, UTF_8), onTerminal, () -> now);
    }

    @Test
    void appearsOnlyForLongWorkAndLeavesNothingBehind() {
        ProgressBar bar = bar(true);
        bar.accept(0.1);
        assertThat(screen.size()).isZero();

        now = 3_000_000_000L;
        bar.accept(0.5);
        assertThat(screen.toString(UTF_8)).matches("\r\\[#{15}-{15}] 50%, about 3 s left");

        bar.finish();
        now *= 2;
        bar.accept(0.9);
        assertThat(screen.toString(UTF_8)).matches("\r.*\r +\r");
    }

    @Test
    void staysOutOfFilesAndPipes() {
        ProgressBar bar = bar(false);
        now = 3_000_000_000L;
        bar.accept(0.5);
        bar.finish();
        assertThat(screen.size()).isZero();
    }
}
