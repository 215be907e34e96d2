package org.gtgeodesic.core.internal.method;

import org.jspecify.annotations.Nullable;

/** The distances along a line at which waypoints are wanted, in order from its start towards its end. */
public final class Stations {
    private final double length;
    private final int size;
    private final double spacing;
    private final double @Nullable [] listed;

    private Stations(double length, int size, double @Nullable [] listed) {
        this.length = length;
        this.size = size;
        this.spacing = length / (size - 1);
        this.listed = listed;
    }

    /** Returns both ends, and the stations that cut the line into equal segments. */
    public static Stations even(double length, int segments) {
        return new Stations(length, segments + 1, null);
    }

    /** Returns the given stations, having checked that they are on the line and in order. */
    public static Stations listed(double length, double[] distances) {
        double[] copy = distances.clone();
        double previous = 0;
        for (int i = 0; i < copy.length; i++) {
            if (!(copy[i] >= Math.min(previous, length) && copy[i] <= Math.max(previous, length))) {
                throw new IllegalArgumentException("the distances must run in order from 0 to the length of the line, "
                        + length + ", but the one at index " + i + " is " + copy[i]);
            }
            previous = copy[i];
        }
        return new Stations(length, copy.length, copy);
    }

    /** Returns the length of the whole line, which is negative if it runs backwards. */
    public double length() {
        return length;
    }

    public int size() {
        return size;
    }

    public double distance(int index) {
        if (listed != null) {
            return listed[index];
        }
        return index == size - 1 ? length : index * spacing + 0.0;
    }

    /** Returns the index of the first station that is not at the start, or the size if there is none. */
    public int firstUnderWay() {
        int index = 0;
        while (index < size && distance(index) == 0) {
            index++;
        }
        return index;
    }
}
