package org.gtgeodesic.wps.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.locationtech.jts.geom.Coordinate;

/** Where an operation finds its numbers: in the literal inputs, or in the columns of each row. */
public interface Fields {
    /** Returns the reader of a quantity in degrees or metres, or refuses if there is none. */
    ToDoubleFunction<SimpleFeature> number(Quantity quantity);

    /** Returns the reader of the longitude and latitude of the start. */
    Function<SimpleFeature, Coordinate> start();

    /** Returns the reader of the longitude and latitude of a row that is one place. */
    default Function<SimpleFeature, Coordinate> position() {
        return start();
    }

    /** Tells whether lines are given by their end points, and not by azimuth and distance. */
    boolean hasEnds();

    /** Tells whether any column may hold the end of a line, however unfit the columns are to be read so. */
    default boolean mentionsEnds() {
        return false;
    }

    /** Returns the columns read so far that bear the name of their quantity, and so of a result. */
    default Set<Integer> columnsNamedAsResults() {
        return Set.of();
    }

    /** Returns what the user should know about the columns read so far. */
    default Optional<String> warning() {
        return Optional.empty();
    }

    /** Refuses inputs that ask for both kinds of line at once. */
    static void checkOneKindOfLine(Arguments arguments, Function<Quantity, Input> input) {
        if (anyGiven(arguments, input, Quantity.LON2, Quantity.LAT2)
                && anyGiven(arguments, input, Quantity.AZIMUTH, Quantity.DISTANCE)) {
            throw new IllegalArgumentException(
                    "give either " + input.apply(Quantity.LON2).name() + " and "
                            + input.apply(Quantity.LAT2).name() + ", or "
                            + input.apply(Quantity.AZIMUTH).name() + " and "
                            + input.apply(Quantity.DISTANCE).name() + ", but not both");
        }
    }

    static boolean anyGiven(Arguments arguments, Function<Quantity, Input> input, Quantity... quantities) {
        return List.of(quantities).stream()
                .anyMatch(quantity -> arguments.given(input.apply(quantity)).isPresent());
    }
}
