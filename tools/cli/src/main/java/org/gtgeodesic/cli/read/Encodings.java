package org.gtgeodesic.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/** Finds a file's encoding, and checks the whole file against it, so that no character is ever replaced. */
final class Encodings {
    private static final int HEAD = 1024;
    private static final int BLOCK = 1 << 16;
    private static final char REPLACEMENT = '\uFFFD';

    /** Western text has an accent here and there. Other scripts have whole words of bytes beyond ASCII. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\p{ASCII}]{5}");

    private static final Pattern BINARY = Pattern.compile("[\\x01-\\x08\\x0E-\\x19]");

    private Encodings() {}

    static Charset detect(Path path, String name, ReadOptions options) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(path)) {
            head = new String(in.readNBytes(HEAD), ISO_8859_1);
        }
        Charset known = marked(head);
        if (known == null) {
            known = options.encoding() != null ? named(options.encoding()) : unmarkedUtf16(head, name);
        }
        Charset charset = known != null ? known : UTF_8;
        long fault = firstFault(path, charset);
        if (fault < 0) {
            return charset;
        }
        Charset western = Charset.forName("windows-1252");
        if (known == null && firstFault(path, western) < 0 && looksWestern(path)) {
            options.notes().accept(name + " is not UTF-8 and was read as Windows-1252; --encoding names another");
            return western;
        }
        throw new ProcessException(name + ", line " + lineAt(path, fault) + ": the text is not valid " + charset.name()
                + "; save the file as UTF-8, or name its encoding with --encoding");
    }

    static int bytesPerLetter(Charset charset) {
        if (charset.name().contains("UTF-32")) {
            return 4;
        }
        return charset.name().contains("UTF-16") ? 2 : 1;
    }

    private static @Nullable Charset marked(String head) {
        if (head.startsWith("\357\273\277")) {
            return UTF_8;
        }
        if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("\377\376")) {
            return UTF_16LE;
        }
        return head.startsWith("\376\377") ? UTF_16BE : null;
    }

    /** Digits and punctuation in UTF-16 have a zero byte, nearly always on the same side. */
    private static @Nullable Charset unmarkedUtf16(String head, String name) {
        long even = zeros(head, 0);
        long odd = zeros(head, 1);
        if (even + odd == 0) {
            return null;
        }
        if (Math.max(even, odd) >= head.length() / 8 && 10 * Math.min(even, odd) < Math.max(even, odd)) {
            return odd > even ? UTF_16LE : UTF_16BE;
        }
        if (!BINARY.matcher(head).find()) {
            return null;
        }
        throw new ProcessException(name + ": this is not a text file, nor GeoPackage, Shapefile, FlatGeobuf or xlsx");
    }

    private static long zeros(String head, int parity) {
        return IntStream.range(0, head.length())
                .filter(i -> i % 2 == parity && head.charAt(i) == 0)
                .count();
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new ProcessException("--encoding: " + name + " is unknown; expected a name such as windows-1250");
        }
    }

    /** Tells a file in Windows-1252 from one in another script, and from UTF-8 with a few bytes damaged. */
    private static boolean looksWestern(Path path) throws IOException {
        long invalid = 0;
        long multibyte = 0;
        try (InputStream in = Files.newInputStream(path)) {
            for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
                if (OTHER_SCRIPT.matcher(new String(block, ISO_8859_1)).find()) {
                    return false;
                }
                for (char c : new String(block, UTF_8).toCharArray()) {
                    invalid += c == REPLACEMENT ? 1 : 0;
                    multibyte += c > 127 && c != REPLACEMENT ? 1 : 0;
                }
            }
        }
        // By chance, a few pairs of letters in Windows-1252 are valid UTF-8.
        return 4 * multibyte < invalid;
    }

    /** Returns the offset of the first byte that cannot be decoded, or -1. */
    static long firstFault(Path path, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
        CharBuffer chars = CharBuffer.allocate(2 * BLOCK);
        long bytesDecoded = 0;
        try (FileChannel channel = FileChannel.open(path)) {
            boolean ended = false;
            while (!ended) {
                ended = channel.read(bytes) < 0;
                CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
                bytesDecoded += bytes.position();
                if (result.isError()) {
                    return bytesDecoded;
                }
                bytes.compact();
            }
        }
        return -1;
    }

    private static long lineAt(Path path, long offset) throws IOException {
        long feeds = 0;
        long returns = 0;
        try (InputStream in = Files.newInputStream(path)) {
            for (long left = offset; left > 0; left -= BLOCK) {
                for (byte b : in.readNBytes((int) Math.min(left, BLOCK))) {
                    feeds += b == '\n' ? 1 : 0;
                    returns += b == '\r' ? 1 : 0;
                }
            }
        }
        return 1 + Math.max(feeds, returns);
    }
}
