package org.gtgeodesic.jts.internal.repair;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;

/** Finds the rings that wind round a point. Lines that are not closed wind round nothing. */
final class RingIndex {
    /** A ring of more vertices than this gets an index of its segments when it is first needed. */
    private static final int SHORT = 32;

    private final List<Coordinate[]> rings;
    private final BoxTree extents;
    private final @Nullable BoxTree[] segments;

    RingIndex(List<Coordinate[]> rings) {
        this.rings = rings;
        extents = new BoxTree(rings.stream()
                .map(ring -> CoordinateArrays.isRing(ring) ? CoordinateArrays.envelope(ring) : new Envelope())
                .toList());
        segments = new BoxTree[rings.size()];
    }

    /** Passes on the number of each ring that winds round a point. One that the point is on may be among them. */
    void around(Coordinate point, IntConsumer found) {
        extents.query(new Envelope(point), ring -> {
            if (winding(ring, point) != 0) {
                found.accept(ring);
            }
        });
    }

    /** Hears of a ring that winds round the first vertex of another. */
    interface Nesting {
        void accept(int inner, int outer);
    }

    /** Passes on every nesting. It asks about neighbours together, as a large index does not fit in the cache. */
    void nestings(Runnable checkpoint, Nesting found) {
        double[] starts = new double[2 * rings.size()];
        for (int i = 0; i < rings.size(); i++) {
            if (rings.get(i).length > 0) {
                starts[2 * i] = rings.get(i)[0].x;
                starts[2 * i + 1] = rings.get(i)[0].y;
            }
        }
        extents.inOrder().forEach(inner -> {
            checkpoint.run();
            Coordinate start = new Coordinate(starts[2 * inner], starts[2 * inner + 1]);
            extents.query(new Envelope(start), outer -> {
                if (outer != inner && winding(outer, start) != 0) {
                    found.accept(inner, outer);
                }
            });
        });
    }

    private int winding(int number, Coordinate point) {
        Coordinate[] ring = rings.get(number);
        int[] winding = {0};
        IntConsumer count = i -> winding[0] += crossing(ring[i], ring[i + 1], point);
        if (ring.length > SHORT) {
            segmentsOf(number).query(new Envelope(Double.NEGATIVE_INFINITY, point.x, point.y, point.y), count);
        } else {
            for (int i = 0; i < ring.length - 1; i++) {
                count.accept(i);
            }
        }
        return winding[0];
    }

    private BoxTree segmentsOf(int number) {
        BoxTree tree = segments[number];
        if (tree == null) {
            Coordinate[] ring = rings.get(number);
            tree = new BoxTree(IntStream.range(1, ring.length)
                    .mapToObj(i -> new Envelope(ring[i - 1], ring[i]))
                    .toList());
            segments[number] = tree;
        }
        return tree;
    }

    /** Returns a segment's share of the winding number round a point: none, unless it passes due west of it. */
    static int crossing(Coordinate from, Coordinate to, Coordinate point) {
        if ((from.y <= point.y) == (to.y <= point.y)) {
            return 0;
        }
        boolean northwards = to.y > from.y;
        if (Orientation.index(northwards ? from : to, northwards ? to : from, point) != Orientation.RIGHT) {
            return 0;
        }
        return northwards ? -1 : 1;
    }
}
