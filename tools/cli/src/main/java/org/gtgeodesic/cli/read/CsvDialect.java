package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * How a CSV file separates its cells, and where its header is.
 *
 * <p>Counting separators is fooled by titles and by decimal commas. So the start of the file is split at each separator
 * in turn, and the header is the record that has the most names of coordinates. A wrong guess cannot give a wrong
 * number: it ends in a message about a missing column.
 *
 * @param format how to parse the file
 * @param headerLine the line on which the header starts, counting from 1
 * @param titleLines how many lines above the header hold text, other than {@code sep=}
 */
record CsvDialect(CSVFormat format, long headerLine, int titleLines) {
    private static final String SEPARATORS = ",;\t|";
    private static final int SAMPLE_LENGTH = 1 << 18;
    private static final int SAMPLE_RECORDS = 30;
    private static final int LONGEST_NAME = 200;

    /** What the name of a coordinate adds to a record's score. */
    private static final int COORDINATE = 2;

    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+(?=[\\r\\n])");

    private record Line(long number, CSVRecord record) {
        String[] cells() {
            return record.values();
        }
    }

    private record Guess(CsvDialect dialect, int names, long rowsOfSameWidth, long filled) {}

    static CsvDialect sniff(TextFile file, List<String> namedColumns) throws IOException {
        String sample = sample(file);
        Matcher sep = SEP_LINE.matcher(sample);
        boolean declared = sep.lookingAt();
        List<Guess> guesses = new ArrayList<>();
        for (char separator : (declared ? sep.group(1) : SEPARATORS).toCharArray()) {
            CSVFormat format =
                    CSVFormat.RFC4180.builder().setDelimiter(separator).get();
            List<Line> lines = split(declared ? sample.substring(sep.end()) : sample, format);
            if (!lines.isEmpty()) {
                guesses.add(guess(lines, format, namedColumns));
            }
        }
        return guesses.stream()
                .max(Comparator.comparingInt(Guess::names)
                        .thenComparingLong(guess -> guess.names() > 0 ? guess.rowsOfSameWidth() : guess.filled()))
                .orElseThrow(() -> file.refusal("there is no header row"))
                .dialect();
    }

    private static String sample(TextFile file) throws IOException {
        char[] text = new char[SAMPLE_LENGTH];
        int length = 0;
        try (Reader reader = file.reader()) {
            for (int count = 0; count >= 0 && length < text.length; ) {
                count = reader.read(text, length, text.length - length);
                length += Math.max(count, 0);
            }
        }
        return new String(text, 0, length);
    }

    /** Splits leniently: the separator may be the wrong one, and the sample may end inside a quoted cell. */
    private static List<Line> split(String sample, CSVFormat format) throws IOException {
        CSVFormat lenient =
                format.builder().setLenientEof(true).setTrailingData(true).get();
        List<Line> lines = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(sample, lenient)) {
            long number = 1;
            for (CSVRecord record : parser) {
                if (filled(record.values()) > 0) {
                    lines.add(new Line(number, record));
                }
                if (lines.size() == SAMPLE_RECORDS) {
                    break;
                }
                number = parser.getCurrentLineNumber() + 1;
            }
        }
        return lines;
    }

    private static Guess guess(List<Line> lines, CSVFormat format, List<String> namedColumns) {
        int best = 0;
        int mostNames = 0;
        for (int i = 0; i < lines.size(); i++) {
            int names = names(lines.get(i).cells(), namedColumns);
            // Below a likely header, rows are data even if a cell happens to read x or lat.
            if (names > mostNames && mostNames <= COORDINATE) {
                best = i;
                mostNames = names;
            }
        }
        Line header = lines.get(best);
        int width = header.cells().length;
        long sameWidth =
                lines.stream().filter(line -> line.cells().length == width).count();
        CSVFormat spaced = format.builder()
                .setIgnoreSurroundingSpaces(hasSpacesAfterSeparators(header.cells()))
                .get();
        return new Guess(new CsvDialect(spaced, header.number(), best), mostNames, sameWidth, filled(header.cells()));
    }

    /** A geometry counts as two coordinates. A pair in one cell counts a little less, so that lat,lon is two cells. */
    private static int names(String[] cells, List<String> namedColumns) {
        int count = 0;
        for (String cell : cells) {
            if (cell.length() <= LONGEST_NAME) {
                count += ColumnNames.isGeometry(cell) ? 2 * COORDINATE : 0;
                count += ColumnNames.isInput(cell, namedColumns) ? COORDINATE : 0;
                count += PairedColumns.halves(cell).isEmpty() ? 0 : 2 * COORDINATE - 1;
            }
        }
        return count;
    }

    private static long filled(String[] cells) {
        return Arrays.stream(cells).filter(cell -> !CsvRecords.isBlank(cell)).count();
    }

    /** In {@code name, lon, lat} the spaces belong to the separator. In a padded {@code " name , lon "} they do not. */
    private static boolean hasSpacesAfterSeparators(String[] header) {
        return header.length > 1
                && !header[0].startsWith(" ")
                && Arrays.stream(header).skip(1).allMatch(cell -> cell.startsWith(" "));
    }
}
