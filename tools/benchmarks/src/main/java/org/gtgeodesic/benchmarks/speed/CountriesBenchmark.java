package org.gtgeodesic.benchmarks.speed;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import net.sf.geographiclib.PolygonResult;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Real geometries: short edges in long rings. One operation is all the countries. */
@State(Scope.Thread)
public class CountriesBenchmark extends UsedHeap {
    @Param(Countries.NAME)
    public String data = "";

    private final GeodesicMeasure measure = GeodesicMeasure.of(null);
    private final GeodesicDensifier densifier = GeodesicDensifier.of(null);
    private final List<Coordinate[]> rings = new ArrayList<>();
    private List<Geometry> countries = List.of();

    @Setup
    public void read() {
        countries = Countries.read();
        GeometryComponentFilter collector = part -> {
            if (part instanceof LineString ring) {
                rings.add(ring.getCoordinates());
            }
        };
        countries.forEach(country -> country.apply(collector));
    }

    @Benchmark
    public void length(Blackhole out) {
        countries.forEach(country -> out.consume(measure.length(country)));
    }

    @Benchmark
    public void lengthGeographicLib(Blackhole out) {
        rings.forEach(ring -> out.consume(follow(ring, true).perimeter));
    }

    @Benchmark
    public void area(Blackhole out) {
        countries.forEach(country -> out.consume(measure.area(country)));
    }

    @Benchmark
    public void areaGeographicLib(Blackhole out) {
        rings.forEach(ring -> out.consume(follow(ring, false).area));
    }

    @Benchmark
    public void densify(Blackhole out) {
        countries.forEach(country -> out.consume(densifier.densify(country)));
    }

    @Benchmark
    public void copyAndValidate(Blackhole out) {
        countries.forEach(country -> out.consume(country.copy().isValid()));
    }

    private static PolygonResult follow(Coordinate[] ring, boolean asPolyline) {
        PolygonArea path = new PolygonArea(Geodesic.WGS84, asPolyline);
        for (Coordinate vertex : ring) {
            path.AddPoint(vertex.y, vertex.x);
        }
        return path.Compute();
    }
}
