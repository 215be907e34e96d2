package org.gtgeodesic.cli.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Buffers UTF-8 text for a stream. Unlike a Writer it takes no lock, and needs no string for a number. */
final class TextBuffer {
    private final OutputStream out;
    private final byte[] bytes;
    private int length;

    TextBuffer(OutputStream out, int capacity) {
        this.out = out;
        this.bytes = new byte[Math.max(capacity, Numbers.MAX_LENGTH)];
    }

    void ascii(char c) throws IOException {
        makeRoom(1);
        bytes[length++] = (byte) c;
    }

    void exact(double number) throws IOException {
        makeRoom(Numbers.MAX_LENGTH);
        length = Numbers.exact(number, bytes, length);
    }

    void text(String text) throws IOException {
        byte[] encoded = text.getBytes(UTF_8);
        makeRoom(encoded.length);
        if (encoded.length > bytes.length) {
            out.write(encoded);
        } else {
            System.arraycopy(encoded, 0, bytes, length, encoded.length);
            length += encoded.length;
        }
    }

    private void makeRoom(int wanted) throws IOException {
        if (wanted > bytes.length - length) {
            flush();
        }
    }

    void flush() throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }
}
