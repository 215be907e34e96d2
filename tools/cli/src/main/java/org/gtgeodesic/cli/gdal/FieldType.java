package org.gtgeodesic.cli.gdal;

import java.util.Arrays;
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
