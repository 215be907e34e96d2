package org.gtgeodesic.wps.internal.catalogue;

import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.DRAWING;
import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.join;
import static org.gtgeodesic.wps.internal.input.Inputs.BAD_ROWS;
import static org.gtgeodesic.wps.internal.input.Inputs.ELLIPSOID;
import static org.gtgeodesic.wps.internal.input.Inputs.UNIT;
import static org.gtgeodesic.wps.internal.input.Quantity.RADIUS;

import java.util.List;
import java.util.stream.Stream;
import org.gtgeodesic.wps.internal.input.BufferInputs;
import org.gtgeodesic.wps.internal.input.Input;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.gtgeodesic.wps.internal.operation.BufferOperation;
import org.gtgeodesic.wps.internal.operation.CircleOperation;
import org.gtgeodesic.wps.internal.operation.DissolveOperation;
import org.gtgeodesic.wps.internal.operation.SectorOperation;
import org.gtgeodesic.wps.internal.render.MapQuery.Reach;

/** The processes that draw the region within a distance. */
final class BufferProcesses {
    private static final List<Input> BUFFERING = List.of(
            BufferInputs.CAP,
            Inputs.LINE_TYPE,
            Inputs.INTERIOR,
            BufferInputs.MAX_DEVIATION,
            BufferInputs.MAX_SEGMENT_LENGTH,
            Inputs.ANTIMERIDIAN,
            ELLIPSOID,
            UNIT);

    static final List<GeodesicProcess> ALL = List.of(
            new GeodesicProcess(
                    "Circle",
                    "Range rings",
                    "Draws the region within a geodesic distance of each point. Give radius, or a column of radii. "
                            + "An inner radius makes it a ring, and two azimuths a sector.",
                    join(
                            List.of(Inputs.POINTS, RADIUS.literal(), RADIUS.column()),
                            DRAWING,
                            List.of(ELLIPSOID, UNIT, BAD_ROWS),
                            Stream.of(Quantity.INNER_RADIUS, Quantity.START_AZIMUTH, Quantity.END_AZIMUTH)
                                    .flatMap(quantity -> Stream.of(quantity.literal(), quantity.column()))
                                    .toList()),
                    "The features as polygons, with radius, and with inner_radius, start_azimuth and end_azimuth if given.",
                    false,
                    (arguments, layer, fields, monitor) -> SectorOperation.isAskedFor(arguments)
                            ? new SectorOperation(arguments, layer, fields)
                            : new CircleOperation(arguments, layer, fields),
                    Reach.WITHIN_RADIUS),
            new GeodesicProcess(
                    "Buffer",
                    "Geodesic buffer",
                    "Draws the region within a geodesic distance of each point, line or polygon, anywhere on the globe. "
                            + "Give distance, or a column of distances.",
                    join(
                            List.of(
                                    BufferInputs.SOURCES,
                                    Quantity.BUFFER_DISTANCE.literal(),
                                    Quantity.BUFFER_DISTANCE.column(),
                                    BufferInputs.DISSOLVE),
                            BUFFERING,
                            List.of(BAD_ROWS)),
                    "The features as polygons in the same CRS, with distance; or, if dissolved, one feature with count."
                            + SharedDescriptions.WARNING,
                    false,
                    (arguments, layer, fields, monitor) -> Boolean.parseBoolean(arguments.choice(BufferInputs.DISSOLVE))
                            ? new DissolveOperation(arguments, layer, fields, monitor)
                            : new BufferOperation(arguments, layer, fields),
                    Reach.WITHIN_DISTANCE_OF_EDGES),
            new GeodesicProcess(
                    "BufferGeometry",
                    "Geodesic buffer of one geometry",
                    "Does what Buffer does to one bare geometry, and so chains with the geo: processes.",
                    join(
                            List.of(
                                    Inputs.GEOMETRY,
                                    Quantity.BUFFER_DISTANCE.literal().asRequired(),
                                    Inputs.CRS),
                            BUFFERING,
                            List.of(Inputs.ON_WARNING)),
                    "The buffer, in the same CRS.",
                    false,
                    (arguments, layer, fields, monitor) -> new BufferOperation(arguments, layer, fields),
                    Reach.ANYWHERE));

    private BufferProcesses() {}
}
