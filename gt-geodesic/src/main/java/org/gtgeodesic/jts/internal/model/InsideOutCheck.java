package org.gtgeodesic.jts.internal.model;

import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Length;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;

/**
 * Refuses a ring round the point opposite the centre of an azimuthal map. That point is the map's whole rim, so the
 * ring would be drawn inside out and enclose just what it should leave out.
 */
public final class InsideOutCheck {
    /** A ring with less area than this share of its squared perimeter is a sliver, which coarse segments can flip. */
    private static final double SLIVER = 0.005;

    /** In equatorial radii. */
    private static final double SHORT_EDGE = 0.25;

    private InsideOutCheck() {}

    public static void check(Ring ring, Coordinate[] placed, MapDomain domain) {
        if (domain.isSeamless() && (placed.length == 0 || isInsideOut(ring, placed, domain))) {
            throw new IllegalArgumentException("the area covers the point opposite the centre of the projection,"
                    + " which the CRS cannot show; use a geographic CRS");
        }
    }

    /**
     * Tells whether an input ring encloses on the map the side that was not chosen. Only short edges can tell: long
     * geodesics may turn a ring over just by bending.
     */
    static boolean isShownByItsOtherSide(Ring ring, CoordinateSequence input, MapDomain domain) {
        return domain.isSeamless()
                && isInsideOut(ring, input.toCoordinateArray(), domain)
                && ring.edges().stream()
                        .allMatch(edge ->
                                edge.length() < SHORT_EDGE * edge.metric().radius());
    }

    private static boolean isInsideOut(Ring ring, Coordinate[] vertices, MapDomain domain) {
        // A ring that has gone round a pole can miss its start by rounding, and so seem to cross itself.
        Coordinate[] placed = vertices.clone();
        placed[placed.length - 1] = placed[0];
        double pole = domain.isPointPole(90) ? 90 : -90;
        double perimeter = Length.ofLine(new CoordinateArraySequence(placed));
        double clockwiseArea = Area.ofRingSigned(placed);
        if (!domain.isPointPole(pole) || Math.abs(clockwiseArea) <= SLIVER * perimeter * perimeter) {
            return false;
        }
        return clockwiseArea * domain.handedness(0, pole - Math.signum(pole)) * ring.signedArea() > 0
                && new GeometryFactory().createLineString(placed).isSimple();
    }
}
