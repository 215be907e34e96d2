package org.gtgeodesic.cli.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gtgeodesic.cli.shape.ShapeLimits;
import org.jspecify.annotations.Nullable;

/** Reads one JSON value as maps, lists, text, booleans and numbers, with no digit lost and a limit on its size. */
final class JsonValues {
    /** The shortest text of any double fits in this many digits. */
    private static final int DOUBLE_DIGITS = 17;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER, StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.FIELD)
                    .build())
            .build();

    private final JsonParser parser;
    private final long end;
    private long values;

    /** Starts a value, or the members of one feature, at the parser's current token. */
    JsonValues(JsonParser parser) {
        this.parser = parser;
        this.end = parser.currentTokenLocation().getCharOffset() + Limits.ROW_WITH_GEOMETRY;
    }

    static JsonParser parser(Reader reader) throws IOException {
        return FACTORY.createParser(reader);
    }

    /** Reads the value that starts at the current token. */
    @Nullable
    Object read() throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object();
            case START_ARRAY -> array();
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT -> parser.getNumberValue();
            case VALUE_NUMBER_FLOAT -> fraction();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
    }

    private Map<String, @Nullable Object> object() throws IOException {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (advance() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            members.put(name, read());
        }
        return members;
    }

    private List<@Nullable Object> array() throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        while (advance() != JsonToken.END_ARRAY) {
            items.add(read());
        }
        return items;
    }

    private JsonToken advance() throws IOException {
        if (parser.currentLocation().getCharOffset() > end) {
            throw new StreamConstraintsException(
                    "a feature is longer than " + Limits.ROW_WITH_GEOMETRY + " characters");
        }
        // The end of an array or an object is no value.
        JsonToken token = parser.nextToken();
        if (token != null && !token.isStructEnd() && ++values > Limits.JSON_VALUES) {
            throw new StreamConstraintsException(
                    "a feature has more than " + Limits.JSON_VALUES + " values; " + ShapeLimits.LARGER_HEAP);
        }
        return token;
    }

    private Number fraction() throws IOException {
        double value = parser.getDoubleValue();
        boolean normal = Double.isFinite(value) && Math.abs(value) >= Double.MIN_NORMAL;
        // A sign and a point are not digits.
        if (normal && parser.getTextLength() <= DOUBLE_DIGITS + 1 + (value < 0 ? 1 : 0)) {
            return value;
        }
        try {
            BigDecimal exact = new BigDecimal(parser.getText());
            return exact.signum() == 0 || (normal && exact.precision() <= DOUBLE_DIGITS) ? (Number) value : exact;
        } catch (NumberFormatException e) {
            throw new StreamConstraintsException("the exponent of " + parser.getText() + " is too large");
        }
    }
}
