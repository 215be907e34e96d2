package org.gtgeodesic.benchmarks.speed;

import java.util.List;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.jts.GeodesicBuffer;
import org.locationtech.jts.geom.Geometry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Buffers all the countries. The peer takes degrees for a plane, so it does like work for a wrong answer. */
@State(Scope.Thread)
public class BufferBenchmark {
    /** So many segments in a quadrant keep within 0.01% of the distance, which is our default. */
    private static final int QUADRANT_SEGMENTS = 56;

    private static final double MILES_PER_DEGREE = 60;

    @Param({"12", "200"})
    public int nauticalMiles;

    private final GeodesicBuffer buffer = GeodesicBuffer.of(null);
    private List<Geometry> countries = List.of();

    @Setup
    public void read() {
        countries = Countries.read();
    }

    @Benchmark
    public void buffer(Blackhole out) {
        for (Geometry country : countries) {
            out.consume(buffer.buffer(
                    country, nauticalMiles * LengthUnit.parse("nmi").metres()));
        }
    }

    @Benchmark
    public void bufferJts(Blackhole out) {
        for (Geometry country : countries) {
            out.consume(country.buffer(nauticalMiles / MILES_PER_DEGREE, QUADRANT_SEGMENTS));
        }
    }
}
