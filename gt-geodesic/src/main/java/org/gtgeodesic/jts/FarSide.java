package org.gtgeodesic.jts;

import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Length;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;

/**
 * Refuses a ring round the point opposite the centre of an azimuthal map. That point is the map's whole rim, so the
 * ring would be drawn inside out and enclose just what it should leave out.
 */
final class FarSide {
    /** A ring with less area than this share of its squared perimeter is a sliver, which coarse segments can flip. */
    private static final double SLIVER = 0.005;

    private FarSide() {}

    static void check(Ring ring, Coordinate[] placed, Chart chart) {
        if (chart.isSeamless() && (placed.length == 0 || isInsideOut(ring, placed, chart))) {
            throw new IllegalArgumentException("the area covers the point opposite the centre of the projection,"
                    + " which the CRS cannot show; use a geographic CRS");
        }
    }

    private static boolean isInsideOut(Ring ring, Coordinate[] placed, Chart chart) {
        double pole = chart.isPointPole(90) ? 90 : -90;
        double perimeter = Length.ofLine(new CoordinateArraySequence(placed));
        double clockwiseArea = Area.ofRingSigned(placed);
        if (!chart.isPointPole(pole) || Math.abs(clockwiseArea) <= SLIVER * perimeter * perimeter) {
            return false;
        }
        return clockwiseArea * chart.handedness(0, pole - Math.signum(pole)) * ring.signedArea() > 0
                && new GeometryFactory().createLineString(placed).isSimple();
    }
}
