package org.gtgeodesic.benchmarks.speed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Polygons that must be cut at 180 degrees or repaired, with many holes, crossings of that meridian, or parts. */
@State(Scope.Thread)
public class GrowthBenchmark extends UsedHeap {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** In degrees: the side of the square that the holes, crossings or parts fill. */
    private static final double SIDE = 10;

    @Param({"10000", "100000"})
    public int count;

    /** Holes in a polygon that crosses 180, crossings by one ring, parts, or those parts with one pair that overlaps. */
    @Param({"holes", "crossings", "parts", "overlap"})
    public String shape = "";

    /** In rows and in order, or out of line and shuffled. Either way some holes lie on 180. */
    @Param({"grid", "scattered"})
    public String layout = "";

    private final GeodesicDensifier densifier = GeodesicDensifier.of(null);
    private final GeodesicMeasure measure = GeodesicMeasure.of(null);
    private final Random random = new Random(19);
    private Geometry geometry = FACTORY.createPolygon();

    @Setup
    public void build() {
        geometry = switch (shape) {
            case "holes" ->
                FACTORY.createPolygon(square(180, SIDE / 2, SIDE), squares(180).toArray(LinearRing[]::new));
            case "crossings" -> zigzag();
            default -> parts();
        };
    }

    @Benchmark
    public Geometry densify() {
        return densifier.densify(geometry);
    }

    @Benchmark
    public double area() {
        return measure.area(geometry);
    }

    private Geometry parts() {
        List<LinearRing> shells = squares(20);
        if (shape.equals("overlap")) {
            Coordinate corner = shells.get(count / 2).getCoordinate();
            shells.set(0, square(corner.x, corner.y, SIDE / columns() / 10));
        }
        return FACTORY.createMultiPolygon(
                shells.stream().map(FACTORY::createPolygon).toArray(Polygon[]::new));
    }

    /** Returns a square in each cell of a grid, whose middle column is on the given meridian. */
    private List<LinearRing> squares(double lon) {
        int columns = columns();
        int middle = columns / 2;
        double cell = SIDE / columns;
        List<LinearRing> squares = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int row = i / columns;
            squares.add(square(lon + cell * (i % columns - middle + stray()), cell * (row + stray()), cell / 8));
        }
        if (layout.equals("scattered")) {
            Collections.shuffle(squares, random);
            // Any reader makes the rings in their order, so they lie in that order in memory.
            squares.replaceAll(square -> (LinearRing) square.copy());
        }
        return squares;
    }

    private int columns() {
        return (int) Math.ceil(Math.sqrt(count));
    }

    /** Returns a ring that goes north from side to side of 180, and returns to the west of it. */
    private Polygon zigzag() {
        List<Coordinate> ring = new ArrayList<>();
        IntStream.rangeClosed(0, count)
                .forEach(i -> ring.add(at(180 + (i % 2 - 0.5 + stray()) / 10, SIDE * (i + stray()) / count)));
        ring.addAll(List.of(at(179, SIDE), at(179, 0), ring.get(0)));
        return FACTORY.createPolygon(ring.toArray(Coordinate[]::new));
    }

    /** Returns the share of a step by which something is out of line. */
    private double stray() {
        return layout.equals("scattered") ? random.nextDouble(-0.25, 0.25) : 0;
    }

    private static LinearRing square(double lon, double lat, double halfSide) {
        return FACTORY.createLinearRing(new Coordinate[] {
            at(lon - halfSide, lat - halfSide),
            at(lon + halfSide, lat - halfSide),
            at(lon + halfSide, lat + halfSide),
            at(lon - halfSide, lat + halfSide),
            at(lon - halfSide, lat - halfSide)
        });
    }

    private static Coordinate at(double lon, double lat) {
        return new Coordinate(lon > 180 ? lon - 360 : lon, lat);
    }
}
