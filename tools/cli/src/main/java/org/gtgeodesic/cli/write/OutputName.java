package org.gtgeodesic.cli.write;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a file promises. A file gets that format or a refusal, and text only if its name promises nothing.
 *
 * @param stem the name without its folder and extensions
 */
record OutputName(Format format, boolean gzipped, String stem) {
    /** Formats that we do not write, and whose files a table of text would ruin. */
    private static final Set<String> FOREIGN = Set.of(("xlsx xlsm xlsb xls ods numbers doc docx odt rtf pdf"
                    + " dbf shx prj cpg qix sbn sbx sqlite sqlite3 db spatialite duckdb mdb accdb gdb"
                    + " mbtiles pmtiles mvt pbf osm parquet geoparquet arrow feather avro orc nc h5 hdf"
                    + " gml vrt tab mif mid dxf dwg dgn wkb qgs qgz qml sld png jpg jpeg gif bmp webp tif tiff"
                    + " kmz svgz eps 7z rar tar tgz gz bz2 xz zst")
            .split(" "));

    /** Formats of text that we do not write either, but whose names people also give to ours. */
    private static final Set<String> FOREIGN_TEXT =
            Set.of("tsv psv wkt xml html htm yaml yml sql topojson geojsonl geojsons jsonl ndjson".split(" "));

    /** Reads a name, which is empty for standard output, given the format that the user asked for, if any. */
    static OutputName of(String name, @Nullable Format asked) {
        String file = name.replaceFirst("(?s).*[/\\\\]", "");
        boolean gzipped = extension(file).equals("gz");
        String inner = gzipped ? stem(file) : file;
        String extension = extension(inner);
        Format named = named(extension);
        if (FOREIGN.contains(extension) || (asked == null && FOREIGN_TEXT.contains(extension))) {
            throw Destination.refusal(
                    name,
                    "." + extension + " names a format that is not written;"
                            + " use .csv, .geojson, .gpkg, .shp, .fgb, .kml, .gpx, .svg or .txt");
        }
        Format format = asked != null ? asked : named != null ? named : Format.TEXT;
        if (named != null && named != format && (named.driver() != null || format.driver() != null)) {
            throw Destination.refusal(name, "its name says " + named + ", but --format says " + format);
        }
        if (format == Format.SHP && named == null) {
            throw new ProcessException(
                    "--format shp: a shapefile is several files; give an --output that ends in .shp, or use zip");
        }
        if (gzipped && format.driver() != null) {
            throw Destination.refusal(name, "only text, CSV, GeoJSON and SVG are written with gzip");
        }
        String stem = stem(inner);
        if (format == Format.ZIP && extension(stem).equals("shp")) {
            stem = stem(stem);
        } else if (format == Format.ZIP && asked == null && promisesAnother(extension(stem))) {
            throw Destination.refusal(name, "only a shapefile is written as a zip file");
        }
        return new OutputName(format, gzipped, stem);
    }

    private static boolean promisesAnother(String extension) {
        return named(extension) != null || FOREIGN.contains(extension) || extension.equals("txt");
    }

    private static @Nullable Format named(String extension) {
        return switch (extension) {
            case "json" -> Format.GEOJSON;
            case "shz" -> Format.ZIP;
            default ->
                Arrays.stream(Format.values())
                        .filter(format -> format.toString().equals(extension))
                        .findFirst()
                        .orElse(null);
        };
    }

    private static String extension(String file) {
        return file.contains(".") ? file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    static String stem(String file) {
        return file.contains(".") ? file.substring(0, file.lastIndexOf('.')) : file;
    }
}
