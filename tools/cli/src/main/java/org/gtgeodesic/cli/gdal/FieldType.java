package org.gtgeodesic.cli.gdal;

import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.geotools.api.feature.type.AttributeType;
import org.jspecify.annotations.Nullable;

/** The type that a file declares for an attribute. Dates and times travel as ISO 8601 text, and bytes as hex. */
public enum FieldType {
    TEXT("String", "None"),
    JSON("String", "JSON"),
    BOOLEAN("Integer", "Boolean"),
    SHORT("Integer", "Int16"),
    INTEGER("Integer", "None"),
    LONG("Integer64", "None"),
    FLOAT("Real", "Float32"),
    DOUBLE("Real", "None"),
    DATE("Date", "None"),
    TIME("Time", "None"),
    DATE_TIME("DateTime", "None"),
    BYTES("Binary", "None");

    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern ISO_DATE_TIME =
            Pattern.compile(ISO_DATE + "T\\d\\d:\\d\\d:\\d\\d(\\.\\d{3})?(Z|[+-]\\d\\d:(00|15|30|45))?");

    private final String type;
    private final String subtype;

    FieldType(String type, String subtype) {
        this.type = type;
        this.subtype = subtype;
    }

    /** Returns the type that GDAL names so. Its lists arrive as JSON. */
    static FieldType named(String type, @Nullable String subtype) {
        return Arrays.stream(values())
                .filter(each -> each.type.equals(type) && each.subtype.equals(subtype == null ? "None" : subtype))
                .findFirst()
                .orElseGet(() -> type.endsWith("List") ? JSON : subtype == null ? TEXT : named(type, null));
    }

    /** Returns the type of text in a format that has no dates but ISO 8601 text. */
    public static FieldType ofText(String text) {
        try {
            if (ISO_DATE.matcher(text).matches()) {
                DateTimeFormatter.ISO_DATE.parse(text);
                return DATE;
            }
            if (ISO_DATE_TIME.matcher(text).matches()) {
                DateTimeFormatter.ISO_DATE_TIME.parse(text);
                return DATE_TIME;
            }
            return TEXT;
        } catch (DateTimeParseException e) {
            return TEXT;
        }
    }

    /** Returns the type that a reader left in an attribute's user data, which processes pass on. */
    public static @Nullable FieldType declaredFor(AttributeType attribute) {
        return (FieldType) attribute.getUserData().get(FieldType.class);
    }

    /** Returns GDAL's name for the type. */
    public String type() {
        return type;
    }

    /** Returns GDAL's name for the subtype. */
    public String subtype() {
        return subtype;
    }
}
