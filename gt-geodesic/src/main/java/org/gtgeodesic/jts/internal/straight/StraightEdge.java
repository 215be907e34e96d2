package org.gtgeodesic.jts.internal.straight;

import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.locationtech.jts.geom.Coordinate;

/** A straight line between two positions in a CRS. A fraction of it is one of its length on the map. */
record StraightEdge(Coordinate from, Coordinate to, LonLatFrame frame) {
    /** Returns a position in the CRS. The ends, and an ordinate that both share, come out bit for bit. */
    Coordinate position(double fraction) {
        return fraction == 1 ? to : new Coordinate(between(from.x, to.x, fraction), between(from.y, to.y, fraction));
    }

    /** Returns a vertex in the CRS, with Z and M in the same proportion. */
    Coordinate vertex(double fraction, CoordinateFormat format) {
        Coordinate position = position(fraction);
        return format.create(
                position.x,
                position.y,
                between(from.getZ(), to.getZ(), fraction),
                between(from.getM(), to.getM(), fraction));
    }

    /** Returns the longitude, not wrapped, and the latitude at a fraction. */
    Coordinate lonLat(double fraction) {
        if (fraction == 0 || fraction == 1) {
            return frame.toUnwrapped(position(fraction));
        }
        try {
            return frame.toUnwrapped(position(fraction));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the straight edge from (" + from.x + ", " + from.y + ") to (" + to.x + ", " + to.y
                            + ") leaves the map of its CRS; line_type=geodesic stays on the globe",
                    e);
        }
    }

    private static double between(double start, double end, double fraction) {
        return start + fraction * (end - start);
    }
}
