package org.gtgeodesic.wps.internal.catalogue;

import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.DRAWING;
import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.LINE_ATTRIBUTES;
import static org.gtgeodesic.wps.internal.catalogue.SharedDescriptions.join;
import static org.gtgeodesic.wps.internal.input.DistanceInputs.LINES;
import static org.gtgeodesic.wps.internal.input.DistanceInputs.MAX_DISTANCE;
import static org.gtgeodesic.wps.internal.input.DistanceInputs.TARGET_LINES;

import java.util.List;
import org.gtgeodesic.wps.internal.input.DistanceInputs;
import org.gtgeodesic.wps.internal.input.Input;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.operation.CrossingsOperation;
import org.gtgeodesic.wps.internal.operation.LocateOperation;
import org.gtgeodesic.wps.internal.operation.MatrixOperation;
import org.gtgeodesic.wps.internal.operation.PointsAlongOperation;
import org.gtgeodesic.wps.internal.operation.SubstringOperation;
import org.gtgeodesic.wps.internal.render.MapQuery.Reach;

/** The processes that find distances to geometries, and positions along them. */
final class DistanceProcesses {
    private static final List<Input> OF_LINES =
            List.of(Inputs.LINE_TYPE, Inputs.ELLIPSOID, Inputs.UNIT, Inputs.BAD_ROWS);

    private static final String OF_BOTH =
            "with the attributes of the feature, target_fid, the attributes of the target as target_NAME, ";

    static final List<GeodesicProcess> ALL = List.of(
            new GeodesicProcess(
                    "DistanceMatrix",
                    "Distance matrix",
                    "Measures from each point, line or polygon to every target, to the nearest few, or to those within a "
                            + "distance. A distance is that of the shortest geodesic between the two, and zero inside a polygon.",
                    List.of(
                            DistanceInputs.PLACES,
                            DistanceInputs.TARGETS,
                            DistanceInputs.NEAREST,
                            MAX_DISTANCE,
                            Inputs.LINE_TYPE,
                            Inputs.INTERIOR,
                            Inputs.ELLIPSOID,
                            Inputs.UNIT,
                            Inputs.BAD_ROWS),
                    "One line for each pair, between their closest points, " + OF_BOTH
                            + "rank (from 1, if nearest is given), " + LINE_ATTRIBUTES,
                    true,
                    MatrixOperation::new,
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "Locate",
                    "Locate points along lines",
                    "Finds for each point the closest point of the nearest line, how far along the line that is, and "
                            + "how far off to which side the point lies.",
                    join(List.of(Inputs.POINTS, TARGET_LINES, DistanceInputs.NEAREST_LINES, MAX_DISTANCE), OF_LINES),
                    "The closest point, " + OF_BOTH
                            + "rank (from 1, if nearest is given), its lon2 and lat2, the distance "
                            + "to it, along (from the start of the line), fraction (of its length), offset (the distance, "
                            + "negative to the left of the line) and azimuth (of the line there).",
                    true,
                    LocateOperation::new,
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "PointsAlong",
                    "Points along lines",
                    "Puts points along each line, measured on the ellipsoid. Give interval, distance or fraction.",
                    join(
                            List.of(LINES, DistanceInputs.INTERVAL, DistanceInputs.DISTANCE, DistanceInputs.FRACTION),
                            OF_LINES),
                    "The points, with the attributes of their line, waypoint (counted from 0, if interval is given), lon, "
                            + "lat, distance from the start and azimuth.",
                    false,
                    (arguments, layer, fields, monitor) -> new PointsAlongOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "Substring",
                    "Part of each line",
                    "Keeps the part of each line between two distances along it. "
                            + "Here a line keeps its own vertices unless a spacing is given.",
                    join(List.of(LINES, DistanceInputs.START_DISTANCE, DistanceInputs.END_DISTANCE), DRAWING, OF_LINES),
                    "The parts, with the attributes of their line, along (where the part begins) and length.",
                    false,
                    (arguments, layer, fields, monitor) -> new SubstringOperation(arguments, layer, fields),
                    Reach.ANYWHERE),
            new GeodesicProcess(
                    "Crossings",
                    "Crossings of lines and borders",
                    "Finds each point or stretch that a line shares with a target line or border, in order along the line. "
                            + "The cut of a polygon at the antimeridian is no border.",
                    join(List.of(LINES, TARGET_LINES), OF_LINES),
                    "Each point or stretch, " + OF_BOTH
                            + "the lon and lat where it begins, along (from the start of the "
                            + "line), other_along (from the start of the target) and length, which is 0 for a point.",
                    false,
                    CrossingsOperation::new,
                    Reach.ANYWHERE));

    private DistanceProcesses() {}
}
