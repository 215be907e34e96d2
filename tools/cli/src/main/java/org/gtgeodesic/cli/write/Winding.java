package org.gtgeodesic.cli.write;

import static org.gtgeodesic.jts.Interior.LEFT;

import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.LineType;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Turns rings in longitude and latitude so that the polygon is on their left, as RFC 7946 asks.
 *
 * <p>That is counter-clockwise for a shell and clockwise for a hole, but on the ground: a ring across the antimeridian
 * looks the other way round on a flat map. So {@code --interior left} reads back the polygon that was written.
 */
final class Winding {
    /** Areas that differ by less than a square metre and this share are those of the same side. */
    private static final double SAME_AREA = 1e-9;

    private final Result.Meaning meaning;
    private final boolean curved;
    private final GeodesicMeasure leftSide;

    Winding(Result.Meaning meaning) {
        this.meaning = meaning;
        curved = meaning.lineType() != LineType.STRAIGHT;
        leftSide = GeodesicMeasure.of(null).withInterior(LEFT).withLineType(meaning.lineType());
    }

    Polygon apply(Polygon polygon) {
        LinearRing shell = turned(polygon.getExteriorRing(), true);
        LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing()];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = turned(polygon.getInteriorRingN(i), false);
        }
        Polygon turned = polygon.getFactory().createPolygon(shell, holes);
        // Where winding chose the side, a shell may be meant to bound the rest of the globe.
        boolean windingCounts = meaning.interior() == LEFT && curved;
        return windingCounts && !turned.equalsExact(polygon) && !same(leftSide.area(turned), leftSide.area(polygon))
                ? polygon
                : turned;
    }

    private LinearRing turned(LinearRing ring, boolean counterClockwise) {
        return ring.isEmpty() || isCounterClockwise(ring) == counterClockwise ? ring : ring.reverse();
    }

    private boolean isCounterClockwise(LinearRing ring) {
        double flatArea = -Area.ofRingSigned(ring.getCoordinateSequence());
        if (curved && Math.abs(flatArea) <= doubt(ring)) {
            Polygon alone = ring.getFactory().createPolygon(ring);
            double forwards = leftSide.area(alone);
            double backwards = leftSide.area(alone.reverse());
            // They are the same for a ring with map frame, which is taken as drawn.
            if (!same(forwards, backwards)) {
                return forwards < backwards;
            }
        }
        return flatArea >= 0;
    }

    /**
     * Bounds, in square degrees, the area between a ring's curves and its edges as drawn. An edge of length L and
     * curvature k cuts off k L^3 / 12, and on this map k is below 2 / cos(latitude) for each radian.
     */
    private static double doubt(LinearRing ring) {
        Envelope box = ring.getEnvelopeInternal();
        if (box.getWidth() >= 180) {
            return Double.POSITIVE_INFINITY;
        }
        CoordinateSequence positions = ring.getCoordinateSequence();
        double cubes = 0;
        for (int i = 1; i < positions.size(); i++) {
            double dx = positions.getX(i) - positions.getX(i - 1);
            double dy = positions.getY(i) - positions.getY(i - 1);
            double squared = dx * dx + dy * dy;
            cubes += squared * Math.sqrt(squared);
        }
        double latitude = Math.min(90, Math.max(-box.getMinY(), box.getMaxY()));
        return Math.toRadians(cubes) / Math.cos(Math.toRadians(latitude));
    }

    private static boolean same(double area, double other) {
        return Math.abs(area - other) <= 1 + SAME_AREA * Math.max(area, other);
    }
}
