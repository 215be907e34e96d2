package org.gtgeodesic.wps.internal.input;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.EndCap;
import org.gtgeodesic.jts.GeodesicBuffer;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.internal.buffer.BufferOptions;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.jspecify.annotations.Nullable;

/** The inputs of buffers, rings and sectors, and the library objects that they call for. The texts are the user's help. */
public final class BufferInputs {
    public static final Input SOURCES = Input.layer(
            "features",
            "Layer",
            "The points, lines or polygons to read, in any CRS, or a table in degrees: of lines if it has lon1, lat1, "
                    + "lon2 and lat2 columns, else of points with lon and lat.");
    public static final Input CAP = Input.choice(
            "cap",
            "End of a line",
            "How the buffer of a line ends: round goes round the end; flat stops at the perpendicular through it. "
                    + "Points and closed lines are the same under either.",
            (Object[]) EndCap.values());
    public static final Input DISSOLVE = Input.choice(
            "dissolve",
            "Dissolve",
            "Whether to merge the results: false gives one feature for each row; "
                    + "true gives one feature for the whole layer, with the count of geometries in it.",
            "false",
            "true");
    public static final Input MAX_DEVIATION = Input.text(
            Inputs.MAX_DEVIATION.name(),
            Inputs.MAX_DEVIATION.title(),
            "How far on the ground the boundary, as drawn in the CRS, may be from the true one. Give a length above zero, "
                    + "such as 10 m; a bare number is in the chosen unit. Default: 0.01% of the distance, and at least 1 mm.");
    public static final Input MAX_SEGMENT_LENGTH = Input.text(
            Inputs.MAX_SEGMENT_LENGTH.name(),
            Inputs.MAX_SEGMENT_LENGTH.title(),
            "The greatest distance between neighbouring vertices of the boundary. Give a length above zero, "
                    + "such as 100 km; a bare number is in the chosen unit. Default: as long as the deviation allows.");

    private BufferInputs() {}

    /** Returns the buffer that the inputs call for. Those that a process lacks keep their defaults. */
    public static GeodesicBuffer buffer(
            Arguments arguments, @Nullable CoordinateReferenceSystem crs, GeodesicOptions options) {
        GeodesicBuffer buffer = GeodesicBuffer.of(crs)
                .withSpheroid(options.spheroid())
                .withLineType(options.lineType())
                .withInterior(arguments.choice(Inputs.INTERIOR, Interior.class))
                .withAntimeridian(options.antimeridian())
                .withCap(arguments.choice(CAP, EndCap.class))
                .withMaxVertices(Limit.GEOMETRY_VERTICES.intValue());
        buffer = arguments
                .positiveLength(MAX_DEVIATION)
                .map(buffer::withMaxDeviation)
                .orElse(buffer);
        return arguments
                .positiveLength(MAX_SEGMENT_LENGTH)
                .map(buffer::withMaxSegmentLength)
                .orElse(buffer);
    }

    /** Returns the options for a map, which chooses the spacing. */
    public static BufferOptions forMap(
            Arguments arguments, @Nullable CoordinateReferenceSystem crs, GeodesicOptions options) {
        return BufferOptions.of(LonLatFrame.of(crs))
                .on(SpheroidMetric.of(options.spheroid()))
                .reading(options.lineType(), arguments.choice(Inputs.INTERIOR, Interior.class))
                .drawing(options.antimeridian(), arguments.choice(CAP, EndCap.class))
                .spaced(Double.NaN, Double.POSITIVE_INFINITY, Limit.GEOMETRY_VERTICES.intValue());
    }

    /** Returns the distance of a buffer in metres, if it is the same for all rows. */
    public static Optional<Double> typedDistance(Arguments arguments) {
        LengthUnit unit = arguments.unit();
        return arguments.optional(
                Quantity.BUFFER_DISTANCE.literal(), text -> Quantity.BUFFER_DISTANCE.read(text, unit));
    }

    /** Tells whether a quantity was typed, or its column named. */
    public static boolean isGiven(Quantity quantity, Arguments arguments) {
        return arguments.given(quantity.literal()).isPresent()
                || arguments.given(quantity.column()).isPresent();
    }

    /** Returns the reader of a quantity that is either typed once for all rows, or held in a column. */
    public static ToDoubleFunction<SimpleFeature> typedOrInColumn(
            Quantity quantity, Arguments arguments, Fields fields) {
        boolean isTyped = arguments.given(quantity.literal()).isPresent();
        if (isTyped && arguments.given(quantity.column()).isPresent()) {
            throw new IllegalArgumentException("give either "
                    + quantity.literal().name() + " or " + quantity.column().name() + ", but not both");
        }
        return (isTyped ? new LiteralFields(arguments) : fields).number(quantity);
    }
}
