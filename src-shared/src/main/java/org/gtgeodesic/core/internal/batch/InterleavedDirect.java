package org.gtgeodesic.core.internal.batch;

import java.util.Arrays;
import org.gtgeodesic.core.internal.precise.AuxiliarySphere;
import org.gtgeodesic.core.internal.precise.FastDirect;
import org.gtgeodesic.core.internal.precise.Series;

/** {@link FastDirect} for a chunk, with no vectors, in the manner of {@link InterleavedInverse}. */
final class InterleavedDirect extends DirectKernel {
    private final FastDirect[] lines;

    InterleavedDirect(AuxiliarySphere sphere, Series series, int capacity) {
        super(sphere, capacity);
        lines = new FastDirect[capacity];
        Arrays.setAll(lines, i -> new FastDirect(series));
    }

    @Override
    void solve(int count) {
        start(count);
        travel(count);
        finish(count);
    }

    private void start(int count) {
        for (int i = 0; i < count; i++) {
            lines[i].placeStart(lat1[i], azimuth1[i]);
            lines[i].guessArc(distance[i]);
        }
    }

    private void travel(int count) {
        for (int i = 0; i < count; i++) {
            lines[i].approach();
        }
        for (int i = 0; i < count; i++) {
            lines[i].arrive();
        }
    }

    private void finish(int count) {
        for (int i = 0; i < count; i++) {
            FastDirect line = lines[i];
            if (line.isEasy(lon1[i], azimuth1[i], distance[i])) {
                line.locateEnd(lon1[i]);
                lon2[i] = line.lon2;
                lat2[i] = line.lat2;
                azimuth2[i] = line.azimuth2;
            } else {
                solveHard(i);
            }
        }
    }
}
