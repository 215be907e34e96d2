package org.gtgeodesic.cli.read;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import org.gtgeodesic.cli.shape.GeometryRepair;
import org.gtgeodesic.cli.shape.ShapeLimits;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One row of a table: its attributes, then its geometry if the table has any. */
final class Row {
    private final @Nullable Object[] values;
    private final String noun;
    private final long number;
    private Set<GeometryRepair> repairs = Set.of();
    private @Nullable String problem;

    /** The noun and the number say where the row is in its file, as in "line 7". */
    Row(@Nullable Object[] values, String noun, long number) {
        this.values = values;
        this.noun = noun;
        this.number = number;
    }

    /** Sets the last value. If the reader throws IllegalArgumentException, that is the row's problem. */
    Row withGeometry(Function<Set<GeometryRepair>, @Nullable Geometry> reader) {
        try {
            Set<GeometryRepair> made = EnumSet.noneOf(GeometryRepair.class);
            Geometry geometry = reader.apply(made);
            ShapeLimits.checkVertices(geometry == null ? 0 : geometry.getNumPoints() + geometry.getNumGeometries());
            values[values.length - 1] = geometry;
            repairs = made;
        } catch (IllegalArgumentException e) {
            problem = e.getMessage();
        }
        return this;
    }

    /** Returns the same row with other values. */
    Row with(@Nullable Object[] otherValues) {
        Row row = new Row(otherValues, noun, number);
        row.repairs = repairs;
        row.problem = problem;
        return row;
    }

    @Nullable
    Object[] values() {
        return values;
    }

    String place() {
        return noun + " " + number;
    }

    Set<GeometryRepair> repairs() {
        return repairs;
    }

    /** Returns why the geometry could not be read, or null if it could. */
    @Nullable
    String problem() {
        return problem;
    }
}
