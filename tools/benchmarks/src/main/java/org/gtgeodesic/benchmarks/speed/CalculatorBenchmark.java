package org.gtgeodesic.benchmarks.speed;

import org.geotools.referencing.GeodeticCalculator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The same calls on one reused calculator, GeoTools' or ours. */
@State(Scope.Thread)
@OperationsPerInvocation(Lines.COUNT)
public class CalculatorBenchmark {
    @Param({"true", "false"})
    public boolean ours;

    private GeodeticCalculator calculator = new GeodeticCalculator();

    @Setup
    public void choose() {
        calculator = ours ? new org.gtgeodesic.referencing.GeodeticCalculator() : new GeodeticCalculator();
    }

    @Benchmark
    public void inverse(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            calculator.setStartingGeographicPoint(in.lon1[i], in.lat1[i]);
            calculator.setDestinationGeographicPoint(in.lon2[i], in.lat2[i]);
            out.consume(calculator.getOrthodromicDistance());
            out.consume(calculator.getAzimuth());
        }
    }

    @Benchmark
    public void direct(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            calculator.setStartingGeographicPoint(in.lon1[i], in.lat1[i]);
            calculator.setDirection(in.azimuth[i], in.distance[i]);
            out.consume(calculator.getDestinationGeographicPoint());
        }
    }
}
