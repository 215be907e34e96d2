package org.gtgeodesic.cli.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** A file whose columns are known, and whose rows can be read any number of times. */
interface Table {
    /** Returns the distinct names of the attributes, without the geometry. */
    List<String> columns();

    /** Returns the class of every attribute's values. */
    Class<?> binding();

    boolean hasGeometry();

    /** Returns the CRS of the coordinates; null means longitude and latitude on whichever ellipsoid is chosen. */
    @Nullable
    CoordinateReferenceSystem crs();

    /** Returns the column that holds the ids of GeoJSON features, if there are any. */
    default @Nullable String idColumn() {
        return null;
    }

    Rows open() throws IOException;

    /** One pass over the rows. */
    interface Rows extends Closeable {
        /** Returns the next row's attributes, then its geometry if the table has any; null after the last row. */
        @Nullable
        Object @Nullable [] next() throws IOException;

        /** Returns why the last row's geometry could not be read, or null if it could. */
        @Nullable
        String problem();

        /** Returns the line of the file on which the last row starts, counting from 1. */
        long line();

        /** Returns roughly how many characters of the file have been read. */
        long position();
    }
}
