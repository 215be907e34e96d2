package org.gtgeodesic.wps.internal.catalogue;

import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.LINE_ATTRIBUTES;
import static org.gtgeodesic.wps.internal.input.Inputs.BAD_ROWS;
import static org.gtgeodesic.wps.internal.input.Inputs.ELLIPSOID;
import static org.gtgeodesic.wps.internal.input.Inputs.UNIT;

import java.util.List;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.operation.MatrixOperation;
import org.gtgeodesic.wps.internal.render.MapQuery.Reach;

/** The processes that find distances to geometries, and positions along them. */
final class DistanceProcesses {

    static final List<GeodesicProcess> ALL = List.of(new GeodesicProcess(
            "DistanceMatrix",
            "Distance matrix",
            "Measures from each point to every target, or to the nearest few.",
            List.of(Inputs.POINTS, Inputs.TARGETS, Inputs.NEAREST, ELLIPSOID, UNIT, BAD_ROWS),
            "One line for each pair, with the attributes of the point, target_fid, the attributes of the "
                    + "target as target_NAME, rank (from 1, if nearest is given), " + LINE_ATTRIBUTES,
            true,
            MatrixOperation::new,
            Reach.ANYWHERE));

    private DistanceProcesses() {}
}
