package org.gtgeodesic.cli.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/** Standard output or a file, which receives nothing until {@link #commit} and then everything. */
public abstract class Destination implements Closeable {
    private static final int MAX_LINKS = 40;

    private Destination() {}

    /** Opens a file, or standard output if the name is null or {@code -}. It fails now if it could not commit later. */
    public static Destination open(@Nullable String name, OutputStream standardOutput) throws IOException {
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
        return new Replacement(path);
    }

    private static Path path(String name) {
        try {
            return Path.of(name).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw refusal(name, e.getReason());
        }
    }

    private static ProcessException refusal(String name, String cause) {
        return new ProcessException("cannot write " + name + ": " + cause);
    }

    /** Returns where to write. It is not buffered. */
    public abstract OutputStream stream();

    /** Delivers what was written. */
    public abstract void commit() throws IOException;

    private static final class Stream extends Destination {
        private final Spool spool = new Spool();
        private final OutputStream target;
        private final boolean ownsTarget;

        Stream(OutputStream target, boolean ownsTarget) {
            this.target = target;
            this.ownsTarget = ownsTarget;
        }

        @Override
        public OutputStream stream() {
            return spool;
        }

        @Override
        public void commit() throws IOException {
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

    /** Writes beside the file and renames, which is atomic. The draft goes even if the user interrupts. */
    private static final class Replacement extends Destination {
        private final Path target;
        private final Path draft;
        private final OutputStream out;

        Replacement(Path target) throws IOException {
            this.target = target;
            draft = target.resolveSibling(
                    ".geodesic-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            draft.toFile().deleteOnExit();
            out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
            PosixFileAttributeView attributes = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
            if (attributes != null && Files.exists(target)) {
                attributes.setPermissions(Files.getPosixFilePermissions(target));
            }
        }

        @Override
        public OutputStream stream() {
            return out;
        }

        @Override
        public void commit() throws IOException {
            out.close();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }

        @Override
        public void close() throws IOException {
            try (out) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
