package org.gtgeodesic.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.geotools.process.ProcessException;
import org.gtgeodesic.cli.gdal.TemporaryFolder;

/** The bytes that the user named, as a file that can be read repeatedly. A pipe is copied, and gzip unpacked. */
final class InputFile implements Closeable {
    private static final int HEAD = 1024;
    private static final int BLOCK = 1 << 16;

    private final String name;
    private final TemporaryFolder scratch;
    private final Path path;

    private InputFile(String argument, InputStream standardInput, TemporaryFolder scratch) throws IOException {
        this.scratch = scratch;
        name = argument.equals("-") ? "standard input" : argument;
        Path given = argument.equals("-") ? copy(standardInput) : regular(existing(argument));
        path = head(given).startsWith("\037\213") ? gunzipped(given) : given;
    }

    /** Opens a file, or standard input if the name is {@code -}. */
    static InputFile open(String name, InputStream standardInput) throws IOException {
        TemporaryFolder scratch = new TemporaryFolder();
        try {
            return new InputFile(name, standardInput, scratch);
        } catch (IOException | RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    private static Path existing(String name) {
        Path path;
        try {
            path = Path.of(name);
        } catch (InvalidPathException e) {
            throw new ProcessException("cannot read " + name + ": " + e.getReason());
        }
        if (name.isEmpty() || !Files.exists(path)) {
            throw new ProcessException("cannot read " + name + ": there is no such file");
        }
        if (Files.isDirectory(path) || !Files.isReadable(path)) {
            String cause = Files.isDirectory(path) ? "it is a folder" : "permission denied";
            throw new ProcessException("cannot read " + name + ": " + cause);
        }
        return path;
    }

    private Path regular(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return file;
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return copy(pipe);
        }
    }

    private Path copy(InputStream in) throws IOException {
        Path copy = scratch.file("piped");
        Files.copy(in, copy);
        return copy;
    }

    private Path gunzipped(Path packed) throws IOException {
        try (InputStream raw = Files.newInputStream(packed);
                InputStream in = new GZIPInputStream(raw, BLOCK)) {
            return unpack(in, "unpacked", Files.size(packed));
        } catch (ZipException | EOFException e) {
            throw refusal("the gzip file is damaged or incomplete");
        }
    }

    /** Copies what an archive of this size holds to a temporary file, unless that is out of all proportion. */
    Path unpack(InputStream in, String fileName, long packedSize) throws IOException {
        Path file = scratch.file(fileName);
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] block = new byte[BLOCK];
            long size = 0;
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                size += count;
                checkUnpacked(size, packedSize);
                out.write(block, 0, count);
            }
        }
        return file;
    }

    void checkUnpacked(long size, long packedSize) {
        long limit = Math.max(Limits.UNPACKED, Limits.UNPACKED_RATIO * packedSize);
        if (size > limit) {
            throw refusal("it unpacks to more than " + limit + " bytes; unpack it yourself");
        }
    }

    /** Returns the start of a file, with a character for each byte. */
    static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD), ISO_8859_1);
        }
    }

    String name() {
        return name;
    }

    /** Tells whether the name ends so, in any case and before any {@code .gz}. */
    boolean isNamed(String ending) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "").endsWith(ending);
    }

    Path path() {
        return path;
    }

    boolean hasExtension(String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Returns the file or a copy of it, under the extension by which GDAL knows its format. */
    Path withExtension(String extension) throws IOException {
        return hasExtension(extension) ? path : Files.copy(path, scratch.file("input" + extension));
    }

    TemporaryFolder scratch() {
        return scratch;
    }

    ProcessException refusal(String cause) {
        return new ProcessException(name + ": " + cause);
    }

    @Override
    public void close() {
        scratch.close();
    }
}
