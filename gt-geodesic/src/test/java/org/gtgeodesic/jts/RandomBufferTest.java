package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.FACTORY;

import java.util.stream.IntStream;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Seeded buffers, crowded near the poles and the antimeridian, from a metre to the whole globe. */
class RandomBufferTest {
    private static final GeodesicBuffer BUFFER = GeodesicBuffer.of(null);

    private static Geometry source(Dice dice, double size) {
        Coordinate centre = dice.place();
        Coordinate[] scattered = IntStream.range(0, 2 + dice.below(7))
                .mapToObj(i -> dice.below(6) == 0
                        ? centre
                        : Oracle.travel(centre, dice.between(0, 360), dice.between(0, size)))
                .toArray(Coordinate[]::new);
        return dice.noted(
                switch (dice.below(4)) {
                    case 0 -> FACTORY.createMultiPointFromCoords(scattered);
                    case 1 -> FACTORY.createPolygon(dice.star(centre, size / 4, size));
                    default -> FACTORY.createLineString(scattered);
                });
    }

    @Test
    void areRightAtAnySizeUnderEachRule() {
        Dice.forSeeds(20, dice -> {
            double distance = dice.below(4) == 0 ? dice.between(5e6, 2e7) : dice.scale(1, 5e6);
            Geometry source = source(dice, Math.min(8e6, distance * dice.scale(0.003, 30)));
            double signed = dice.noted(source.getDimension() == 2 && dice.below(2) == 0 ? -distance : distance);
            Geometry buffer = BUFFER.withAntimeridian(dice.rule()).buffer(source, signed);
            new BufferCheck(source).check(buffer, signed, Math.max(1e-3, 1e-4 * distance), 3);
        });
    }

    @Test
    void areRightAlongTheSeamAndOverThePoles() {
        Dice.forSeeds(4, dice -> {
            Geometry source = dice.noted(FACTORY.createMultiLineString(IntStream.range(0, 1 + dice.below(3))
                    .mapToObj(i -> shortLine(dice))
                    .toArray(LineString[]::new)));
            double distance = dice.noted(dice.below(2) == 0 ? Oracle.HALF_MERIDIAN / 2 : dice.scale(1e5, 2e7));
            Geometry buffer = BUFFER.withAntimeridian(dice.rule()).buffer(source, distance);
            new BufferCheck(source).check(buffer, distance, 1e-4 * distance, 5);
        });
    }

    /** Returns an edge between places of the grid that has only one course, and is not map frame. */
    private static LineString shortLine(Dice dice) {
        while (true) {
            Coordinate p = dice.gridPlace();
            Coordinate q = dice.gridPlace();
            if (Oracle.distance(p, q) < 1.9e7 && (p.y != q.y || Math.abs(p.x - q.x) < 180)) {
                return FACTORY.createLineString(new Coordinate[] {p, q});
            }
        }
    }

    @Test
    void areRightOnFlatBodies() {
        Dice.forSeeds(3, dice -> {
            // GeographicLib's series hold to a metre up to this flattening.
            Spheroid body = dice.noted(Spheroid.of(6e6, dice.between(0, 0.2)));
            double distance = dice.noted(dice.below(2) == 0 ? dice.between(3e6, 1.7e7) : dice.scale(1e5, 3e6));
            Geometry source = source(dice, dice.scale(1e5, 4e6));
            Geometry buffer = BUFFER.withSpheroid(body).buffer(source, distance);
            new BufferCheck(source, body).check(buffer, distance, 1e-4 * distance, 5);
        });
    }

    @Test
    void coverTheirSourceAndAnyNarrowerOneAndAddUp() {
        Dice.forSeeds(5, dice -> {
            double first = dice.noted(dice.scale(100, 6e6));
            double second = dice.noted(first * dice.scale(0.1, 2));
            Geometry source = source(dice, Math.min(5e6, first * dice.scale(0.3, 10)));
            Geometry narrow = BUFFER.buffer(source, first);
            Geometry wide = BUFFER.buffer(source, first + second);
            assertThat(DENSIFIER.withMaxDeviation(first / 100).densify(source).getCoordinates())
                    .allMatch(BufferCheck.inside(narrow));
            assertThat(wide.covers(narrow)).isTrue();
            // The deviations of the two steps add up to that of one.
            new BufferCheck(source).check(BUFFER.buffer(narrow, second), first + second, 1e-4 * (first + second), 5);
        });
    }
}
