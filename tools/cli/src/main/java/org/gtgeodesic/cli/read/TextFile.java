package org.gtgeodesic.cli.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.geotools.process.ProcessException;

/** A file of text that can be read repeatedly. Standard input and pipes are first copied to a temporary file. */
final class TextFile implements Closeable {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String name;
    private final Path path;
    private final boolean temporary;
    private final Charset charset;

    private TextFile(String name, Path path, boolean temporary, ReadOptions options) throws IOException {
        this.name = name;
        this.path = path;
        this.temporary = temporary;
        this.charset = Encodings.detect(path, name, options);
    }

    static TextFile open(String name, InputStream standardInput, ReadOptions options) throws IOException {
        if (name.equals("-")) {
            return new TextFile("standard input", copy(standardInput), true, options);
        }
        Path path = existing(name);
        if (Files.isRegularFile(path)) {
            return new TextFile(name, path, false, options);
        }
        try (InputStream pipe = Files.newInputStream(path)) {
            return new TextFile(name, copy(pipe), true, options);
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

    private static Path copy(InputStream in) throws IOException {
        Path copy = Files.createTempFile("geodesic-", ".input");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }

    String name() {
        return name;
    }

    /** Returns roughly how many characters the file has. */
    long length() throws IOException {
        return Files.size(path) / Encodings.bytesPerLetter(charset);
    }

    /** Returns the text, without its byte-order mark. */
    Reader reader() throws IOException {
        PushbackReader reader = new PushbackReader(new InputStreamReader(Files.newInputStream(path), charset));
        int first = reader.read();
        if (first >= 0 && first != BYTE_ORDER_MARK) {
            reader.unread(first);
        }
        return reader;
    }

    /** Returns the first character that is not white space, or -1. */
    int firstCharacter() throws IOException {
        try (Reader reader = reader()) {
            int c = reader.read();
            while (c >= 0 && Character.isWhitespace(c)) {
                c = reader.read();
            }
            return c;
        }
    }

    ProcessException refusal(String cause) {
        return new ProcessException(name + ": " + cause);
    }

    ProcessException refusal(long line, String cause) {
        return new ProcessException(name + ", line " + line + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(path);
        }
    }
}
