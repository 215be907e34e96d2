package org.gtgeodesic.jts.internal.buffer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.segment.Vector3;

/** A set of cells on the unit sphere, which are as many degrees wide as they are high. */
final class SphereGrid {
    /** From south to north, each from 180 degrees eastwards. */
    private final BitSet[] rows;

    private final int columns;

    SphereGrid(int rows) {
        this.rows = new BitSet[rows];
        Arrays.setAll(this.rows, row -> new BitSet(0));
        columns = 2 * rows;
    }

    /** Returns the greatest angle between a point and the centre of its cell, in radians. */
    double cellRadius() {
        return side() / Math.sqrt(2);
    }

    private double side() {
        return Math.PI / rows.length;
    }

    /** Adds the cell that lies in a direction. */
    void add(Vector3 direction) {
        rows[rowOf(direction)].set(columnOf(direction));
    }

    boolean contains(Vector3 direction) {
        return rows[rowOf(direction)].get(columnOf(direction));
    }

    private int rowOf(Vector3 direction) {
        double lat = Trig.atan2(direction.z(), Trig.norm(direction.x(), direction.y()));
        return Math.min(rows.length - 1, (int) ((lat + 90) / 180 * rows.length));
    }

    private int columnOf(Vector3 direction) {
        return Math.min(columns - 1, (int) ((Trig.atan2(direction.y(), direction.x()) + 180) / 360 * columns));
    }

    SphereGrid complement() {
        SphereGrid others = new SphereGrid(rows.length);
        for (int row = 0; row < rows.length; row++) {
            others.rows[row].set(0, columns);
            others.rows[row].andNot(rows[row]);
        }
        return others;
    }

    /** Returns the cells whose centre is within an angle, in radians, of the centre of one of these. */
    SphereGrid grown(double angle, Runnable checkpoint) {
        SphereGrid grown = new SphereGrid(rows.length);
        int reach = (int) (angle / side());
        for (int row = 0; row < rows.length; row++) {
            checkpoint.run();
            int[] runs = runsOf(rows[row]);
            int last = runs.length == 0 ? -1 : Math.min(rows.length - 1, row + reach);
            for (int other = Math.max(0, row - reach); other <= last; other++) {
                grown.add(other, runs, columnsWithin(angle, row, other));
            }
        }
        return grown;
    }

    /** Returns the start and the end of each run of cells in turn. */
    private static int[] runsOf(BitSet row) {
        IntStream.Builder runs = IntStream.builder();
        for (int start = row.nextSetBit(0); start >= 0; ) {
            int end = row.nextClearBit(start);
            runs.add(start).add(end);
            start = row.nextSetBit(end);
        }
        return runs.build().toArray();
    }

    /** Solves the law of haversines for the difference in longitude. */
    private int columnsWithin(double angle, int row, int other) {
        double cosines = Math.sin((row + 0.5) * side()) * Math.sin((other + 0.5) * side());
        double haversine = (haversine(Math.min(Math.PI, angle)) - haversine((row - other) * side())) / cosines;
        return haversine >= 1 || angle >= Math.PI
                ? columns
                : (int) (2 * Math.asin(Math.sqrt(Math.max(0, haversine))) / side());
    }

    private static double haversine(double angle) {
        double sine = Math.sin(angle / 2);
        return sine * sine;
    }

    /** Adds runs to a row, each longer by so many cells at both ends. Those that come to overlap are added as one. */
    private void add(int row, int[] runs, int more) {
        for (int i = 0; i < runs.length; i += 2) {
            int start = runs[i] - more;
            while (i + 2 < runs.length && runs[i + 2] - runs[i + 1] <= 2 * more) {
                i += 2;
            }
            int end = runs[i + 1] + more;
            rows[row].set(Math.max(0, start), Math.min(columns, end));
            if (start < 0) {
                rows[row].set(Math.max(0, start + columns), columns);
            }
            if (end > columns) {
                rows[row].set(0, Math.min(columns, end - columns));
            }
        }
    }
}
