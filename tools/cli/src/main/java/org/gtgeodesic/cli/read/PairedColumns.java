package org.gtgeodesic.cli.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adds two columns for each that holds both coordinates under a header that gives their order, such as "lat, lon". */
final class PairedColumns {
    private static final String END = "(" + ColumnNames.ENDS + ")?";
    private static final String AXIS = "(latitude|lat|longitude|long|lon|lng)";
    private static final String FILLER = "(?:coordinates?|coords?|position|location|point|gps)?";
    private static final Pattern HEADER = Pattern.compile(END + FILLER + AXIS + "[12]?" + AXIS + END);
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern BRACKETS = Pattern.compile("\\((.*)\\)|\\[(.*)]");

    /**
     * The first of these that occurs just once parts the two. A comma with no space after it may be a decimal one, so
     * it counts only where there is no space at all, or beside a hemisphere. The last two go by the hemispheres alone.
     */
    private static final List<Pattern> SEPARATORS = List.of(
            Pattern.compile("[;/|]"),
            Pattern.compile(",\\s"),
            Pattern.compile("(?<=^[^,\\s]{1,200}),(?=[^,\\s]*+$)|(?<=[NSEW]),|,(?=[NSEW])"),
            Pattern.compile("\\s++"),
            Pattern.compile("(?<=^[^NSEW]{1,200}[NSEW])(?=[^NSEW]++[NSEW]$)"),
            Pattern.compile("(?<=^[NSEW][^NSEW]{1,200})(?=[NSEW][^NSEW]++$)"));

    private final List<Column> columns;
    private final int ownColumns;
    private final List<Integer> pairs = new ArrayList<>();

    PairedColumns(List<Column> own) {
        columns = new ArrayList<>(own);
        ownColumns = own.size();
        for (int i = 0; i < own.size(); i++) {
            List<String> halves = halves(own.get(i).name());
            if (!halves.isEmpty() && halves.stream().noneMatch(this::isThere)) {
                pairs.add(i);
                halves.forEach(name -> columns.add(Column.ofText(name)));
            }
        }
    }

    /** Columns of their own are the better source, and a second pair would leave a process with two to choose from. */
    private boolean isThere(String half) {
        return columns.stream().anyMatch(column -> ColumnNames.isSameCoordinate(column.name(), half));
    }

    /** Returns the names of the two columns, in the header's order, or none if it is not that of a pair. */
    static List<String> halves(String header) {
        Matcher pair = HEADER.matcher(PUNCTUATION.matcher(header).replaceAll("").toLowerCase(Locale.ROOT));
        if (!pair.matches() || pair.group(2).startsWith("lat") == pair.group(3).startsWith("lat")) {
            return List.of();
        }
        String end = pair.group(1) == null ? pair.group(4) : pair.group(1);
        List<String> axes = pair.group(2).startsWith("lat") ? List.of("lat", "lon") : List.of("lon", "lat");
        return axes.stream()
                .map(axis -> end == null ? axis : end.length() == 1 ? axis + end : end + "_" + axis)
                .toList();
    }

    /** Returns the table's columns, then the added ones. */
    List<Column> columns() {
        return columns;
    }

    Row split(Row row) {
        if (pairs.isEmpty()) {
            return row;
        }
        @Nullable Object[] own = row.values();
        @Nullable Object[] values = new Object[own.length + 2 * pairs.size()];
        System.arraycopy(own, 0, values, 0, ownColumns);
        System.arraycopy(own, ownColumns, values, columns.size(), own.length - ownColumns);
        for (int i = 0; i < pairs.size(); i++) {
            Object pair = own[pairs.get(i)];
            System.arraycopy(split(pair == null ? "" : pair.toString().strip()), 0, values, ownColumns + 2 * i, 2);
        }
        return row.with(values);
    }

    /** Text that is not clearly two values stays whole in the first, so that the process refuses the row. */
    private static String[] split(String cell) {
        String text = BRACKETS.matcher(cell).matches()
                ? cell.substring(1, cell.length() - 1).strip()
                : cell;
        for (Pattern separator : SEPARATORS) {
            String[] halves = separator.split(text, 3);
            if (halves.length == 2) {
                return new String[] {halves[0].strip(), halves[1].strip()};
            }
        }
        return new String[] {text, ""};
    }
}
