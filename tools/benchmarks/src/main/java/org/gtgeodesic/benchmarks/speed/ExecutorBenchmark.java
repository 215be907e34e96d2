package org.gtgeodesic.benchmarks.speed;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.gtgeodesic.core.GeodesicBatch;
import org.gtgeodesic.core.Spheroid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A million distances in one call, shared between threads. */
@State(Scope.Thread)
@OperationsPerInvocation(ExecutorBenchmark.COUNT)
public class ExecutorBenchmark {
    static final int COUNT = 128 * Lines.COUNT;

    @Param({"1", "2"})
    public int threads;

    private final ExecutorService pool = Executors.newCachedThreadPool();
    private final GeodesicBatch batch = GeodesicBatch.of(Spheroid.WGS84);
    private final double[][] ends = new double[4][COUNT];
    private final double[] out = new double[COUNT];

    @Setup
    public void repeat(Lines in) {
        double[][] columns = {in.lon1, in.lat1, in.lon2, in.lat2};
        for (int column = 0; column < columns.length; column++) {
            for (int first = 0; first < COUNT; first += Lines.COUNT) {
                System.arraycopy(columns[column], 0, ends[column], first, Lines.COUNT);
            }
        }
    }

    @TearDown
    public void stop() {
        pool.shutdown();
    }

    @Benchmark
    public double[] distances() {
        batch.withExecutor(pool, threads).distances(ends[0], ends[1], ends[2], ends[3], out);
        return out;
    }
}
