package org.gtgeodesic.cli.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Writes CSV with commas, line feeds and a last column named wkt. */
final class CsvWriter {
    private static final int BUFFER = 1 << 16;
    private static final String WKT = "wkt";

    private final Result result;
    private final OutputStream out;
    private final int[] attributes;
    private final StringBuilder buffer = new StringBuilder(2 * BUFFER);

    CsvWriter(Result result, OutputStream out) {
        this.result = result;
        this.out = out;
        this.attributes = result.attributes();
    }

    void write() throws IOException {
        for (String name : header()) {
            text(name);
            buffer.append(',');
        }
        endRow();
        while (result.features().hasNext()) {
            row(result.features().next());
            if (buffer.length() >= BUFFER) {
                flush();
            }
        }
        flush();
    }

    private List<String> header() {
        List<String> names = new ArrayList<>();
        for (int attribute : attributes) {
            names.add(result.name(attribute));
        }
        if (result.withGeometry()) {
            names.replaceAll(name -> name.equalsIgnoreCase(WKT) ? outOfTheWay(name, names) : name);
            names.add(WKT);
        }
        return names;
    }

    private static String outOfTheWay(String name, List<String> taken) {
        return taken.contains(name) ? outOfTheWay("input_" + name, taken) : name;
    }

    private void row(SimpleFeature feature) throws IOException {
        for (int attribute : attributes) {
            cell(feature.getAttribute(attribute));
            buffer.append(',');
        }
        if (result.withGeometry()) {
            if (feature.getDefaultGeometry() instanceof Geometry geometry) {
                Wkt.append(buffer.append('"'), geometry, Numbers::exact);
                buffer.append('"');
            }
            buffer.append(',');
        }
        endRow();
    }

    private void cell(@Nullable Object value) throws IOException {
        if (value instanceof Double number) {
            buffer.append(Numbers.exact(number));
        } else {
            text(value instanceof String text ? text : Json.asText(value));
        }
    }

    private void text(String value) {
        String text = FormulaGuard.apply(value);
        if (needsQuotes(text)) {
            buffer.append('"').append(text.replace("\"", "\"\"")).append('"');
        } else {
            buffer.append(text);
        }
    }

    /** A spreadsheet set to split at semicolons or tabs would otherwise start a new, unguarded cell there. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == '"' || c == ';' || c < ' ') {
                return true;
            }
        }
        return false;
    }

    /** Replaces the comma after the last cell. */
    private void endRow() {
        buffer.setCharAt(buffer.length() - 1, '\n');
    }

    private void flush() throws IOException {
        out.write(buffer.toString().getBytes(UTF_8));
        buffer.setLength(0);
    }
}
