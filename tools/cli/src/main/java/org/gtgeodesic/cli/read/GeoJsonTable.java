package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.cli.read.GeoJsonFeatures.Feature;
import org.gtgeodesic.cli.shape.GeoJsonGeometry;
import org.jspecify.annotations.Nullable;

/**
 * A GeoJSON file. A first pass collects the properties of all features, and each value keeps its own type. Ids travel
 * in a column, so that they keep their type too and appear in every output format.
 */
final class GeoJsonTable implements Table {
    private final TextFile file;
    private final Map<Object, Integer> propertyIndex = new LinkedHashMap<>();
    private final List<String> columns = new ArrayList<>();
    private final @Nullable String idColumn;
    private final @Nullable CoordinateReferenceSystem crs;

    /** False for a table of properties whose geometries are all null, so that its coordinate columns count. */
    private final boolean hasGeometry;

    private final boolean isBlank;

    GeoJsonTable(TextFile file, ReadOptions options) throws IOException {
        this.file = file;
        boolean hasIds = false;
        boolean anyFeature = false;
        boolean anyGeometry = false;
        try (GeoJsonFeatures features = new GeoJsonFeatures(file, false)) {
            for (Feature feature = features.next(); feature != null; feature = features.next()) {
                anyFeature = true;
                hasIds |= feature.id() != null;
                anyGeometry |= feature.geometry() != null;
                feature.properties().keySet().forEach(name -> propertyIndex.putIfAbsent(name, propertyIndex.size()));
                if (propertyIndex.size() > Limits.COLUMNS) {
                    throw file.refusal(features.line(), "there are more than " + Limits.COLUMNS + " properties");
                }
            }
            crs = CrsNames.choose(features.crsName(), file, options);
        }
        isBlank = !anyFeature;
        hasGeometry = anyGeometry || propertyIndex.isEmpty();
        propertyIndex.keySet().forEach(name -> columns.add(name.toString()));
        idColumn = hasIds ? ColumnNames.unused(columns.contains("id") ? "feature_id" : "id", columns) : null;
        if (idColumn != null) {
            columns.add(0, idColumn);
        }
    }

    @Override
    public TextFile file() {
        return file;
    }

    @Override
    public List<Column> columns() {
        return columns.stream()
                .map(name -> new Column(name, Object.class, null))
                .toList();
    }

    @Override
    public boolean isBlank() {
        return isBlank;
    }

    @Override
    public boolean hasGeometry() {
        return hasGeometry;
    }

    @Override
    public @Nullable CoordinateReferenceSystem crs() {
        return crs;
    }

    @Override
    public @Nullable String idColumn() {
        return idColumn;
    }

    @Override
    public Rows open() throws IOException {
        return new GeoJsonRows(new GeoJsonFeatures(file, true));
    }

    private final class GeoJsonRows implements Rows {
        private final GeoJsonFeatures features;
        private long count;
        private long lastLine;

        GeoJsonRows(GeoJsonFeatures features) {
            this.features = features;
        }

        @Override
        public @Nullable Row next() throws IOException {
            Feature feature = features.next();
            if (feature == null) {
                return null;
            }
            @Nullable Object[] values = new Object[columns.size() + (hasGeometry ? 1 : 0)];
            int first = idColumn == null ? 0 : 1;
            values[0] = feature.id();
            for (Map.Entry<?, ?> property : feature.properties().entrySet()) {
                Integer index = propertyIndex.get(property.getKey());
                if (index == null) {
                    throw file.refusal(features.line(), "the file changed while it was being read");
                }
                values[first + index] = property.getValue();
            }
            count++;
            // Many files are one long line, whose number says nothing.
            Row row = features.line() == lastLine
                    ? new Row(values, "feature", count)
                    : new Row(values, "line", features.line());
            lastLine = features.line();
            return feature.geometry() == null
                    ? row
                    : row.withGeometry(repairs -> GeoJsonGeometry.build(feature.geometry(), repairs));
        }

        @Override
        public long position() {
            return features.position();
        }

        @Override
        public void close() throws IOException {
            features.close();
        }
    }
}
