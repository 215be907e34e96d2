package org.gtgeodesic.cli.read;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtgeodesic.cli.gdal.FieldType;
import org.jspecify.annotations.Nullable;

/** Turns the text that GDAL writes for a value back into the value. */
final class GdalValues {
    private static final Pattern DATE =
            Pattern.compile("(-?\\d{4})/(\\d\\d)/(\\d\\d)(?: ([\\d:.]++)(?:([+-]\\d\\d):?(\\d\\d)?)?)?");

    private GdalValues() {}

    /** Returns null for a cell that is empty but not text, and the text itself if it is not of the type. */
    static @Nullable Object parse(String text, FieldType type) {
        if (text.isEmpty()) {
            return type == FieldType.TEXT ? text : null;
        }
        try {
            return switch (type) {
                case BOOLEAN -> !text.equals("0");
                case SHORT, INTEGER, LONG -> Long.valueOf(text);
                case FLOAT -> single(real(text));
                case DOUBLE -> real(text);
                case DATE, DATE_TIME -> isoDate(text);
                case JSON -> nested(text);
                case TEXT, TIME, BYTES -> text;
            };
        } catch (NumberFormatException | IOException e) {
            return text;
        }
    }

    private static double real(String text) {
        return Double.parseDouble(text.startsWith("[") ? text.substring(1, text.length() - 1) : text);
    }

    /** Returns the number as it was typed: 0.1, not 0.10000000149. It is the same float again when written. */
    private static double single(double value) {
        return Double.parseDouble(Float.toString((float) value));
    }

    /** Returns a date, or a date and time, in ISO 8601. Other text is returned as it is. */
    private static String isoDate(String text) {
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            return text;
        }
        String zone = date.group(5) == null ? "" : date.group(5) + ":" + (date.group(6) == null ? "00" : date.group(6));
        return date.group(1) + "-" + date.group(2) + "-" + date.group(3)
                + (date.group(4) == null ? "" : "T" + date.group(4) + zone.replace("+00:00", "Z"));
    }

    private static @Nullable Object nested(String text) throws IOException {
        try (JsonParser parser = JsonValues.parser(new StringReader(text))) {
            if (parser.nextToken() == null || !parser.currentToken().isStructStart()) {
                return text;
            }
            Object value = new JsonValues(parser).read();
            return parser.nextToken() == null ? value : text;
        }
    }
}
