package org.gtgeodesic.cli.read;

import java.util.List;
import org.gtgeodesic.cli.gdal.FieldType;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of a table.
 *
 * @param binding String or Object, since a numeric class marks the columns that a process has added
 * @param type what the file declares; null if each value has a type of its own
 */
record Column(String name, Class<?> binding, @Nullable FieldType type) {
    static Column ofText(String name) {
        return new Column(name, String.class, FieldType.TEXT);
    }

    static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }
}
