package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.FACTORY;
import static org.gtgeodesic.jts.Shapes.MEASURE;

import java.util.function.Supplier;
import net.sf.geographiclib.GeodesicLine;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

class RandomGeometryTest {
    /** The tracer promises 0.01 mm, and a cut may displace a stop that is 0.06 mm from it. */
    private static final double SLACK = 1e-4;

    @Test
    void linesKeepToTheGeodesicAndTheMap() {
        Dice.forSeeds(1500, dice -> {
            Coordinate p = dice.place();
            Coordinate q = dice.place();
            Geometry input = dice.noted(Shapes.line(p, q));
            if (p.y == -q.y || (p.y == q.y && Math.abs(p.x - q.x) == 360)) {
                return; // Two geodesics may be shortest, or it is map frame: both have named tests.
            }
            double step = dice.noted(dice.scale(2e5, 3e7));
            Antimeridian rule = dice.rule();
            GeodesicDensifier densifier = DENSIFIER.withMaxSegmentLength(step).withAntimeridian(rule);
            Geometry result = densifier.densify(input);

            GeodesicLine truth = Oracle.line(p, q);
            for (Coordinate vertex : result.getCoordinates()) {
                assertThat(Oracle.offset(truth, vertex)).isLessThan(SLACK);
            }
            assertThat(Oracle.length(result)).isCloseTo(truth.Distance(), within(SLACK));
            assertDrawable(result, rule, step);
            assertThat(densifier.estimateVertices(input)).isGreaterThanOrEqualTo(result.getNumPoints());
        });
    }

    @Test
    void anEdgeIsTheSameInBothDirections() {
        Dice.forSeeds(1500, dice -> {
            Geometry input = dice.noted(
                    dice.below(2) == 0
                            ? Shapes.line(dice.place(), dice.place())
                            : Shapes.line(dice.gridPlace(), dice.gridPlace()));
            Coordinate[] ends = input.getCoordinates();
            if (Math.abs(Math.IEEEremainder(ends[0].x, 360)) > 180 - 1e-9
                    && Math.abs(Math.IEEEremainder(ends[1].x, 360)) > 180 - 1e-9) {
                return; // Along the seam, an edge keeps to the side of its first vertex.
            }
            GeodesicDensifier densifier =
                    dice.below(4) == 0 ? DENSIFIER.withMaxDeviation(20_000) : DENSIFIER.withMaxSegmentLength(700_000);
            Coordinate[] back = densifier.densify(input.reverse()).getCoordinates();
            CoordinateArrays.reverse(back);
            assertThat(back).containsExactly(densifier.densify(input).getCoordinates());
        });
    }

    /** A lone line of two points takes a shorter way through the code than one in a collection. */
    @Test
    void anEdgeIsTheSameOnItsOwnAsInACollection() {
        Dice.forSeeds(1500, dice -> {
            Geometry line = dice.noted(Shapes.line(dice.place(), dice.below(4) == 0 ? dice.gridPlace() : dice.place()));
            GeodesicDensifier densifier =
                    DENSIFIER.withMaxSegmentLength(900_000).withAntimeridian(dice.rule());
            Geometry collection = FACTORY.createGeometryCollection(new Geometry[] {line});
            assertThat(densifier.densify(line))
                    .isEqualTo(densifier.densify(collection).getGeometryN(0));
        });
    }

    @Test
    void solvedLinesOfAnyLengthKeepTheirLengthAndEnd() {
        Dice.forSeeds(1000, dice -> {
            Coordinate start = dice.below(2) == 0 ? dice.place() : dice.gridPlace();
            double azimuth = dice.below(3) == 0 ? 90 * dice.below(4) : dice.between(-180, 180);
            double distance = dice.between(-1, 1) * (dice.below(2) == 0 ? 9e7 : 2.1e7);
            Geodesic line = dice.noted(GeodesicSolver.of(Spheroid.WGS84).direct(start.x, start.y, azimuth, distance));
            Antimeridian rule = dice.rule();
            GeodesicDensifier densifier =
                    DENSIFIER.withSegments(dice.noted(1 + dice.below(12))).withAntimeridian(rule);
            Geometry result = densifier.line(line);

            Coordinate[] vertices = result.getCoordinates();
            assertThat(Oracle.distance(vertices[vertices.length - 1], Oracle.travel(start, azimuth, distance)))
                    .isLessThan(SLACK);
            assertThat(Oracle.length(result)).isCloseTo(Math.abs(distance), within(SLACK));
            assertDrawable(result, rule, Oracle.HALF_MERIDIAN);
            assertThat(densifier.estimateVertices(line)).isGreaterThanOrEqualTo(vertices.length);
        });
    }

    @Test
    void polygonsWithHolesKeepTheirArea() {
        Dice.forSeeds(600, dice -> {
            Coordinate centre = dice.place();
            double size = dice.below(3) == 0 ? dice.scale(1e3, 1e6) : dice.between(1e6, 9e6);
            LinearRing shell = dice.noted(dice.star(centre, size / 3, size));
            LinearRing[] holes = {dice.noted(dice.star(centre, size / 30, size / 8))};
            Polygon input = FACTORY.createPolygon(shell, dice.below(2) == 0 ? holes : null);
            double step = dice.noted(size * dice.scale(0.05, 2));
            Antimeridian rule = dice.rule();
            GeodesicDensifier densifier = DENSIFIER.withMaxSegmentLength(step).withAntimeridian(rule);
            Geometry result = densifier.densify(input);

            double area = Oracle.area(input);
            assertThat(MEASURE.area(input)).isCloseTo(area, within(Math.max(0.1, 1e-12 * area)));
            Oracle.assertCovers(result, area);
            assertDrawable(result, rule, step);
            Oracle.assertCovers(densifier.densify(result), area);
        });
    }

    @Test
    void theTwoSidesOfARingMakeUpTheGlobe() {
        Dice.forSeeds(150, dice -> {
            Polygon input = dice.noted(FACTORY.createPolygon(dice.star(dice.place(), 1e6, 6e6)));
            GeodesicDensifier densifier = DENSIFIER
                    .withMaxSegmentLength(500_000)
                    .withInterior(Interior.LEFT)
                    .withAntimeridian(dice.rule());
            double left = MEASURE.withInterior(Interior.LEFT).area(input);
            assertThat(Math.min(left, Oracle.SURFACE - left)).isCloseTo(Oracle.area(input), within(1.0));
            Oracle.assertCovers(densifier.densify(input), left);
            Oracle.assertCovers(densifier.densify(input.reverse()), Oracle.SURFACE - left);
        });
    }

    /** A triangle cannot cross itself, wherever its corners are. */
    @Test
    void trianglesOnThePolesAndTheSeamAreDrawnAsMeasured() {
        Dice.forSeeds(1500, dice -> {
            Polygon input = dice.noted(polygon(3, dice.below(2) == 0 ? dice::gridPlace : dice::place));
            boolean framed = Shapes.segments(input).stream()
                    .anyMatch(ends -> ends[0].y == ends[1].y && Math.abs(ends[0].x - ends[1].x) >= 360);
            if (framed) {
                return;
            }
            Geometry result = DENSIFIER
                    .withMaxSegmentLength(dice.noted(dice.scale(3e5, 5e6)))
                    .withAntimeridian(dice.rule())
                    .densify(input);
            double area = MEASURE.area(input);
            Shapes.assertValid(result);
            // The tracer may be 0.01 mm off all along the perimeter, which matters to a sliver.
            assertThat(Oracle.drawnArea(result)).isCloseTo(area, within(1e-9 * area + 1e-5 * Oracle.length(input) + 1));
            assertThat(MEASURE.area(input.reverse())).isCloseTo(area, within(1e-12 * area + 0.1));
        });
    }

    @Test
    void anyRingAtAllComesOutValid() {
        Dice.forSeeds(600, dice -> {
            Polygon input = dice.noted(polygon(4 + dice.below(5), dice.below(2) == 0 ? dice::gridPlace : dice::place));
            Shapes.assertValid(DENSIFIER
                    .withMaxSegmentLength(dice.noted(dice.scale(5e5, 3e7)))
                    .withAntimeridian(dice.rule())
                    .withInterior(dice.noted(Interior.values()[dice.below(2)]))
                    .densify(input));
        });
    }

    private static Polygon polygon(int corners, Supplier<Coordinate> places) {
        Coordinate[] ring = new Coordinate[corners + 1];
        for (int i = 0; i < corners; i++) {
            ring[i] = places.get();
        }
        ring[corners] = ring[0];
        return FACTORY.createPolygon(ring);
    }

    private static void assertDrawable(Geometry result, Antimeridian rule, double step) {
        for (Coordinate[] ends : Shapes.segments(result)) {
            if (Math.abs(ends[0].y) != 90 || ends[1].y != ends[0].y) {
                assertThat(Math.abs(ends[1].x - ends[0].x)).isLessThanOrEqualTo(180);
                assertThat(Oracle.distance(ends[0], ends[1])).isLessThanOrEqualTo(step + SLACK);
            }
        }
        if (rule != Antimeridian.CONTINUOUS) {
            double west = rule == Antimeridian.SPLIT ? -180 : 0;
            assertThat(result.getEnvelopeInternal().getMinX()).isGreaterThanOrEqualTo(west);
            assertThat(result.getEnvelopeInternal().getMaxX()).isLessThanOrEqualTo(west + 360);
        }
    }
}
