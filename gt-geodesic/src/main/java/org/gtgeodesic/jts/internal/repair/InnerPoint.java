package org.gtgeodesic.jts.internal.repair;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Polygon;

/**
 * Finds a point that is well inside a face. JTS looks only halfway up, where a face may be no more than a spike between two
 * edges that nearly coincide, and there rounding decides which side of them a point is on.
 */
final class InnerPoint {
    /** The least distance from the boundary, as a share of the face's area over its perimeter. */
    private static final double CLEARANCE = 1e-4;

    /** A face that has no such point after this many halvings is a sliver throughout. */
    private static final int MOST_HALVINGS = 30;

    private final List<Coordinate[]> rings;

    private InnerPoint(Polygon face) {
        rings = Geometries.rings(face).stream()
                .map(CoordinateSequence::toCoordinateArray)
                .toList();
    }

    /** Failing JTS's point, it tries halfway up ever thinner slabs, each the fuller half of the last. */
    static Coordinate of(Polygon face, double area) {
        InnerPoint search = new InnerPoint(face);
        double wanted = CLEARANCE * area / face.getLength();
        Coordinate first = InteriorPointArea.getInteriorPoint(face);
        if (search.isClear(first, wanted)) {
            return first;
        }
        double low = face.getEnvelopeInternal().getMinY();
        double high = face.getEnvelopeInternal().getMaxY();
        for (int i = 0; i < MOST_HALVINGS; i++) {
            double middle = (low + high) / 2;
            Coordinate point = search.widestAt(middle);
            if (point != null && search.isClear(point, wanted)) {
                return point;
            }
            if (search.areaBetween(low, middle) > search.areaBetween(middle, high)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return first;
    }

    private boolean isClear(Coordinate point, double distance) {
        return rings.stream().allMatch(ring -> Distance.pointToSegmentString(point, ring) >= distance);
    }

    /** Returns the middle of the widest stretch of a level line that is within the face. */
    private @Nullable Coordinate widestAt(double y) {
        DoubleStream.Builder crossings = DoubleStream.builder();
        for (Coordinate[] ring : rings) {
            for (int i = 1; i < ring.length; i++) {
                if ((ring[i - 1].y <= y) != (ring[i].y <= y)) {
                    crossings.add(xAt(y, ring[i - 1], ring[i]));
                }
            }
        }
        double[] x = crossings.build().sorted().toArray();
        int widest = 0;
        for (int i = 2; i < x.length; i += 2) {
            widest = x[i + 1] - x[i] > x[widest + 1] - x[widest] ? i : widest;
        }
        return x.length == 0 ? null : new Coordinate((x[widest] + x[widest + 1]) / 2, y);
    }

    /** The shell runs counter-clockwise and the holes clockwise, as {@link FaceTracer} gives them. */
    private double areaBetween(double low, double high) {
        double origin = rings.get(0)[0].x;
        double area = 0;
        for (Coordinate[] ring : rings) {
            for (int i = 1; i < ring.length; i++) {
                double from = Math.max(low, Math.min(high, ring[i - 1].y));
                double to = Math.max(low, Math.min(high, ring[i].y));
                if (from != to) {
                    area += (to - from) * (xAt((from + to) / 2, ring[i - 1], ring[i]) - origin);
                }
            }
        }
        return area;
    }

    private static double xAt(double y, Coordinate p, Coordinate q) {
        return p.x + (q.x - p.x) * (y - p.y) / (q.y - p.y);
    }
}
