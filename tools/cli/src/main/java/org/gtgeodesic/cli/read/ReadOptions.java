package org.gtgeodesic.cli.read;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about an input file.
 *
 * @param crs the CRS of a file that names none
 * @param encoding the encoding of a file that has no byte-order mark
 * @param layer which of the file's layers to read
 * @param columns what the command looks for among the columns
 * @param keepWktText whether a WKT column also passes through as text, for a result that may have no geometry
 * @param notes receives what the reader assumed, for the user to see
 */
public record ReadOptions(
        @Nullable String crs,
        @Nullable String encoding,
        LayerChoice layer,
        WantedColumns columns,
        boolean keepWktText,
        Consumer<String> notes) {

    /**
     * The columns that a command may read.
     *
     * @param named those that options refer to, which help to find the header
     * @param usual those that it looks for unless told otherwise
     */
    public record WantedColumns(List<String> named, List<String> usual) {}

    List<String> namedColumns() {
        return columns.named();
    }

    ReadOptions withEncoding(@Nullable String name) {
        return new ReadOptions(crs, name, layer, columns, keepWktText, notes);
    }

    ReadOptions withoutLayer() {
        return new ReadOptions(crs, encoding, new LayerChoice(layer.option(), null), columns, keepWktText, notes);
    }
}
