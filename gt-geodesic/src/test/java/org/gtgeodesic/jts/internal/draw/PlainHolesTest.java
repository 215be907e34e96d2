package org.gtgeodesic.jts.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.FACTORY;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gtgeodesic.jts.Dice;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Holes with a height are never plain, so the same polygon with heights shows what the general way makes of it. */
class PlainHolesTest {
    private static final String ACROSS_THE_SEAM = "170 30,-170 30,-170 50,170 50,170 30";
    private static final String ROUND_THE_POLE = "0 10,60 10,120 10,180 10,-120 10,-60 10,0 10";
    private static final String WORLD = "-180 -90,180 -90,180 90,-180 90,-180 -90";

    private static LinearRing ring(String vertices) {
        return (LinearRing) wkt("LINEARRING(" + vertices + ")");
    }

    /** Returns holes in 4 rows of 7, with the middle column on the given meridian. */
    private static List<LinearRing> holes(Dice dice, double lon) {
        return IntStream.range(0, 28)
                .mapToObj(i -> dice.star(new Coordinate(lon - 6 + i % 7 * 2, 36 + i / 7 * 2), 40_000, 70_000))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Polygon polygon(LinearRing shell, List<LinearRing> holes) {
        return FACTORY.createPolygon(shell, holes.toArray(new LinearRing[0]));
    }

    private static Geometry raised(Geometry flat) {
        Geometry raised = flat.copy();
        raised.apply((CoordinateFilter) vertex -> vertex.setZ(1));
        return raised;
    }

    @ParameterizedTest
    @ValueSource(strings = {ACROSS_THE_SEAM, ROUND_THE_POLE})
    void manyHolesKeepTheirArea(String shell) {
        Dice.forSeeds(10, dice -> {
            Polygon polygon = dice.noted(polygon(ring(shell), holes(dice, 180)));
            List<String> warnings = new ArrayList<>();

            Geometry dense = DENSIFIER.densify(polygon, () -> {}, warnings::add);

            Oracle.assertCovers(dense, Oracle.area(polygon));
            assertThat(warnings).noneMatch(warning -> warning.contains("hole"));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {ACROSS_THE_SEAM, ROUND_THE_POLE, WORLD})
    void theResultAndTheWarningsAreThoseOfTheGeneralWay(String shell) {
        Dice.forSeeds(25, dice -> {
            List<LinearRing> holes = holes(dice, 180);
            List<Polygon> parts = new ArrayList<>();
            switch (dice.below(8)) {
                case 0 -> holes.add(dice.star(new Coordinate(177, 37), 100_000, 200_000));
                case 1 -> holes.add(dice.star(new Coordinate(174, 36), 5_000, 10_000));
                case 2 -> parts.add(FACTORY.createPolygon(dice.star(new Coordinate(174, 36), 1_000, 2_000)));
                case 3 -> {
                    holes.add(dice.star(new Coordinate(100, -40), 5_000, 10_000));
                    parts.add(FACTORY.createPolygon(dice.star(new Coordinate(100, -40), 50_000, 90_000)));
                }
                case 4 -> holes.add(ring("179 33,180 33,180 34,179 33"));
                case 5 -> holes.add(ring("175 33,175 33,175 33,175 33"));
                case 6 -> holes.add(ring("175 33,175.1 33.1,175.1 33.1,175 33"));
                default -> holes.add(3, FACTORY.createLinearRing());
            }
            parts.add(polygon(dice.below(2) == 0 ? ring(shell) : ring(shell).reverse(), holes));
            Geometry polygons = dice.noted(FACTORY.createMultiPolygon(parts.toArray(new Polygon[0])));
            List<String> warnings = new ArrayList<>();
            List<String> expectedWarnings = new ArrayList<>();

            Geometry dense = DENSIFIER.densify(polygons, () -> {}, warnings::add);

            Geometry expected = DENSIFIER.densify(raised(polygons), () -> {}, expectedWarnings::add);
            assertThat(dense.norm().equalsExact(expected.norm())).isTrue();
            assertThat(warnings).isEqualTo(expectedWarnings);
        });
    }

    @Test
    void aPolygonThatIsNotCutKeepsItsRingsAsTheyAre() {
        Dice.forSeeds(3, dice -> {
            List<LinearRing> holes = holes(dice, 20);
            holes.add(5, ring("-70 -60,70 -60,0 -10,-70 -60"));
            Polygon polygon = dice.noted(polygon(ring(WORLD), holes));

            Geometry dense = DENSIFIER.withSegments(1).densify(polygon);

            assertThat(dense.equalsExact(polygon)).isTrue();
        });
    }

    @Test
    void theHolesOfACutPolygonRunAgainstItsShellAndShareNoVertex() {
        Dice.forSeeds(4, dice -> {
            LinearRing shell = ring(ACROSS_THE_SEAM);
            Geometry dense = DENSIFIER.densify(polygon(dice.below(2) == 0 ? shell : shell.reverse(), holes(dice, 180)));

            for (Polygon part : Geometries.polygons(dense)) {
                List<Boolean> directions =
                        Geometries.rings(part).stream().map(Orientation::isCCW).toList();
                assertThat(directions.subList(1, directions.size())).containsOnly(!directions.get(0));
            }
            Set<Coordinate> objects = Collections.newSetFromMap(new IdentityHashMap<>());
            assertThat(dense.getCoordinates()).allMatch(objects::add);
        });
    }
}
