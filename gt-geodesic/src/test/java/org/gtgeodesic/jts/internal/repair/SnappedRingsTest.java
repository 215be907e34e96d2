package org.gtgeodesic.jts.internal.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gtgeodesic.jts.Dice;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Rings on a grid cross at vertices and run back along themselves, all but for rounding. */
class SnappedRingsTest {
    private static final double CELL = 0.001;
    private static final int SCAN_LINES = 199;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10.002 0.001,10.001 0.002,10.003 0,10.002 0.003,10.003 0.001,10.002 0.001",
                "10.004 0.003,10.001 0,10.004 0.002,10.004 0.003,10.002 0.001,10.001 0.004,10.003 0.001,10.004 0.003",
                "-60 0.003,-60 0,-60 0.001,-59.996 0.003,-59.998 0.002,-60 0,-59.999 0.001,-59.996 0,-60 0.003",
                "10.002 0.002,10.003 0.002,10.001 0.002,10.002 0,10.003 0.004,10.002 0.003,10.001 0,10.004 0.004,10.002 0.001,10.002 0.002"
            })
    void aSpikeDoesNotDecideForItsFace(String ring) {
        check(Shapes.wkt("POLYGON((" + ring + "))"));
    }

    @Test
    void everyLobeCountsOnce() {
        Dice.forSeeds(400, dice -> check(dice.noted(snapped(1000 * (dice.below(300) - 150), dice))));
    }

    @Test
    void twoPartsCoverWhatEitherDoes() {
        Dice.forSeeds(200, dice -> {
            int west = 1000 * (dice.below(300) - 150);
            check(dice.noted(
                    Shapes.FACTORY.createMultiPolygon(new Polygon[] {snapped(west, dice), snapped(west, dice)})));
        });
    }

    private static Polygon snapped(int west, Dice dice) {
        Coordinate[] ring = new Coordinate[5 + dice.below(7)];
        Arrays.setAll(
                ring,
                i -> i == ring.length - 1
                        ? ring[0]
                        : new Coordinate((west + dice.below(5)) / 1000.0, dice.below(5) / 1000.0));
        return Shapes.FACTORY.createPolygon(ring);
    }

    /** The scan is good to a few thousandths of a cell, and the least face is over a hundredth. */
    private static void check(Geometry polygon) {
        double cell = Oracle.area(Shapes.wkt("POLYGON((0 0, 0.001 0, 0.001 0.001, 0 0.001, 0 0))"));
        double cells = cellsWoundRound(polygon);
        for (LineType type : List.of(LineType.GEODESIC, LineType.STRAIGHT)) {
            assertThat(Shapes.MEASURE.withLineType(type).area(polygon) / cell).isCloseTo(cells, within(0.005));
            Geometry dense = Shapes.DENSIFIER.withLineType(type).densify(polygon);
            Shapes.assertValid(dense);
            assertThat(dense.getArea() / (CELL * CELL)).isCloseTo(cells, within(0.005));
        }
    }

    private static double cellsWoundRound(Geometry parts) {
        double area = 0;
        for (int line = 0; line < 4 * SCAN_LINES; line++) {
            double y = (line + 0.5) * CELL / SCAN_LINES;
            List<Crossing> crossings = new ArrayList<>();
            for (int part = 0; part < parts.getNumGeometries(); part++) {
                for (Coordinate[] edge : Shapes.segments(parts.getGeometryN(part))) {
                    Coordinate p = edge[0];
                    Coordinate q = edge[1];
                    if ((p.y < y) != (q.y < y)) {
                        crossings.add(
                                new Crossing(p.x + (q.x - p.x) * (y - p.y) / (q.y - p.y), part, q.y > p.y ? 1 : -1));
                    }
                }
            }
            crossings.sort(Comparator.comparingDouble(Crossing::x));
            int[] windings = new int[2];
            for (int i = 1; i < crossings.size(); i++) {
                Crossing last = crossings.get(i - 1);
                windings[last.part] += last.step;
                area += windings[0] == 0 && windings[1] == 0 ? 0 : (crossings.get(i).x - last.x) / CELL / SCAN_LINES;
            }
        }
        return area;
    }

    private record Crossing(double x, int part, int step) {}
}
