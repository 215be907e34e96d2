package org.gtgeodesic.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.gtgeodesic.jts.GeodesicDistance;
import org.gtgeodesic.jts.GeodesicIndex;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The nearest of many targets to a point. */
@State(Scope.Thread)
@OperationsPerInvocation(DistanceBenchmark.COUNT)
public class DistanceBenchmark extends UsedHeap {
    static final int COUNT = 1024;

    private static final int POINTS = 100_000;

    /** In metres. */
    private static final double CITY_RADIUS = 20_000;

    /** The 1:50m countries, or points that are spread over the globe, in one city, or all in one place. */
    @Param({Countries.NAME, "spread", "crowded", "identical"})
    public String targets = "";

    private final GeometryFactory factory = new GeometryFactory();
    private final Geometry[] queries = new Geometry[COUNT];
    private GeodesicIndex index = GeodesicDistance.of(null).index(List.of());

    @Setup
    public void build(Lines in) {
        Arrays.setAll(queries, i -> point(in.lon1[i], in.lat1[i]));
        SplittableRandom random = new SplittableRandom(2);
        List<Geometry> all = targets.equals(Countries.NAME)
                ? Countries.read()
                : Stream.generate(() -> target(random)).limit(POINTS).toList();
        index = GeodesicDistance.of(null).index(all);
    }

    private Geometry target(SplittableRandom random) {
        if (targets.equals("spread")) {
            return point(random.nextDouble(-180, 180), Math.toDegrees(Math.asin(random.nextDouble(-1, 1))));
        }
        double away = targets.equals("crowded") ? CITY_RADIUS * Math.sqrt(random.nextDouble()) : 0;
        GeodesicData at = Geodesic.WGS84.Direct(48.85, 2.35, away == 0 ? 0 : random.nextDouble(360), away);
        return point(at.lon2, at.lat2);
    }

    private Geometry point(double lon, double lat) {
        return factory.createPoint(new Coordinate(lon, lat));
    }

    @Benchmark
    public void nearest(Blackhole out) {
        for (Geometry query : queries) {
            out.consume(index.nearest(query, 1));
        }
    }
}
