package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Shapes.line;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.sf.geographiclib.GeodesicData;
import org.gtgeodesic.core.ClosestPoint;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

class GeodesicPathTest {
    private static final GeodesicDistance DISTANCE = GeodesicDistance.of(null);
    private static final double DEGREE = Oracle.distance(new Coordinate(0, 0), new Coordinate(1, 0));

    private static Point at(double x, double y) {
        return (Point) point(x, y);
    }

    @Test
    void pointsAlongAndBesideAGeodesicAreWhereGeographicLibPutsThem() {
        Dice.forSeeds(200, dice -> {
            Coordinate start = dice.place();
            Coordinate end = Oracle.travel(start, dice.between(0, 360), dice.scale(10, 1.9e7));
            GeodesicPath path = DISTANCE.along(dice.noted(line(start, end)));
            double along = dice.between(0, 1) * Oracle.distance(start, end);
            GeodesicData peer = Oracle.line(start, end).Position(along);
            Coordinate expected = new Coordinate(peer.lon2, peer.lat2);
            assertThat(Oracle.distance(path.pointAt(along).getCoordinate(), expected))
                    .isLessThan(1e-6);
            double offset = dice.scale(1, 1e6) * (dice.below(2) == 0 ? 1 : -1);
            Coordinate beside = Oracle.travel(expected, peer.azi2 + 90, offset);
            ClosestPoint found = path.locate(at(beside.x, beside.y));
            assertThat(found.offset()).isCloseTo(offset, within(1e-6));
            // A short line's azimuth is only as good as its ends.
            assertThat(found.along()).isCloseTo(along, within(1e-6 + 1e-8 * Math.abs(offset) / path.length()));
        });
    }

    @Test
    void aSubstringKeepsItsVerticesAndInterpolatesZAndM() {
        GeodesicPath path = DISTANCE.along(wkt("LINESTRING ZM(170 0 0 100, 178 0 8 108, -170 0 20 120)"));
        Coordinate[] part = path.substring(2 * DEGREE, -5 * DEGREE).getCoordinates();
        assertThat(Arrays.stream(part)
                        .flatMapToDouble(p -> DoubleStream.of(p.x, p.y, p.getZ(), p.getM()))
                        .toArray())
                .containsExactly(new double[] {172, 0, 2, 102, 178, 0, 8, 108, -175, 0, 15, 115}, within(1e-12));
        assertThat(path.pointAtFraction(1).getCoordinate()).isEqualTo(new Coordinate(-170, 0));
        assertThat(path.azimuthAt(0)).isEqualTo(90);
    }

    @Test
    void longitudesFromZeroTo360StaySo() {
        Geometry line = wkt("LINESTRING(350 0, 10 0)");
        assertThat(DISTANCE.along(line).pointAt(15 * DEGREE).getX()).isCloseTo(5, within(1e-12));
        assertThat(DISTANCE.along(line.reverse()).pointAt(15 * DEGREE).getX()).isCloseTo(355, within(1e-12));
    }

    @Test
    void thePartsOfAMultilineFollowOneAnother() {
        GeodesicPath path = DISTANCE.along(wkt("MULTILINESTRING((0 0, 1 0), (5 0, 7 0))"));
        assertThat(path.pointAt(2 * DEGREE).getX()).isCloseTo(6, within(1e-12));
        assertThat(path.substring(DEGREE / 2, 2 * DEGREE)
                        .equalsExact(wkt("MULTILINESTRING((0.5 0, 1 0), (5 0, 6 0))"), 1e-12))
                .isTrue();
        assertThat(path.locate(at(6, -1)).along()).isCloseTo(2 * DEGREE, within(1e-6));
    }

    @Test
    void beyondASharpCornerIsItsOuterSide() {
        for (String text : List.of(
                "LINESTRING(0 0, 10 0, 0 1)", "LINESTRING(0 0, 10 0, 10 0, 0 1)", "POLYGON((10 0, 0 1, 0 0, 10 0))")) {
            for (double lat : new double[] {-1, 1}) {
                assertThat(DISTANCE.along(wkt(text)).locate(at(11, lat)).offset())
                        .as(text)
                        .isPositive();
                assertThat(DISTANCE.along(wkt(text).reverse())
                                .locate(at(11, lat))
                                .offset())
                        .as(text)
                        .isNegative();
            }
        }
    }

    @Test
    void straightEdgesAreMeasuredOnTheGround() {
        GeodesicDistance straight = DISTANCE.withLineType(LineType.STRAIGHT);
        GeodesicPath meridian = straight.along(wkt("LINESTRING(5 0, 5 80)"));
        double along = Oracle.distance(new Coordinate(5, 0), new Coordinate(5, 47));
        assertThat(meridian.pointAt(along).getY()).isCloseTo(47, within(1e-11));
        assertThat(meridian.locate(at(5, 47)).along()).isCloseTo(along, within(1e-6));
        Geometry diagonal = wkt("LINESTRING(-170 -80, 170 85)");
        assertThat(straight.along(diagonal).length())
                .isCloseTo(Shapes.MEASURE.withLineType(LineType.STRAIGHT).length(diagonal), within(1e-3));
    }

    @Test
    void aPartOfAParallelStaysOnIt() {
        GeodesicPath parallel = DISTANCE.along(wkt("LINESTRING(-180 60, 180 60)"));
        assertThat(Oracle.length(parallel.substring(0, 1e7))).isCloseTo(1e7, within(1.0));
    }

    @Test
    void whatIsNotOnTheLineIsRefused() {
        GeodesicPath path = DISTANCE.along(wkt("LINESTRING(0 0, 1 0)"));
        assertThat(path.pointAt(111_319.491).getX()).isEqualTo(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> path.pointAt(111_320))
                .withMessageContaining("111320");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> path.pointAtFraction(Double.NaN))
                .withMessageContaining("NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> path.substring(2, 1))
                .withMessageContaining("past the end");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DISTANCE.along(point(0, 0)))
                .withMessageContaining("Point");
    }
}
