package org.gtgeodesic.wps.internal.input;

import static org.gtgeodesic.core.GeodesicMethod.KIVIOJA;
import static org.gtgeodesic.core.GeodesicMethod.KIVIOJA_1971;
import static org.gtgeodesic.core.GeodesicMethod.PRECISE;
import static org.gtgeodesic.core.GeodesicMethod.RK4;
import static org.gtgeodesic.core.GeodesicMethod.VINCENTY;

import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;

/** The inputs that processes share, other than the numbers of {@link Quantity}. The texts are the user's help. */
public final class Inputs {
    private static final String LENGTH =
            " Give a length above zero, such as 100 km; a bare number is in the chosen unit.";
    private static final String RHUMB = "rhumb keeps one azimuth, as a ship steers, and never passes a pole.";
    private static final String ONLY_PRECISE = " Rhumb lines are always precise, and refuse any other method.";
    private static final String METHODS = "vincenty is good to about 0.1 mm on Earth; kivioja and kivioja_1971 "
            + "integrate at a fixed step, and the latter refuses a line that reaches its highest latitude."
            + ONLY_PRECISE;

    public static final Input ROWS = Input.layer(
            "features",
            "Layer or table",
            "The layer or table to read, with one row for each line. Coordinate columns are in degrees whatever the CRS. "
                    + "Where there are no lon1 and lat1 columns, a point geometry is the start.");
    public static final Input GEOMETRIES = Input.layer(
            "features",
            "Layer",
            "The features to read, in any CRS. With no CRS, their coordinates are longitude and latitude.");
    public static final Input POINTS = Input.layer(
            "features", "Points", "The points to read, in any CRS, or a table with lon and lat columns in degrees.");
    public static final Input GEOMETRY = Input.geometry(
            "geometry", "Geometry", "The one geometry to read: WKT or, in a WPS request, also GML or GeoJSON.");
    public static final Input CRS = Input.text(
            "crs",
            "CRS",
            "The CRS of a geometry that names none, as a code such as EPSG:3857, with longitude or easting first. "
                    + "Default: longitude and latitude on WGS 84.");
    public static final Input ON_WARNING = Input.choice(
            "on_warning",
            "On a warning",
            "What to do if the geometry needs a guess or a repair, as a bare geometry has no place for a warning: "
                    + "fail gives the warning as an error; proceed gives the result.",
            "fail",
            "proceed");

    public static final Input DIRECT_METHOD = Input.choice(
            "method",
            "Method",
            "How the end point is found: precise is exact to round-off; rk4 integrates to 0.01 mm; " + METHODS,
            PRECISE,
            VINCENTY,
            RK4,
            KIVIOJA,
            KIVIOJA_1971);
    public static final Input INVERSE_METHOD = Input.choice(
            "method",
            "Method",
            "How the line is found: precise is exact to round-off; vincenty is good to about 0.1 mm on Earth and "
                    + "refuses points that are nearly antipodal." + ONLY_PRECISE,
            PRECISE,
            VINCENTY);
    public static final Input TRACE_METHOD = Input.choice(
            "method",
            "Method",
            "How points along a geodesic are found: rk4 integrates to 0.01 mm; precise is exact to round-off; "
                    + METHODS,
            RK4,
            KIVIOJA,
            KIVIOJA_1971,
            PRECISE,
            VINCENTY);
    public static final Input STEP = Input.text(
                    "step",
                    "Integration step",
                    "The step by which the kivioja and kivioja_1971 methods advance; other methods ignore it, and rhumb lines refuse it."
                            + LENGTH)
            .withDefault("100 m");
    public static final Input ELLIPSOID = Input.text(
            "ellipsoid",
            "Ellipsoid",
            "The ellipsoid to compute on: a name (GRS80, International 1924), a CRS code (EPSG:4230), "
                    + "or a,1/f with a in metres (6378388,297). "
                    + "Default: that of the CRS of the layer, else WGS 84.");
    public static final Input UNIT = Input.choice(
            "unit",
            "Unit of length",
            "The unit in which lengths are returned, and in which a length given as a bare number is read.",
            (Object[]) LengthUnit.values());
    public static final Input AREA_UNIT = Input.choice(
            "area_unit",
            "Unit of area",
            "The unit in which areas are returned: auto is the square of the unit of length, ha the hectare, "
                    + "and acre the international acre.",
            (Object[]) AreaUnit.values());

    public static final Input MAX_SEGMENT_LENGTH = Input.text(
            "max_segment_length",
            "Longest segment",
            "The greatest distance between neighbouring vertices of the result." + LENGTH
                    + " With no spacing given, it is 50 km on Earth and in proportion elsewhere.");
    public static final Input MAX_DEVIATION = Input.text(
            "max_deviation",
            "Greatest deviation",
            "How far on the ground a segment of the result, as drawn in the CRS, may stray from the curve that "
                    + "it stands for." + LENGTH);
    public static final Input SEGMENTS = Input.text(
            "segments",
            "Number of segments",
            "The fewest equal segments into which each line, edge or circle is divided: a whole number from 1. "
                    + "A longest segment or a greatest deviation, if given too, can add more.");
    public static final Input ANTIMERIDIAN = Input.choice(
            "antimeridian",
            "At the antimeridian",
            "What to do with a geometry that crosses longitude 180: split cuts it there; "
                    + "continuous lets its longitudes run on; "
                    + "wrap360 gives longitudes from 0 to 360.",
            (Object[]) Antimeridian.values());
    public static final Input LINE_TYPE = Input.choice(
            "line_type",
            "Type of edge",
            "The path of an edge from one vertex to the next: geodesic is the shortest line on the ellipsoid; "
                    + "straight is the line as drawn in the CRS of the layer, as bounding boxes and borders along "
                    + "parallels are meant, with no short way round and the inside as drawn; "
                    + RHUMB,
            (Object[]) LineType.values());

    /** A line that is given by its ends or its azimuth is on no map, and so cannot be straight. */
    public static final Input SOLVED_LINE_TYPE = Input.choice(
            "line_type",
            "Type of line",
            "The path of the line: geodesic is the shortest on the ellipsoid; " + RHUMB,
            LineType.GEODESIC,
            LineType.RHUMB);

    public static final Input INTERIOR = Input.choice(
            "interior",
            "Inside of a ring",
            "Which side of a ring of geodesics or rhumb lines is its inside: smaller takes the smaller side whichever way the ring winds, "
                    + "unless the ring is plainly drawn round more; "
                    + "left obeys the winding, so that a clockwise shell is the rest of the world.",
            (Object[]) Interior.values());
    public static final Input SHAPE = Input.choice(
            "shape",
            "Shape",
            "The form of the result: line gives one line; points gives its waypoints, each with distance and azimuth.",
            "line",
            "points");
    public static final Input BAD_ROWS = Input.choice(
            "bad_rows",
            "Bad rows",
            "What to do with a row that cannot be computed: fail stops there, naming row, column and value; "
                    + "keep returns the row with null results and the reason in an error attribute.",
            "fail",
            "keep");

    private Inputs() {}
}
