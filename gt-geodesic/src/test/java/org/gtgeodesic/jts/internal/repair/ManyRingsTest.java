package org.gtgeodesic.jts.internal.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.FACTORY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gtgeodesic.jts.Dice;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.WindingPolygonizer.Loop;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Among many rings, those that are clear of the rest take a short cut. JTS, which takes none, says what is right. */
class ManyRingsTest {
    private static final int MANY = Contacts.FEW + 4;

    private static Polygon box(double west, double south, double side) {
        return (Polygon) FACTORY.toGeometry(new Envelope(west, west + side, south, south + side));
    }

    /** Returns squares on a grid. Most keep to a cell of their own, and a few touch, overlap or enclose others. */
    private static List<Polygon> squares(Dice dice) {
        return IntStream.range(0, MANY)
                .mapToObj(i -> dice.below(12) == 0
                        ? box(dice.below(50) - 5, dice.below(40) - 5, 1 + dice.below(16))
                        : box(i % 5 * 10 + 1, i / 5 * 10 + 1, 4 + dice.below(4)))
                .toList();
    }

    private static Geometry multi(List<Polygon> parts) {
        return FACTORY.createMultiPolygon(parts.toArray(new Polygon[0]));
    }

    private static Polygon withHoles(Polygon shell, List<Polygon> holes) {
        return FACTORY.createPolygon(
                shell.getExteriorRing(),
                holes.stream().map(Polygon::getExteriorRing).toArray(LinearRing[]::new));
    }

    @Test
    void aSurveyAgreesWithJtsOnValidity() {
        int[] valid = {0};
        Dice.forSeeds(1000, dice -> {
            List<Polygon> squares = squares(dice);
            int holes = dice.below(3) * MANY / 2;
            List<Polygon> parts = new ArrayList<>(squares.subList(holes, MANY));
            if (holes > 0) {
                parts.add(withHoles(box(0, holes < MANY ? -30 : 0, 50), squares.subList(0, holes)));
            }
            if (dice.below(2) == 0) {
                parts.add(box(2, 2, 1));
            }
            boolean isValid = dice.noted(multi(parts)).isValid();
            assertThat(PolygonRepairer.areValid(parts)).isEqualTo(isValid);
            valid[0] += isValid ? 1 : 0;
        });
        assertThat(valid[0]).isGreaterThan(100);
    }

    @Test
    void aRingThatIsFaultyOnItsOwnIsTheOnlySuspect() {
        for (String ring : List.of(
                "0 0, 1 1, 1 0, 0 1, 0 0",
                "0 0, 1 1, 2 2, 0 0",
                "0 0, 2 0, 1 0, 1 1, 0 0",
                "0 0, 1 1, 1 1, 0 0",
                "0 0, 0 0, 0 0, 0 0")) {
            List<Polygon> parts = new ArrayList<>(List.of((Polygon) Shapes.wkt("POLYGON((" + ring + "))")));
            IntStream.range(0, MANY).forEach(i -> parts.add(box(10 + 2 * i, 0, 1)));
            PartSurvey survey = new PartSurvey(parts, () -> {});
            assertThat(survey.isValid()).as(ring).isFalse();
            assertThat(IntStream.range(0, parts.size()).filter(survey::isSuspect))
                    .containsExactly(0);
        }
    }

    @Test
    void partsAreRepairedToTheirUnion() {
        Dice.forSeeds(100, dice -> {
            List<Polygon> parts = squares(dice);
            Geometry expected = OverlayNGRobust.union(dice.noted(multi(parts)));
            List<Polygon> repaired =
                    PolygonRepairer.of(parts, false, CoordinateFormat.PLAIN, () -> {}, Warnings.ignored());
            Shapes.assertValid(multi(repaired));
            assertThat(multi(repaired).equalsTopo(expected)).isTrue();
            assertThat(repaired).isSortedAccordingTo((a, b) -> a.norm().compareTo(b.norm()));
            assertThat(repaired).noneMatch(PolygonRepairer::isCounterClockwise);
        });
    }

    @Test
    void holesAreTakenFromTheirShellWhereverTheyLie() {
        Dice.forSeeds(100, dice -> {
            Polygon shell = box(0, 0, 35 + dice.below(20));
            List<Polygon> holes = squares(dice);
            List<Loop> loops = new ArrayList<>();
            loops.add(new Loop(List.<Coordinate[]>of(shell.getCoordinates()), 0));
            holes.forEach(hole -> loops.add(new Loop(List.<Coordinate[]>of(hole.getCoordinates()), 0)));
            dice.noted(withHoles(shell, holes));
            Geometry covered = multi(WindingPolygonizer.covered(loops, null, () -> {}, Warnings.ignored()));
            Shapes.assertValid(covered);
            assertThat(covered.equalsTopo(shell.difference(OverlayNGRobust.union(multi(holes)))))
                    .isTrue();
        });
    }

    @Test
    void holesOnAndBesideTheAntimeridianKeepTheirArea() {
        List<Polygon> holes = IntStream.range(0, 49)
                .mapToObj(i -> box(176.75 + i % 7, 41 + i / 7, 0.5))
                .toList();
        Polygon polygon = withHoles(box(175, 39, 10), holes);
        List<String> warnings = new ArrayList<>();
        Geometry cut = DENSIFIER.densify(polygon, () -> {}, warnings::add);
        Oracle.assertCovers(cut, Oracle.area(polygon));
        assertThat(warnings).isEmpty();
        assertThat(IntStream.range(0, cut.getNumGeometries())
                        .map(i -> ((Polygon) cut.getGeometryN(i)).getNumInteriorRing()))
                .containsExactly(21, 21);
    }
}
