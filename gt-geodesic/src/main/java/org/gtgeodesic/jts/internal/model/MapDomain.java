package org.gtgeodesic.jts.internal.model;

import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.crs.MapOutline;
import org.gtgeodesic.jts.Antimeridian;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;

/**
 * The 360 degrees of longitude in which a geometry is drawn, and their link to the CRS. The meridian at both ends is
 * the <em>seam</em>.
 *
 * @param cuts whether lines are cut at the seam, or run on
 * @param isInputs whether the frame is that of the input, whose vertices can then be given back as they came
 */
public record MapDomain(LonLatFrame frame, double west, boolean cuts, boolean isInputs) {
    /** Projected data often end a few millimetres from the seam: Web Mercator's is commonly given as 20037508.34. */
    static final double PROJECTED_ROUNDING = 5e-8;

    /** In degrees: short enough to stay on any map, and long enough to show on it. */
    private static final double SMALL_STEP = 1e-3;

    /** Some projections draw all that is nearer a pole than this latitude on the pole. */
    private static final double CLEAR_OF_POLE = 88;

    public static MapDomain of(LonLatFrame frame, Antimeridian antimeridian) {
        MapOutline outline = frame.outline();
        if (outline.kind() != MapOutline.Kind.REPEATING || antimeridian == Antimeridian.SPLIT) {
            return new MapDomain(frame, outline.west(), outline.kind() != MapOutline.Kind.SEAMLESS, true);
        }
        if (antimeridian == Antimeridian.CONTINUOUS) {
            return new MapDomain(frame, outline.west(), false, true);
        }
        return new MapDomain(frame, countsWestwards(frame) ? -360 : 0, true, true);
    }

    private static boolean countsWestwards(LonLatFrame frame) {
        if (!frame.isGeographic()) {
            return false;
        }
        Coordinate oneDegreeEast = frame.fromLonLat(1, 0);
        return oneDegreeEast.x + oneDegreeEast.y < 0;
    }

    public MapDomain cutAt(double newWest) {
        return new MapDomain(frame, newWest, true, isInputs);
    }

    /** Returns a map with the same edges in plain degrees, which can show all of the globe. */
    public MapDomain inDegrees() {
        return new MapDomain(LonLatFrame.of(null), west, true, false);
    }

    public double east() {
        return west + 360;
    }

    public boolean repeats() {
        return frame.outline().kind() == MapOutline.Kind.REPEATING;
    }

    public boolean isSeamless() {
        return frame.outline().kind() == MapOutline.Kind.SEAMLESS;
    }

    /** Tells whether the latitude is that of a pole which the map shows as one point. */
    public boolean isPointPole(double lat) {
        return Math.abs(lat) == 90 && frame.outline().poleNear(lat).isPoint();
    }

    /** Returns how far apart two longitudes of input vertices may be and still mean one meridian. */
    public double rounding() {
        return frame.isGeographic() ? Longitudes.ROUNDING : PROJECTED_ROUNDING;
    }

    public EdgeVertex read(CoordinateSequence sequence, int i) {
        Coordinate source = sequence.getCoordinate(i);
        Coordinate lonLat = frame.toUnwrapped(source);
        return new EdgeVertex(snap(lonLat.x, rounding()), lonLat.y, sequence.getZ(i), sequence.getM(i), source);
    }

    /** Moves a longitude onto the seam if only rounding keeps it off. */
    public double snap(double lon) {
        return snap(lon, Longitudes.ROUNDING);
    }

    private double snap(double lon, double tolerance) {
        double seam = Longitudes.near(west, lon);
        return Math.abs(lon - seam) <= tolerance && !isSeamless() ? seam : lon;
    }

    public boolean isSeam(double lon) {
        return lon == west || lon == east();
    }

    /** Returns the name that a meridian has on this domain. The seam keeps its side. */
    public double wrap(double lon) {
        return lon >= west && lon <= east() ? lon : snap(lon - 360 * Math.floor((lon - west) / 360));
    }

    /** Returns 1 if a left turn on the ground is one on the map near a place, and -1 if the axes mirror it. */
    public int handedness(double lon, double lat) {
        int east = lon < west + 180 ? 1 : -1;
        int north = lat < 0 ? 1 : -1;
        return east
                * north
                * Orientation.index(
                        place(new Coordinate(lon, lat)),
                        place(new Coordinate(lon + east * SMALL_STEP, lat)),
                        place(new Coordinate(lon, lat + north * SMALL_STEP)));
    }

    /** Like {@link #handedness}, for any place on the map, its edges and poles included. */
    public int handednessNear(Coordinate lonLat) {
        double lon = Math.max(west + SMALL_STEP, Math.min(east() - SMALL_STEP, wrap(lonLat.x)));
        return handedness(lon, Math.max(-CLEAR_OF_POLE, Math.min(CLEAR_OF_POLE, lonLat.y)));
    }

    /** Returns the position of a vertex in the CRS. A pole that the map cannot show is drawn as near as it can. */
    public Coordinate place(Coordinate vertex) {
        if (isInputs && vertex instanceof EdgeVertex node) {
            Coordinate source = node.source();
            if (source != null && (!node.isMoved() || isSeamless() || isPointPole(node.y))) {
                return source;
            }
        }
        double limit =
                isSeamless() ? 90 : Math.abs(frame.outline().poleNear(vertex.y).limit());
        return frame.fromUnwrapped(vertex.x, Math.max(-limit, Math.min(limit, vertex.y)));
    }
}
