package org.gtgeodesic.spark.internal;

import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.EvalMode;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Literal$;
import org.apache.spark.sql.catalyst.expressions.ScalarSubquery;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Option;

/**
 * A parameter of a SQL function.
 *
 * @param type double, which takes any number; binary, for WKB; string; or struct, for the rows of a subquery
 * @param constant whether it must be the same for all rows
 * @param fallback the value if none is given, or null if one must be
 */
record Parameter(
        String name,
        DataType type,
        boolean constant,
        @Nullable Object fallback,
        String help) {
    static final String ELLIPSOIDS = "WGS84, GRS80, International1924, Clarke1866, or a,1/f such as '6378388,297'";
    static final Parameter ELLIPSOID = text("ellipsoid", ELLIPSOIDS).orElse("WGS84");
    static final Parameter LINE_TYPE = text(
                    "line_type", "geodesic or rhumb; for the edges of a geometry, also straight")
            .orElse("geodesic");

    static Parameter number(String name, String help) {
        return new Parameter(name, DataTypes.DoubleType, false, null, help);
    }

    static Parameter geometry(String name) {
        return new Parameter(name, DataTypes.BinaryType, false, null, "WKB, in degrees of longitude and latitude");
    }

    static Parameter text(String name, String help) {
        return new Parameter(name, DataTypes.StringType, true, null, help);
    }

    static Parameter subquery(String name, String help) {
        return new Parameter(name, new StructType(), false, null, help);
    }

    /** Returns an optional constant. */
    Parameter orElse(Object value) {
        return new Parameter(name, type, true, value, help);
    }

    /** Returns the argument, or the fallback for one left out, in this parameter's type. A constant comes as a literal. */
    Expression accept(@Nullable Expression argument) {
        if (argument == null) {
            if (fallback == null) {
                throw new IllegalArgumentException(name + " is missing");
            }
            return accept(Literal$.MODULE$.apply(fallback));
        }
        if (!takes(argument)) {
            throw new IllegalArgumentException(name + " must be " + typeInWords() + ", but " + argument.sql()
                    + " has the type " + argument.dataType().simpleString());
        }
        if (type instanceof StructType) {
            return argument;
        }
        Expression typed =
                argument.dataType().equals(type) ? argument : new Cast(argument, type, Option.empty(), EvalMode.ANSI());
        return constant ? literal(typed) : typed;
    }

    /** Tells whether the argument is of a suitable type. */
    boolean takes(Expression argument) {
        if (type instanceof StructType) {
            return argument instanceof ScalarSubquery;
        }
        DataType given = argument.dataType();
        return given.equals(type)
                || given.equals(DataTypes.NullType)
                || (type instanceof NumericType && given instanceof NumericType)
                || (type instanceof StringType && given instanceof StringType);
    }

    private Literal literal(Expression argument) {
        if (!argument.foldable()) {
            throw new IllegalArgumentException(name + " must be a constant, but is " + argument.sql());
        }
        Object value = argument.eval(null);
        if (value == null) {
            throw new IllegalArgumentException(name + " must not be null");
        }
        return new Literal(value, type);
    }

    private String typeInWords() {
        if (type.equals(DataTypes.BinaryType)) {
            return "WKB, such as geodesic_point or Sedona's ST_AsBinary gives";
        }
        if (type instanceof StructType) {
            return "a subquery, such as (TABLE ports) or (SELECT * FROM ports WHERE open)";
        }
        return type instanceof NumericType ? "a number" : "a string";
    }
}
