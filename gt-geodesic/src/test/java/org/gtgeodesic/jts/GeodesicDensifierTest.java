package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.MEASURE;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.geotools.geometry.jts.CurvedGeometries;
import org.geotools.geometry.jts.CurvedGeometry;
import org.geotools.geometry.jts.LiteCoordinateSequenceFactory;
import org.geotools.geometry.jts.WKTReader2;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFactory;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.CoordinateArraySequenceFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** What the densifier promises for every type of geometry. */
class GeodesicDensifierTest {
    private static final String MIXED = "GEOMETRYCOLLECTION(POINT(1 2),GEOMETRYCOLLECTION(LINESTRING(170 0,-170 9),"
            + "POLYGON EMPTY),MULTIPOLYGON(((170 40,-170 40,-170 50,170 40)),((0 0,9 0,9 9,0 0))))";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT(190 2)",
                "MULTIPOINT((1 2),(3 4))",
                "POINT EMPTY",
                "LINESTRING EMPTY",
                "LINEARRING EMPTY",
                "POLYGON EMPTY",
                "MULTILINESTRING EMPTY",
                "MULTIPOLYGON EMPTY",
                "GEOMETRYCOLLECTION EMPTY",
                "GEOMETRYCOLLECTION(POINT EMPTY,LINESTRING EMPTY)"
            })
    void pointsAndEmptiesPassThroughAsCopies(String text) {
        Geometry input = wkt(text);
        assertThat(DENSIFIER.densify(input)).isEqualTo(input).isNotSameAs(input);
        assertThat(MEASURE.length(input) + MEASURE.area(input)).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINESTRING(0 0,9 9)",
                "LINEARRING(0 0,9 0,9 9,0 0)",
                "POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1))",
                "MULTILINESTRING((0 0,9 9))",
                "MULTILINESTRING((0 0,9 9),EMPTY)",
                "MULTIPOLYGON(((0 0,9 0,9 9,0 0)))",
                "MULTIPOLYGON(EMPTY,((0 0,9 0,9 9,0 0)))",
                "GEOMETRYCOLLECTION(LINESTRING(0 0,9 9))"
            })
    void theTypeAndTheVerticesAreKept(String text) {
        Geometry input = wkt(text);
        Geometry result = DENSIFIER.densify(input);
        assertThat(result).hasSameClassAs(input);
        assertThat(result.getCoordinates()).hasSizeGreaterThan(20).containsSubsequence(input.getCoordinates());
        assertThat(DENSIFIER.estimateVertices(input)).isEqualTo(result.getNumPoints());
    }

    @Test
    void nestingAndLabelsAreKeptAtEveryLevel() {
        Geometry input = wkt(MIXED);
        input.setSRID(4326);
        input.setUserData("all");
        input.getGeometryN(1).getGeometryN(0).setUserData("line");
        input.getGeometryN(2).getGeometryN(0).setUserData("cut");
        Geometry result = DENSIFIER.densify(input);

        assertThat(result.getSRID()).isEqualTo(4326);
        assertThat(result.getUserData()).isEqualTo("all");
        assertThat(result.getGeometryN(1).getGeometryN(0).getGeometryType()).isEqualTo("MultiLineString");
        assertThat(result.getGeometryN(1).getGeometryN(0).getUserData()).isEqualTo("line");
        assertThat(Geometries.parts(result.getGeometryN(2)))
                .extracting(Geometry::getUserData)
                .containsExactly("cut", "cut", null);
    }

    @Test
    void theInputIsNeitherChangedNorShared() {
        Geometry input = wkt(MIXED);
        for (Coordinate vertex : DENSIFIER.densify(input).getCoordinates()) {
            vertex.x = 0;
        }
        assertThat(input).isEqualTo(wkt(MIXED));
    }

    @Test
    void noTwoVerticesOfAResultAreOneObject() {
        Geometry result = DENSIFIER.densify(wkt(MIXED));
        Geometry before = result.copy();
        result.apply((CoordinateFilter) vertex -> vertex.y = -vertex.y);
        assertThat(Stream.of(result.getCoordinates()).map(vertex -> new Coordinate(vertex.x, -vertex.y)))
                .containsExactly(before.getCoordinates());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CIRCULARSTRING(0 0,10 10,20 0)",
                "COMPOUNDCURVE(CIRCULARSTRING(0 0,10 10,20 0),(20 0,30 0))",
                "CURVEPOLYGON(CIRCULARSTRING(0 0,10 10,20 0,10 -10,0 0))",
                "MULTICURVE(CIRCULARSTRING(0 0,10 10,20 0))",
                "MULTISURFACE(CURVEPOLYGON(CIRCULARSTRING(0 0,10 10,20 0,10 -10,0 0)))"
            })
    void curvesAreLinearisedFirst(String text) throws Exception {
        Geometry curve = new WKTReader2().read(text);
        Geometry linear = ((CurvedGeometry<?>) curve).linearize();
        Geometry result = DENSIFIER.densify(curve);
        assertThat(CurvedGeometries.isCurved(result)).isFalse();
        assertThat(result).isEqualTo(DENSIFIER.densify(linear));
        assertThat(MEASURE.length(curve)).isCloseTo(Oracle.length(linear), within(1e-6));
    }

    static Stream<CoordinateSequenceFactory> sequenceFactories() {
        return Stream.of(
                CoordinateArraySequenceFactory.instance(),
                PackedCoordinateSequenceFactory.DOUBLE_FACTORY,
                PackedCoordinateSequenceFactory.FLOAT_FACTORY,
                new LiteCoordinateSequenceFactory());
    }

    @ParameterizedTest
    @MethodSource("sequenceFactories")
    void sequencesKeepTheirKindAndOrdinates(CoordinateSequenceFactory sequences) {
        for (int[] shape : new int[][] {{2, 0}, {3, 0}, {3, 1}, {4, 1}}) {
            CoordinateSequence input = sequences.create(2, shape[0], shape[1]);
            for (int ordinate = 0; ordinate < shape[0]; ordinate++) {
                input.setOrdinate(0, ordinate, 0);
                input.setOrdinate(1, ordinate, ordinate == 1 ? 0 : 10 + ordinate);
            }
            Geometry line = new GeometryFactory(sequences).createLineString(input);
            CoordinateSequence result = ((LineString) DENSIFIER.withSegments(2).densify(line)).getCoordinateSequence();
            assertThat(result).hasSameClassAs(input);
            assertThat(new int[] {result.getDimension(), result.getMeasures()}).isEqualTo(shape);
            for (int ordinate = 0; ordinate < shape[0]; ordinate++) {
                assertThat(result.getOrdinate(1, ordinate))
                        .isCloseTo(input.getOrdinate(1, ordinate) / 2, within(1e-12));
            }
        }
    }

    @Test
    void newVerticesObeyThePrecisionModel() {
        GeometryFactory tenths = new GeometryFactory(new PrecisionModel(10));
        Dice.forSeeds(150, dice -> {
            Geometry input = dice.noted(wkt(
                    Shapes.FACTORY
                            .createPolygon(dice.star(dice.place(), 1e5, 9e5))
                            .toText(),
                    tenths));
            Geometry result = DENSIFIER
                    .withMaxSegmentLength(dice.noted(dice.scale(3e3, 3e5)))
                    .densify(input);
            Shapes.assertValid(result);
            assertThat(result.getFactory()).isSameAs(tenths);
            assertThat(result.getCoordinates())
                    .allMatch(vertex -> vertex.x == Math.round(vertex.x * 10) / 10.0
                            && vertex.y == Math.round(vertex.y * 10) / 10.0);
        });
        assertThat(GeodesicDensifier.densify(wkt("LINESTRING(0 0,0.2 0)", tenths), 100))
                .isEqualTo(wkt("LINESTRING(0 0,0.1 0,0.2 0)"));
    }

    @Test
    void theLimitIsForTheWholeGeometry() {
        Geometry input = wkt("MULTILINESTRING((0 0,1 0,2 0),(0 1,1 1))");
        GeodesicDensifier densifier = DENSIFIER.withSegments(10);
        assertThat(densifier.withMaxVertices(32).densify(input).getNumPoints()).isEqualTo(32);
        assertThatExceptionOfType(VertexLimitException.class)
                .isThrownBy(() -> densifier.withMaxVertices(31).densify(input))
                .withMessageContainingAll("32", "31");
    }

    @Test
    void everyEntryRefusesTooManyVertices() {
        Geodesic line = GeodesicSolver.of(Spheroid.WGS84).inverse(0, 10, 100, 50);
        Geometry cap = wkt("POLYGON((0 60,120 60,-120 60,0 60))");
        for (GeodesicDensifier fine : List.of(
                DENSIFIER.withMaxSegmentLength(1e-3),
                DENSIFIER.withSegments(Integer.MAX_VALUE).withMaxVertices(Integer.MAX_VALUE),
                DENSIFIER.withMaxDeviation(1e-3).withMaxVertices(1000))) {
            List<Runnable> calls = List.of(
                    () -> fine.densify(cap),
                    () -> fine.estimateVertices(cap),
                    () -> fine.line(line),
                    () -> fine.waypoints(line),
                    () -> fine.estimateVertices(line),
                    () -> fine.circle(Shapes.point(0, 0), 1e6),
                    () -> fine.estimateCircleVertices(Shapes.point(0, 0), 1e6));
            calls.forEach(call ->
                    assertThatExceptionOfType(VertexLimitException.class).isThrownBy(call::run));
        }
        assertThatExceptionOfType(VertexLimitException.class)
                .isThrownBy(() -> DENSIFIER.withSegments(1).line(new Geodesic(0, 0, 0, 0, 1e300, 0, 0)));
    }

    @Test
    void badOptionsAreRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.withSegments(0))
                .withMessageContaining("segments");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.withMaxVertices(-1))
                .withMessageContaining("limit");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.withStep(Double.NaN))
                .withMessageContaining("step");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.withMaxDeviation(0))
                .withMessageContaining("deviation");
    }

    @Test
    void aCheckpointCanCancelWithinOneEdge() {
        AtomicInteger calls = new AtomicInteger();
        Runnable cancelLater = () -> {
            if (calls.incrementAndGet() % 100 == 0) {
                throw new CancellationException();
            }
        };
        GeodesicDensifier fine = DENSIFIER.withMaxDeviation(0.01);
        Geodesic line = GeodesicSolver.of(Spheroid.WGS84).inverse(0, 0, 90, 60);
        List<Runnable> work = List.of(
                () -> fine.densify(wkt("LINESTRING(0 0,90 60)"), cancelLater),
                () -> fine.line(line, cancelLater),
                () -> fine.circle(Shapes.point(0, 0), 1e6, cancelLater));
        work.forEach(
                call -> assertThatExceptionOfType(CancellationException.class).isThrownBy(call::run));
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:4326", "EPSG:4807", "EPSG:3857", "EPSG:32632", "EPSG:7405"})
    void optionsAndTheCrsSurviveSerialization(String code) {
        GeodesicDensifier densifier = GeodesicDensifier.of(Shapes.crs(code))
                .withMethod(GeodesicMethod.PRECISE)
                .withSegments(3)
                .withInterior(Interior.LEFT);
        GeodesicMeasure measure = GeodesicMeasure.of(Shapes.crs(code));
        Geometry input = wkt("LINESTRING(10 20,50 80)");
        assertThat(SerializationUtils.roundtrip(densifier).densify(input)).isEqualTo(densifier.densify(input));
        assertThat(SerializationUtils.roundtrip(measure).length(input)).isEqualTo(measure.length(input));
    }

    @Test
    void oneInstanceServesManyThreads() {
        Geometry input = wkt(MIXED);
        Geometry expected = DENSIFIER.densify(input);
        assertThat(IntStream.range(0, 40).parallel().mapToObj(i -> DENSIFIER.densify(input)))
                .containsOnly(expected);
    }

    @Test
    void theLimitNamesTheNeedOfTheWholeGeometry() {
        Geometry triangle = wkt("POLYGON((175 0,-175 0,-175 10,175 0))");
        GeodesicDensifier fine = DENSIFIER.withMaxSegmentLength(4).withMaxVertices(256_000);
        // Both sides of the cut, from the equator to where the long edge crosses it, are divided too.
        double needed =
                (Oracle.length(triangle) + 2 * Oracle.distance(new Coordinate(180, 0), new Coordinate(180, 5.05))) / 4;
        assertThatThrownBy(() -> fine.densify(triangle))
                .isInstanceOf(VertexLimitException.class)
                .satisfies(e -> assertThat(Double.parseDouble(e.getMessage().replaceAll(".*about (\\d+) .*", "$1")))
                        .isBetween(0.99 * needed, 1.01 * needed));
    }
}
