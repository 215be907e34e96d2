package org.gtgeodesic.wps.internal.catalogue;

import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.DRAWING;
import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.join;
import static org.gtgeodesic.wps.internal.input.Inputs.BAD_ROWS;
import static org.gtgeodesic.wps.internal.input.Inputs.ELLIPSOID;
import static org.gtgeodesic.wps.internal.input.Inputs.UNIT;
import static org.gtgeodesic.wps.internal.input.Quantity.RADIUS;

import java.util.List;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.operation.CircleOperation;
import org.gtgeodesic.wps.internal.render.MapQuery.Reach;

/** The processes that draw the region within a distance. */
final class BufferProcesses {

    static final List<GeodesicProcess> ALL = List.of(new GeodesicProcess(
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
            Reach.WITHIN_RADIUS));

    private BufferProcesses() {}
}
