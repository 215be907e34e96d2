package org.gtgeodesic.jts.internal.model;

import java.io.Serializable;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Waypoints;
import org.gtgeodesic.core.internal.precise.PathMeasurer.Size;

/**
 * One type of line on the ellipsoid. Splitting, spacing, repairing and measuring ask it where an edge runs. Along
 * every type longitude only grows or only falls, and an edge to a pole is a meridian.
 */
public interface EdgeSolver extends Serializable {
    /** Tells whether the lines are geodesics, which never turn to either side. */
    boolean isGeodesic();

    /** Returns the line that joins two points the short way round. */
    Geodesic between(double lon1, double lat1, double lon2, double lat2);

    /** Returns a line that a user solved, in the form that the other methods take, or refuses it. */
    Geodesic adopt(Geodesic line);

    /**
     * Returns the shares of a line at which to break it, so that no piece winds more than half way round the axis. A
     * geodesic has none: its length says how far round it goes.
     */
    double[] breaks(Geodesic line);

    /** Returns the geodesic curvature at the end of a line, in radians per metre: positive if it turns to the left. */
    double curvatureAtEnd(Geodesic line);

    /** Returns the first part of a line, as a share of its length. */
    Geodesic part(Geodesic line, double fraction);

    /** Returns the longitude and latitude, in turn, of both ends and of the points that divide a line equally. */
    double[] positions(Geodesic line, int segments);

    /** Returns the longitude and latitude, in turn, at distances along a line. */
    double[] positions(Geodesic line, double[] distances);

    /** Returns both ends and the points that divide a line equally, with their distances and azimuths. */
    Waypoints waypoints(Geodesic line, int segments);

    /** Returns the points at distances along a line, with their azimuths. */
    Waypoints waypoints(Geodesic line, double[] distances);

    /** Returns the area between a line and the equator: positive for one that runs east in the north. */
    double areaToEquator(double lon1, double lat1, double lon2, double lat2);

    /** Returns the length of a path and, if it is a ring, its {@link #areaOfRing}. What is not wanted may be zero. */
    Size measure(PlainPath path, boolean wantsLength, boolean wantsArea);

    /** Returns the area of the smaller side of a ring: positive if that is on the left. */
    double areaOfRing(double[] lon, double[] lat);
}
