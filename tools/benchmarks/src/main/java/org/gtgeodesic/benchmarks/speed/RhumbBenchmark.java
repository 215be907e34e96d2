package org.gtgeodesic.benchmarks.speed;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.RhumbSolver;
import org.gtgeodesic.core.Spheroid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One rhumb line at a time. No peer on the JVM has them, so both are set against GeographicLib's geodesic inverse. */
@State(Scope.Thread)
@OperationsPerInvocation(Lines.COUNT)
public class RhumbBenchmark {
    private final RhumbSolver solver = RhumbSolver.of(Spheroid.WGS84);
    private final double[] azimuth = new double[Lines.COUNT];
    private final double[] distance = new double[Lines.COUNT];

    /** The geodesics' own azimuths and distances would take many rhumb lines past a pole. */
    @Setup
    public void solve(Lines in) {
        for (int i = 0; i < Lines.COUNT; i++) {
            Geodesic line = solver.inverse(in.lon1[i], in.lat1[i], in.lon2[i], in.lat2[i]);
            azimuth[i] = line.azimuth1();
            distance[i] = line.distance();
        }
    }

    @Benchmark
    public void inverse(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            out.consume(solver.inverse(in.lon1[i], in.lat1[i], in.lon2[i], in.lat2[i]));
        }
    }

    @Benchmark
    public void direct(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            out.consume(solver.direct(in.lon1[i], in.lat1[i], azimuth[i], distance[i]));
        }
    }
}
