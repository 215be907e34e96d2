package org.gtgeodesic.cli.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** A file whose columns are known, and whose rows can be read any number of times. */
interface Table {
    /** Returns the text that the rows are read from. */
    TextFile file();

    /** Returns the attributes, without the geometry. Their names are distinct. */
    List<Column> columns();

    boolean hasGeometry();

    /** Returns the CRS of the coordinates; null means longitude and latitude on whichever ellipsoid is chosen. */
    @Nullable
    CoordinateReferenceSystem crs();

    /** Returns the CRS in GDAL's words, if GDAL read it. */
    default @Nullable String crsDefinition() {
        return null;
    }

    /** Returns the first column if it holds the ids of the features. */
    default @Nullable String idColumn() {
        return null;
    }

    /** Tells whether the file has no rows, and no way to name columns without them. */
    default boolean isBlank() {
        return false;
    }

    Rows open() throws IOException;

    /** One pass over the rows. */
    interface Rows extends Closeable {
        /** Returns the next row, or null after the last. */
        @Nullable
        Row next() throws IOException;

        /** Returns roughly how many characters of the file have been read. */
        long position();
    }
}
