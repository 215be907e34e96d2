package org.gtgeodesic.benchmarks.speed;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gtgeodesic.jts.GeodesicDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The distance between two lines of many vertices, from the geometries to the answer. */
@State(Scope.Thread)
public class TwoLinesBenchmark extends UsedHeap {
    @Param({"10000", "100000"})
    public int vertices;

    /** Two waves, which come nearest in a few places, or two parallels, which are as near all along. */
    @Param({"waves", "parallels"})
    public String shape = "";

    private final GeodesicDistance distance = GeodesicDistance.of(null);
    private final Geometry[] lines = new Geometry[2];

    @Setup
    public void build() {
        DoubleUnaryOperator wave = lon -> shape.equals("waves") ? Math.sin(lon) : 0;
        Arrays.setAll(
                lines,
                line -> new GeometryFactory()
                        .createLineString(IntStream.range(0, vertices)
                                .mapToDouble(i -> 40.0 * i / vertices)
                                .mapToObj(lon -> new Coordinate(lon, 20 + 5 * line + wave.applyAsDouble(lon)))
                                .toArray(Coordinate[]::new)));
    }

    @Benchmark
    public double distance() {
        return distance.distance(lines[0], lines[1]);
    }
}
