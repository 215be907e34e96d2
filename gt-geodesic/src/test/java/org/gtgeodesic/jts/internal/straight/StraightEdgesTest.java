package org.gtgeodesic.jts.internal.straight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Oracle.SURFACE;
import static org.gtgeodesic.jts.Oracle.zone;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.FACTORY;
import static org.gtgeodesic.jts.Shapes.MEASURE;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.GeodesicLine;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.Dice;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.GeodesicMeasure;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.gtgeodesic.jts.VertexLimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.io.WKTWriter;

class StraightEdgesTest {
    private static final GeodesicMeasure AS_DRAWN = MEASURE.withLineType(LineType.STRAIGHT);
    private static final GeodesicDensifier STRAIGHT = DENSIFIER.withLineType(LineType.STRAIGHT);
    private static final double A = Oracle.EARTH.EquatorialRadius();
    private static final double E2 = Oracle.EARTH.Flattening() * (2 - Oracle.EARTH.Flattening());

    private static double simpson(DoubleUnaryOperator f) {
        int steps = 20_000;
        return IntStream.rangeClosed(0, steps)
                        .mapToDouble(
                                i -> (i == 0 || i == steps ? 1 : 2 + 2 * (i % 2)) * f.applyAsDouble((double) i / steps))
                        .sum()
                / (3 * steps);
    }

    /** Returns the radii of a parallel and of the meridian's curvature. */
    private static double[] radii(double lat) {
        double w2 = 1 - E2 * Math.pow(Math.sin(Math.toRadians(lat)), 2);
        return new double[] {A * Math.cos(Math.toRadians(lat)) / Math.sqrt(w2), A * (1 - E2) / Math.pow(w2, 1.5)};
    }

    @Test
    void trianglesOfEverySizeMatchTheIntegralsOfLengthAndArea() {
        Dice.forSeeds(60, dice -> {
            double size = dice.scale(1e-3, 170);
            Coordinate[] ring = new Coordinate[4];
            double lon = dice.between(-300, 100);
            double south = dice.below(4) == 0 ? 90 - size : dice.between(-90, 90 - size);
            Arrays.setAll(ring, i -> new Coordinate(lon + dice.between(0, 2 * size), south + dice.between(0, size)));
            ring[3] = ring[0];
            Geometry triangle = dice.noted(FACTORY.createPolygon(ring));
            double length = 0;
            double area = 0;
            for (Coordinate[] ends : Shapes.segments(triangle)) {
                double east = Math.toRadians(ends[1].x - ends[0].x);
                double north = Math.toRadians(ends[1].y - ends[0].y);
                DoubleFunction<double[]> at = t -> radii(ends[0].y + t * (ends[1].y - ends[0].y));
                length += simpson(t -> Math.hypot(at.apply(t)[0] * east, at.apply(t)[1] * north));
                area += simpson(t ->
                        (Math.toRadians(ends[0].x - ring[0].x) + t * east) * at.apply(t)[0] * at.apply(t)[1] * north);
            }
            assertThat(AS_DRAWN.length(triangle)).isCloseTo(length, within(1e-9 * length));
            // A latitude in a double is good to a nanometre, which tells on a sliver.
            assertThat(AS_DRAWN.area(triangle)).isCloseTo(Math.abs(area), within(1e-9 * (Math.abs(area) + length)));
        });
    }

    /** On an equal-area map the area on the ground is that on the map, even over a pole or most of the globe. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EPSG:6931 | POLYGON((-2e6 -1e6,3e6 -2e6,1e6 4e6,-2e6 -1e6),(-1e5 -1e5,1e5 -1e5,0 1e5,-1e5 -1e5))
            EPSG:6931 | POLYGON((0 0,1e6 0,0 1e6,0 0))
            EPSG:6931 | POLYGON((-1e6 0,1e6 0,0 1e6,-1e6 0))
            EPSG:6932 | POLYGON((-8e6 -8e6,8e6 -8e6,8e6 8e6,-8e6 8e6,-8e6 -8e6))
            EPSG:3035 | POLYGON((2e6 3e6,4e6 3e6,4e6 6e6,2e6 3e6))
            EPSG:3035 | POLYGON((3e6 4e6,3000500 4e6,3000500 4000500,3e6 4e6))
            EPSG:5070 | POLYGON((-2e6 3e5,2e6 3e5,2e6 3e6,-2e6 3e6,-2e6 3e5))
            """)
    void anEqualAreaMapHasTheAreaThatItShows(String code, String text) {
        GeodesicMeasure measure = GeodesicMeasure.of(Shapes.crs(code)).withLineType(LineType.STRAIGHT);
        for (Geometry wound : List.of(wkt(text), wkt(text).reverse())) {
            assertThat(measure.area(wound)).isCloseTo(wound.getArea(), within(1e-9 * wound.getArea()));
        }
    }

    @Test
    void theInsideIsTheDrawnOneWhateverTheWinding() {
        Geometry world =
                wkt("POLYGON((-180 -90,-180 90,180 90,180 -90,-180 -90),(-170 -80,170 -80,170 80,-170 80,-170 -80))");
        double area = SURFACE - 2 * zone(80) * 340 / 360;
        assertThat(AS_DRAWN.withInterior(Interior.LEFT).area(world)).isCloseTo(area, within(1e-9 * area));
    }

    @Test
    void verticesLieOnTheDrawnLineAndKeepToEverySpacing() {
        List<CoordinateReferenceSystem> systems = Stream.of("EPSG:4326", "EPSG:3857", "EPSG:3413")
                .map(Shapes::crs)
                .toList();
        Dice.forSeeds(90, dice -> {
            CoordinateReferenceSystem crs = systems.get(dice.noted(dice.below(3)));
            Supplier<Coordinate> place =
                    () -> new Coordinate(dice.between(-179, 179), dice.between(crs == systems.get(2) ? 20 : -89, 89));
            Geometry line = dice.noted(Shapes.project(Shapes.line(place.get(), place.get()), crs));
            double longest = dice.noted(dice.scale(2e5, 2e7));
            double deviation = dice.noted(dice.below(2) == 0 ? 1e9 : dice.scale(2e3, 1e5));
            GeodesicDensifier spaced =
                    GeodesicDensifier.of(crs).withLineType(LineType.STRAIGHT).withMaxSegmentLength(longest);
            GeodesicDensifier densifier = deviation < 1e9 ? spaced.withMaxDeviation(deviation) : spaced;
            Geometry dense = densifier.densify(line);
            assertThat(dense.getNumPoints()).isLessThanOrEqualTo((int) densifier.estimateVertices(line));
            assertThat(densifier.densify(line.reverse()).reverse().equalsExact(dense))
                    .isTrue();
            UnaryOperator<Coordinate> lonLat = position ->
                    Shapes.unproject(FACTORY.createPoint(position), crs).getCoordinate();
            for (Coordinate[] ends : Shapes.segments(dense)) {
                assertThat(line.distance(FACTORY.createPoint(ends[1]))).isLessThan(1e-8);
                GeodesicLine geodesic = Oracle.line(lonLat.apply(ends[0]), lonLat.apply(ends[1]));
                assertThat(geodesic.Distance()).isLessThanOrEqualTo(longest + 1e-3);
                for (double t = 0.25; t < 1; t += 0.25) {
                    Coordinate drawn = lonLat.apply(new LineSegment(ends[0], ends[1]).pointAlong(t));
                    assertThat(Oracle.offset(geodesic, drawn)).isLessThanOrEqualTo(deviation);
                }
            }
        });
    }

    @Test
    void aParallelIsDividedEvenlyAndNeverLeftToGoTheShortWay() {
        assertThat(STRAIGHT.withSegments(1)
                        .densify(wkt("LINESTRING(-170 49,170 49)"))
                        .toText())
                .isEqualTo("LINESTRING (-170 49, -85 49, 0 49, 85 49, 170 49)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPLIT      | LINESTRING ZM(170 0 0 5,190 10 8 7) | MULTILINESTRING ZM((170 0 0 5, 180 5 4 6), (-180 5 4 6, -170 10 8 7))
            CONTINUOUS | LINESTRING ZM(170 0 0 5,190 10 8 7) | LINESTRING ZM(170 0 0 5, 190 10 8 7)
            WRAP360    | LINESTRING(-10 0,0 0,0 5,10 5)      | MULTILINESTRING ((350 0, 360 0, 360 5), (0 5, 10 5))
            SPLIT      | POLYGON((190 0,200 0,200 9,190 0))  | POLYGON ((-170 0, -160 0, -160 9, -170 0))
            SPLIT      | POLYGON Z((170 0 0,190 0 2,190 8 4,170 0 0)) | MULTIPOLYGON Z(((170 0 0, 180 0 1, 180 4 2, 170 0 0)), ((-180 0 1, -170 0 2, -170 8 4, -180 4 2, -180 0 1)))
            """)
    void whatRunsPastTheSeamFollowsTheRule(Antimeridian rule, String input, String expected) {
        assertThat(new WKTWriter(4)
                        .write(STRAIGHT.withSegments(1).withAntimeridian(rule).densify(wkt(input))))
                .isEqualTo(expected);
    }

    @Test
    void anEdgeThatLeavesTheMapIsRefused() {
        CoordinateReferenceSystem conic = Shapes.crs("EPSG:5070");
        Geometry acrossTheGap = Shapes.project(wkt("LINESTRING(80 40,88 40)"), conic);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GeodesicMeasure.of(conic)
                        .withLineType(LineType.STRAIGHT)
                        .length(acrossTheGap))
                .withMessageContaining("leaves the map");
    }

    @Test
    void tooManyVerticesAreRefusedBeforehand() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STRAIGHT.withMaxSegmentLength(1e-3).densify(wkt("LINESTRING(0 0,100 50)")))
                .isInstanceOf(VertexLimitException.class);
    }
}
