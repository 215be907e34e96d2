package org.gtgeodesic.core.internal.batch;

import java.util.Arrays;
import org.gtgeodesic.core.internal.precise.AuxiliarySphere;
import org.gtgeodesic.core.internal.precise.FastInverse;
import org.gtgeodesic.core.internal.precise.Series;

/**
 * {@link FastInverse} for a chunk, with no vectors. One line is a long chain of operations that each wait for the last;
 * taking each step for several lines in turn lets the processor overlap the chains.
 */
final class InterleavedInverse extends InverseKernel {
    private static final int WIDTH = 32;

    private final FastInverse[] lines;

    InterleavedInverse(AuxiliarySphere sphere, Series series, int capacity, boolean azimuths) {
        super(sphere, capacity, azimuths);
        lines = new FastInverse[Math.min(WIDTH, capacity)];
        Arrays.setAll(lines, i -> new FastInverse(series));
    }

    @Override
    void solve(int count) {
        for (int first = 0; first < count; first += WIDTH) {
            int width = Math.min(WIDTH, count - first);
            place(first, width);
            estimate(width);
            correct(width);
            finish(first, width);
        }
    }

    private void place(int first, int width) {
        for (int i = 0; i < width; i++) {
            lines[i].placeLatitudes(lat1[first + i], lat2[first + i]);
        }
        for (int i = 0; i < width; i++) {
            lines[i].placeLongitudes(lon1[first + i], lon2[first + i]);
        }
    }

    private void estimate(int width) {
        for (int i = 0; i < width; i++) {
            lines[i].aimOnSphere();
        }
        for (int i = 0; i < width; i++) {
            lines[i].estimateLag();
        }
    }

    private void correct(int width) {
        for (int i = 0; i < width; i++) {
            lines[i].followLag();
        }
        for (int i = 0; i < width; i++) {
            lines[i].correct();
        }
    }

    private void finish(int first, int width) {
        for (int i = 0; i < width; i++) {
            FastInverse line = lines[i];
            if (line.isEasy() && line.settle(azimuths)) {
                store(first + i, line);
            } else {
                solveHard(first + i);
            }
        }
    }
}
