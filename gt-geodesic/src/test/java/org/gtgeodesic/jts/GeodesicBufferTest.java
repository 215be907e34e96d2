package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.FACTORY;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;

/** Named cases, each held against brute force with GeographicLib. */
class GeodesicBufferTest {
    private static final GeodesicBuffer BUFFER = GeodesicBuffer.of(null);
    private static final String ROUTE = "LINESTRING(-73.78 40.64,139.78 35.55)";
    private static final String SQUARE = "POLYGON((0 0,2 0,2 2,0 2,0 0))";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINESTRING(-73.78 40.64,139.78 35.55)                              | 100000   | 2 | 0
            LINESTRING(10 50,10.01 50,10.01 50,10 50,10.005 50.001)            | 1        | 1 | 0
            LINESTRING(0 0,30 0,0 0)                                           | 500000   | 1 | 0
            LINESTRING(-70 60,110 60)                                          | 200000   | 1 | 0
            LINESTRING(0 80,0 90,90 80)                                        | 300000   | 1 | 0
            LINESTRING(180 -30,180 30)                                         | 100000   | 2 | 0
            LINESTRING(0 -80,0 0,0 80)                                         | 1500000  | 1 | 0
            LINESTRING(0 0,120 0,-120 0,0 0)                                   | 10000000 | 1 | 0
            LINESTRING(0 0,120 0,-120 0,0 0)                                   | 10003000 | 1 | 0
            LINESTRING(-20 10,40 30,60 -20)                                    | 10000000 | 1 | 0
            LINESTRING(50 10,70 30,80 -5)                                      | 15000000 | 1 | 1
            LINESTRING(2 0.8,2 0,0 0,0 2,2 2,2 1.2)                            | 21000    | 1 | 0
            LINESTRING(2 0.8,2 0,0 0,0 2,2 2,2 1.2)                            | 23000    | 1 | 1
            LINESTRING(2 0.8,2 0,0 0,0 2,2 2,2 1.2)                            | 112000   | 1 | 0
            POINT(180 0)                                                       | 19990000 | 1 | 1
            POINT(33 90)                                                       | 1        | 1 | 0
            MULTIPOINT((0 0),(0 0),(0.1 0),(5 0))                              | 10000    | 2 | 0
            POLYGON((0 0,2 0,2 2,0 2,0 0),(0.5 0.5,1.5 0.5,1 1.5,0.5 0.5))     | 10000    | 1 | 1
            POLYGON((0 0,2 0,2 2,0 2,0 0),(0.5 0.5,1.5 0.5,1 1.5,0.5 0.5))     | 40000    | 1 | 0
            POLYGON((0 0,2 0,2 2,0 2,0 0),(0.5 0.5,1.5 0.5,1 1.5,0.5 0.5))     | -10000   | 1 | 1
            POLYGON((0 0,2 0.9,4 0,4 2,2 1.1,0 2,0 0))                         | -20000   | 2 | 0
            POLYGON((-20 35,70 55,170 20,-110 45,-20 35))                      | -800000  | 1 | 0
            POLYGON((170 0,-170 0,-170 20,170 20,170 0))                       | -300000  | 2 | 0
            GEOMETRYCOLLECTION(POINT(1 1),LINESTRING(1 1,5 1),POLYGON((0 0,2 0,2 2,0 2,0 0))) | 20000 | 1 | 0
            """)
    void hardCasesAreRight(String text, double distance, int parts, int holes) {
        Geometry buffer = BUFFER.buffer(wkt(text), distance);
        new BufferCheck(wkt(text)).check(buffer, distance);
        assertThat(Geometries.polygons(buffer))
                .hasSize(parts)
                .allMatch(part -> Orientation.isCCW(part.getExteriorRing().getCoordinates()));
        assertThat(Geometries.polygons(buffer).stream()
                        .mapToInt(Polygon::getNumInteriorRing)
                        .sum())
                .isEqualTo(holes);
    }

    @Test
    void aChosenDeviationIsKeptAndUsed() {
        Geometry buffer = BUFFER.withMaxDeviation(500).buffer(wkt(ROUTE), 100_000);
        assertThat(new BufferCheck(wkt(ROUTE)).check(buffer, 100_000, 500, 1)).isGreaterThan(0.5);
    }

    @Test
    void segmentsKeepToAChosenLength() {
        Geometry buffer = BUFFER.withMaxSegmentLength(500).buffer(wkt(SQUARE), 10_000);
        assertThat(Shapes.segments(buffer)).allMatch(ends -> Oracle.distance(ends[0], ends[1]) <= 500);
    }

    @Test
    void halfAMeridianOrMoreIsTheWholeGlobe() {
        assertThat(BUFFER.buffer(point(3, 4), 1e30).norm())
                .isEqualTo(wkt("POLYGON((-180 -90,-180 90,180 90,180 -90,-180 -90))"));
        assertThat(BUFFER.buffer(wkt(SQUARE), -1e30).isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POINT EMPTY              | 10
            POLYGON EMPTY            | -10
            POLYGON EMPTY            | 0
            GEOMETRYCOLLECTION EMPTY | 10
            POINT(1 2)               | 0
            LINESTRING(0 0,1 1)      | 0
            LINESTRING(0 0,1 1)      | -10
            POLYGON((0 0,1 0,0 1,0 0)) | -40000
            """)
    void nothingIsAnEmptyPolygonAsInJts(String text, double distance) {
        assertThat(BUFFER.buffer(wkt(text), distance)).isEqualTo(wkt(text).buffer(distance));
    }

    @Test
    void zeroGivesThePolygonItself() {
        Geometry square = wkt(SQUARE);
        assertThat(Oracle.area(BUFFER.buffer(square, 0))).isCloseTo(Oracle.area(square), within(1.0));
        assertThat(BUFFER.withLineType(LineType.STRAIGHT).buffer(square, 0)).isEqualTo(square);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MULTIPOLYGON(((0 0,1 0,1 2,0 2,0 0)),((1 0,2 0,2 2,1 2,1 0)))           | POLYGON((0 0,2 0,2 2,1 2,0 2,0 0))
            GEOMETRYCOLLECTION(POLYGON((0 0,2 0,2 2,0 2,0 0)),POLYGON((1 0.1,1.5 1,1 1,1 0.1)),POINT(1 1)) | POLYGON((0 0,2 0,2 2,0 2,0 0))
            MULTIPOLYGON(((179 0,180 0,180 2,179 2,179 0)),((-180 0,-179 0,-179 2,-180 2,-180 0))) | POLYGON((179 0,-179 0,-179 2,180 2,179 2,179 0))
            """)
    void bordersAndCutsWithinAPolygonDoNotOpenWhenItShrinks(String text, String whole) {
        Geometry shrunk = BUFFER.buffer(wkt(text), -5000);
        new BufferCheck(wkt(whole)).check(shrunk, -5000);
    }

    @Test
    void aNarrowBufferDoesNotLeakWhereTheSidesOfACutMissEachOther() {
        Geometry island = wkt("MULTIPOLYGON(((179.9 0,179.9995 0,179.9995 0.1,179.9 0.1,179.9 0)),"
                + "((-180 0,-179.9 0,-179.9 0.1,-180 0.1,-180 0)))");
        Geometry whole = wkt("POLYGON((179.9 0,-179.9 0,-179.9 0.1,180 0.1,179.9 0.1,179.9 0))");
        for (double distance : new double[] {5, -5}) {
            new BufferCheck(whole).check(BUFFER.buffer(island, distance), distance);
        }
    }

    @Test
    void aHoleOutsideItsShellIsNoCoast() {
        Geometry broken = wkt("POLYGON((0 0,2 0,2 2,0 2,0 0),(5 5,6 5,6 6,5 5))");
        List<String> warnings = new ArrayList<>();
        new BufferCheck(wkt(SQUARE)).check(BUFFER.buffer(broken, 9000, () -> {}, warnings::add), 9000);
        assertThat(warnings).singleElement().asString().contains("hole");
    }

    @Test
    void aClockwiseShellCanBoundTheRestOfTheGlobe() {
        Geometry rest = BUFFER.withInterior(Interior.LEFT).buffer(wkt(SQUARE).reverse(), 20_000);
        Geometry world = FACTORY.toGeometry(new Envelope(-180, 180, -90, 90));
        new BufferCheck(wkt(SQUARE)).check(world.difference(rest), -20_000);
    }

    @ParameterizedTest
    @CsvSource({"STRAIGHT, 150000", "STRAIGHT, -150000", "STRAIGHT, 3000000", "RHUMB, 150000", "RHUMB, -900000"})
    void edgesAreOfTheLineType(LineType type, double distance) {
        Geometry source = wkt("POLYGON((-40 50,30 50,60 80,-50 75,-40 50))");
        Geometry dense = DENSIFIER
                .withLineType(type)
                .withMaxSegmentLength(Math.sqrt(Math.abs(distance)) * 10)
                .densify(source);
        Geometry buffer = BUFFER.withLineType(type).buffer(source, distance);
        new BufferCheck(dense).check(buffer, distance, 1e-4 * Math.abs(distance), 23);
    }

    @ParameterizedTest
    @CsvSource({"SPLIT, -180, 180", "WRAP360, 138, 288", "CONTINUOUS, -222, -72"})
    void theAntimeridianRuleChoosesTheLongitudes(Antimeridian rule, double west, double east) {
        Envelope extent =
                BUFFER.withAntimeridian(rule).buffer(wkt(ROUTE), 100_000).getEnvelopeInternal();
        assertThat(Math.floor(extent.getMinX())).isEqualTo(west);
        assertThat(Math.ceil(extent.getMaxX())).isEqualTo(east);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EPSG:4326  | LINESTRING(170 50,-170 60)               | 300000
            EPSG:3857  | LINESTRING(170 50,-170 75)               | 300000
            EPSG:32633 | POLYGON((15 50,15.1 50,15.1 50.1,15 50)) | -50
            EPSG:3413  | LINESTRING(170 80,-100 88,10 85)         | 400000
            EPSG:3031  | LINESTRING(170 -70,-170 -72)             | 100000
            EPSG:3035  | LINESTRING(-10 40,30 65)                 | 100000
            EPSG:8857  | LINESTRING(170 50,-170 60)               | 300000
            EPSG:5070  | LINESTRING(-120 35,-75 45)               | 100000
            """)
    void theBoundaryIsRightAsDrawnInAnyCrs(String code, String text, double distance) {
        CoordinateReferenceSystem crs = Shapes.crs(code);
        Geometry buffer = GeodesicBuffer.of(crs).buffer(Shapes.project(wkt(text), crs), distance);
        Shapes.assertValid(buffer);
        LonLatFrame frame = LonLatFrame.of(crs);
        BufferCheck check = new BufferCheck(wkt(text));
        double deviation = 1e-4 * Math.abs(distance);
        for (Coordinate[] ends : Shapes.segments(buffer)) {
            if (!BufferCheck.isFrame(new Coordinate[] {frame.toLonLat(ends[0]), frame.toLonLat(ends[1])}, 180, 1e-6)) {
                for (double share : new double[] {0, 0.25, 0.5}) {
                    Coordinate drawn = new LineSegment(ends[0], ends[1]).pointAlong(share);
                    check.checkOnBoundary(frame.toLonLat(drawn), distance, deviation);
                }
            }
        }
        assertThat(GeodesicMeasure.of(crs).area(buffer))
                .isCloseTo(Oracle.drawnArea(BUFFER.buffer(wkt(text), distance)), Percentage.withPercentage(0.02));
    }

    @Test
    void refusesAnAreaThatAnAzimuthalMapWouldTurnInsideOut() {
        CoordinateReferenceSystem europe = Shapes.crs("EPSG:3035");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GeodesicBuffer.of(europe).buffer(Shapes.project(point(-160, -45), europe), 2e6))
                .withMessageContaining("cannot show");
    }

    @Test
    void keepsTheLabelsAndThePrecisionOfItsSource() {
        Geometry source = Shapes.wkt("LINESTRING(0 0,1 1)", new GeometryFactory(new PrecisionModel(1000), 4326));
        source.setUserData("label");
        Geometry buffer = BUFFER.buffer(source, 5000);
        Shapes.assertValid(buffer);
        assertThat(buffer.getSRID()).isEqualTo(4326);
        assertThat(buffer.getUserData()).isEqualTo("label");
        assertThat(buffer.getCoordinates()).allMatch(vertex -> vertex.x == Math.rint(1000 * vertex.x) / 1000);
    }

    @Test
    void dissolvesBuffersOfSeveralDistances() {
        List<Geometry> sources = List.of(point(0, 0), point(1, 0), point(1.5, 0), wkt("POLYGON((9 0,11 0,9 2,9 0))"));
        double[] distances = {80_000, 80_000, 40_000, 0};
        Geometry all = BUFFER.dissolve(sources, distances, () -> {}, warning -> {});
        assertThat(all.getNumGeometries()).isEqualTo(2);
        Geometry expected = sources.get(3);
        for (int i = 0; i < 3; i++) {
            Coordinate centre = sources.get(i).getCoordinate();
            double radius = distances[i];
            expected = expected.union(FACTORY.createPolygon(IntStream.rangeClosed(0, 720)
                    .mapToObj(step -> Oracle.travel(centre, step % 720 / 2.0, radius))
                    .toArray(Coordinate[]::new)));
        }
        assertThat(all.symDifference(expected).getArea()).isLessThan(1e-3 * expected.getArea());
    }

    @Test
    void aDenseNoisyTrackIsThinnedWithinTheDeviation() {
        SplittableRandom random = new SplittableRandom(1);
        Geometry track = Shapes.line(IntStream.range(0, 5000)
                .mapToObj(i -> new Coordinate(i * 2e-5 + random.nextDouble(3e-4), 50 + random.nextDouble(2e-4)))
                .toArray(Coordinate[]::new));
        new BufferCheck(track).check(BUFFER.buffer(track, 50_000), 50_000, 5, 200);
    }

    @Test
    void refusesBadDistancesAndTooManyVertices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BUFFER.buffer(point(0, 0), Double.NaN))
                .withMessageContaining("the distance");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BUFFER.buffer(point(0, 0), 1e-6))
                .withMessageContaining("at least");
        Geometry crowd = FACTORY.createMultiPointFromCoords(
                Collections.nCopies(100_001, new Coordinate(1, 2)).toArray(new Coordinate[0]));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BUFFER.withMaxVertices(1000).buffer(crowd, 1))
                .withMessageContaining("at most 100000");
        assertThatThrownBy(() -> BUFFER.withMaxVertices(100).buffer(point(0, 0), 1000))
                .isInstanceOf(VertexLimitException.class);
        assertThatThrownBy(() ->
                        BUFFER.withMaxVertices(1000).withMaxSegmentLength(1e-6).buffer(wkt(ROUTE), 1000))
                .isInstanceOf(VertexLimitException.class);
    }

    @Test
    void anImpossibleSegmentLengthIsRefusedBeforeItsVerticesAreMade() {
        int[] steps = {0};
        GeodesicBuffer fine = BUFFER.withMaxSegmentLength(0.001);

        // A circle of 1 km is 6,283 m round, and a quarter of it with its two sides 3,571 m.
        assertThatThrownBy(() -> fine.buffer(point(180, 0), 1000, () -> steps[0]++, warning -> {}))
                .hasMessageContaining("needs about 6283");
        assertThatThrownBy(() -> fine.sector(point(0, 0), new Sector(0, 1000, 0, 90), () -> steps[0]++))
                .hasMessageContaining("needs about 3570");
        assertThat(steps[0]).isLessThan(10_000);
    }

    @Test
    void aCheckpointCancelsTheWork() {
        int[] calls = {0};
        Runnable checkpoint = () -> {
            if (++calls[0] == 1000) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> BUFFER.buffer(wkt(ROUTE), 100_000, checkpoint, warning -> {}))
                .isInstanceOf(CancellationException.class);
    }

    /** A higher effort checks every segment of every country. */
    @ParameterizedTest
    @CsvSource({"22224", "370400", "-22224"})
    void countriesAreRight(double distance) throws IOException {
        boolean all = Integer.getInteger("geodesic.effort", 1) > 1;
        Map<String, Geometry> countries = SharedDataTest.features("naturalearth/ne_50m_admin_0_countries.json", "name");
        assertThat(countries).hasSize(241);
        Set<String> few = distance < 0 ? Set.of("Antarctica", "Russia") : Set.of("Chile", "Fiji");
        for (String name : all ? countries.keySet() : few) {
            Geometry country = countries.get(name);
            new BufferCheck(country)
                    .check(BUFFER.buffer(country, distance), distance, 1e-4 * Math.abs(distance), all ? 1 : 199);
        }
    }
}
