package org.gtgeodesic.benchmarks.speed;

import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.GeodeticCalculator;
import org.apache.sis.referencing.GeodeticException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Apache SIS's calculator, reused. */
@State(Scope.Thread)
@OperationsPerInvocation(Lines.COUNT)
public class SisBenchmark {
    private final GeodeticCalculator calculator = GeodeticCalculator.create(CommonCRS.WGS84.normalizedGeographic());

    @Benchmark
    public void inverse(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            calculator.setStartGeographicPoint(in.lat1[i], in.lon1[i]);
            calculator.setEndGeographicPoint(in.lat2[i], in.lon2[i]);
            try {
                out.consume(calculator.getGeodesicDistance());
                out.consume(calculator.getStartingAzimuth());
            } catch (GeodeticException noConvergence) {
                // SIS may give up near the antipode. The attempt is timed as if it had succeeded.
                out.consume(noConvergence);
            }
        }
    }

    @Benchmark
    public void direct(Lines in, Blackhole out) {
        for (int i = 0; i < Lines.COUNT; i++) {
            calculator.setStartGeographicPoint(in.lat1[i], in.lon1[i]);
            calculator.setStartingAzimuth(in.azimuth[i]);
            calculator.setGeodesicDistance(in.distance[i]);
            out.consume(calculator.getEndPoint());
        }
    }
}
