package org.gtgeodesic.spark.internal;

import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.text.SpheroidText;
import org.gtgeodesic.jts.LineType;

/** Reads the arguments of a call that are the same for all rows. */
record Constants(Map<Parameter, Expression> arguments) {
    private static final int LONGEST_TEXT = 1000;

    Spheroid spheroid() {
        String text = text(Parameter.ELLIPSOID);
        return SpheroidText.parse(text)
                .orElseThrow(() ->
                        new IllegalArgumentException("ellipsoid must be " + Parameter.ELLIPSOIDS + ", but is " + text));
    }

    LineType lineType() {
        String name = text(Parameter.LINE_TYPE);
        for (LineType type : LineType.values()) {
            if (type.toString().equalsIgnoreCase(name)) {
                return type;
            }
        }
        throw new IllegalArgumentException("line_type must be geodesic, rhumb or straight, but is " + name);
    }

    String text(Parameter parameter) {
        String text = argument(parameter).eval(null).toString();
        if (text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException(
                    parameter.name() + " must have at most " + LONGEST_TEXT + " characters, but has " + text.length());
        }
        return text;
    }

    double number(Parameter parameter) {
        return (double) argument(parameter).eval(null);
    }

    Expression argument(Parameter parameter) {
        return Objects.requireNonNull(arguments.get(parameter));
    }
}
