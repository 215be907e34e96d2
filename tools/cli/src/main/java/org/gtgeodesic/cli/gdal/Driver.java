package org.gtgeodesic.cli.gdal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats that GDAL is asked to open or create. */
public enum Driver {
    GEOPACKAGE("GeoPackage", "gpkg", "GPKG"),
    SHAPEFILE("Shapefile", "shp", "ESRI Shapefile"),
    FLATGEOBUF("FlatGeobuf", "fgb", "FlatGeobuf"),
    /** Only LIBKML reads attributes, and only the older driver writes without holding the whole file. */
    KML("KML", "kml", "LIBKML", "KML"),
    GPX("GPX", "gpx", "GPX"),
    XLSX("xlsx", "xlsx", "XLSX");

    private static final int HEAD = 1 << 16;

    /** The name of the root element, after any byte-order mark, declaration and comments. */
    private static final Pattern XML_ROOT =
            Pattern.compile("(?s)[^<\\w{]*+(?:(?:<\\?.*?\\?>|<!--.*?-->)\\s*+){0,20}+<(?:\\w++:)?(kml|gpx)[\\s>]");

    private final String title;
    private final String extension;
    private final String reader;
    private final String writer;

    Driver(String title, String extension, String name) {
        this(title, extension, name, name);
    }

    Driver(String title, String extension, String reader, String writer) {
        this.title = title;
        this.extension = extension;
        this.reader = reader;
        this.writer = writer;
    }

    /** Returns the format that a file's first bytes show, or null for any other. A workbook is just a zip file. */
    public static @Nullable Driver of(Path file) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(HEAD), ISO_8859_1);
        }
        if (head.startsWith("SQLite format 3\0")) {
            return GEOPACKAGE;
        }
        if (head.startsWith("\0\0\047\012")) {
            return SHAPEFILE;
        }
        if (head.startsWith("fgb\003fgb")) {
            return FLATGEOBUF;
        }
        // Without its zero bytes, UTF-16 reads as ASCII.
        Matcher root = XML_ROOT.matcher(head.replace("\0", ""));
        return !root.lookingAt() ? null : root.group(1).equals("kml") ? KML : GPX;
    }

    /** Returns the usual extension, with its dot. */
    public String extension() {
        return "." + extension;
    }

    List<String> forReading() {
        return List.of(reader, "CSV");
    }

    List<String> forWriting() {
        return List.of(writer, "OGR_VRT", "GeoJSONSeq");
    }

    String writer() {
        return writer;
    }

    @Override
    public String toString() {
        return title;
    }
}
