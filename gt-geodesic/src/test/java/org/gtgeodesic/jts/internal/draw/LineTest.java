package org.gtgeodesic.jts.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.wkt;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.Waypoints;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class LineTest {
    private static final GeodesicSolver SOLVER = GeodesicSolver.of(Spheroid.WGS84);

    /** With one segment for each edge, only the rules for the map add vertices. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a crossing             | SPLIT      | (170 0,-170 0)             | (170 0,180 0),(-180 0,-170 0)
            a crossing, continuous | CONTINUOUS | (170 0,-170 0)             | (170 0,190 0)
            a crossing, 0 to 360   | WRAP360    | (170 0,-170 0)             | (170 0,190 0)
            the prime meridian     | WRAP360    | (-10 0,10 0)               | (350 0,360 0),(0 0,10 0)
            given as 0 to 360      | SPLIT      | (170 0,190 0,350 0)        | (170 0,180 0),(-180 0,-170 0,-10 0)
            several crossings      | SPLIT      | (170 0,-170 0,160 0)       | (170 0,180 0),(-180 0,-170 0,-180 0),(180 0,160 0)
            twice round            | CONTINUOUS | (0 0,170 0,-20 0,150 0)    | (0 0,170 0,340 0,510 0)
            ending on 180          | SPLIT      | (170 5,180 6)              | (170 5,180 6)
            ending on its twin     | SPLIT      | (170 5,-180 6)             | (170 5,180 6)
            touching 180           | SPLIT      | (170 5,180 6,170 7)        | (170 5,180 6,170 7)
            through a vertex on it | SPLIT      | (170 5,180 6,-170 7)       | (170 5,180 6),(-180 6,-170 7)
            along it               | SPLIT      | (-180 5,-180 60)           | (-180 5,-180 60)
            along it by both names | SPLIT      | (180 5,-180 60)            | (180 5,180 60)
            a rounded 180          | SPLIT      | (170 5,180.00000000000006 6) | (170 5,180.00000000000006 6)
            map frame              | SPLIT      | (-180 40,180 40)           | (-180 40,180 40)
            along a pole           | SPLIT      | (-170 90,170 90)           | (-170 90,170 90)
            over the north pole    | SPLIT      | (10 80,-170 70)            | (10 80,10 90,-170 90,-170 70)
            over it in decimals    | SPLIT      | (10.1 80,-169.9 70)        | (10.1 80,10.1 90,-169.9 90,-169.9 70)
            over the south pole    | SPLIT      | (0 -80,180 10)             | (0 -80,0 -90,180 -90,180 10)
            to a pole              | SPLIT      | (10 80,50 90)              | (10 80,10 90,50 90)
            from a pole            | SPLIT      | (50 -90,-170 0)            | (50 -90,-170 -90,-170 0)
            exact antipodes        | SPLIT      | (106.5 -5.5,-73.5 5.5)     | (106.5 -5.5,106.5 90,-73.5 90,-73.5 5.5)
            the same, reversed     | SPLIT      | (-73.5 5.5,106.5 -5.5)     | (-73.5 5.5,-73.5 90,106.5 90,106.5 -5.5)
            pole to pole           | SPLIT      | (20 90,30 -90)             | (20 90,30 90,30 -90)
            a repeated vertex      | SPLIT      | (1 2,1 2,3 4)              | (1 2,1 2,3 4)
            """)
    void isDrawnOnTheMap(String name, Antimeridian rule, String input, String expected) {
        Geometry result = DENSIFIER.withSegments(1).withAntimeridian(rule).densify(wkt("LINESTRING" + input));
        assertThat(result)
                .isEqualTo(
                        wkt(expected.contains("),(") ? "MULTILINESTRING(" + expected + ")" : "LINESTRING" + expected));
    }

    @Test
    void aLineThatIsAlreadyCutStaysAsItIs() {
        Geometry cut = DENSIFIER.densify(wkt("LINESTRING(139.78 35.55,-118.41 33.94)"));
        assertThat(DENSIFIER.densify(cut)).isEqualTo(cut);
    }

    @Test
    void aStopOnTheCutOrThePoleIsNotDoubled() {
        GeodesicDensifier even = DENSIFIER.withSegments(4);
        assertThat(even.densify(wkt("LINESTRING(170 -10,-170 10)")).getNumPoints())
                .isEqualTo(6);
        assertThat(even.densify(wkt("LINESTRING(0 80,180 80)")).getNumPoints()).isEqualTo(6);
    }

    @Test
    void aLengthOfWholeStepsGetsNoExtraSegment() {
        for (int azimuth = 1; azimuth < 360; azimuth += 7) {
            Coordinate start = new Coordinate(10, 50);
            Geometry input = Shapes.line(start, Oracle.travel(start, azimuth, 100_000));
            assertThat(GeodesicDensifier.densify(input, 10_000).getNumPoints()).isEqualTo(11);
        }
    }

    @Test
    void theDefaultSpacingIsInProportionToTheBody() {
        Geometry input = wkt("LINESTRING(0 0,90 0)");
        assertThat(DENSIFIER.densify(input).getNumPoints()).isEqualTo(202);
        assertThat(DENSIFIER
                        .withSpheroid(Spheroid.of(17_000, 0.3))
                        .densify(input)
                        .getNumPoints())
                .isEqualTo(202);
    }

    @Test
    void aCountAndALengthBothHold() {
        Geometry input = wkt("LINESTRING(0 0,1 0,11 0)");
        Geometry result =
                DENSIFIER.withSegments(5).withMaxSegmentLength(100_000).densify(input);
        assertThat(result.getNumPoints()).isEqualTo(1 + 5 + 12);
    }

    @Test
    void zAndMAreInterpolatedAtACutAndAPole() {
        Coordinate[] cut = DENSIFIER
                .withSegments(1)
                .densify(wkt("LINESTRING ZM(175 0 0 100,-165 0 40 20)"))
                .getCoordinates();
        for (int i : new int[] {1, 2}) {
            assertThat(cut[i].getZ()).isCloseTo(10, within(1e-12));
            assertThat(cut[i].getM()).isCloseTo(80, within(1e-12));
        }
        Coordinate[] over = DENSIFIER
                .withSegments(1)
                .densify(wkt("LINESTRING M(0 80 2,180 80 4)"))
                .getCoordinates();
        assertThat(over[1].getM()).isEqualTo(over[2].getM()).isCloseTo(3, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodTracesTheSameLine(GeodesicMethod method) {
        Geometry input = wkt("LINESTRING(179 10,-178 14)");
        Geometry result = DENSIFIER.withMethod(method).withStep(50).densify(input);
        var truth = Oracle.line(input.getCoordinates()[0], input.getCoordinates()[1]);
        // Vincenty's formulae are good to 0.1 mm, and at this step so is the second-order method.
        assertThat(result.getCoordinates())
                .hasSize((int) Math.ceil(truth.Distance() / 50_000) + 3)
                .allMatch(vertex -> Oracle.offset(truth, vertex) < 1e-4);
    }

    @Test
    void aLongLineGoesTheLongWayEvenWithOneSegment() {
        Geometry line = DENSIFIER.withSegments(1).line(SOLVER.direct(0, 0, 90, 3.5e7));
        assertThat(line.getNumGeometries()).isEqualTo(2);
        assertThat(Oracle.length(line)).isCloseTo(3.5e7, within(1e-5));
    }

    @Test
    void waypointsHaveTheSpacingOfTheLine() {
        Geodesic line = SOLVER.direct(10, 50, 60, -3e6);
        for (GeodesicDensifier densifier :
                new GeodesicDensifier[] {DENSIFIER, DENSIFIER.withSegments(7), DENSIFIER.withMaxDeviation(300)}) {
            Waypoints waypoints = densifier.waypoints(line);
            Coordinate[] vertices = densifier.line(line).getCoordinates();
            assertThat(waypoints.size()).isEqualTo(vertices.length);
            for (int i = 0; i < vertices.length; i++) {
                assertThat(Oracle.distance(vertices[i], Oracle.travel(vertices[0], 60, waypoints.distance(i))))
                        .isLessThan(1e-5);
            }
        }
    }
}
