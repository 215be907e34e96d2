package org.gtgeodesic.wps.internal.catalogue;

import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.TRACING;
import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.WARNING;
import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.join;
import static org.gtgeodesic.wps.internal.input.Inputs.BAD_ROWS;
import static org.gtgeodesic.wps.internal.input.Inputs.ELLIPSOID;
import static org.gtgeodesic.wps.internal.input.Inputs.UNIT;

import java.util.List;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.operation.DensifyOperation;
import org.gtgeodesic.wps.internal.operation.MeasureOperation;
import org.gtgeodesic.wps.internal.render.MapQuery.Reach;

/** The processes that densify and measure geometries. */
final class GeometryProcesses {

    static final List<GeodesicProcess> ALL = List.of(
            new GeodesicProcess(
                    "Densify",
                    "Densify along geodesics, rhumb lines or straight edges",
                    "Adds vertices so that every edge follows the shortest line on the ellipsoid, or the rhumb line, or, "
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
                    "Measures each geometry on the ellipsoid, taking its edges as geodesics, as rhumb lines or as drawn. "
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
                    Reach.NO_FURTHER));

    private GeometryProcesses() {}
}
