package org.gtgeodesic.cli.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.function.DoubleConsumer;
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
import org.gtgeodesic.internal.request.MetadataKeys;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A CSV or GeoJSON file, told apart by content, as a feature collection that is never held in memory. */
public final class LayerFile implements Closeable {
    private final TextFile file;
    private final Table table;
    private final SimpleFeatureType schema;

    private LayerFile(TextFile file, Table table) {
        this.file = file;
        this.table = table;
        this.schema = schema(table);
    }

    /** Opens a file, or standard input if the name is {@code -}, and finds its encoding, format and columns. */
    public static LayerFile open(String name, InputStream standardInput, ReadOptions options) throws IOException {
        TextFile file = TextFile.open(name, standardInput, options);
        try {
            return new LayerFile(file, table(file, options));
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static Table table(TextFile file, ReadOptions options) throws IOException {
        int first = file.firstCharacter();
        String name = file.name().toLowerCase(Locale.ROOT);
        if (first < 0) {
            throw file.refusal("there is nothing in it");
        }
        if (first == '<' && !name.endsWith(".csv")) {
            throw file.refusal("this looks like XML; save it as CSV or GeoJSON");
        }
        return first == '{' || name.endsWith("json") ? new GeoJsonTable(file, options) : new CsvTable(file, options);
    }

    private static SimpleFeatureType schema(Table table) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("layer");
        CoordinateReferenceSystem crs = table.crs();
        builder.setCRS(crs);
        table.columns().forEach(column -> builder.add(column, table.binding()));
        if (table.hasGeometry()) {
            builder.add(ColumnNames.unused("geometry", table.columns()), Geometry.class, crs);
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
                    double length = (double) file.length();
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

    /** Returns the attribute that holds the ids of GeoJSON features, if there are any. */
    public @Nullable String idColumn() {
        return table.idColumn();
    }

    /** Returns the name of the file and the line on which a row starts. Rows count from 1, without blank ones. */
    public String locate(long row) throws IOException {
        try (Table.Rows rows = table.open()) {
            for (long n = 0; n < row; n++) {
                if (rows.next() == null) {
                    return file.name();
                }
            }
            return file.name() + ", line " + rows.line();
        }
    }

    @Override
    public void close() throws IOException {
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
                    @Nullable Object[] values = rows.next();
                    ahead = values == null ? null : feature(values);
                }
                return ahead != null;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private SimpleFeature feature(@Nullable Object[] values) {
            count++;
            String id = hasIds && values[0] != null ? values[0].toString() : Long.toString(count);
            SimpleFeature feature = new SimpleFeatureImpl(values, schema, new FeatureIdImpl(id), false);
            if (rows.problem() != null) {
                feature.getUserData().put(MetadataKeys.PROBLEM, rows.problem());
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
