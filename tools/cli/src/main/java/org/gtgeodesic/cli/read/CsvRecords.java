package org.gtgeodesic.cli.read;

import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gtgeodesic.cli.shape.ShapeLimits;
import org.jspecify.annotations.Nullable;

/** The records of a CSV file that are not blank, with their line numbers and a limit on their length. */
final class CsvRecords implements Closeable {
    private final TextFile file;
    private final int maxLength;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long line;
    private long position;
    private long recordStart;

    CsvRecords(TextFile file, CSVFormat format, int maxLength) throws IOException {
        this.file = file;
        this.maxLength = maxLength;
        this.parser = format.parse(new Counted(file.reader()));
        this.records = parser.iterator();
    }

    /** Returns the cells of the next record, or null after the last. */
    String @Nullable [] next() throws IOException {
        try {
            while (true) {
                line = parser.getCurrentLineNumber() + 1;
                recordStart = position;
                if (!records.hasNext()) {
                    return null;
                }
                String[] cells = records.next().values();
                if (!isBlank(cells)) {
                    return cells;
                }
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw file.refusal(
                        line,
                        "a quoted cell is not closed, or text follows its closing quote;"
                                + " a quote inside a quoted cell must be doubled");
            }
            throw e;
        }
    }

    private static boolean isBlank(String[] cells) {
        for (String cell : cells) {
            if (!isBlank(cell)) {
                return false;
            }
        }
        return true;
    }

    /** Old DOS programs end a file with control-Z. */
    static boolean isBlank(String cell) {
        return cell.isBlank() || cell.equals("\032");
    }

    long line() {
        return line;
    }

    long position() {
        return position;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** Sees the text in the blocks that the parser buffers, so the limit is exact to within a block. */
    private final class Counted extends FilterReader {
        Counted(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (position - recordStart > maxLength) {
                String heap = maxLength == Limits.ROW ? "" : " If it is right, " + ShapeLimits.LARGER_HEAP;
                throw maxLength == Limits.GDAL_ROW
                        ? file.refusal(
                                "a feature is longer than " + maxLength + " characters; " + ShapeLimits.LARGER_HEAP)
                        : file.refusal(
                                line,
                                "the row is longer than " + maxLength + " characters; is a quote not closed?" + heap);
            }
            int count = super.read(buffer, offset, length);
            position += Math.max(count, 0);
            return count;
        }
    }
}
