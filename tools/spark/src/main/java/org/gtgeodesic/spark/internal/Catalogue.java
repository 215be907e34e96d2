package org.gtgeodesic.spark.internal;

import static org.gtgeodesic.spark.internal.Parameter.ELLIPSOID;
import static org.gtgeodesic.spark.internal.Parameter.LINE_TYPE;
import static org.gtgeodesic.spark.internal.Parameter.geometry;
import static org.gtgeodesic.spark.internal.Parameter.number;

import java.util.List;

/** Every function, with the texts that are its help. Each also exists with {@code try_} before its name. */
final class Catalogue {
    private static final Parameter LON1 = number("lon1", "the longitude of the start, in degrees");
    private static final Parameter LAT1 = number("lat1", "the latitude of the start, in degrees");
    private static final Parameter LON2 = number("lon2", "the longitude of the end, in degrees");
    private static final Parameter LAT2 = number("lat2", "the latitude of the end, in degrees");
    private static final Parameter AZIMUTH = number("azimuth", "degrees clockwise from north");
    private static final Parameter DISTANCE = number("distance", "metres");
    private static final Parameter GEOMETRY = geometry("geometry");

    private static final String LINE = "a struct of lon1, lat1, lon2, lat2, distance, azimuth1 and azimuth2";
    private static final String A_POINT = "geodesic_point(-73.78, 40.64)";
    private static final String A_LINE =
            "X'0000000002000000020000000000000000000000000000000040240000000000004049000000000000'";

    static final List<Signature> SIGNATURES = List.of(
            new Signature(
                    "geodesic_distance",
                    List.of(LON1, LAT1, LON2, LAT2, ELLIPSOID, LINE_TYPE),
                    "Returns the length in metres of the line between two points.",
                    "-73.78, 40.64, -0.46, 51.47",
                    NumberOperations.Distance::new),
            new Signature(
                    "geodesic_distance",
                    List.of(geometry("geometry1"), geometry("geometry2"), ELLIPSOID, LINE_TYPE),
                    "Returns the length in metres of the shortest geodesic between two geometries, whatever the type "
                            + "of their edges.",
                    A_POINT + ", " + A_LINE,
                    GeometryOperations.Distance::new),
            new Signature(
                    "geodesic_inverse",
                    List.of(LON1, LAT1, LON2, LAT2, ELLIPSOID, LINE_TYPE),
                    "Returns the line between two points, as " + LINE + ".",
                    "-73.78, 40.64, -0.46, 51.47, line_type => 'rhumb'",
                    NumberOperations.Inverse::new),
            new Signature(
                    "geodesic_direct",
                    List.of(LON1, LAT1, AZIMUTH, DISTANCE, ELLIPSOID, LINE_TYPE),
                    "Returns the line that leaves a point at an azimuth, as " + LINE + ".",
                    "-73.78, 40.64, 45, 1000000",
                    NumberOperations.Direct::new),
            new Signature(
                    "geodesic_point",
                    List.of(number("lon", "the longitude, in degrees"), number("lat", "the latitude, in degrees")),
                    "Returns a point as WKB.",
                    "-73.78, 40.64",
                    unused -> new GeometryOperations.Point()),
            new Signature(
                    "geodesic_length",
                    List.of(GEOMETRY, ELLIPSOID, LINE_TYPE),
                    "Returns the length in metres of all lines and rings.",
                    A_LINE,
                    GeometryOperations.Length::new),
            new Signature(
                    "geodesic_area",
                    List.of(GEOMETRY, ELLIPSOID, LINE_TYPE),
                    "Returns the area in square metres of all polygons, less their holes.",
                    "geodesic_buffer(" + A_POINT + ", 1000)",
                    GeometryOperations.Area::new),
            new Signature(
                    "geodesic_warnings",
                    List.of(GEOMETRY, ELLIPSOID, LINE_TYPE),
                    "Returns an array with a sentence for each guess or repair that reading a geometry takes.",
                    A_LINE,
                    GeometryOperations.Warnings::new),
            new Signature(
                    "geodesic_densify",
                    List.of(GEOMETRY, number("max_segment_length", "metres"), ELLIPSOID, LINE_TYPE),
                    "Returns WKB with vertices along the edges, cut at the antimeridian.",
                    A_LINE + ", 100000",
                    GeometryOperations.Densify::new),
            new Signature(
                    "geodesic_buffer",
                    List.of(GEOMETRY, DISTANCE, ELLIPSOID, LINE_TYPE),
                    "Returns as WKB all that is within a distance, cut at the antimeridian. "
                            + "A negative distance shrinks polygons.",
                    A_POINT + ", 200 * 1852",
                    GeometryOperations.Buffer::new),
            new Signature(
                    "geodesic_nearest",
                    List.of(GEOMETRY, Nearest.TARGETS, Nearest.TARGET_GEOMETRY, Nearest.COUNT, ELLIPSOID, LINE_TYPE),
                    "Returns an array of the nearest rows of a subquery, nearest first. Each is " + LINE
                            + " for the geodesic to it, with its other columns in target. "
                            + "LATERAL VIEW inline makes a join of it.",
                    A_POINT + ", (TABLE ports), 'geometry'",
                    Nearest::of));

    private Catalogue() {}
}
