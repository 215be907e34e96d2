package org.gtgeodesic.cli.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** The output formats. */
public enum Format {
    /** For people: aligned and rounded. */
    TEXT,
    /** A feature collection with exact numbers. */
    GEOJSON,
    /** A table with exact numbers, and geometries as WKT. */
    CSV,
    /** A map, for a quick look. */
    SVG;

    /** Returns the format that a file's extension stands for, or else text. */
    public static Format ofFile(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return switch (name.contains(".") ? extension : "") {
            case "geojson", "json" -> GEOJSON;
            case "csv" -> CSV;
            case "svg" -> SVG;
            default -> TEXT;
        };
    }

    /** Tells whether the format is a table, which can do without a geometry that its columns describe. */
    public boolean isTable() {
        return this == TEXT || this == CSV;
    }

    /** Writes all the features, in UTF-8, and leaves the stream open. */
    public void write(Result result, OutputStream out) throws IOException {
        switch (this) {
            case TEXT -> new TextWriter(result, out).write();
            case GEOJSON -> new GeoJsonWriter(result, out).write();
            case CSV -> new CsvWriter(result, out).write();
            case SVG -> new SvgWriter(result, out).write();
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
