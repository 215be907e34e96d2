package org.gtgeodesic.wps;

import static org.gtgeodesic.core.GeodesicMethod.KIVIOJA;
import static org.gtgeodesic.core.GeodesicMethod.KIVIOJA_1971;
import static org.gtgeodesic.core.GeodesicMethod.PRECISE;
import static org.gtgeodesic.core.GeodesicMethod.RK4;
import static org.gtgeodesic.core.GeodesicMethod.VINCENTY;

import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.Interior;

/** The inputs that processes share, other than the numbers of {@link Quantity}. The texts are the user's help. */
final class Inputs {
    private static final String LENGTH = " A length above zero, such as 100 km; a bare number is in the chosen unit.";
    private static final String METHODS = "vincenty is good to about 0.1 mm on Earth; kivioja and kivioja_1971 "
            + "integrate at a fixed step, and the latter refuses a line that reaches its highest latitude.";

    static final Input ROWS = Input.layer(
            "features",
            "Layer or table",
            "One row for each line. Coordinate columns are in degrees whatever the CRS. "
                    + "Where there are no lon1 and lat1 columns, a point geometry is the start.");
    static final Input GEOMETRIES =
            Input.layer("features", "Layer", "Features in any CRS. With no CRS, they are longitude and latitude.");
    static final Input POINTS =
            Input.layer("features", "Points", "Points in any CRS, or a table with lon and lat columns in degrees.");
    static final Input TARGETS = Input.layer(
            "targets", "Targets", "The points to measure to, in any CRS, or a table with lon and lat columns.");

    static final Input DIRECT_METHOD = Input.choice(
            "method",
            "Method",
            "precise is exact to round-off; rk4 integrates to 0.01 mm; " + METHODS,
            PRECISE,
            VINCENTY,
            RK4,
            KIVIOJA,
            KIVIOJA_1971);
    static final Input INVERSE_METHOD = Input.choice(
            "method",
            "Method",
            "precise is exact to round-off; vincenty is good to about 0.1 mm on Earth and refuses points that are "
                    + "nearly antipodal.",
            PRECISE,
            VINCENTY);
    static final Input TRACE_METHOD = Input.choice(
            "method",
            "Method",
            "rk4 integrates to 0.01 mm; precise is exact to round-off; " + METHODS,
            RK4,
            KIVIOJA,
            KIVIOJA_1971,
            PRECISE,
            VINCENTY);
    static final Input STEP = Input.text(
                    "step", "Integration step", "The step of the kivioja and kivioja_1971 methods." + LENGTH)
            .withDefault("100 m");
    static final Input ELLIPSOID = Input.text(
            "ellipsoid",
            "Ellipsoid",
            "A name (GRS80, International 1924), a CRS code (EPSG:4230), or a,1/f with a in metres (6378388,297). "
                    + "Default: that of the CRS of the layer, else WGS 84.");
    static final Input UNIT = Input.choice(
            "unit",
            "Unit of length",
            "The unit of results (squared for areas), and of lengths given as bare numbers.",
            (Object[]) LengthUnit.values());
    static final Input MAX_SEGMENT_LENGTH = Input.text(
            "max_segment_length",
            "Longest segment",
            "No segment is longer." + LENGTH + " With no spacing given, 50 km on Earth and in proportion elsewhere.");
    static final Input MAX_DEVIATION = Input.text(
            "max_deviation",
            "Greatest deviation",
            "How far a straight segment, as drawn in the CRS, may stray from the true curve on the ground." + LENGTH);
    static final Input SEGMENTS = Input.text(
            "segments",
            "Number of segments",
            "Equal segments for each line, edge or ring: a whole number from 1. Spacings given together all hold.");
    static final Input ANTIMERIDIAN = Input.choice(
            "antimeridian",
            "At the antimeridian",
            "split cuts a geometry at 180 degrees; continuous lets longitudes run past it; "
                    + "wrap360 gives longitudes from 0 to 360.",
            (Object[]) Antimeridian.values());
    static final Input INTERIOR = Input.choice(
            "interior",
            "Inside of a ring",
            "smaller takes the smaller side of a ring whichever way it winds; "
                    + "left obeys the winding, so that a clockwise shell is the rest of the world.",
            (Object[]) Interior.values());
    static final Input SHAPE = Input.choice(
            "shape",
            "Shape",
            "line gives one line; points gives its waypoints, each with distance and azimuth.",
            "line",
            "points");
    static final Input NEAREST = Input.text(
            "nearest",
            "Nearest targets",
            "Keep only this many targets for each point, nearest first: a whole number from 1. "
                    + "A point that is also a target is its own nearest. Default: all, in their own order.");
    static final Input BAD_ROWS = Input.choice(
            "bad_rows",
            "Bad rows",
            "fail stops at the first bad row, naming row, column and value; "
                    + "keep returns it with null results and the reason in an error attribute.",
            "fail",
            "keep");

    private Inputs() {}
}
