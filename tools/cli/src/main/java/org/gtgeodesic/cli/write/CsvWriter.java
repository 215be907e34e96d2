package org.gtgeodesic.cli.write;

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
    private final TextBuffer out;
    private final int[] attributes;
    private final int width;

    CsvWriter(Result result, OutputStream out) {
        this.result = result;
        this.out = new TextBuffer(out, BUFFER);
        attributes = result.attributes();
        width = attributes.length + (result.withGeometry() ? 1 : 0);
    }

    void write() throws IOException {
        List<String> header = header();
        for (int column = 0; column < width; column++) {
            cell(header.get(column), column);
        }
        while (result.features().hasNext()) {
            row(result.features().next());
        }
        out.flush();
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
        for (int i = 0; i < width; i++) {
            cell(i < attributes.length ? feature.getAttribute(attributes[i]) : feature.getDefaultGeometry(), i);
        }
    }

    private void cell(@Nullable Object value, int column) throws IOException {
        if (value instanceof Double number) {
            out.exact(number);
        } else if (value instanceof Geometry geometry) {
            out.ascii('"');
            Wkt.exact(geometry, out);
            out.ascii('"');
        } else {
            String text = FormulaGuard.apply(value instanceof String string ? string : Json.asText(value));
            out.text(needsQuotes(text) ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        out.ascii(column == width - 1 ? '\n' : ',');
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
}
