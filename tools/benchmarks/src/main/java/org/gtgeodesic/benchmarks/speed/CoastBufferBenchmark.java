package org.gtgeodesic.benchmarks.speed;

import java.util.stream.IntStream;
import org.gtgeodesic.jts.GeodesicBuffer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Buffers one rugged coast by 12 nautical miles, to show how the time grows with its vertices. */
@State(Scope.Thread)
public class CoastBufferBenchmark extends UsedHeap {
    private static final double DISTANCE = 12 * 1852;

    /** In degrees of longitude: the step between vertices, about 100 m. */
    private static final double STEP = 1e-3;

    private static final int OCTAVES = 13;

    @Param({"10000", "100000"})
    public int vertices;

    private final GeodesicBuffer buffer = GeodesicBuffer.of(null);
    private Geometry coast = new GeometryFactory().createLineString();

    /** More vertices make a longer coast, not a finer one, whose detail would be thinned away. */
    @Setup
    public void build() {
        coast = new GeometryFactory()
                .createLineString(IntStream.range(0, vertices)
                        .mapToObj(i -> new Coordinate(i * STEP, latitude(i * STEP)))
                        .toArray(Coordinate[]::new));
    }

    private static double latitude(double lon) {
        return 20
                + IntStream.range(0, OCTAVES)
                        .mapToDouble(octave -> Math.sin(Math.pow(2.3, octave) * lon + octave) / (1 << octave))
                        .sum();
    }

    @Benchmark
    public Geometry buffer() {
        return buffer.buffer(coast, DISTANCE);
    }
}
