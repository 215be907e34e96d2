package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The three standard streams. Messages and the progress bar share standard error without overwriting each other. */
final class Console {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final ProgressBar progress;

    Console(InputStream in, OutputStream out, OutputStream err, boolean errorIsTerminal) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.progress = new ProgressBar(this.err, errorIsTerminal, System::nanoTime);
    }

    static Console standard() {
        return new Console(System.in, new StandardOutput(), System.err, errorIsTerminal());
    }

    /** Java cannot ask. The launcher tells it; without the launcher, Linux shows it. */
    private static boolean errorIsTerminal() {
        if (System.getProperty("geodesic.terminal") != null) {
            return Boolean.getBoolean("geodesic.terminal");
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }

    InputStream in() {
        return in;
    }

    OutputStream out() {
        return out;
    }

    ProgressBar progress() {
        return progress;
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
        out.flush();
    }

    /** Writes a message to standard error. It may quote a file, whose control codes must not reach a terminal. */
    void tell(String message) {
        synchronized (progress) {
            progress.erase();
            err.println("geodesic: " + CONTROL.matcher(message).replaceAll("?"));
        }
    }

    void tellFault(Throwable fault) {
        tell("internal error; please report it with this trace");
        fault.printStackTrace(err);
    }
}
