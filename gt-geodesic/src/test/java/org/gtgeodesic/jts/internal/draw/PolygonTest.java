package org.gtgeodesic.jts.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Oracle.SURFACE;
import static org.gtgeodesic.jts.Oracle.assertCovers;
import static org.gtgeodesic.jts.Oracle.zone;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.MEASURE;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.List;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class PolygonTest {
    private static final GeodesicDensifier COARSE = DENSIFIER.withMaxSegmentLength(200_000);
    private static final GeodesicDensifier LEFT = COARSE.withInterior(Interior.LEFT);

    private static void assertCoversEveryWay(Geometry input, double area) {
        for (Geometry wound : List.of(input, input.reverse())) {
            assertThat(MEASURE.area(wound)).isCloseTo(area, within(1e-12 * area + 0.1));
            for (Antimeridian rule : Antimeridian.values()) {
                Geometry result = COARSE.withAntimeridian(rule).densify(wound);
                assertCovers(result, area);
                assertThat(COARSE.withAntimeridian(rule).estimateVertices(wound))
                        .isGreaterThanOrEqualTo(result.getNumPoints());
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            given as 0 to 360     | 2 | 0 | (170 40,190 40,190 50,170 50,170 40)
            an edge on the seam   | 1 | 0 | (180 0,-170 0,-170 10,180 10,180 0)
            a notch to the seam   | 3 | 0 | (170 0,-170 0,-170 20,170 20,180 10,170 0)
            four crossings        | 3 | 0 | (170 0,-170 0,-170 5,175 5,175 15,-170 15,-170 20,170 20,170 0)
            a crossing hole       | 2 | 0 | (170 40,-170 40,-170 60,170 60,170 40),(175 45,175 55,-175 55,-175 45,175 45)
            a hole on one side    | 2 | 1 | (170 40,-170 40,-170 60,170 60,170 40),(-175 45,-175 55,-172 50,-175 45)
            a hole that touches   | 2 | 1 | (170 40,-170 40,-170 60,170 60,170 40),(180 50,175 45,175 55,180 50)
            a cap with a hole     | 1 | 1 | (0 60,120 60,-120 60,0 60),(10 80,30 80,20 85,10 80)
            a ring round the pole | 1 | 0 | (0 50,120 50,-120 50,0 50),(10 85,130 85,-110 85,10 85)
            a cap cut three times | 2 | 0 | (0 70,170 70,-170 60,170 50,-160 40,-120 70,0 70)
            a corner on the pole  | 1 | 0 | (10 70,50 70,30 90,10 70)
            by a far longitude    | 1 | 0 | (10 70,50 70,-100 90,10 70)
            the same, on the seam | 2 | 0 | (170 -70,-170 -70,0 -90,170 -70)
            a wedge on the seam   | 2 | 0 | (170 80,-170 80,-170 90,170 90,170 80)
            a wide corner         | 2 | 0 | (60 70,180 70,-60 70,0 90,60 70)
            an edge over the pole | 1 | 0 | (-90 70,90 70,0 50,-90 70)
            its other half        | 2 | 0 | (-90 70,90 70,180 50,-90 70)
            next to the pole      | 1 | 0 | (0 89.9999999,100 60,20 50,0 89.9999999)
            a hair to the pole    | 1 | 0 | (10 0,10.0000000005 0,10 90,10 0)
            a lune                | 1 | 0 | (0 -90,10 0,0 90,50 0,0 -90)
            """)
    void aRingBoundsItsSmallerSide(String name, int parts, int holes, String rings) {
        Geometry input = wkt("POLYGON(" + rings + ")");
        assertCoversEveryWay(input, Oracle.area(input));
        List<Polygon> result = Geometries.polygons(COARSE.densify(input));
        assertThat(result).hasSize(parts);
        assertThat(result.stream().mapToInt(Polygon::getNumInteriorRing).sum()).isEqualTo(holes);
    }

    @ParameterizedTest
    @CsvSource({"-180, -90, 90", "-180, 40, 50", "-180, -80, 80", "-180, -90, 60", "0, -90, 90", "0, -60, 70"})
    void mapFrameStaysAsDrawn(int west, int south, int north) {
        Geometry band = wkt("POLYGON((W S,E S,E N,W N,W S))"
                .replace("W ", west + " ")
                .replace("E ", west + 360 + " ")
                .replace(" S", " " + south)
                .replace(" N", " " + north));
        assertCoversEveryWay(band, zone(north) - zone(south));
        assertCovers(LEFT.densify(band.reverse()), zone(north) - zone(south));
    }

    @Test
    void aBoxFromPoleToPoleStaysAsDrawn() {
        assertCoversEveryWay(wkt("POLYGON((-170 -90,170 -90,170 90,-170 90,-170 -90))"), SURFACE * 340 / 360);
    }

    @Test
    void theWorldKeepsAHoleAcrossTheSeam() {
        String hole = "(170 0,-170 0,-170 20,170 20,170 0)";
        assertCoversEveryWay(
                wkt("POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90)," + hole + ")"),
                SURFACE - Oracle.area(wkt("POLYGON(" + hole + ")")));
    }

    @Test
    void theEquatorBoundsTheNorth() {
        Geometry equator = wkt("POLYGON((0 0,120 0,-120 0,0 0))");
        assertCoversEveryWay(equator, SURFACE / 2);
        assertThat(COARSE.densify(equator).contains(point(5, 45))).isTrue();
        assertThat(COARSE.densify(equator.reverse()).contains(point(5, 45))).isTrue();
        assertThat(LEFT.densify(equator.reverse()).contains(point(5, -45))).isTrue();
    }

    @Test
    void aClockwiseShellCanBoundTheRestOfTheGlobeAndKeepItsHoles() {
        double shell = Oracle.area(wkt("POLYGON((0 0,0 10,10 10,10 0,0 0))"));
        double hole = Oracle.area(wkt("POLYGON((170 0,170 20,-170 20,170 0))"));
        Geometry input = wkt("POLYGON((0 0,0 10,10 10,10 0,0 0),(170 0,170 20,-170 20,170 0))");
        assertCovers(LEFT.densify(input), SURFACE - shell - hole);
        assertThat(MEASURE.withInterior(Interior.LEFT).area(input)).isCloseTo(SURFACE - shell - hole, within(1.0));
    }

    @Test
    void aHoleCanBeMoreThanHalfTheGlobe() {
        String outer = "(0 -60,120 -60,-120 -60,0 -60)";
        String inner = "(0 -10,-120 -10,120 -10,0 -10)";
        assertCovers(
                LEFT.densify(wkt("POLYGON(" + outer + "," + inner + ")")),
                Oracle.area(wkt("POLYGON(" + inner + "," + outer + ")")));
    }

    @Test
    void aHoleWoundLikeItsShellIsStillAHole() {
        Geometry input = wkt("POLYGON((0 0,10 0,10 10,0 10,0 0),(2 2,4 2,4 4,2 2))");
        assertCovers(LEFT.densify(input), Oracle.area(input));
    }

    @Test
    void cutPartsKeepTheWindingOfTheInput() {
        Geometry input = wkt("POLYGON((170 40,-170 40,-170 50,170 50,170 40))");
        assertThat(Geometries.polygons(COARSE.densify(input)))
                .allMatch(part -> Orientation.isCCW(part.getCoordinates()));
        assertThat(Geometries.polygons(COARSE.densify(input.reverse())))
                .noneMatch(part -> Orientation.isCCW(part.getCoordinates()));
    }

    @Test
    void partsThatArriveCutStayApartOrJoinUp() {
        Geometry cut =
                wkt("MULTIPOLYGON(((170 0,180 0,180 10,170 10,170 0)),((-180 0,-170 0,-170 10,-180 10,-180 0)))");
        assertCoversEveryWay(cut, Oracle.area(cut));
        assertThat(COARSE.densify(cut).getCoordinates()).containsSubsequence(cut.getCoordinates());
        assertThat(COARSE.withAntimeridian(Antimeridian.WRAP360).densify(cut).getNumGeometries())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(170 40,-170 40,-170 60,170 60,170 40),(-175 45,-175 55,175 50,-175 45)",
                "(170 70,-170 70,0 90,170 70)",
                "(170 80,-170 80,-170 90,170 90,170 80)"
            })
    void continuousLongitudesKeepAPolygonWhole(String rings) {
        Geometry result = COARSE.withAntimeridian(Antimeridian.CONTINUOUS).densify(wkt("POLYGON(" + rings + ")"));
        assertThat(result).isInstanceOf(Polygon.class);
        assertThat(result.getEnvelopeInternal().getMinX()).isEqualTo(170);
        assertThat(result.getEnvelopeInternal().getMaxX()).isEqualTo(190);
    }

    @Test
    void aCutPolygonKeepsItsVerticesAndInterpolatesZAndM() {
        Geometry input = wkt("POLYGON ZM((170.1 0 0 1,-170.1 0 10 2,-170.1 9 30 3,170.1 9 20 4,170.1 0 0 1))");
        Coordinate[] result = COARSE.densify(input).getCoordinates();
        for (Coordinate vertex : input.getCoordinates()) {
            assertThat(result).anyMatch(same -> same.equals3D(vertex) && same.getM() == vertex.getM());
        }
        assertThat(result).allMatch(vertex -> vertex.getZ() >= 0 && vertex.getM() >= 1);
        assertThat(result)
                .filteredOn(vertex -> Math.abs(vertex.x) == 180 && vertex.y == 0)
                .isNotEmpty()
                .allMatch(vertex -> Math.abs(vertex.getZ() - 5) < 1e-12 && Math.abs(vertex.getM() - 1.5) < 1e-12);
    }

    /** The vertex at latitude 60.2 lies between the geodesic, which reaches 60.38, and its chord. */
    @Test
    void segmentsThatCrossWhereTheGeodesicsDoNotAreHalved() {
        Geometry input = wkt("POLYGON((0 60,0 50,10 60.2,20 50,20 60,0 60))");
        Geometry result = DENSIFIER.withSegments(1).densify(input);
        assertCovers(result, Oracle.area(input));
        assertThat(result.getCoordinates()).hasSizeLessThan(10).containsSubsequence(input.getCoordinates());
    }

    @Test
    void aTriangleThatIsFlatOnlyOnTheMapKeepsItsArea() {
        Geometry input = wkt("POLYGON((0 60,10 60,20 60,0 60))");
        assertCovers(DENSIFIER.withSegments(1).densify(input), Oracle.area(input));
    }

    /** The hole lies between the northern geodesic and its chord, and crosses neither. */
    @Test
    void aHoleThatCoarseSegmentsWouldPassByIsKept() {
        Geometry input = wkt("POLYGON((0 60,0 50,20 50,20 60,0 60),(9 60.1,11 60.1,10 60.2,9 60.1))");
        assertCovers(DENSIFIER.withSegments(1).densify(input), Oracle.area(input));
    }

    @ParameterizedTest
    @CsvSource({"0", "175"})
    void bothLobesOfARingThatCrossesAreKept(int lon) {
        Geometry bowTie =
                wkt("POLYGON Z((%d -5 1,%d 5 1,%d -5 1,%d 5 1,%d -5 1))".formatted(lon, lon + 20, lon + 20, lon, lon));
        Geometry result = DENSIFIER.withSegments(20).densify(bowTie);
        assertCovers(result, 2 * Oracle.area(wkt("POLYGON((0 -5,10 0,0 5,0 -5))")));
        assertThat(result.getCoordinates()).allMatch(vertex -> vertex.getZ() == 1);
    }

    /** Valid on a flat map, but the southern edge bulges north past the notch. */
    @Test
    void aRingThatItsGeodesicsMakeCrossIsRepaired() {
        Geometry input = wkt("POLYGON((0 50,60 50,60 70,30 52,0 70,0 50))");
        Geometry result = COARSE.densify(input);
        Shapes.assertValid(result);
        assertThat(result.getNumGeometries()).isEqualTo(3);
        assertThat(MEASURE.area(result)).isGreaterThan(Oracle.area(input));
    }

    @Test
    void whatARingWindsRoundTwiceIsKept() {
        Geometry star = COARSE.densify(wkt("POLYGON((0 10,6 -8,-9 3,9 3,-6 -8,0 10))"));
        Shapes.assertValid(star);
        assertThat(star.contains(point(0, 0))).isTrue();
    }

    @Test
    void partsThatOverlapAreMerged() {
        Geometry input = wkt("MULTIPOLYGON(((0 0,20 0,0 90,0 0)),((10 0,30 0,10 90,10 0)))");
        assertCovers(COARSE.densify(input), SURFACE / 24);
    }

    @Test
    void aRingWithNoAreaComesOutEmpty() {
        assertThat(COARSE.densify(wkt("POLYGON((0 0,5 0,9 0,0 0))")).toText()).isEqualTo("POLYGON EMPTY");
        assertThat(LEFT.densify(wkt("POLYGON((3 4,3 4,3 4,3 4))")).toText()).isEqualTo("POLYGON EMPTY");
    }

    @Test
    void aSliverOfThreeCentimetresBySixThousandKilometresKeepsItsArea() {
        Geometry sliver = wkt("POLYGON((179.99999969819945 -38.54873217677431,-179.99999979006068 -33.24236913210477,"
                + "125.55939344919858 -89.99999199771395,179.99999969819945 -38.54873217677431))");
        Geometry dense = DENSIFIER
                .withMaxSegmentLength(326_668)
                .withAntimeridian(Antimeridian.WRAP360)
                .densify(sliver);
        Shapes.assertValid(dense);
        // The tracer may be 0.01 mm off all along the perimeter.
        assertThat(Oracle.drawnArea(dense)).isCloseTo(Oracle.area(sliver), within(1e-5 * Oracle.length(sliver)));
    }

    @Test
    void aRepairStaysValidWhereThreeEdgesMeetInOnePoint() {
        Geometry input = wkt("POLYGON((170 0,180 30,-180 -90,10 -30,-170 30,90 -80,-170 0,90 80,170 0))");
        Shapes.assertValid(DENSIFIER
                .withSegments(1)
                .withAntimeridian(Antimeridian.CONTINUOUS)
                .densify(input));
    }
}
