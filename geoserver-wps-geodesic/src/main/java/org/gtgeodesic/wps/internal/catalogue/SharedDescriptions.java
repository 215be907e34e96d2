package org.gtgeodesic.wps.internal.catalogue;

import static org.gtgeodesic.wps.internal.input.Inputs.ANTIMERIDIAN;
import static org.gtgeodesic.wps.internal.input.Inputs.ELLIPSOID;
import static org.gtgeodesic.wps.internal.input.Inputs.STEP;
import static org.gtgeodesic.wps.internal.input.Inputs.UNIT;

import java.util.List;
import java.util.stream.Stream;
import org.gtgeodesic.wps.internal.input.Input;
import org.gtgeodesic.wps.internal.input.Inputs;

/** The groups of inputs, and the sentences, that several families of processes share. */
final class SharedDescriptions {
    static final List<Input> DRAWING =
            List.of(Inputs.MAX_SEGMENT_LENGTH, Inputs.MAX_DEVIATION, Inputs.SEGMENTS, ANTIMERIDIAN);
    static final List<Input> TRACING = join(DRAWING, List.of(Inputs.TRACE_METHOD, STEP, ELLIPSOID, UNIT));
    static final String LINE_ATTRIBUTES = "lon1, lat1, lon2, lat2, distance, azimuth1, azimuth2 (forward at "
            + "the end) and reverse_az (back from the end). Azimuths are degrees from 0 up to 360.";
    static final String WARNING =
            " A geometry that needed a guess or a repair comes with a warning: an attribute, or on the command line a summary.";

    private SharedDescriptions() {}

    @SafeVarargs
    static List<Input> join(List<Input>... groups) {
        Stream.Builder<Input> inputs = Stream.builder();
        for (List<Input> group : groups) {
            group.forEach(inputs);
        }
        return inputs.build().toList();
    }
}
