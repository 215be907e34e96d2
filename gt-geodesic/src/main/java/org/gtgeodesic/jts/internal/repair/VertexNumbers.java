package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.locationtech.jts.geom.Coordinate;

/**
 * Numbers the distinct positions in x and y from 0, in the order in which they come. A hash map would make three objects for
 * each, which on a large polygon keep the garbage collector busy.
 */
final class VertexNumbers {
    /** Drawn afresh, so that no input can be made to collide. The numbers do not depend on it. */
    private final long scrambler = ThreadLocalRandom.current().nextLong() | 1;

    private final List<Coordinate> vertices = new ArrayList<>();

    /** For each slot, one more than the number in it. At most half are taken. */
    private final int[] slots;

    private int lastFound;

    /** Makes room for so many positions, and no more. */
    VertexNumbers(int most) {
        slots = new int[4 * Integer.highestOneBit(most + 1)];
    }

    int size() {
        return vertices.size();
    }

    /** Returns the number of a position, or -1 if it has none. */
    int find(Coordinate position) {
        // Vertices are mostly asked for along a line, in one direction or the other, and its neighbours are at hand.
        for (int near = Math.max(0, lastFound - 1); near <= lastFound + 1 && near < size(); near++) {
            if (vertices.get(near).equals2D(position)) {
                lastFound = near;
                return near;
            }
        }
        lastFound = slots[slotOf(position)] - 1;
        return lastFound;
    }

    /** Returns the number of a position, which is a new one if it had none. */
    int add(Coordinate position) {
        int slot = slotOf(position);
        if (slots[slot] == 0) {
            vertices.add(position);
            slots[slot] = size();
        }
        return slots[slot] - 1;
    }

    Coordinate get(int number) {
        return vertices.get(number);
    }

    /** Keeps another vertex for the same position. */
    void replace(int number, Coordinate vertex) {
        vertices.set(number, vertex);
    }

    /** Returns the slot that holds a position, or else the free one where it belongs. Minus zero counts as zero. */
    private int slotOf(Coordinate position) {
        long hash = scrambled(
                scrambled(Double.doubleToRawLongBits(position.x + 0.0)) + Double.doubleToRawLongBits(position.y + 0.0));
        int slot = (int) scrambled(hash) & (slots.length - 1);
        while (slots[slot] != 0 && !vertices.get(slots[slot] - 1).equals2D(position)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private long scrambled(long bits) {
        long product = (bits ^ (bits >>> 32)) * scrambler;
        return product ^ (product >>> 32);
    }
}
