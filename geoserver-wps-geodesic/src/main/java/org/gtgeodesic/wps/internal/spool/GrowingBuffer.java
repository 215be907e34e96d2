package org.gtgeodesic.wps.internal.spool;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Bytes being gathered, in a buffer that grows. */
final class GrowingBuffer {
    /** More than any value of a fixed size takes, with its tag. */
    private static final int FIXED_BYTES = 32;

    private ByteBuffer buffer = ByteBuffer.allocate(1024);

    /** Returns the buffer, with room for one value of a fixed size. */
    ByteBuffer room() {
        return room(FIXED_BYTES);
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(Math.max(2 * buffer.capacity(), size() + bytes))
                    .put(buffer.flip());
        }
        return buffer;
    }

    void putBytes(byte[] bytes) {
        room(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }

    void putText(String text) {
        putBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    int size() {
        return buffer.position();
    }

    /** Returns what was gathered, and starts afresh. */
    byte[] drain() {
        byte[] bytes = Arrays.copyOf(buffer.array(), size());
        buffer.clear();
        return bytes;
    }

    static byte[] bytes(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return bytes;
    }

    static String text(ByteBuffer in) {
        return new String(bytes(in), StandardCharsets.UTF_8);
    }
}
