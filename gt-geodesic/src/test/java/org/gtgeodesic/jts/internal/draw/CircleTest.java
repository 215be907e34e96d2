package org.gtgeodesic.jts.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.MEASURE;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.Arrays;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.Dice;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class CircleTest {
    /** Two solvers good to 15 nm, and a longitude that may move 0.1 micrometre onto the seam. */
    private static final double ON_CIRCLE = 1e-6;

    private static boolean isFrame(Coordinate vertex, Antimeridian rule) {
        return Math.abs(vertex.y) == 90
                || (rule == Antimeridian.WRAP360 ? vertex.x % 360 == 0 : Math.abs(vertex.x) == 180);
    }

    private static void assertIsCircle(Geometry circle, Coordinate centre, double radius, Antimeridian rule) {
        Shapes.assertValid(circle);
        assertThat(circle.isEmpty()).isFalse();
        for (Coordinate[] ends : Shapes.segments(circle)) {
            if (isFrame(ends[0], rule) && isFrame(ends[1], rule)) {
                assertThat(Oracle.distance(centre, ends[0])).isLessThan(radius + ON_CIRCLE);
            } else {
                assertThat(Oracle.distance(centre, ends[0])).isCloseTo(radius, within(ON_CIRCLE));
                assertThat(Oracle.distance(centre, ends[1])).isCloseTo(radius, within(ON_CIRCLE));
            }
        }
    }

    @Test
    void randomCirclesCoverWhatIsWithinTheirRadius() {
        Dice.forSeeds(300, dice -> {
            Coordinate centre = dice.noted(dice.below(4) == 0 ? dice.gridPlace() : dice.place());
            double radius = dice.noted(
                    switch (dice.below(5)) {
                        case 0 -> dice.scale(0.01, 1e6);
                        case 1 -> Oracle.HALF_MERIDIAN - dice.scale(1, 1e5);
                        case 2 -> Math.max(1, Oracle.distance(centre, new Coordinate(0, 90)) % 2e7);
                        default -> dice.between(1e5, 2e7);
                    });
            Antimeridian rule = dice.noted(dice.below(2) == 0 ? Antimeridian.SPLIT : Antimeridian.WRAP360);
            GeodesicDensifier densifier =
                    DENSIFIER.withMaxSegmentLength(300_000).withAntimeridian(rule);
            Geometry circle = densifier.circle(point(centre.x, centre.y), radius);

            assertIsCircle(circle, centre, radius, rule);
            assertThat(densifier.estimateCircleVertices(point(centre.x, centre.y), radius))
                    .isGreaterThanOrEqualTo(circle.getNumPoints());
            // A circle on Earth is within 1% of the globe of the same on a sphere.
            double cap = Oracle.SURFACE * Math.pow(Math.sin(Math.PI / 2 * radius / Oracle.HALF_MERIDIAN), 2);
            assertThat(Oracle.drawnArea(circle)).isCloseTo(cap, within(0.02 * cap + 1));
            for (Coordinate[] ends : Shapes.segments(circle)) {
                assertThat(Oracle.distance(ends[0], ends[1])).isLessThan(300_000 + ON_CIRCLE);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "10, 50, 1000000, 1, 0",
        "179, -20, 1000000, 2, 0",
        "30, 80, 3000000, 1, 0",
        "0, -90, 3000000, 1, 0",
        "0, 0, 12000000, 1, 0",
        "150, 10, 17000000, 1, 1"
    })
    void circlesHaveThePartsAndHolesOfTheirShape(double lon, double lat, double radius, int parts, int holes) {
        Geometry circle = DENSIFIER.circle(point(lon, lat), radius);
        assertIsCircle(circle, new Coordinate(lon, lat), radius, Antimeridian.SPLIT);
        assertThat(circle.getNumGeometries()).isEqualTo(parts);
        Polygon first = (Polygon) circle.getGeometryN(0);
        assertThat(first.getNumInteriorRing()).isEqualTo(holes);
        assertThat(Orientation.isCCW(first.getExteriorRing().getCoordinates())).isTrue();
        assertThat(circle.covers(point(lon, lat))).isTrue();
    }

    /** From the equator, geodesics heading east reach the cut locus after 19,970,326 m. */
    @ParameterizedTest
    @CsvSource({"0, 19970000", "0, 19971000", "0, 19990000", "30, 19995000", "-65, 20003000", "30, 20003930"})
    void pastTheCutLocusOnlyALensIsLeftOut(double lat, double radius) {
        Coordinate centre = new Coordinate(100, lat);
        Polygon circle = (Polygon) DENSIFIER.circle(point(centre.x, lat), radius);
        assertIsCircle(circle, centre, radius, Antimeridian.SPLIT);
        assertThat(circle.getNumInteriorRing()).isOne();
        var lens = circle.getInteriorRingN(0).getEnvelopeInternal();
        for (double beyond :
                new double[] {lens.getMinX() - lens.getWidth() / 100, lens.getMaxX() + lens.getWidth() / 100}) {
            assertThat(Oracle.distance(centre, new Coordinate(beyond, -lat))).isLessThan(radius);
        }
        assertThat(circle.covers(point(-80, -lat))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {20003931.458626, 2.1e7, 1e300})
    void halfAMeridianOrMoreIsTheWholeGlobe(double radius) {
        for (Antimeridian rule : Antimeridian.values()) {
            Oracle.assertCovers(DENSIFIER.withAntimeridian(rule).circle(point(5, 5), radius), Oracle.SURFACE);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 2, 3, 3.14})
    void onASphereTheAreaIsThatOfACap(double radius) {
        Spheroid unit = Spheroid.of(1, 0);
        Geometry circle = DENSIFIER.withSpheroid(unit).withSegments(2000).circle(point(170, 60), radius);
        // A polygon of 2000 sides falls short of its circle by 1.6e-6.
        assertThat(MEASURE.withSpheroid(unit).area(circle))
                .isCloseTo(2 * Math.PI * (1 - Math.cos(radius)), withinPercentage(2e-4));
    }

    /** It reaches both poles but not a quarter of the equator, so its hole is more than half the globe. */
    @Test
    void aCircleJustShortOfAHemisphereIsMeasuredAsDrawn() {
        Geometry circle = DENSIFIER.circle(point(180, 0), 10_003_000);
        assertThat(MEASURE.area(circle)).isLessThan(Oracle.SURFACE / 2);
        Oracle.assertCovers(DENSIFIER.densify(circle), Oracle.drawnArea(circle));
    }

    @Test
    void circlesOnAVeryFlatBodyGrowWithTheirRadius() {
        Spheroid flat = Spheroid.of(17_000, 0.68);
        Dice.forSeeds(6, dice -> {
            Coordinate centre = dice.noted(dice.place());
            double last = 0;
            for (double radius = 3000; radius < 42_000; radius += 4000) {
                Geometry circle = DENSIFIER
                        .withSpheroid(flat)
                        .withMaxSegmentLength(2000)
                        .circle(point(centre.x, centre.y), dice.noted(radius));
                Shapes.assertValid(circle);
                double area = MEASURE.withSpheroid(flat).area(circle);
                assertThat(area).isBetween(last, flat.surfaceArea() * (1 + 1e-15));
                last = area;
            }
            assertThat(last).isCloseTo(flat.surfaceArea(), withinPercentage(1e-10));
        });
    }

    @Test
    void theDeviationBoundHolds() {
        Dice.forSeeds(40, dice -> {
            Coordinate centre = dice.noted(dice.place());
            double radius = dice.noted(dice.between(1e4, 2e7));
            double bound = dice.noted(radius * dice.scale(1e-4, 1e-2));
            Geometry circle = DENSIFIER.withMaxDeviation(bound).circle(point(centre.x, centre.y), radius);
            Shapes.assertValid(circle);
            for (Coordinate[] ends : Shapes.segments(circle)) {
                if (!isFrame(ends[0], Antimeridian.SPLIT) || !isFrame(ends[1], Antimeridian.SPLIT)) {
                    assertThat(Oracle.greatestAlong(
                                    ends[0], ends[1], p -> Math.abs(Oracle.distance(centre, p) - radius)))
                            .isLessThanOrEqualTo(bound);
                }
            }
        });
    }

    @Test
    void aSmallCircleIsStillRoundAndACountIsObeyed() {
        assertThat(DENSIFIER.circle(point(10, 50), 100).getNumPoints()).isEqualTo(73);
        for (int segments = 3; segments < 40_000; segments += 1 + segments / 2) {
            assertThat(DENSIFIER
                            .withSegments(segments)
                            .circle(point(10, 50), 1e6)
                            .getNumPoints())
                    .isEqualTo(segments + 1);
        }
    }

    @Test
    void continuousLongitudesKeepACircleWhole() {
        Geometry circle = DENSIFIER.withAntimeridian(Antimeridian.CONTINUOUS).circle(point(179, 0), 500_000);
        assertThat(circle).isInstanceOf(Polygon.class);
        assertThat(circle.covers(point(182, 0))).isTrue();
    }

    @Test
    void circlesOfAMultipointMergeWhereTheyOverlap() {
        Geometry circles = DENSIFIER.circle(wkt("MULTIPOINT((0 0),(1 0),(20 0))"), 100_000);
        Shapes.assertValid(circles);
        assertThat(circles.getNumGeometries()).isEqualTo(2);
    }

    @Test
    void circlesThatMergeBesideAPoleGainNoVertexButTheirTwoCrossings() {
        Geometry centres = wkt("MULTIPOINT((0 85),(10 85))");

        Geometry merged = DENSIFIER.circle(centres, 100_000);

        assertThat(Arrays.stream(merged.getCoordinates()).distinct())
                .filteredOn(vertex -> Arrays.stream(centres.getCoordinates())
                        .noneMatch(centre -> Math.abs(Oracle.distance(centre, vertex) - 100_000) < 1e-6))
                .hasSize(2);
    }

    @Test
    void aCircleKeepsTheLabelsAndHeightOfItsCentre() {
        Geometry centre = wkt("POINT ZM(179 85 12 34)");
        centre.setSRID(4326);
        centre.setUserData("mast");
        Geometry circle = DENSIFIER.circle(centre, 1e6);
        assertThat(circle.getSRID()).isEqualTo(4326);
        assertThat(circle.getUserData()).isEqualTo("mast");
        assertThat(circle.getCoordinates()).allMatch(vertex -> vertex.getZ() == 12 && vertex.getM() == 34);
    }

    @Test
    void noRadiusOrNoCentreGivesAnEmptyPolygon() {
        assertThat(DENSIFIER.circle(point(1, 2), 0).toText()).isEqualTo("POLYGON EMPTY");
        assertThat(DENSIFIER.circle(wkt("POINT EMPTY"), 5).toText()).isEqualTo("POLYGON EMPTY");
    }

    @Test
    void badCirclesAreRefused() {
        for (double radius : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> DENSIFIER.circle(point(1, 2), radius))
                    .withMessageContainingAll("radius", String.valueOf(radius));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.circle(wkt("LINESTRING(0 0,1 1)"), 5))
                .withMessageContaining("LineString");
    }
}
