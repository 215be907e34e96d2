package org.gtgeodesic.cli.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Writes for people: one result as a list of names and values, several as a table. Only results are rounded. */
final class TextWriter {
    /** About a decimetre in degrees, and a millimetre or two in kilometres or miles. */
    private static final int DECIMALS = 6;

    private static final int DECIMALS_OF_SMALL_UNITS = 3;
    private static final Set<String> SMALL_UNITS = Set.of("m", "ft", "m2", "ft2");
    private static final Set<String> LENGTHS =
            Set.of("distance", "length", "radius", "area", "along", "other_along", "offset");

    /** The table's widths come from this many rows. A later, wider cell pushes its neighbours along. */
    private static final int MEASURED_ROWS = 1000;

    private static final int MAX_WIDTH = 60;
    private static final String GAP = "  ";

    private final Result result;
    private final Writer out;
    private final int[] attributes;

    TextWriter(Result result, OutputStream out) {
        this.result = result;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        this.attributes = result.attributes();
    }

    void write() throws IOException {
        SimpleFeature first = result.features().hasNext() ? result.features().next() : null;
        if (first != null && !result.features().hasNext()) {
            list(first);
        } else {
            table(first);
        }
        out.flush();
    }

    private void list(SimpleFeature feature) throws IOException {
        List<String> names = names(false);
        List<String> values = cells(feature, true);
        int width = names.stream().mapToInt(String::length).max().orElse(0);
        for (int i = 0; i < names.size(); i++) {
            String unit = values.get(i).isEmpty() || unit(i).isEmpty() ? "" : " " + unit(i);
            String padding = " ".repeat(width - names.get(i).length());
            out.write((names.get(i) + padding + GAP + values.get(i) + unit).stripTrailing() + "\n");
        }
    }

    private void table(@Nullable SimpleFeature first) throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(names(true)));
        if (first != null) {
            rows.add(cells(first, false));
        }
        while (rows.size() <= MEASURED_ROWS && result.features().hasNext()) {
            rows.add(cells(result.features().next(), false));
        }
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths,
                    i -> Math.min(MAX_WIDTH, Math.max(widths[i], row.get(i).length())));
        }
        for (List<String> row : rows) {
            row(row, widths);
        }
        while (result.features().hasNext()) {
            row(cells(result.features().next(), false), widths);
        }
    }

    private void row(List<String> cells, int[] widths) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - cells.get(i).length()));
            line.append(isNumber(i) ? padding + cells.get(i) : cells.get(i) + padding)
                    .append(GAP);
        }
        out.write(line.toString().stripTrailing());
        out.write('\n');
    }

    private List<String> names(boolean withUnits) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < attributes.length; i++) {
            String unit = withUnits && !unit(i).isEmpty() ? " (" + unit(i) + ")" : "";
            names.add(printable(result.name(attributes[i])) + unit);
        }
        if (result.withGeometry()) {
            names.add("geometry");
        }
        return names;
    }

    private List<String> cells(SimpleFeature feature, boolean wholeGeometry) throws IOException {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < attributes.length; i++) {
            Object value = feature.getAttribute(attributes[i]);
            cells.add(
                    isNumber(i) && value instanceof Double number
                            ? Numbers.fixed(number, SMALL_UNITS.contains(unit(i)) ? DECIMALS_OF_SMALL_UNITS : DECIMALS)
                            : printable(Json.asText(value)));
        }
        if (result.withGeometry()) {
            cells.add(feature.getDefaultGeometry() instanceof Geometry shape ? describe(shape, wholeGeometry) : "");
        }
        return cells;
    }

    private static String describe(Geometry geometry, boolean whole) throws IOException {
        if (!whole && !(geometry instanceof Point)) {
            return geometry.getGeometryType() + " of " + geometry.getNumPoints() + " vertices";
        }
        return Wkt.rounded(geometry, DECIMALS);
    }

    /** The readers give no attribute a numeric class, so a column that has one is a result. */
    private boolean isNumber(int column) {
        return column < attributes.length
                && Number.class.isAssignableFrom(
                        result.schema().getType(attributes[column]).getBinding());
    }

    private boolean isLength(int column) {
        return isNumber(column) && LENGTHS.contains(result.name(attributes[column]));
    }

    private String unit(int column) {
        if (!isLength(column)) {
            return "";
        }
        Result.Meaning meaning = result.meaning();
        return result.name(attributes[column]).equals("area")
                ? meaning.areaUnit()
                : meaning.unit().toString();
    }

    /** Keeps a row on one line, and a file's control codes away from the terminal. */
    private static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }
}
