package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.EdgeVertex;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Polygon;

/** Gives the vertices of an overlay back what it strips from them: Z, M, and their link to the input. */
public final class VertexRestorer {
    /** A computed crossing is off its segment by a few units in the last place of its ordinates. */
    private static final double ON_SEGMENT = 1e-15;

    private final VertexNumbers numbers;
    private final CoordinateFormat format;
    private final ToDoubleBiFunction<Coordinate, Coordinate> distance;

    /** Takes the lines that went into the overlay. */
    public VertexRestorer(
            List<Coordinate[]> lines, CoordinateFormat format, ToDoubleBiFunction<Coordinate, Coordinate> distance) {
        this.format = format;
        this.distance = distance;
        numbers = new VertexNumbers(lines.stream().mapToInt(line -> line.length).sum());
        lines.forEach(this::add);
    }

    private void add(Coordinate[] vertices) {
        for (Coordinate vertex : vertices) {
            int number = numbers.add(vertex);
            if (vertex instanceof EdgeVertex) {
                numbers.replace(number, vertex);
            }
        }
    }

    /** Returns the rings of a polygon, shell first, with holes wound against the shell. */
    public List<Coordinate[]> restore(Polygon polygon, boolean counterClockwise, Runnable checkpoint) {
        return restore(polygon, counterClockwise, checkpoint, this::withoutIdleNodes);
    }

    /** Like {@link #restore}, but keeps the crossings with lines that were dissolved. */
    List<Coordinate[]> restoreEveryNode(Polygon polygon, boolean counterClockwise, Runnable checkpoint) {
        return restore(polygon, counterClockwise, checkpoint, UnaryOperator.identity());
    }

    private List<Coordinate[]> restore(
            Polygon polygon, boolean counterClockwise, Runnable checkpoint, UnaryOperator<Coordinate[]> thinning) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (CoordinateSequence sequence : Geometries.rings(polygon)) {
            Coordinate[] ring = sequence.toCoordinateArray().clone();
            if (Orientation.isCCW(ring) != (counterClockwise == rings.isEmpty())) {
                CoordinateArrays.reverse(ring);
            }
            ring = thinning.apply(ring);
            checkpoint.run();
            rings.add(restore(ring));
        }
        return rings;
    }

    /** Drops the crossings with lines that were dissolved. They lie on a segment, and so off its geodesic. */
    private Coordinate[] withoutIdleNodes(Coordinate[] ring) {
        int size = ring.length - 1;
        List<Coordinate> kept = new ArrayList<>(ring.length);
        for (int i = 0; i < size; i++) {
            Coordinate vertex = ring[i];
            // A corner may be two crossings a rounding apart. Each is idle beside the other, but one must stay.
            Coordinate before = kept.isEmpty() ? ring[size - 1] : kept.get(kept.size() - 1);
            Coordinate after = i == size - 1 && !kept.isEmpty() ? kept.get(0) : ring[i + 1];
            if (numbers.find(vertex) >= 0
                    || Distance.pointToSegment(vertex, before, after)
                            > ON_SEGMENT * (Math.abs(vertex.x) + Math.abs(vertex.y))) {
                kept.add(vertex);
            }
        }
        if (kept.size() < 3) {
            return ring;
        }
        kept.add(kept.get(0));
        return kept.toArray(new Coordinate[0]);
    }

    /** Starts the ring on a known vertex, so that every new one lies between two. */
    private Coordinate[] restore(Coordinate[] ring) {
        int size = ring.length - 1;
        int start = 0;
        while (start < size - 1 && numbers.find(ring[start]) < 0) {
            start++;
        }
        Coordinate[] restored = new Coordinate[size + 1];
        int lastKnown = 0;
        for (int i = 0; i <= size; i++) {
            Coordinate position = ring[(start + i) % size];
            int number = numbers.find(position);
            if (number < 0) {
                restored[i] = format.create(position.x, position.y, Double.NaN, Double.NaN);
            } else {
                Coordinate vertex = numbers.get(number);
                restored[i] = vertex instanceof EdgeVertex ? vertex : vertex.copy();
                interpolate(restored, lastKnown, i);
                lastKnown = i;
            }
        }
        return restored;
    }

    /** Gives Z and M, by distance along the ring, to the vertices between two. */
    private void interpolate(Coordinate[] ring, int from, int to) {
        if (to - from < 2) {
            return;
        }
        double[] along = new double[to - from + 1];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + distance.applyAsDouble(ring[from + i - 1], ring[from + i]);
        }
        double total = along[to - from];
        for (int i = from + 1; i < to; i++) {
            double share = total == 0 ? 0 : along[i - from] / total;
            ring[i] = format.create(
                    ring[i].x,
                    ring[i].y,
                    ring[from].getZ() + share * (ring[to].getZ() - ring[from].getZ()),
                    ring[from].getM() + share * (ring[to].getM() - ring[from].getM()));
        }
    }
}
