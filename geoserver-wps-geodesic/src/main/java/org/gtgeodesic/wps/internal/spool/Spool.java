package org.gtgeodesic.wps.internal.spool;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/**
 * Rows that are added once, and then read in order any number of times. The first few megabytes stay in memory. The
 * file that holds the rest is deleted when it is closed, which at the latest the garbage collector does, or the end of
 * the program.
 */
public final class Spool implements Iterable<Spool.Row> {
    private static final int BLOCK_BYTES = 1 << 18;
    private static final int MEMORY_BYTES = 1 << 22;

    private final int width;
    private final RequestSpools scratch;
    private final ValueCodec codec = new ValueCodec();
    private final GrowingBuffer block = new GrowingBuffer();
    private final List<byte[]> inMemory = new ArrayList<>();
    private long bytesSoFar;
    private int size;
    private boolean isClosed;
    private @Nullable FileChannel file;

    /** A feature's id and attributes. Each one that is read is the reader's own. */
    @SuppressWarnings("ArrayRecordComponent") // The array becomes that of a feature, uncopied.
    public record Row(String id, @Nullable Object[] values) {}

    Spool(int width, RequestSpools scratch) {
        this.width = width;
        this.scratch = scratch;
    }

    /** Adds a row, with nulls for any values that it lacks. */
    public void add(String id, List<? extends @Nullable Object> values) {
        block.putText(id);
        for (int i = 0; i < width; i++) {
            codec.write(i < values.size() ? values.get(i) : null, block);
        }
        size++;
        if (block.size() >= BLOCK_BYTES) {
            flush();
        }
    }

    /** Stores the rows added last. It must follow the last of all. */
    public void flush() {
        byte[] bytes = block.drain();
        boolean fitsInMemory = bytesSoFar + bytes.length <= MEMORY_BYTES;
        bytesSoFar += bytes.length;
        if (fitsInMemory) {
            inMemory.add(bytes);
            return;
        }
        scratch.claim(Integer.BYTES + bytes.length);
        try {
            append(ByteBuffer.allocate(Integer.BYTES).putInt(0, bytes.length));
            append(ByteBuffer.wrap(bytes));
        } catch (IOException e) {
            throw new ProcessException("the server cannot write a temporary file; its disk may be full", e);
        }
    }

    public int size() {
        return size;
    }

    @Override
    public Iterator<Row> iterator() {
        return new Reader();
    }

    synchronized void close() {
        isClosed = true;
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new ProcessException("the server cannot remove a temporary file", e);
        }
    }

    private synchronized FileChannel file() throws IOException {
        if (isClosed) {
            throw new ProcessException("the job has ended, and its temporary files are gone");
        }
        if (file == null) {
            file = FileChannel.open(Files.createTempFile("geodesic", ".rows"), READ, WRITE, DELETE_ON_CLOSE);
        }
        return file;
    }

    private void append(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            file().write(bytes);
        }
    }

    private final class Reader implements Iterator<Row> {
        private final Iterator<byte[]> firstBlocks = inMemory.iterator();
        private ByteBuffer bytes = ByteBuffer.allocate(0);
        private long position;
        private int count;

        @Override
        public boolean hasNext() {
            return count < size;
        }

        @Override
        public Row next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            while (!bytes.hasRemaining()) {
                bytes = firstBlocks.hasNext()
                        ? ByteBuffer.wrap(firstBlocks.next())
                        : read(read(Integer.BYTES).getInt());
            }
            count++;
            Row row = new Row(GrowingBuffer.text(bytes), new Object[width]);
            for (int i = 0; i < width; i++) {
                row.values()[i] = codec.read(bytes);
            }
            return row;
        }

        private ByteBuffer read(int length) {
            ByteBuffer buffer = ByteBuffer.allocate(length);
            try {
                while (buffer.hasRemaining()) {
                    if (file().read(buffer, position + buffer.position()) < 0) {
                        throw new EOFException();
                    }
                }
            } catch (IOException e) {
                throw new ProcessException("the server cannot read back a temporary file", e);
            }
            position += length;
            return buffer.flip();
        }
    }
}
