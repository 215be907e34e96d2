package org.gtgeodesic.cli.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.gtgeodesic.cli.gdal.Driver;
import org.gtgeodesic.cli.gdal.FieldType;
import org.gtgeodesic.internal.request.MetadataKeys;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One layer of a file, as a feature collection that is never held in memory. */
public final class LayerFile implements Closeable {
    private final InputFile file;
    private final Table table;
    private final PairedColumns pairs;
    private final List<String> standIns;
    private final SimpleFeatureType schema;
    private final RowNotes notes = new RowNotes();

    /** The last row whose repairs have been noted, so that a second pass does not count them again. */
    private final AtomicLong rowsNoted = new AtomicLong();

    private LayerFile(InputFile file, ReadOptions options) throws IOException {
        this.file = file;
        table = Formats.open(file, options);
        pairs = new PairedColumns(table.columns());
        standIns = table.isBlank()
                ? Stream.concat(options.columns().named().stream(), options.columns().usual().stream())
                        .distinct()
                        .toList()
                : List.of();
        schema = schema(
                table, table.isBlank() ? standIns.stream().map(Column::ofText).toList() : pairs.columns());
    }

    /** Opens a file, or standard input if the name is {@code -}, and finds its format, encoding and columns. */
    public static LayerFile open(String name, InputStream standardInput, ReadOptions options) throws IOException {
        InputFile file = InputFile.open(name, standardInput);
        try {
            return new LayerFile(file, options);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static SimpleFeatureType schema(Table table, List<Column> columns) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("layer");
        CoordinateReferenceSystem crs = table.crs();
        builder.setCRS(crs);
        for (Column column : columns) {
            builder.add(column.name(), column.binding());
            if (column.type() != null) {
                builder.get(column.name()).getType().getUserData().put(FieldType.class, column.type());
            }
        }
        if (table.hasGeometry()) {
            builder.add(ColumnNames.unused("geometry", Column.names(columns)), Geometry.class, crs);
            return builder.buildFeatureType();
        }
        // GeoTools keeps a CRS only in a geometry attribute, but a table of longitudes and latitudes has one too.
        SimpleFeatureType plain = builder.buildFeatureType();
        return new SimpleFeatureTypeImpl(
                plain.getName(), plain.getAttributeDescriptors(), null, false, null, null, null) {
            @Override
            public @Nullable CoordinateReferenceSystem getCoordinateReferenceSystem() {
                return crs;
            }
        };
    }

    /** Returns the features. Each pass over them reports the share of the file that it has consumed. */
    public SimpleFeatureCollection features(DoubleConsumer progress) {
        return new BaseSimpleFeatureCollection(schema) {
            @Override
            public SimpleFeatureIterator features() {
                try {
                    double length = (double) table.file().length();
                    Table.Rows rows = table.open();
                    return new ReadAhead(new Features(rows), () -> Math.min(1, rows.position() / length), progress);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    /** Returns the CRS that the file or the user named, if any. */
    public @Nullable CoordinateReferenceSystem crs() {
        return table.crs();
    }

    /** Returns the attribute that holds the ids of the features, if there are any. */
    public @Nullable String idColumn() {
        return table.idColumn();
    }

    /** Returns the CRS in GDAL's words, if GDAL read it. */
    public @Nullable String crsDefinition() {
        return table.crsDefinition();
    }

    /** Tells whether the format has the inside of a polygon on the right of its rings. */
    public boolean windsClockwise() {
        return table instanceof GdalTable layer && layer.driver() == Driver.SHAPEFILE;
    }

    /** Tells whether the columns are made up. An empty GeoJSON file has none, so it gets any that may be asked for. */
    public boolean hasStandInColumns() {
        return !standIns.isEmpty();
    }

    /** Returns the name of the file and where a row is in it. Rows count from 1, without blank ones. */
    public String locate(long row) throws IOException {
        String place = places(new TreeSet<>(Set.of(row))).get(row);
        return place == null ? file.name() : file.name() + ", " + place;
    }

    private Map<Long, String> places(SortedSet<Long> wanted) throws IOException {
        Map<Long, String> places = new HashMap<>();
        try (Table.Rows rows = table.open()) {
            for (long n = 1; n <= wanted.last(); n++) {
                Row row = rows.next();
                if (row == null) {
                    break;
                }
                if (wanted.contains(n)) {
                    places.put(n, row.place());
                }
            }
        }
        return places;
    }

    /** Keeps a note about a row for the summary. */
    public void note(long row, String note) {
        notes.add(row, note);
    }

    /** Returns a message for each kind of note, the reader's own included, with its count and its first rows. */
    public List<String> summary() throws IOException {
        SortedSet<Long> rows = notes.namedRows();
        Map<Long, String> places = rows.isEmpty() ? Map.of() : places(rows);
        return notes.summary(file.name(), row -> places.getOrDefault(row, "row " + row));
    }

    @Override
    public void close() {
        file.close();
    }

    private final class Features implements SimpleFeatureIterator {
        private final Table.Rows rows;
        private final boolean hasIds = table.idColumn() != null;
        private @Nullable SimpleFeature ahead;
        private long count;

        Features(Table.Rows rows) {
            this.rows = rows;
        }

        @Override
        public boolean hasNext() {
            try {
                if (ahead == null) {
                    Row row = rows.next();
                    ahead = row == null ? null : feature(pairs.split(row));
                }
                return ahead != null;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private SimpleFeature feature(Row row) {
            count++;
            if (!row.repairs().isEmpty() && rowsNoted.getAndAccumulate(count, Math::max) < count) {
                row.repairs().forEach(repair -> notes.add(count, repair.note()));
            }
            @Nullable Object[] values = row.values();
            String id = hasIds && values[0] != null ? values[0].toString() : Long.toString(count);
            SimpleFeature feature = new SimpleFeatureImpl(values, schema, new FeatureIdImpl(id), false);
            if (row.problem() != null) {
                feature.getUserData().put(MetadataKeys.PROBLEM, row.problem());
            }
            return feature;
        }

        @Override
        public SimpleFeature next() {
            SimpleFeature feature = hasNext() ? ahead : null;
            if (feature == null) {
                throw new NoSuchElementException();
            }
            ahead = null;
            return feature;
        }

        @Override
        public void close() {
            try {
                rows.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
