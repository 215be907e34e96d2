package org.gtgeodesic.jts.internal.model;

import java.io.Serializable;
import org.gtgeodesic.core.Geodesic;

/**
 * One type of line on the ellipsoid. Splitting, spacing, repairing and measuring ask it where an edge runs, so another
 * type along which longitude only grows or only falls, such as the rhumb line, needs only another implementation.
 */
public interface EdgeSolver extends Serializable {
    /** Tells whether the lines are geodesics, which never turn to either side. */
    boolean isGeodesic();

    /** Returns the line that joins two points the short way round. */
    Geodesic between(double lon1, double lat1, double lon2, double lat2);

    /** Returns the first part of a line, as a share of its length. */
    Geodesic part(Geodesic line, double fraction);

    /** Returns the longitude and latitude, in turn, of both ends and of the points that divide a line equally. */
    double[] positions(Geodesic line, int segments);

    /** Returns the longitude and latitude, in turn, at distances along a line. */
    double[] positions(Geodesic line, double[] distances);

    /** Returns the area between a line and the equator: positive for one that runs east in the north. */
    double areaToEquator(double lon1, double lat1, double lon2, double lat2);

    /** Returns the area of the smaller side of a ring: positive if that is on the left. */
    double areaOfRing(double[] lon, double[] lat);
}
