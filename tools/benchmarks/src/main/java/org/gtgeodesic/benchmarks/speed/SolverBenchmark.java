package org.gtgeodesic.benchmarks.speed;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One line at a time, against GeographicLib. Each whole result is kept. */
@State(Scope.Thread)
@OperationsPerInvocation(Lines.COUNT)
public class SolverBenchmark {
    private final GeodesicSolver solver = GeodesicSolver.of(Spheroid.WGS84);

    @Benchmark
    public void inverse(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            out.consume(solver.inverse(in.lon1[i], in.lat1[i], in.lon2[i], in.lat2[i]));
        }
    }

    @Benchmark
    public void inverseGeographicLib(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            out.consume(Geodesic.WGS84.Inverse(in.lat1[i], in.lon1[i], in.lat2[i], in.lon2[i]));
        }
    }

    @Benchmark
    public void distance(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            out.consume(solver.distance(in.lon1[i], in.lat1[i], in.lon2[i], in.lat2[i]));
        }
    }

    @Benchmark
    public void distanceGeographicLib(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            out.consume(
                    Geodesic.WGS84.Inverse(in.lat1[i], in.lon1[i], in.lat2[i], in.lon2[i], GeodesicMask.DISTANCE).s12);
        }
    }

    @Benchmark
    public void direct(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            out.consume(solver.direct(in.lon1[i], in.lat1[i], in.azimuth[i], in.distance[i]));
        }
    }

    @Benchmark
    public void directGeographicLib(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            out.consume(Geodesic.WGS84.Direct(in.lat1[i], in.lon1[i], in.azimuth[i], in.distance[i]));
        }
    }
}
