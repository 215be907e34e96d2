package org.gtgeodesic.wps.internal.run;

import java.util.List;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.wps.internal.input.Fields;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** What a process does with one row. A bad row throws {@link IllegalArgumentException} from either stage. */
public interface RowOperation {
    /** Describes what the operation adds to a row. */
    Output output();

    /** Reads a row and weighs its work, cheaply, so that a request past a limit is refused before the work begins. */
    Task prepare(SimpleFeature row);

    /** Tells whether each row keeps its geometry just as it came, even a bad row. */
    default boolean leavesGeometries() {
        return false;
    }

    /** Returns results that belong to no row, to follow the others. */
    default List<Result> leftovers() {
        return List.of();
    }

    /**
     * The geometry and attributes of results.
     *
     * @param echoes the fields whose columns the results repeat under the same names, if any
     */
    record Output(
            Class<? extends Geometry> geometryType,
            @Nullable CoordinateReferenceSystem crs,
            List<Column> columns,
            @Nullable Fields echoes) {}

    /** An attribute of the results. */
    record Column(String name, Class<?> binding) {
        public static List<Column> numbers(String... names) {
            return List.of(names).stream()
                    .map(name -> new Column(name, Double.class))
                    .toList();
        }
    }

    /**
     * The work for one row.
     *
     * @param work does it, calling the given checkpoint now and then; the list may compute its elements on demand
     */
    record Task(long results, long vertices, double steps, Function<Runnable, List<Result>> work) {
        /** For a row that has no results. */
        public static final Task NONE = new Task(0, 0, 0, checkpoint -> List.of());

        public static Task ofOne(long vertices, double steps, Function<Runnable, Result> work) {
            return new Task(1, vertices, steps, checkpoint -> List.of(work.apply(checkpoint)));
        }
    }

    /**
     * One feature's worth of results.
     *
     * @param values one for each of the output's columns
     * @param part what makes the id unique when a row has several results, else null
     * @param warnings what was guessed or repaired in the row's geometry
     */
    record Result(
            @Nullable Geometry geometry,
            List<? extends @Nullable Object> values,
            @Nullable String part,
            @Nullable String error,
            List<String> warnings) {
        public Result(@Nullable Geometry geometry, List<? extends @Nullable Object> values) {
            this(geometry, values, null, null);
        }

        public Result(
                @Nullable Geometry geometry,
                List<? extends @Nullable Object> values,
                @Nullable String part,
                @Nullable String error) {
            this(geometry, values, part, error, List.of());
        }

        public Result withWarnings(List<String> guessesAndRepairs) {
            return new Result(geometry, values, part, error, guessesAndRepairs);
        }
    }
}
