package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.jts.Shapes.FACTORY;

import java.util.stream.IntStream;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** In a source of hundreds of parts, those that a grid shows to be deep in the buffer are left out. */
class CrowdedBufferTest {
    private static final GeodesicBuffer BUFFER = GeodesicBuffer.of(null);
    private static final int CROWD = 520;

    /** Returns a place in a ring round a centre, so that the buffer has a coast within as well as without. */
    private static Coordinate inRing(Dice dice, Coordinate centre, double distance) {
        return Oracle.travel(centre, dice.between(0, 360), distance * dice.between(1.05, 4));
    }

    @Test
    void pointsAndLinesKeepTheirBoundaryAndTheGapInTheirMidst() {
        Dice.forSeeds(4, dice -> {
            Spheroid body = dice.noted(dice.below(3) == 0 ? Spheroid.of(6_378_137, 0.05) : Spheroid.WGS84);
            double distance = dice.noted(dice.scale(3e4, 3e6));
            Coordinate centre = dice.noted(dice.place());
            Geometry source = FACTORY.buildGeometry(IntStream.range(0, CROWD)
                    .mapToObj(i -> inRing(dice, centre, distance))
                    .map(start -> dice.below(2) == 0
                            ? FACTORY.createPoint(start)
                            : FACTORY.createLineString(
                                    new Coordinate[] {start, Oracle.travel(start, dice.between(0, 360), distance / 30)
                                    }))
                    .toList());

            Geometry buffer =
                    BUFFER.withSpheroid(body).withAntimeridian(dice.rule()).buffer(source, distance);

            new BufferCheck(source, body).check(buffer, distance, 1e-4 * distance, 5);
        });
    }

    @Test
    void aPolygonShrinksFromACrowdOfHoles() {
        Dice.forSeeds(1, dice -> {
            LinearRing[] holes = IntStream.range(0, CROWD)
                    .mapToObj(i -> dice.star(new Coordinate(174 + i % 26 * 0.5, 50 + i / 26 * 0.4), 1e3, 2e3))
                    .toArray(LinearRing[]::new);
            Geometry source = FACTORY.createPolygon(dice.star(new Coordinate(180, 54), 2.5e6, 3e6), holes);

            Geometry buffer = BUFFER.buffer(source, -1e5);

            new BufferCheck(source).check(buffer, -1e5, 10, 31);
        });
    }

    @Test
    void aCrowdCanCoverTheGlobe() {
        Geometry source = FACTORY.createMultiPointFromCoords(IntStream.range(0, 36 * 18)
                .mapToObj(i -> new Coordinate(i % 36 * 10 - 175, i / 36 * 10 - 85))
                .toArray(Coordinate[]::new));

        assertThat(BUFFER.buffer(source, 2e6).getArea()).isEqualTo(360 * 180);
    }
}
