package org.gtgeodesic.benchmarks.speed;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * A heap that has been in use, as a server's has. On a virtual machine the first use of a page can cost tens of
 * microseconds, and work on large geometries does not get past that within its warm-up.
 */
@State(Scope.Thread)
public abstract class UsedHeap {
    private static final long MOST_BYTES = 1L << 30;
    private static final int BLOCK = (1 << 24) - 64;

    @Setup
    public final void useHeap(Blackhole out) {
        long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 2);
        List<byte[]> blocks = new ArrayList<>();
        for (long used = 0; used < bytes; used += BLOCK) {
            blocks.add(new byte[BLOCK]);
        }
        out.consume(blocks.size());
        blocks.clear();
        for (long used = 0; used < bytes; used += 1024) {
            out.consume(new byte[1024]);
        }
    }
}
