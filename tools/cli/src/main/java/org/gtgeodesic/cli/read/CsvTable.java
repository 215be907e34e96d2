package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.cli.gdal.FieldType;
import org.gtgeodesic.cli.write.FormulaGuard;
import org.jspecify.annotations.Nullable;

/** A CSV file. A cell stays text, as typed, unless a workbook gave it a type; processes read the numbers they need. */
final class CsvTable implements Table {
    private static final Pattern THOUSANDS_POINT = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}([^\\d,.].*)?");

    private final TextFile file;
    private final ReadOptions options;
    private final CsvDialect dialect;
    private final CsvHeader header;
    private final CsvGeometry geometry;

    /** For each attribute, its place among the cells of a record. */
    private final int[] attributeCells;

    /** The columns in which 1.500 would be misread as one and a half, since the file has decimal commas. */
    private final int[] groupedLengthCells;

    private final List<Column> columns;
    private boolean shortRowNoted;

    /** The line of the totals, or -1 if there are none. It is 0 until some row looks as if it held them. */
    private long totalsLine;

    CsvTable(TextFile file, ReadOptions options) throws IOException {
        this(file, List.of(), options);
    }

    /** The types are those of the first cells of each record. */
    CsvTable(TextFile file, List<FieldType> types, ReadOptions options) throws IOException {
        this.file = file;
        this.options = options;
        dialect = CsvDialect.sniff(file, options.namedColumns());
        header = CsvHeader.read(file, dialect, options.namedColumns());
        geometry = CsvGeometry.find(header, file, options);
        int consumed = options.keepWktText() ? -1 : geometry.wktCell();
        attributeCells = header.namedCells().filter(cell -> cell != consumed).toArray();
        columns = Arrays.stream(attributeCells)
                .mapToObj(i -> i < types.size() && types.get(i) != FieldType.TEXT
                        ? new Column(header.name(i), Object.class, types.get(i))
                        : Column.ofText(header.name(i)))
                .toList();
        List<String> named = options.namedColumns();
        boolean decimalCommas = header.namedCells()
                .anyMatch(i -> header.hasDecimalCommas(i) && ColumnNames.isInput(header.name(i), named));
        groupedLengthCells = header.namedCells()
                .filter(i -> decimalCommas && ColumnNames.mayBeLength(header.name(i), named))
                .toArray();
        if (dialect.titleLines() > 0) {
            options.notes().accept(file.name() + ": skipped the text above the header in line " + dialect.headerLine());
        }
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
        return geometry.exists();
    }

    @Override
    public @Nullable CoordinateReferenceSystem crs() {
        return geometry.crs();
    }

    @Override
    public Rows open() throws IOException {
        return new CsvRows(records());
    }

    private CsvRecords records() throws IOException {
        return new CsvRecords(file, dialect.format(), geometry.wktCell() < 0 ? Limits.ROW : Limits.ROW_WITH_GEOMETRY);
    }

    private synchronized long totalsLine() throws IOException {
        if (totalsLine == 0) {
            IntPredicate isRead = i -> i == geometry.wktCell()
                    || ColumnNames.isInput(header.name(i), options.namedColumns())
                    || !PairedColumns.halves(header.name(i)).isEmpty();
            try (CsvRecords records = records()) {
                totalsLine = TotalsRow.find(records, dialect, header.width(), isRead);
            }
            if (totalsLine > 0) {
                options.notes().accept(file.name() + ", line " + totalsLine + ": skipped the row of totals");
            }
        }
        return totalsLine;
    }

    private final class CsvRows implements Rows {
        private final CsvRecords records;

        CsvRows(CsvRecords records) {
            this.records = records;
        }

        @Override
        public @Nullable Row next() throws IOException {
            String[] cells = records.next();
            while (cells != null && records.line() <= dialect.headerLine()) {
                cells = records.next();
            }
            if (cells == null || (TotalsRow.hasLabel(cells) && line() == totalsLine())) {
                return null;
            }
            return row(cells);
        }

        private Row row(String[] cells) {
            if (cells.length != header.width()) {
                checkWidth(cells);
            }
            @Nullable Object[] values = new Object[attributeCells.length + (geometry.exists() ? 1 : 0)];
            for (int i = 0; i < attributeCells.length; i++) {
                String text = text(cells, attributeCells[i]);
                values[i] = GdalValues.parse(
                        text, Objects.requireNonNull(columns.get(i).type()));
            }
            checkLengths(cells);
            Row row = new Row(values, "line", line());
            return geometry.exists() ? row.withGeometry(repairs -> geometry.read(cells, repairs)) : row;
        }

        private void checkLengths(String[] cells) {
            for (int cell : groupedLengthCells) {
                String text = CsvHeader.cell(cells, cell).strip();
                if (THOUSANDS_POINT.matcher(text).matches()) {
                    throw file.refusal(
                            line(),
                            "column " + header.name(cell) + ": " + text + " is ambiguous in a file with decimal commas,"
                                    + " as the point could separate thousands or decimals; write it without the point");
                }
            }
        }

        private String text(String[] cells, int cell) {
            String text = CsvHeader.cell(cells, cell);
            if (text.length() > Limits.FIELD && cell != geometry.wktCell()) {
                throw file.refusal(
                        line(), "column " + header.name(cell) + " is longer than " + Limits.FIELD + " characters");
            }
            return FormulaGuard.remove(text);
        }

        /** Spreadsheets leave out empty cells at the end of a row, and add some; a value beyond the header is wrong. */
        private void checkWidth(String[] cells) {
            for (int i = header.width(); i < cells.length; i++) {
                if (!CsvRecords.isBlank(cells[i])) {
                    throw file.refusal(line(), widths(cells) + "; put quotes round a cell that holds the separator");
                }
            }
            if (!shortRowNoted && cells.length < header.namedWidth()) {
                shortRowNoted = true;
                options.notes()
                        .accept(file.name() + ", line " + line() + ": " + widths(cells)
                                + "; the last cells of such rows were taken as empty");
            }
        }

        private String widths(String[] cells) {
            return "the row has " + cells.length + (cells.length == 1 ? " cell" : " cells") + ", but the header has "
                    + header.width();
        }

        private long line() {
            return records.line();
        }

        @Override
        public long position() {
            return records.position();
        }

        @Override
        public void close() throws IOException {
            records.close();
        }
    }
}
