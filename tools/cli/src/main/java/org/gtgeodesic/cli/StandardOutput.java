package org.gtgeodesic.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output that reports a full disk, which System.out would hide, and tells it from a closed pipe. */
final class StandardOutput extends OutputStream {
    private static final int FILE_TYPE = 0170000;
    private static final int PIPE = 0010000;
    private static final int SOCKET = 0140000;

    /** The reader, such as head, has seen enough. That is no failure. */
    static final class ClosedPipe extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw isPipe(e) ? new ClosedPipe() : e;
        }
    }

    /** The message is in the user's language, so it is only the second choice. */
    private static boolean isPipe(IOException failure) {
        try {
            int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return String.valueOf(failure.getMessage()).contains("pipe");
        }
    }
}
