package org.gtgeodesic.jts.internal.outline;

/** A part of the globe. A place on its boundary may count as either in or out. */
public interface Region {
    /** The longitude is from -180 to 180. */
    boolean covers(double lon, double lat);
}
