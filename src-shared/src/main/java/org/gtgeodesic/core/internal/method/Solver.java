package org.gtgeodesic.core.internal.method;

import org.gtgeodesic.core.Geodesic;

/** One method on one spheroid. Arguments have been checked by the caller. */
public interface Solver {
    Geodesic direct(double lon1, double lat1, double azimuth, double distance);

    Geodesic inverse(double lon1, double lat1, double lon2, double lat2);

    default double distance(double lon1, double lat1, double lon2, double lat2) {
        return inverse(lon1, lat1, lon2, lat2).distance();
    }
}
