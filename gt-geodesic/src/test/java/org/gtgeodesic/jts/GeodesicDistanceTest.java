package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Shapes.line;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.Intersection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;

class GeodesicDistanceTest {
    private static final GeodesicDistance DISTANCE = GeodesicDistance.of(null);
    private static final GeodesicDistance STRAIGHT = DISTANCE.withLineType(LineType.STRAIGHT);
    private static final double MICRON = 1e-6;

    @Test
    void aPointBesideALine() {
        Geometry line = wkt("LINESTRING Z(-5.71472 50.06639 0, -3.07 58.64389 100)");
        assertThat(DISTANCE.distance(point(-6, 54), line)).isCloseTo(87_966.242, within(5e-4));
        Coordinate[] nearest = DISTANCE.nearestPoints(line, point(-6, 54));
        assertThat(nearest[1]).isEqualTo(new Coordinate(-6, 54));
        assertThat(Oracle.distance(nearest[0], nearest[1])).isCloseTo(87_966.242, within(5e-4));
        assertThat(nearest[0].getZ())
                .isCloseTo(100 * Oracle.distance(line.getCoordinate(), nearest[0]) / Oracle.length(line), within(1e-9));
        assertThat(DISTANCE.isWithinDistance(line, point(-6, 54), 87_966.25)).isTrue();
        assertThat(DISTANCE.isWithinDistance(line, point(-6, 54), 87_966.24)).isFalse();
    }

    @Test
    void pointsOnALongLineAreOnIt() {
        Coordinate[] ends = {new Coordinate(-73.78, 40.64), new Coordinate(139.78, 35.55)};
        for (int i = 0; i <= 100; i++) {
            Coordinate on = BruteForce.geodesic(ends[0], ends[1]).apply(i / 100.0);
            assertThat(DISTANCE.intersects(point(on.x, on.y), line(ends))).isTrue();
        }
    }

    @Test
    void pointsAndGeodesicsAgreeWithBruteForce() {
        Dice.forSeeds(100, dice -> {
            Coordinate place = dice.noted(dice.place());
            Coordinate start = dice.place();
            Geometry line = dice.noted(line(start, Oracle.travel(start, dice.between(0, 360), dice.scale(1, 1.9e7))));
            assertThat(DISTANCE.distance(point(place.x, place.y), line))
                    .isCloseTo(BruteForce.toEdges(place, line), within(1e-4));
        });
    }

    @Test
    void straightEdgesAgreeWithBruteForce() {
        Dice.forSeeds(12, dice -> {
            List<Geometry> lines = new ArrayList<>();
            List<DoubleFunction<Coordinate>> edges = new ArrayList<>();
            for (int i = 0; i < 2; i++) {
                double lat = dice.between(-80, 80);
                Coordinate p = new Coordinate(dice.between(-100, -20), lat);
                Coordinate q = new Coordinate(dice.between(-10, 100), lat + dice.between(-9, 9));
                lines.add(dice.noted(line(p, q)));
                edges.add(BruteForce.straight(p, q));
            }
            assertThat(STRAIGHT.distance(lines.get(0), lines.get(1)))
                    .isCloseTo(BruteForce.distance(edges.get(0), edges.get(1)), within(1e-4));
        });
    }

    @Test
    void curvesThatFaceEachOtherAreNearestBetweenTheirVertices() {
        // On a polar map, a straight line beside the pole bows towards it.
        CoordinateReferenceSystem polar = Shapes.crs("EPSG:3413");
        Geometry one = wkt("LINESTRING(-3000000 2000000, 2000000 2000000)");
        Geometry other = wkt("LINESTRING(-1000000 2500000, 3000000 2500000)");
        DoubleFunction<Coordinate> first =
                t -> Shapes.unproject(point(-3e6 + 5e6 * t, 2e6), polar).getCoordinate();
        DoubleFunction<Coordinate> second =
                t -> Shapes.unproject(point(-1e6 + 4e6 * t, 2.5e6), polar).getCoordinate();
        assertThat(GeodesicDistance.of(polar).withLineType(LineType.STRAIGHT).distance(one, other))
                .isCloseTo(BruteForce.distance(first, second), within(1e-4));
        Geometry north = wkt("LINESTRING(-33 40, 50 40)");
        Geometry slanted = wkt("LINESTRING(-40 -40, 41 -39.99)");
        assertThat(STRAIGHT.distance(north, slanted))
                .isCloseTo(Oracle.distance(new Coordinate(41, -39.99), new Coordinate(41, 40)), within(MICRON));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            round the pole      | POLYGON((0 80, 120 80, -120 80, 0 80))                         | POINT(10 90)     | POINT(60 80)
            across 180          | POLYGON((170 0, -170 0, -170 10, 170 10, 170 0))               | POINT(-180 5)    | POINT(0 5)
            from 0 to 360       | POLYGON((170 0, 190 0, 190 10, 170 10, 170 0))                 | POINT(-175 5)    | POINT(195 5)
            a band              | POLYGON((-180 10, 180 10, 180 20, -180 20, -180 10))           | POINT(33 19.999) | POINT(33 20.001)
            a cap with frame    | POLYGON((-180 -90, 180 -90, 180 -60, -180 -60, -180 -90))      | POINT(0 -90)     | POINT(0 90)
            a hole              | POLYGON((0 0, 9 0, 9 9, 0 9, 0 0), (4 4, 5 4, 5 5, 4 5, 4 4))  | POINT(4 3)       | POINT(4.5 4.5)
            under a bulge       | POLYGON((-50 0, 50 0, 50 50, -50 50, -50 0))                   | POINT(0 61)      | POINT(0 62)
            a bow tie           | POLYGON((0 0, 10 10, 10 0, 0 10, 0 0))                         | POINT(9 5)       | POINT(5 1)
            a line within       | POLYGON((0 0, 9 0, 9 9, 0 9, 0 0))            | LINESTRING(1 1, 2 2)   | LINESTRING(-1 1, -2 2)
            a line through      | POLYGON((0 0, 9 0, 9 9, 0 9, 0 0))            | LINESTRING(-1 1, 12 2) | LINESTRING(-1 11, 12 12)
            a corner in common  | POLYGON((0 0, 9 0, 9 9, 0 0)) | POLYGON((9 9, 20 9, 20 20, 9 9)) | POLYGON((9.01 9, 20 9, 20 20, 9.01 9))
            a collection        | GEOMETRYCOLLECTION(POINT(50 50), POLYGON((0 0, 9 0, 9 9, 0 0))) | MULTIPOINT(80 0, 8 1) | MULTIPOINT(80 0, 1 8)
            """)
    void meetsOneAndNotTheOther(String name, String text, String meeting, String apart) {
        for (Geometry shape : List.of(wkt(text), wkt(text).reverse())) {
            assertThat(DISTANCE.distance(shape, wkt(meeting))).isZero();
            assertThat(DISTANCE.distance(wkt(meeting), shape)).isZero();
            assertThat(DISTANCE.intersects(shape, wkt(apart))).isFalse();
            assertThat(DISTANCE.distance(wkt(apart), shape))
                    .isPositive()
                    .isCloseTo(DISTANCE.distance(shape, wkt(apart)), within(MICRON));
        }
    }

    @Test
    void aStarHoldsItsCentreAnywhereAndUnderEitherRule() {
        Dice.forSeeds(150, dice -> {
            Coordinate centre = dice.place();
            double size = dice.scale(100, 3e6);
            LinearRing ring = dice.star(centre, size / 2, size);
            Geometry star = dice.noted(Shapes.FACTORY.createPolygon(ring));
            Coordinate out = Oracle.travel(centre, dice.between(0, 360), dice.between(1.01 * size, 1.6e7));
            Geometry inside = dice.noted(point(centre.x, centre.y));
            Geometry outside = dice.noted(point(out.x, out.y));
            double expected = BruteForce.toEdges(out, star);
            assertThat(DISTANCE.distance(star, inside)).isZero();
            assertThat(DISTANCE.distance(outside, star)).isCloseTo(expected, within(MICRON));
            Geometry cut = Shapes.DENSIFIER.withSegments(1).densify(star);
            assertThat(DISTANCE.distance(inside, cut)).isZero();
            assertThat(DISTANCE.along(cut).length()).isCloseTo(Oracle.length(ring), within(1e-3));
            GeodesicDistance left = DISTANCE.withInterior(Interior.LEFT);
            assertThat(left.intersects(star, inside)).isNotEqualTo(left.intersects(star, outside));
        });
    }

    @ParameterizedTest
    @EnumSource(LineType.class)
    void aCutIsNoCoast(LineType type) {
        GeodesicDistance distance = DISTANCE.withLineType(type);
        Geometry halves = wkt("MULTIPOLYGON(((170 -9, 180 -9, 180 9, 170 9, 170 -9)),"
                + "((-180 -9, -170 -9, -170 5, -179.99995 5, -180 0, -180 -9)))");
        assertThat(distance.intersections(wkt("LINESTRING(175 2, 185 2)"), halves))
                .isEmpty();
        assertThat(distance.distance(point(-179.99999, 4), halves)).isZero();
        assertThat(distance.intersections(wkt("LINESTRING(175 7, 185 7)"), halves))
                .hasSize(1);
        // The world less a cap, whose sides lie on those of the world.
        Geometry world = wkt("POLYGON((-180 -90, 180 -90, 180 90, -180 90, -180 -90),"
                + "(-180 -90, 180 -90, 180 -60, -180 -60, -180 -90))");
        assertThat(distance.distance(point(179.9, -80), world))
                .isCloseTo(Oracle.distance(new Coordinate(0, -80), new Coordinate(0, -60)), within(MICRON));
    }

    @Test
    void aSmallParcelOnTheAntimeridianKeepsAllItsSides() {
        Geometry parcel = wkt("POLYGON((179.9999 0, -179.9999 0, -179.9999 0.05, 179.9999 0.05, 179.9999 0))");
        Coordinate beside = new Coordinate(179.9998, 0.02);
        assertThat(DISTANCE.distance(point(beside.x, beside.y), parcel))
                .isCloseTo(BruteForce.toEdges(beside, parcel), within(MICRON));
    }

    @Test
    void theWholeGlobeHoldsEverything() {
        Geometry world = wkt("POLYGON((-180 -90, 180 -90, 180 90, -180 90, -180 -90))");
        for (Geometry other : List.of(world, point(180, 90), point(3, 4), point(0, -90))) {
            assertThat(DISTANCE.distance(world, other)).isZero();
            assertThat(STRAIGHT.distance(other, world)).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:3857", "EPSG:4326", "EPSG:32630", "EPSG:3413"})
    void aCrsChangesNothingButTheNumbers(String code) {
        CoordinateReferenceSystem crs = Shapes.crs(code);
        Geometry zone = wkt("POLYGON((-5.7 50, -3 58.6, -1 52, -5.7 50))");
        for (LineType type : LineType.values()) {
            assertThat(GeodesicDistance.of(crs)
                            .withLineType(type)
                            .distance(Shapes.project(point(-3, 53), crs), Shapes.project(zone, crs)))
                    .isZero();
        }
        Coordinate[] nearest =
                GeodesicDistance.of(crs).nearestPoints(Shapes.project(point(-6, 54), crs), Shapes.project(zone, crs));
        Geometry back = Shapes.unproject(line(nearest), crs);
        assertThat(Oracle.length(back)).isCloseTo(BruteForce.toEdges(new Coordinate(-6, 54), zone), within(1e-3));
    }

    @Test
    void linesShareEachPointAndStretchOnce() {
        Geometry route = wkt("LINESTRING(-5 0, 2 0, 4 0, 20 0)");
        List<Intersection> shared = DISTANCE.intersections(
                route, wkt("LINESTRING(-2 -1, -2 0, -2 1, 1 0, 3 0, 6 0, 8 3, 10 0, 12 3, 12 -3)"));
        double degree = Oracle.distance(new Coordinate(0, 0), new Coordinate(1, 0));
        assertThat(shared).extracting(Intersection::isPoint).containsExactly(true, false, true, true);
        assertThat(shared.stream()
                        .flatMapToDouble(each ->
                                DoubleStream.of(each.start().along(), each.end().along()))
                        .map(metres -> metres / degree)
                        .toArray())
                .containsExactly(new double[] {3, 3, 6, 11, 15, 15, 17, 17}, within(1e-12));
        assertThat(shared.get(0).start().alongOther())
                .isCloseTo(Oracle.distance(new Coordinate(0, -1), new Coordinate(0, 0)), within(MICRON));
    }

    @ParameterizedTest
    @EnumSource(LineType.class)
    void neighboursShareOneBorderWhereverTheirRingsStart(LineType type) {
        GeodesicDistance distance = DISTANCE.withLineType(type);
        Geometry east = wkt("POLYGON((10 40, 13 45, 11 50, 30 50, 10 40))");
        for (String ring : List.of("10 40, 13 45, 11 50, 0 45, 10 40", "11 50, 0 45, 10 40, 13 45, 11 50")) {
            assertThat(distance.intersections(wkt("POLYGON((" + ring + "))"), east))
                    .extracting(Intersection::isPoint)
                    .containsExactly(false);
        }
        assertThat(distance.intersections(east, wkt("LINESTRING(10 30, 10 40)")))
                .hasSize(1);
    }

    @Test
    void aCurveCanCrossTwiceWithinOneShortArc() {
        // The parallel is map frame, and the geodesic rises 420 m above its ends.
        Geometry geodesic = wkt("LINESTRING(1 60, 3 60)");
        assertThat(DISTANCE.intersections(wkt("LINESTRING(-180 60.002, 180 60.002)"), geodesic))
                .hasSize(2);
        Coordinate top = BruteForce.geodesic(new Coordinate(1, 60), new Coordinate(3, 60))
                .apply(0.5);
        assertThat(DISTANCE.distance(geodesic, wkt("LINESTRING(-180 60.01, 180 60.01)")))
                .isCloseTo(Oracle.distance(top, new Coordinate(2, 60.01)), within(MICRON));
    }

    @ParameterizedTest
    @EnumSource(LineType.class)
    void aMeridianCrossesAParallelOnce(LineType type) {
        GeodesicDistance distance = DISTANCE.withLineType(type);
        Dice.forSeeds(60, dice -> {
            double size = dice.scale(1e-4, 9);
            double lon = dice.between(-170, 170);
            double lat = dice.between(-80, 80);
            Geometry meridian = dice.noted(line(
                    new Coordinate(lon, lat - dice.between(0, size)),
                    new Coordinate(lon, lat + dice.between(0, size))));
            boolean isWhole = type == LineType.GEODESIC || dice.below(2) == 0;
            Geometry parallel = dice.noted(line(
                    new Coordinate(isWhole ? -180 : lon - size, lat),
                    new Coordinate(isWhole ? 180 : lon + size / 3, lat)));
            for (List<Intersection> found :
                    List.of(distance.intersections(meridian, parallel), distance.intersections(parallel, meridian))) {
                assertThat(found).singleElement().matches(Intersection::isPoint);
                Intersection.Point at = found.get(0).start();
                assertThat(Oracle.distance(new Coordinate(at.lon(), at.lat()), new Coordinate(lon, lat)))
                        .isLessThan(MICRON);
            }
            assertThat(distance.distance(meridian, parallel)).isZero();
        });
    }

    /** Straight lines meet on the ground just where they do on the map, as do rhumb lines on Mercator's. */
    @ParameterizedTest
    @CsvSource({
        "STRAIGHT, EPSG:4326, 10",
        "STRAIGHT, EPSG:3031, 3e5",
        "STRAIGHT, EPSG:3857, 100",
        "RHUMB, EPSG:3395, 1e6"
    })
    void linesOnAGridMeetWhereJtsSaysTheyDo(LineType type, String code, double cell) {
        GeodesicDistance distance = GeodesicDistance.of(Shapes.crs(code)).withLineType(type);
        Dice.forSeeds(150, dice -> {
            Coordinate[] ends = new Coordinate[4];
            Arrays.setAll(ends, i -> new Coordinate(cell * (dice.below(7) - 3), cell * (dice.below(7) - 3)));
            Geometry one = dice.noted(line(ends[0], ends[1]));
            Geometry other = dice.noted(line(ends[2], ends[3]));
            if (one.isValid() && other.isValid()) {
                Geometry shared = one.intersection(other);
                assertThat(distance.intersections(one, other))
                        .extracting(Intersection::isPoint)
                        .isEqualTo(shared.isEmpty() ? List.of() : List.of(shared instanceof Point));
            }
        });
    }

    @Test
    void aLineThatReturnsToABorderMeetsItTwice() {
        assertThat(DISTANCE.intersections(wkt("LINESTRING(-5 5, 5 5, 0 7, -5 5)"), wkt("LINESTRING(-5 0, -5 9)")))
                .hasSize(2);
    }

    @Test
    void emptyGeometriesHaveNoDistance() {
        Geometry empty = wkt("POLYGON EMPTY");
        assertThat(DISTANCE.intersects(empty, point(0, 0))).isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DISTANCE.distance(point(0, 0), empty))
                .withMessageContaining("empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DISTANCE.isWithinDistance(empty, empty, -1))
                .withMessageContaining("-1");
    }
}
