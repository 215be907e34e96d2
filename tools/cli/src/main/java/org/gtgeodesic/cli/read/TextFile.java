package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.process.ProcessException;

/** A file of text, under the name by which the user knows it. */
final class TextFile {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String name;
    private final Path path;
    private final Charset charset;

    TextFile(String name, Path path, ReadOptions options) throws IOException {
        this.name = name;
        this.path = path;
        this.charset = Encodings.detect(path, name, options);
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
}
