package org.gtgeodesic.cli.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Writes a shapefile into a zip file, beside what an older zip file held. */
final class ZippedShapefile {
    private final ZipOutputStream zip;
    private final String stem;

    ZippedShapefile(OutputStream out, String layer) {
        zip = new ZipOutputStream(out);
        stem = layer.replaceAll("[/\\\\:]", "_");
    }

    /**
     * Copies all the members but those of our layer, which have these extensions, and tells whether there were such. A
     * file that is no zip file has no members.
     */
    boolean keepMembersOf(Path existing, List<String> extensions) throws IOException {
        try (InputStream in = Files.newInputStream(existing)) {
            if (!new String(in.readNBytes(2), ISO_8859_1).equals("PK")) {
                return false;
            }
        }
        boolean hadLayer = false;
        try (ZipFile old = new ZipFile(existing.toFile())) {
            for (ZipEntry member : Collections.list(old.entries())) {
                if (extensions.stream().noneMatch(extension -> member.getName().equalsIgnoreCase(stem + extension))) {
                    copy(old, member);
                } else {
                    hadLayer = true;
                }
            }
        }
        return hadLayer;
    }

    private void copy(ZipFile old, ZipEntry member) throws IOException {
        ZipEntry copy = new ZipEntry(member.getName());
        copy.setTime(member.getTime());
        zip.putNextEntry(copy);
        try (CheckedInputStream in = new CheckedInputStream(old.getInputStream(member), new CRC32())) {
            in.transferTo(zip);
            if (in.getChecksum().getValue() != member.getCrc()) {
                throw new ZipException(member.getName() + " is damaged");
            }
        }
    }

    /** Adds the files, given by their extensions, and ends the zip file. */
    void finish(Map<String, Path> files) throws IOException {
        for (Map.Entry<String, Path> file : files.entrySet()) {
            zip.putNextEntry(new ZipEntry(stem + file.getKey()));
            Files.copy(file.getValue(), zip);
        }
        zip.finish();
    }
}
