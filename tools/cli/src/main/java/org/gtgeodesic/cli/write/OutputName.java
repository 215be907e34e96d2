package org.gtgeodesic.cli.write;

import java.util.Locale;
import java.util.Set;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/** Chooses the format of a file, so that a name that promises one format is never given another unasked. */
public final class OutputName {
    /** Formats that we do not write, and whose files a table of text would ruin. */
    private static final Set<String> FOREIGN = Set.of(("gpkg shp shz fgb kml kmz gpx zip gz"
                    + " xlsx xlsm xlsb xls ods numbers doc docx odt rtf pdf dbf shx prj cpg qix sbn sbx"
                    + " sqlite sqlite3 db spatialite duckdb mdb accdb gdb mbtiles pmtiles mvt pbf osm"
                    + " parquet geoparquet arrow feather avro orc nc h5 hdf gml vrt tab mif mid dxf dwg dgn wkb"
                    + " qgs qgz qml sld png jpg jpeg gif bmp webp tif tiff svgz eps 7z rar tar tgz bz2 xz zst")
            .split(" "));

    /** Formats of text that we do not write either, but whose names people also give to ours. */
    private static final Set<String> FOREIGN_TEXT =
            Set.of("tsv psv wkt xml html htm yaml yml sql topojson geojsonl geojsons jsonl ndjson".split(" "));

    private OutputName() {}

    /** Returns the format for a file of this name, given the one that the user asked for, if any. */
    public static Format format(String name, @Nullable Format asked) {
        String extension =
                name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
        if (FOREIGN.contains(extension) || (asked == null && FOREIGN_TEXT.contains(extension))) {
            throw new ProcessException("cannot write " + name + ": ." + extension
                    + " names a format that is not written; use .csv, .geojson, .svg or .txt");
        }
        return asked == null ? Format.ofFile(name) : asked;
    }
}
