package org.gtgeodesic.wps.internal.catalogue;

import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.DRAWING;
import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.LINE_ATTRIBUTES;
import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.TRACING;
import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.join;
import static org.gtgeodesic.wps.internal.input.Inputs.BAD_ROWS;
import static org.gtgeodesic.wps.internal.input.Inputs.ELLIPSOID;
import static org.gtgeodesic.wps.internal.input.Inputs.STEP;
import static org.gtgeodesic.wps.internal.input.Inputs.UNIT;
import static org.gtgeodesic.wps.internal.input.Quantity.AZIMUTH;
import static org.gtgeodesic.wps.internal.input.Quantity.DISTANCE;
import static org.gtgeodesic.wps.internal.input.Quantity.LAT1;
import static org.gtgeodesic.wps.internal.input.Quantity.LAT2;
import static org.gtgeodesic.wps.internal.input.Quantity.LON1;
import static org.gtgeodesic.wps.internal.input.Quantity.LON2;

import java.util.List;
import java.util.stream.Stream;
import org.gtgeodesic.wps.internal.input.Input;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.gtgeodesic.wps.internal.operation.DirectOperation;
import org.gtgeodesic.wps.internal.operation.InverseOperation;
import org.gtgeodesic.wps.internal.operation.TraceOperation;
import org.gtgeodesic.wps.internal.render.MapQuery.Reach;

/** The processes that solve or trace one line, or one for each row. */
final class LineProcesses {
    private static final List<Input> SOLVING_DIRECT =
            List.of(Inputs.SOLVED_LINE_TYPE, Inputs.DIRECT_METHOD, STEP, ELLIPSOID, UNIT);
    private static final List<Input> SOLVING_INVERSE =
            join(List.of(Inputs.SOLVED_LINE_TYPE), DRAWING, List.of(Inputs.INVERSE_METHOD, ELLIPSOID, UNIT));
    private static final String TRACE_RESULT = "The line, with " + LINE_ATTRIBUTES
            + " As points, each has waypoint (counted from 0), lon, lat, distance from the start and azimuth.";

    static final List<GeodesicProcess> ALL = List.of(
            new GeodesicProcess(
                    "Direct",
                    "Point at an azimuth and distance",
                    "Finds the point reached by following a geodesic or a rhumb line from a start, at an azimuth, for a distance.",
                    join(required(LON1, LAT1, AZIMUTH, DISTANCE), SOLVING_DIRECT),
                    "The end point, with " + LINE_ATTRIBUTES,
                    true,
                    (arguments, layer, fields, monitor) -> new DirectOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "Inverse",
                    "Distance and azimuths between two points",
                    "Finds the shortest line, or the rhumb line, between two points, with its length and azimuths.",
                    join(required(LON1, LAT1, LON2, LAT2), SOLVING_INVERSE),
                    "The line, with " + LINE_ATTRIBUTES,
                    true,
                    (arguments, layer, fields, monitor) -> new InverseOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "Trace",
                    "Trace a geodesic",
                    "Traces a geodesic or a rhumb line, as a line or as waypoints. Give lon2 and lat2, or azimuth and distance.",
                    join(
                            required(LON1, LAT1),
                            List.of(LON2.literal(), LAT2.literal(), AZIMUTH.literal(), DISTANCE.literal()),
                            List.of(Inputs.SOLVED_LINE_TYPE, Inputs.SHAPE),
                            TRACING),
                    TRACE_RESULT,
                    false,
                    (arguments, layer, fields, monitor) -> new TraceOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "DirectFeatures",
                    "Point at an azimuth and distance, for each row",
                    "Finds for each row the point at its azimuth and distance from its start.",
                    join(rows(LON1, LAT1, AZIMUTH, DISTANCE), SOLVING_DIRECT, List.of(BAD_ROWS)),
                    "The rows with their end points, and " + LINE_ATTRIBUTES,
                    true,
                    (arguments, layer, fields, monitor) -> new DirectOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "InverseFeatures",
                    "Distance and azimuths, for each row",
                    "Finds for each row the length and azimuths of the shortest line, or the rhumb line, between its two points. "
                            + "Here a line is one segment unless a spacing is given.",
                    join(rows(LON1, LAT1, LON2, LAT2), SOLVING_INVERSE, List.of(BAD_ROWS)),
                    "The rows with their lines, and " + LINE_ATTRIBUTES,
                    true,
                    (arguments, layer, fields, monitor) -> new InverseOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "TraceFeatures",
                    "Trace a geodesic for each row",
                    "Traces for each row the geodesic or rhumb line to its end point or, if the layer has no columns for that, "
                            + "along its azimuth for its distance.",
                    join(
                            rows(LON1, LAT1, LON2, LAT2, AZIMUTH, DISTANCE),
                            List.of(Inputs.SOLVED_LINE_TYPE, Inputs.SHAPE),
                            TRACING,
                            List.of(BAD_ROWS)),
                    TRACE_RESULT,
                    false,
                    (arguments, layer, fields, monitor) -> new TraceOperation(arguments, layer, fields),
                    Reach.ANYWHERE));

    private LineProcesses() {}

    private static List<Input> required(Quantity... quantities) {
        return Stream.of(quantities)
                .map(quantity -> quantity.literal().asRequired())
                .toList();
    }

    private static List<Input> rows(Quantity... quantities) {
        return join(
                List.of(Inputs.ROWS),
                Stream.of(quantities).map(Quantity::column).toList());
    }
}
