package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the row of sums that ends a spreadsheet. A place whose name starts with Total does not add up, and stays. */
final class TotalsRow {
    private static final Pattern LABEL = Pattern.compile("(?i)\\s*+(grand )?totals?\\b[\\s:]*+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,30}+([.,]\\d{1,30}+)?([eE][+-]?\\d{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d{1,3}(,\\d{3}){1,9}\\.\\d{1,30}");

    /** A spreadsheet adds in doubles. */
    private static final double ROUNDING = 1e-9;

    private TotalsRow() {}

    /** Tells whether the first cell with words starts with the label. */
    static boolean hasLabel(String[] cells) {
        for (String cell : cells) {
            char first = cell.isBlank() ? ' ' : cell.stripLeading().charAt(0);
            if (Character.isLetter(first)) {
                // The test of one letter spares nearly all rows the pattern.
                return "TtGg".indexOf(first) >= 0 && LABEL.matcher(cell).lookingAt();
            }
        }
        return false;
    }

    /**
     * Returns the line of the last record if it has the label, and nothing but sums in the columns that a process may
     * read; else -1. With no sum at all, the label must stand alone.
     */
    static long find(CsvRecords records, CsvDialect dialect, int width, IntPredicate isRead) throws IOException {
        double[] sums = new double[width];
        double[] slack = new double[width];
        String[] last = {};
        long line = -1;
        for (String[] cells = records.next(); cells != null; cells = records.next()) {
            for (int i = 0; i < width; i++) {
                BigDecimal value = number(CsvHeader.cell(last, i));
                if (value != null) {
                    sums[i] += value.doubleValue();
                    slack[i] += slack(value);
                }
            }
            last = records.line() > dialect.headerLine() ? cells : last;
            line = records.line();
        }
        boolean isTotals = false;
        for (int i = 0; i < width; i++) {
            String cell = CsvHeader.cell(last, i);
            BigDecimal total = number(cell);
            boolean isSum = total != null && Math.abs(total.doubleValue() - sums[i]) <= slack[i] + slack(total);
            if (!isSum
                    && !cell.isBlank()
                    && isRead.test(i)
                    && !LABEL.matcher(cell).lookingAt()) {
                return -1;
            }
            isTotals |= isSum || LABEL.matcher(cell).matches();
        }
        return isTotals && hasLabel(last) ? line : -1;
    }

    /** A number with decimals may have been rounded for display. */
    private static double slack(BigDecimal value) {
        return ROUNDING * Math.abs(value.doubleValue())
                + (value.scale() > 0 ? value.ulp().doubleValue() / 2 : 0);
    }

    private static @Nullable BigDecimal number(String cell) {
        String text = cell.strip();
        if (GROUPED.matcher(text).matches()) {
            return new BigDecimal(text.replace(",", ""));
        }
        return NUMBER.matcher(text).matches() ? new BigDecimal(text.replace(',', '.')) : null;
    }
}
