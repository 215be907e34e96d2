package org.gtgeodesic.cli.read;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the input files.
 *
 * @param crs the CRS of a file that names none
 * @param encoding the encoding of a file that has no byte-order mark
 * @param namedColumns columns that options refer to, which help to find the header
 * @param keepWktText whether a WKT column also passes through as text, for a result that may have no geometry
 * @param notes receives what the reader assumed, for the user to see
 */
public record ReadOptions(
        @Nullable String crs,
        @Nullable String encoding,
        List<String> namedColumns,
        boolean keepWktText,
        Consumer<String> notes) {}
