package org.gtgeodesic.jts.internal.model;

import org.gtgeodesic.core.internal.segment.Curve;
import org.locationtech.jts.geom.Coordinate;

/** An edge of a geometry as a curve, in the geometry's direction. It can give its points in the geometry's CRS. */
public interface SourceEdge extends Curve {
    /** Returns the longitude and latitude of the first vertex. */
    Coordinate start();

    /** Returns the longitude and latitude of the last vertex. */
    Coordinate end();

    /** Tells whether this is map frame, of which a part is not the edge between the part's ends. */
    default boolean isFrame() {
        return false;
    }

    /** Returns the point at a parameter in the CRS, with Z and M. The ends come out bit for bit. */
    Coordinate vertex(double t, CoordinateFormat format);
}
