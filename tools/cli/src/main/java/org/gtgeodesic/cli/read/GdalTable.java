package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.cli.gdal.Driver;
import org.gtgeodesic.cli.gdal.FieldType;
import org.gtgeodesic.cli.gdal.Gdal;
import org.gtgeodesic.cli.gdal.GdalLayer;
import org.gtgeodesic.cli.shape.GeometryCell;
import org.jspecify.annotations.Nullable;

/** A layer that GDAL has copied to CSV for us. A record has the WKT, if there is any, the id, then the attributes. */
final class GdalTable implements Table {
    /** CSV cannot tell null from empty text, so the query puts this before any text that is not null. */
    private static final String TEXT_MARK = ".";

    /** What GDAL gives every placemark, with the cell that means that the placemark did not have it. */
    private static final Map<String, String> KML_DEFAULTS =
            Map.of("kml_tessellate", "-1", "kml_extrude", "0", "kml_visibility", "-1");

    private final TextFile file;
    private final Driver driver;
    private final GdalLayer layer;
    private final int idCell;

    /** Whether an attribute named FID answers in place of the id, which in such files is the index of the row. */
    private final boolean idIsHidden;

    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> cells = new ArrayList<>();
    private final @Nullable String idColumn;
    private final GdalCrs crs;
    private final SourceChanges changes;

    GdalTable(TextFile file, Driver driver, GdalLayer layer, GdalCrs crs, SourceChanges changes) throws IOException {
        this.file = file;
        this.driver = driver;
        this.layer = layer;
        this.crs = crs;
        this.changes = changes;
        idCell = layer.hasGeometry() ? 1 : 0;
        idIsHidden = layer.rawIdColumn() == null
                && layer.fields().stream().anyMatch(field -> field.rawName().equalsIgnoreCase("FID"));
        try (CsvRecords records = records()) {
            String[] header = Objects.requireNonNull(records.next());
            idColumn = layer.rawIdColumn() == null ? null : header[idCell];
            if (idColumn != null) {
                add(idColumn, FieldType.LONG, idCell);
            }
            Set<Integer> unused = driver == Driver.KML || driver == Driver.GPX ? unused(header, records) : Set.of();
            for (int cell = idCell + 1; cell < header.length; cell++) {
                if (!unused.contains(cell)) {
                    add(
                            changes.columnName(header[cell]),
                            layer.fields().get(cell - idCell - 1).type(),
                            cell);
                }
            }
        }
    }

    static String query(Gdal gdal, GdalLayer layer, InputFile file) {
        if (layer.fields().size() > Limits.COLUMNS) {
            throw file.refusal("it has more than " + Limits.COLUMNS + " attributes");
        }
        Set<String> names = new HashSet<>();
        String id = gdal.quoted(Objects.requireNonNullElse(layer.rawIdColumn(), "FID"));
        StringBuilder query = new StringBuilder(
                "SELECT CAST(" + id + " AS bigint) AS " + (layer.rawIdColumn() == null ? "geodesic_id" : id));
        for (GdalLayer.Field field : layer.fields()) {
            String name = gdal.quoted(field.rawName());
            if (!names.add(name.toLowerCase(Locale.ROOT))) {
                throw file.refusal("two attributes are named " + name + ", which GDAL cannot tell apart; rename one");
            }
            boolean text = field.type() == FieldType.TEXT;
            query.append(", " + (text ? "CONCAT('" + TEXT_MARK + "', " + name + ")" : name) + " AS " + name);
        }
        return query + " FROM " + gdal.quoted(layer.rawName());
    }

    private void add(String name, FieldType type, int cell) {
        columns.add(new Column(ColumnNames.unused(name, Column.names(columns)), Object.class, type));
        cells.add(cell);
    }

    /** GDAL gives KML and GPX a column for everything that their standards allow. Returns those that no row uses. */
    private Set<Integer> unused(String[] header, CsvRecords records) throws IOException {
        Set<Integer> unused = new HashSet<>(IntStream.range(idCell + 1, header.length)
                .filter(cell -> driver == Driver.KML
                        ? header[cell].matches("Name|description|kml_.*")
                        : !header[cell].startsWith("ogr_"))
                .boxed()
                .toList());
        for (String[] row = records.next(); row != null; row = records.next()) {
            String[] values = row;
            unused.removeIf(cell -> !values[cell].isEmpty() && !values[cell].equals(KML_DEFAULTS.get(header[cell])));
        }
        return unused;
    }

    private CsvRecords records() throws IOException {
        return new CsvRecords(file, CSVFormat.RFC4180, Limits.GDAL_ROW);
    }

    Driver driver() {
        return driver;
    }

    @Override
    public TextFile file() {
        return file;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean hasGeometry() {
        return layer.hasGeometry();
    }

    @Override
    public @Nullable CoordinateReferenceSystem crs() {
        return crs.crs();
    }

    @Override
    public @Nullable String crsDefinition() {
        return crs.definition();
    }

    @Override
    public @Nullable String idColumn() {
        return idColumn;
    }

    @Override
    public Rows open() throws IOException {
        CsvRecords records = records();
        records.next();
        return new Rows() {
            private long index;

            @Override
            public @Nullable Row next() throws IOException {
                String[] record = records.next();
                return record == null ? null : row(record, index++);
            }

            @Override
            public long position() {
                return records.position();
            }

            @Override
            public void close() throws IOException {
                records.close();
            }
        };
    }

    private Row row(String[] record, long index) {
        @Nullable Object[] values = new Object[columns.size() + (hasGeometry() ? 1 : 0)];
        for (int i = 0; i < columns.size(); i++) {
            String text = record[cells.get(i)];
            FieldType type = Objects.requireNonNull(columns.get(i).type());
            if (!text.isEmpty()) {
                values[i] = GdalValues.parse(
                        type == FieldType.TEXT ? changes.original(text.substring(TEXT_MARK.length())) : text, type);
            }
        }
        Row row = new Row(values, "feature", idIsHidden ? index : Long.parseLong(record[idCell]));
        return hasGeometry() ? row.withGeometry(repairs -> GeometryCell.parse(record[0], null, repairs)) : row;
    }
}
