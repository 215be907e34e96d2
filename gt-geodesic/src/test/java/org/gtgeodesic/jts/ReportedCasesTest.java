package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.GeodesicDensifier.densify;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.MEASURE;
import static org.gtgeodesic.jts.Shapes.latitudesAt;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.Arrays;
import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.Waypoints;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Inputs that broke other software. The answers are given to nine decimals, whence the tolerance. */
class ReportedCasesTest {
    private static final GeodesicSolver SOLVER = GeodesicSolver.of(Spheroid.WGS84);
    private static final double DEGREES = 1e-9;

    @Test
    void aLineFromAPointToItselfHasNoNaN() {
        Geodesic line = SOLVER.inverse(-0.1, 51.5, -0.1, 51.5);
        Geometry drawn = DENSIFIER.withSegments(4).line(line);
        assertThat(drawn.getCoordinates()).hasSizeGreaterThan(1).containsOnly(new Coordinate(-0.1, 51.5));
        assertThat(MEASURE.length(drawn)).isZero();
        Waypoints waypoints = DENSIFIER.withSegments(4).waypoints(line);
        assertThat(waypoints.size()).isEqualTo(5);
        assertThat(new double[] {waypoints.lon(2), waypoints.lat(2)}).containsExactly(-0.1, 51.5);
    }

    @Test
    void theHalvesOfALineShareOneCutWhateverTheSpacing() {
        Geodesic line = SOLVER.inverse(139.7798, 35.5494, -118.4085, 33.9416);
        Geometry fine = DENSIFIER.withSegments(99).line(line);
        assertThat(fine.getNumGeometries()).isEqualTo(2);
        Coordinate[] west = fine.getGeometryN(0).getCoordinates();
        Coordinate cut = west[west.length - 1];
        assertThat(cut.x).isEqualTo(180);
        assertThat(cut.y).isCloseTo(47.417462463, within(DEGREES));
        assertThat(fine.getGeometryN(1).getCoordinate()).isEqualTo(new Coordinate(-180, cut.y));
        assertThat(MEASURE.length(fine)).isCloseTo(8831621.797646, within(1e-6));
        for (GeodesicDensifier other :
                List.of(DENSIFIER.withSegments(9), DENSIFIER.withSegments(1), DENSIFIER.withMaxDeviation(5000))) {
            assertThat(latitudesAt(other.line(line), 180)).containsExactly(cut.y);
        }
    }

    @Test
    void aClockwiseRingIsNotTheRestOfTheWorld() {
        Geometry clockwise = wkt("POLYGON((179 0,179 1,-179 1,-179 0,179 0))");
        for (Geometry input : List.of(clockwise, clockwise.reverse())) {
            Geometry result = densify(input, 50_000);
            assertThat(result.getNumGeometries()).isEqualTo(2);
            Oracle.assertCovers(result, 24619443759.0);
            double[] seam = latitudesAt(result, 180);
            assertThat(seam[0]).isZero();
            assertThat(seam[seam.length - 1]).isCloseTo(1.000153323, within(DEGREES));
            assertThat(latitudesAt(result, -180)).containsExactly(seam);
        }
    }

    @Test
    void theWorldBoxStillCoversTheWorld() {
        Geometry world = wkt("POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))");
        Geometry result = densify(world, 1_000_000);
        assertThat(result.equalsTopo(world)).isTrue();
        assertThat(result.getGeometryType()).isEqualTo("Polygon");
        assertThat(MEASURE.area(result)).isCloseTo(5.1006562e14, within(5e6));
    }

    @Test
    void aRingRoundTheSouthPoleIsClosedAlongIt() {
        Geometry result = densify(wkt("POLYGON((-51 -48,-132 -46,130 -44,53 -46,-51 -48))"), 100_000);
        Oracle.assertCovers(result, 51853028947957.0);
        assertThat(result.contains(point(0, -89))).isTrue();
        for (double lon : new double[] {-180, 180}) {
            double[] seam = latitudesAt(result, lon);
            assertThat(seam[0]).isEqualTo(-90);
            assertThat(seam[seam.length - 1]).isCloseTo(-56.790062064, within(DEGREES));
        }
    }

    @Test
    void newVerticesInterpolateZ() {
        Coordinate[] result = densify(wkt("LINESTRING Z(0 0 0,8 8 8)"), 320_000).getCoordinates();
        assertThat(Arrays.stream(result).mapToDouble(vertex -> vertex.x).toArray())
                .containsExactly(new double[] {0, 1.987845384, 3.980538586, 5.982950873, 8}, within(DEGREES));
        assertThat(Arrays.stream(result).mapToDouble(vertex -> vertex.y).toArray())
                .containsExactly(new double[] {0, 2.006240136, 4.009996160, 6.008764086, 8}, within(DEGREES));
        assertThat(result).extracting(Coordinate::getZ).containsExactly(0.0, 2.0, 4.0, 6.0, 8.0);
    }

    @Test
    void theEndsAreNotNudged() {
        Geometry input = wkt("LINESTRING(7.5337216 51.9555585,7.5334609 51.9557618)");
        Geometry result = densify(input, 2);
        assertThat(result.getCoordinates())
                .hasSize(16)
                .startsWith(input.getCoordinates()[0])
                .endsWith(input.getCoordinates()[1]);
        assertThat(MEASURE.length(result)).isCloseTo(28.859761, within(1e-6));
    }

    @Test
    void neighboursShareTheVerticesOfACommonEdge() {
        Geometry north = densify(wkt("POLYGON((0 50,20 50,20 60,0 60,0 50))"), 100_000);
        Geometry south = densify(wkt("POLYGON((0 40,20 40,20 50,0 50,0 40))"), 100_000);
        assertThat(Arrays.stream(north.getCoordinates()).distinct().filter(List.of(south.getCoordinates())::contains))
                .hasSize(14 + 2);
        assertThat(north.touches(south)).isTrue();
    }

    @Test
    void aVertexThatOnlyOneNeighbourHasOpensATrueGap() {
        Coordinate middle =
                DENSIFIER.withSegments(2).densify(wkt("LINESTRING(0 50,20 50)")).getCoordinates()[1];
        assertThat(Oracle.distance(middle, new Coordinate(10, 50))).isCloseTo(48109, within(0.5));
    }

    @Test
    void aTinyStepIsRefusedBeforeAllocating() {
        Geometry input = wkt("LINESTRING(0 0,100 0)");
        assertThatExceptionOfType(VertexLimitException.class)
                .isThrownBy(() -> densify(input, 0.000001))
                .withMessageContainingAll("1.113e+13", "2000000");
        for (double step : new double[] {1e-300, Double.MIN_VALUE}) {
            assertThatExceptionOfType(VertexLimitException.class).isThrownBy(() -> densify(input, step));
        }
        for (double step : new double[] {0, -1, Double.NaN}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> densify(input, step))
                    .withMessageContainingAll("segment length", String.valueOf(step));
        }
    }

    @Test
    void aNaNEndGivesNoMadeUpVertex() {
        Geodesic line = new Geodesic(1, 2, 3, Double.NaN, 1000, 45, 45);
        Geometry input = Shapes.line(new Coordinate(1, 2), new Coordinate(3, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> DENSIFIER.line(line));
        assertThatIllegalArgumentException().isThrownBy(() -> DENSIFIER.waypoints(line));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.withSegments(2).densify(input))
                .withMessageContaining("NaN");
    }
}
