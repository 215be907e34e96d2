package org.gtgeodesic.benchmarks.speed;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** From a JTS line of two points to a dense one. Ours is also cut at the antimeridian; the peer's is not. */
@State(Scope.Thread)
@OperationsPerInvocation(DensifyBenchmark.COUNT)
public class DensifyBenchmark {
    static final int COUNT = 512;

    private static final int POSITION = GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE;

    @Param({"10000", "100000"})
    public double spacing;

    private final GeometryFactory factory = new GeometryFactory();
    private final LineString[] lines = new LineString[COUNT];

    @Setup
    public void build(Lines in) {
        for (int i = 0; i < COUNT; i++) {
            Coordinate[] ends = {new Coordinate(in.lon1[i], in.lat1[i]), new Coordinate(in.lon2[i], in.lat2[i])};
            lines[i] = factory.createLineString(ends);
        }
    }

    @Benchmark
    public void densify(Blackhole out) {
        for (LineString line : lines) {
            out.consume(GeodesicDensifier.densify(line, spacing));
        }
    }

    @Benchmark
    public void densifyGeographicLib(Blackhole out) {
        for (LineString line : lines) {
            out.consume(followLine(line.getCoordinateN(0), line.getCoordinateN(1)));
        }
    }

    private LineString followLine(Coordinate start, Coordinate end) {
        GeodesicLine line =
                Geodesic.WGS84.InverseLine(start.y, start.x, end.y, end.x, POSITION | GeodesicMask.DISTANCE_IN);
        int segments = Math.max(1, (int) Math.ceil(line.Distance() / spacing));
        Coordinate[] vertices = new Coordinate[segments + 1];
        vertices[0] = start.copy();
        for (int i = 1; i < segments; i++) {
            GeodesicData vertex = line.Position(line.Distance() * i / segments, POSITION);
            vertices[i] = new Coordinate(vertex.lon2, vertex.lat2);
        }
        vertices[segments] = end.copy();
        return factory.createLineString(vertices);
    }
}
