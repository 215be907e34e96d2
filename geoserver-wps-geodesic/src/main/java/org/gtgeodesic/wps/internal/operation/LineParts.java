package org.gtgeodesic.wps.internal.operation;

import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.distance.LineExtractor;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.locationtech.jts.geom.Geometry;

/** Draws parts of lines for a result: with their own vertices, and more only where a spacing or a cut asks for them. */
final class LineParts {
    private final GeodesicDensifier densifier;

    LineParts(Arguments arguments, GeodesicOptions options) {
        GeodesicDensifier typed = options.densifier().withLineType(arguments.choice(Inputs.LINE_TYPE, LineType.class));
        densifier = options.hasSpacing() ? typed : typed.withSegments(1);
    }

    /** Returns the most vertices that any part of a line can need. */
    long estimateVertices(Geometry line) {
        return densifier.estimateVertices(line);
    }

    Geometry between(LineExtractor line, double start, double end, Runnable checkpoint) {
        return densifier.densify(line.between(start, end), checkpoint);
    }
}
