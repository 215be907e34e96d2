package org.gtgeodesic.wps.internal.catalogue;

import static org.gtgeodesic.wps.internal.input.Inputs.ANTIMERIDIAN;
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
import static org.gtgeodesic.wps.internal.input.Quantity.RADIUS;

import java.util.List;
import java.util.stream.Stream;
import org.gtgeodesic.wps.internal.input.Input;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.gtgeodesic.wps.internal.operation.CircleOperation;
import org.gtgeodesic.wps.internal.operation.DensifyOperation;
import org.gtgeodesic.wps.internal.operation.DirectOperation;
import org.gtgeodesic.wps.internal.operation.InverseOperation;
import org.gtgeodesic.wps.internal.operation.MatrixOperation;
import org.gtgeodesic.wps.internal.operation.MeasureOperation;
import org.gtgeodesic.wps.internal.operation.TraceOperation;
import org.gtgeodesic.wps.internal.render.MapQuery.Reach;

/** Every process. WPS descriptions, commands, QGIS algorithms and the reference page all come from here. */
public final class Catalogue {
    private static final List<Input> DRAWING =
            List.of(Inputs.MAX_SEGMENT_LENGTH, Inputs.MAX_DEVIATION, Inputs.SEGMENTS, ANTIMERIDIAN);
    private static final List<Input> SOLVING_DIRECT = List.of(Inputs.DIRECT_METHOD, STEP, ELLIPSOID, UNIT);
    private static final List<Input> SOLVING_INVERSE = join(DRAWING, List.of(Inputs.INVERSE_METHOD, ELLIPSOID, UNIT));
    private static final List<Input> TRACING = join(DRAWING, List.of(Inputs.TRACE_METHOD, STEP, ELLIPSOID, UNIT));

    private static final String LINE_ATTRIBUTES = "lon1, lat1, lon2, lat2, distance, azimuth1, azimuth2 (forward at "
            + "the end) and reverse_az (back from the end). Azimuths are degrees from 0 up to 360.";
    private static final String WARNING =
            " A geometry that needed a guess or a repair comes with a warning: an attribute, or on the command line a summary.";

    private static final String TRACE_RESULT = "The line, with " + LINE_ATTRIBUTES
            + " As points, each has waypoint (counted from 0), lon, lat, distance from the start and azimuth.";

    public static final List<GeodesicProcess> PROCESSES = List.of(
            new GeodesicProcess(
                    "Direct",
                    "Point at an azimuth and distance",
                    "Finds the point reached by following a geodesic from a start, at an azimuth, for a distance.",
                    join(required(LON1, LAT1, AZIMUTH, DISTANCE), SOLVING_DIRECT),
                    "The end point, with " + LINE_ATTRIBUTES,
                    true,
                    (arguments, layer, fields, monitor) -> new DirectOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "Inverse",
                    "Distance and azimuths between two points",
                    "Finds the shortest line between two points, with its length and azimuths.",
                    join(required(LON1, LAT1, LON2, LAT2), SOLVING_INVERSE),
                    "The line, with " + LINE_ATTRIBUTES,
                    true,
                    (arguments, layer, fields, monitor) -> new InverseOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "Trace",
                    "Trace a geodesic",
                    "Traces a geodesic as a line or as waypoints. Give lon2 and lat2, or azimuth and distance.",
                    join(
                            required(LON1, LAT1),
                            List.of(LON2.literal(), LAT2.literal(), AZIMUTH.literal(), DISTANCE.literal()),
                            List.of(Inputs.SHAPE),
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
                    "Finds for each row the length and azimuths of the shortest line between its two points. "
                            + "Here a line is one segment unless a spacing is given.",
                    join(rows(LON1, LAT1, LON2, LAT2), SOLVING_INVERSE, List.of(BAD_ROWS)),
                    "The rows with their lines, and " + LINE_ATTRIBUTES,
                    true,
                    (arguments, layer, fields, monitor) -> new InverseOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "TraceFeatures",
                    "Trace a geodesic for each row",
                    "Traces for each row the geodesic to its end point or, if the layer has no columns for that, "
                            + "along its azimuth for its distance.",
                    join(
                            rows(LON1, LAT1, LON2, LAT2, AZIMUTH, DISTANCE),
                            List.of(Inputs.SHAPE),
                            TRACING,
                            List.of(BAD_ROWS)),
                    TRACE_RESULT,
                    false,
                    (arguments, layer, fields, monitor) -> new TraceOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "Densify",
                    "Densify along geodesics or straight edges",
                    "Adds vertices so that every edge follows the shortest line on the ellipsoid or, "
                            + "if edges are straight, keeps its course in any other CRS.",
                    join(List.of(Inputs.GEOMETRIES, Inputs.LINE_TYPE, Inputs.INTERIOR), TRACING, List.of(BAD_ROWS)),
                    "The same features in the same CRS, with more vertices." + WARNING,
                    false,
                    (arguments, layer, fields, monitor) -> new DensifyOperation(arguments, layer),
                    Reach.ALONG_EDGES),
            new GeodesicProcess(
                    "DensifyGeometry",
                    "Densify one geometry along geodesics",
                    "Does what Densify does to one bare geometry, and so chains with the geo: processes.",
                    join(
                            List.of(Inputs.GEOMETRY, Inputs.CRS, Inputs.LINE_TYPE, Inputs.INTERIOR),
                            TRACING,
                            List.of(Inputs.ON_WARNING)),
                    "The geometry in the same CRS, with more vertices.",
                    false,
                    (arguments, layer, fields, monitor) -> new DensifyOperation(arguments, layer),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "Measure",
                    "Geodesic length and area",
                    "Measures each geometry on the ellipsoid, taking its edges as geodesics or as drawn. "
                            + "A polygon that crosses or overlaps itself counts once wherever it covers.",
                    List.of(
                            Inputs.GEOMETRIES,
                            Inputs.LINE_TYPE,
                            Inputs.INTERIOR,
                            ELLIPSOID,
                            UNIT,
                            Inputs.AREA_UNIT,
                            BAD_ROWS),
                    "The same features, with length (for a polygon, the perimeter) and area." + WARNING,
                    false,
                    (arguments, layer, fields, monitor) -> new MeasureOperation(arguments, layer),
                    Reach.NO_FURTHER),
            new GeodesicProcess(
                    "Circle",
                    "Range rings",
                    "Draws the region within a geodesic distance of each point. Give radius, or a column of radii.",
                    join(
                            List.of(Inputs.POINTS, RADIUS.literal(), RADIUS.column()),
                            DRAWING,
                            List.of(ELLIPSOID, UNIT, BAD_ROWS)),
                    "The features as polygons, with radius.",
                    false,
                    (arguments, layer, fields, monitor) -> new CircleOperation(arguments, layer, fields),
                    Reach.WITHIN_RADIUS),
            new GeodesicProcess(
                    "DistanceMatrix",
                    "Distance matrix",
                    "Measures from each point to every target, or to the nearest few.",
                    List.of(Inputs.POINTS, Inputs.TARGETS, Inputs.NEAREST, ELLIPSOID, UNIT, BAD_ROWS),
                    "One line for each pair, with the attributes of the point, target_fid, the attributes of the "
                            + "target as target_NAME, rank (from 1, if nearest is given), " + LINE_ATTRIBUTES,
                    true,
                    MatrixOperation::new,
                    Reach.ANYWHERE));

    private Catalogue() {}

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

    @SafeVarargs
    private static List<Input> join(List<Input>... groups) {
        Stream.Builder<Input> inputs = Stream.builder();
        for (List<Input> group : groups) {
            group.forEach(inputs);
        }
        return inputs.build().toList();
    }
}
