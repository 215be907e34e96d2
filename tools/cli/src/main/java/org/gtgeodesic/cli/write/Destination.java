package org.gtgeodesic.cli.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/** Standard output or a file, which receives nothing until {@link #commit} and then everything. */
abstract class Destination implements Closeable {
    private static final int MAX_LINKS = 40;

    /** Opens a file, or standard output if the name is null or {@code -}. It fails now if it could not commit later. */
    static Destination open(@Nullable String name, OutputStream standardOutput) throws IOException {
        if (name == null || name.equals("-") || name.equals("/dev/stdout")) {
            return new Stream(standardOutput, false);
        }
        Path path = path(name);
        if (Files.isDirectory(path)) {
            throw refusal(name, "it is a folder");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw refusal(name, "permission denied");
        }
        // A pipe, a device or an inherited descriptor must be written to, not replaced.
        if (Files.exists(path) && (!Files.isRegularFile(path) || name.matches("/dev/(stderr|fd/.*)"))) {
            return new Stream(Files.newOutputStream(path, StandardOpenOption.APPEND), true);
        }
        for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(path); links++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        Path folder = path.resolveSibling(".");
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw refusal(name, Files.isDirectory(folder) ? "permission denied" : "its folder does not exist");
        }
        return new AtomicFileDestination(name, path);
    }

    private static Path path(String name) {
        try {
            return Path.of(name).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw refusal(name, e.getReason());
        }
    }

    static ProcessException refusal(String name, String cause) {
        return new ProcessException("cannot write " + name + ": " + cause);
    }

    /** Returns where to write. It is not buffered. */
    abstract OutputStream stream();

    /** Returns the file that will be replaced, if any. The commit then fails if another program has changed it. */
    @Nullable
    Path fileToBuildOn() throws IOException {
        return null;
    }

    /** Sets the content of the file beside this one that has another extension. With none, any such file goes. */
    void sidecar(String extension, @Nullable Path content) throws IOException {
        throw new ProcessException("a shapefile cannot be written to a pipe or a device; use --format zip");
    }

    /** Delivers what was written. */
    abstract void commit() throws IOException;

    private static final class Stream extends Destination {
        private final HeldOutput spool = new HeldOutput();
        private final OutputStream target;
        private final boolean ownsTarget;

        Stream(OutputStream target, boolean ownsTarget) {
            this.target = target;
            this.ownsTarget = ownsTarget;
        }

        @Override
        OutputStream stream() {
            return spool;
        }

        @Override
        void commit() throws IOException {
            InputStream in = spool.readBack();
            byte[] block = new byte[1 << 16];
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                target.write(block, 0, count);
            }
            target.flush();
        }

        @Override
        public void close() throws IOException {
            spool.close();
            if (ownsTarget) {
                target.close();
            }
        }
    }
}
