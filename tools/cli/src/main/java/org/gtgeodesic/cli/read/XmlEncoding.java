package org.gtgeodesic.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives GDAL its XML as plain UTF-8, since its drivers know few other encodings and no space before a declaration. */
final class XmlEncoding {
    private static final int DECLARATION_LENGTH = 1024;
    private static final Pattern DECLARATION = Pattern.compile("\\s*+(?:<\\?xml\\s[^>]*+>)?");
    private static final Pattern ENCODING = Pattern.compile("[^<]*+<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]++)");

    private XmlEncoding() {}

    static Path inUtf8(InputFile input, Path xml, String extension, ReadOptions options) throws IOException {
        // Files that claim Unicode are often something else, and Encodings can tell.
        Matcher declared = ENCODING.matcher(InputFile.head(xml));
        boolean legacy = declared.lookingAt() && !declared.group(1).matches("(?i)utf.*");
        TextFile text = new TextFile(input.name(), xml, legacy ? options.withEncoding(declared.group(1)) : options);
        Path copy = input.scratch().file("text" + extension);
        try (BufferedReader in = new BufferedReader(text.reader());
                Writer out = Files.newBufferedWriter(copy, UTF_8)) {
            CharBuffer start = CharBuffer.allocate(DECLARATION_LENGTH);
            in.read(start);
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
            out.write(DECLARATION.matcher(start.flip()).replaceFirst(""));
            in.transferTo(out);
        }
        return copy;
    }
}
