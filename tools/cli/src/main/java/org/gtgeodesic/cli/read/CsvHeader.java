package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gtgeodesic.cli.shape.GeometryCell;
import org.gtgeodesic.cli.write.FormulaGuard;

/**
 * The distinct names of a CSV file's columns. A column with neither a name nor a value, such as a spreadsheet leaves at
 * the edge of a table, has the empty name and is dropped.
 */
final class CsvHeader {
    private static final int SAMPLE_ROWS = 100;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d++,\\d++");

    private final String[] names;
    private final String[] firstValues;
    private final boolean[] decimalCommas;

    private CsvHeader(String[] cells) {
        names = Arrays.stream(cells)
                .map(cell -> FormulaGuard.remove(cell.replace('\u00A0', ' ').strip()))
                .toArray(String[]::new);
        firstValues = new String[names.length];
        decimalCommas = new boolean[names.length];
        Arrays.fill(firstValues, "");
    }

    static CsvHeader read(TextFile file, CsvDialect dialect, List<String> namedColumns) throws IOException {
        CsvHeader header;
        try (CsvRecords records = new CsvRecords(file, dialect.format(), Limits.ROW)) {
            String[] cells = records.next();
            while (cells != null && records.line() < dialect.headerLine()) {
                cells = records.next();
            }
            if (cells == null) {
                throw file.refusal("there is no header row");
            }
            if (cells.length > Limits.COLUMNS) {
                throw file.refusal(records.line(), "the header has more than " + Limits.COLUMNS + " columns");
            }
            header = new CsvHeader(cells);
        }
        header.sampleValues(file, dialect);
        header.makeDistinct(file, dialect.headerLine(), namedColumns);
        return header;
    }

    /** Reads on, to the end if need be, while a column has neither a name nor a value. */
    private void sampleValues(TextFile file, CsvDialect dialect) throws IOException {
        boolean mayHaveWkt = Arrays.stream(names).anyMatch(ColumnNames::isGeometry);
        int[] undecided = IntStream.range(0, width())
                .filter(i -> names[i].isEmpty() || ColumnNames.isGeometry(names[i]))
                .toArray();
        try (CsvRecords records =
                new CsvRecords(file, dialect.format(), mayHaveWkt ? Limits.ROW_WITH_GEOMETRY : Limits.ROW)) {
            for (int row = 0; row < SAMPLE_ROWS || anyWithoutValue(undecided); row++) {
                String[] cells = records.next();
                if (cells == null) {
                    return;
                }
                for (int i = 0; i < width() && records.line() > dialect.headerLine(); i++) {
                    if (firstValues[i].isEmpty() && !cell(cells, i).equals(GeometryCell.POSTGRES_NULL)) {
                        firstValues[i] = cell(cells, i).strip();
                    }
                    decimalCommas[i] |= row < SAMPLE_ROWS
                            && DECIMAL_COMMA.matcher(cell(cells, i).strip()).matches();
                }
            }
        }
    }

    private boolean anyWithoutValue(int[] cells) {
        return Arrays.stream(cells).anyMatch(i -> firstValues[i].isEmpty());
    }

    private void makeDistinct(TextFile file, long line, List<String> namedColumns) {
        Set<String> taken = new HashSet<>(Arrays.asList(names));
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < width(); i++) {
            String name = names[i];
            if (name.isEmpty()) {
                names[i] = firstValues[i].isEmpty() ? "" : ColumnNames.unused("column_" + (i + 1), taken);
            } else if (!seen.add(name)) {
                if (ColumnNames.isInput(name, namedColumns) || ColumnNames.isGeometry(name)) {
                    throw file.refusal(line, "two columns are named " + name + "; rename one");
                }
                names[i] = ColumnNames.unused(name, taken);
            }
            taken.add(names[i]);
        }
    }

    /** Returns a cell of a record, which may be shorter than the header. */
    static String cell(String[] cells, int cell) {
        return cell < cells.length ? cells[cell] : "";
    }

    int width() {
        return names.length;
    }

    /** Returns the width without the dropped columns at the end. */
    int namedWidth() {
        int width = width();
        while (width > 0 && names[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    IntStream namedCells() {
        return IntStream.range(0, width()).filter(i -> !names[i].isEmpty());
    }

    String name(int cell) {
        return names[cell];
    }

    List<String> names(int[] cells) {
        return Arrays.stream(cells).mapToObj(this::name).toList();
    }

    /** Tells whether the first rows of a column have a number with a decimal comma. */
    boolean hasDecimalCommas(int cell) {
        return decimalCommas[cell];
    }

    /** Returns the column's first value that is not blank, or the empty text. */
    String firstValue(int cell) {
        return firstValues[cell];
    }
}
