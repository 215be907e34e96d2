package org.gtgeodesic.cli.read;

import java.util.function.Consumer;

/** What was changed in a file before GDAL read it, and how to undo that in its rows. */
interface SourceChanges {
    /** For a file that GDAL reads as it is. */
    SourceChanges NONE = new SourceChanges() {};

    /** Returns the user's name for a field of GDAL's. */
    default String columnName(String field) {
        return field;
    }

    /** Returns a text value as the file had it. */
    default String original(String text) {
        return text;
    }

    /** Tells what the file holds, but the rows of this layer will not. */
    default void tellLosses(String layer, Consumer<String> notes) {}
}
