package org.gtgeodesic.cli.write;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Writes beside a file and renames, which is atomic. The drafts go even if the user interrupts.
 *
 * <p>Several files cannot be renamed at once. So the main one leaves first and arrives last, and no reader meets a mix
 * of old and new. A failure puts the old ones back, and an interrupt waits for the renaming to end.
 */
final class AtomicFileDestination extends Destination {
    private record Move(Path from, Path to) {}

    private final String name;
    private final Path target;
    private final Path draft;
    private final OutputStream out;

    /** The drafts of sidecar files, by the files that they will become. */
    private final Map<Path, Path> sidecars = new LinkedHashMap<>();

    private final List<Path> superseded = new ArrayList<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private @Nullable String versionBuiltOn;
    private boolean discarded;

    AtomicFileDestination(String name, Path target) throws IOException {
        this.name = name;
        this.target = target;
        draft = spareName();
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        out = create(draft);
    }

    private Path spareName() {
        return target.resolveSibling(
                ".geodesic-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    }

    private synchronized OutputStream create(Path file) throws IOException {
        checkNotDiscarded();
        OutputStream stream = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        PosixFileAttributeView attributes = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (attributes != null && Files.exists(target)) {
            attributes.setPermissions(Files.getPosixFilePermissions(target));
        }
        return stream;
    }

    private void checkNotDiscarded() throws InterruptedIOException {
        if (discarded) {
            throw new InterruptedIOException("interrupted");
        }
    }

    @Override
    OutputStream stream() {
        return out;
    }

    @Override
    @Nullable
    Path fileToBuildOn() throws IOException {
        versionBuiltOn = version();
        return Files.exists(target) ? target : null;
    }

    private String version() throws IOException {
        // SQLite keeps recent changes in these while a program has the file open, and would apply them to ours.
        Path journal = Path.of(target + "-journal");
        if (Files.exists(Path.of(target + "-wal")) || (Files.exists(journal) && Files.size(journal) > 0)) {
            throw refusal(name, "a -wal or -journal file shows that another program has it open; close it there");
        }
        return Files.exists(target) ? Files.size(target) + " " + Files.getLastModifiedTime(target) : "";
    }

    @Override
    synchronized void sidecar(String extension, @Nullable Path content) throws IOException {
        String file = target.getFileName().toString();
        Path lower = target.resolveSibling(OutputName.stem(file) + extension);
        Path upper = target.resolveSibling(OutputName.stem(file) + extension.toUpperCase(Locale.ROOT));
        for (Path old : List.of(lower, upper)) {
            if (Files.isDirectory(old) || (Files.exists(old) && !Files.isWritable(old))) {
                throw refusal(name, "cannot replace " + old.getFileName());
            }
            superseded.add(old);
        }
        if (content != null) {
            Path sidecar = spareName();
            sidecars.put(Character.isUpperCase(file.charAt(file.length() - 1)) ? upper : lower, sidecar);
            try (OutputStream stream = create(sidecar)) {
                Files.copy(content, stream);
            }
        }
    }

    @Override
    synchronized void commit() throws IOException {
        checkNotDiscarded();
        out.close();
        if (versionBuiltOn != null && !versionBuiltOn.equals(version())) {
            throw refusal(name, "another program changed it meanwhile");
        }
        if (sidecars.isEmpty()) {
            Files.move(draft, target, ATOMIC_MOVE);
        } else {
            replaceAll();
        }
    }

    private void replaceAll() throws IOException {
        Deque<Move> done = new ArrayDeque<>();
        List<Path> setAside = new ArrayList<>();
        superseded.add(0, target);
        try {
            for (Path old : superseded) {
                if (Files.exists(old, NOFOLLOW_LINKS)) {
                    Path aside = spareName();
                    done.push(move(old, aside));
                    setAside.add(aside);
                }
            }
            for (Map.Entry<Path, Path> sidecar : sidecars.entrySet()) {
                done.push(move(sidecar.getValue(), sidecar.getKey()));
            }
            move(draft, target);
        } catch (IOException e) {
            for (Move move : done) {
                move(move.to(), move.from());
            }
            throw e;
        }
        setAside.forEach(old -> old.toFile().delete());
    }

    private static Move move(Path from, Path to) throws IOException {
        Files.move(from, to, ATOMIC_MOVE);
        return new Move(from, to);
    }

    private synchronized void discard() {
        discarded = true;
        draft.toFile().delete();
        sidecars.values().forEach(sidecar -> sidecar.toFile().delete());
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            discard();
        }
    }
}
