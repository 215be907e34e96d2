package org.gtgeodesic.benchmarks.speed;

import org.gtgeodesic.core.GeodesicBatch;
import org.gtgeodesic.core.Spheroid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Batches on one thread. Whether they use vectors depends only on the JVM's flags. */
@State(Scope.Thread)
@OperationsPerInvocation(Lines.COUNT)
public class BatchBenchmark {
    private final GeodesicBatch batch = GeodesicBatch.of(Spheroid.WGS84);
    private final double[][] out = new double[3][Lines.COUNT];

    @Benchmark
    public Object distances(Lines in) {
        batch.distances(in.lon1, in.lat1, in.lon2, in.lat2, out[0]);
        return out;
    }

    @Benchmark
    public Object inverse(Lines in) {
        batch.inverse(in.lon1, in.lat1, in.lon2, in.lat2, out[0], out[1], out[2]);
        return out;
    }

    @Benchmark
    public Object direct(Lines in) {
        batch.direct(in.lon1, in.lat1, in.azimuth, in.distance, out[0], out[1], out[2]);
        return out;
    }
}
