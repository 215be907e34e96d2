package org.gtgeodesic.cli.gdal;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A temporary folder, made on first use. It goes, with any program at work in it, even if the user interrupts. */
public final class TemporaryFolder implements Closeable {
    private @Nullable Path folder;
    private @Nullable Process program;
    private boolean closed;

    /** Returns the absolute path for a file of this name. */
    public synchronized Path file(String name) throws IOException {
        if (closed) {
            throw new CancellationException("interrupted");
        }
        if (folder == null) {
            folder = Files.createTempDirectory("geodesic-").toAbsolutePath();
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        }
        return folder.resolve(name);
    }

    synchronized Process start(ProcessBuilder builder) throws IOException {
        program = builder.directory(file("").toFile()).start();
        return program;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (program != null) {
            program.destroyForcibly().onExit().join();
        }
        if (folder != null) {
            delete(folder.toFile());
        }
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        file.delete();
    }
}
