package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.gtgeodesic.jts.Shapes.FACTORY;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.function.Predicate;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Rings and sectors, held against the distance and azimuth that GeographicLib gives. */
class SectorTest {
    private static final GeodesicBuffer BUFFER = GeodesicBuffer.of(null);

    /** Returns how far a place is outside a sector, for places that are near its boundary; negative within. */
    private static double excess(Coordinate centre, Sector sector, double sweep, Coordinate place) {
        GeodesicData sight = Oracle.EARTH.Inverse(centre.y, centre.x, place.y, place.x, GeodesicMask.ALL);
        double beyond = Math.abs(Math.IEEEremainder(sight.azi1 - sector.startAzimuth() - sweep / 2, 360)) - sweep / 2;
        double aside = sweep == 360
                ? -Double.MAX_VALUE
                : sight.m12 * Math.sin(Math.toRadians(Math.max(-90, Math.min(90, beyond))));
        double inHole = sector.innerRadius() == 0 ? -Double.MAX_VALUE : sector.innerRadius() - sight.s12;
        return Math.max(aside, Math.max(inHole, sight.s12 - sector.radius()));
    }

    @Test
    void areRightAnywhere() {
        Dice.forSeeds(30, dice -> {
            Coordinate centre = dice.noted(dice.place());
            double radius = dice.below(4) == 0 ? dice.between(1e6, 1.99e7) : dice.scale(10, 1e7);
            double start = dice.below(2) == 0 ? 90 * dice.below(4) : dice.between(-360, 360);
            double sweep = dice.below(2) == 0 ? 90 + 90 * dice.below(4) : dice.between(1, 359);
            Sector sector =
                    dice.noted(new Sector(dice.below(2) * dice.between(0, radius), radius, start, start + sweep));
            Geometry drawn = BUFFER.withAntimeridian(dice.rule()).sector(FACTORY.createPoint(centre), sector);
            Shapes.assertValid(drawn);
            double deviation = 1e-4 * radius;
            for (Coordinate[] ends : Shapes.segments(drawn)) {
                if (!BufferCheck.isFrame(ends, 180, 0) && !BufferCheck.isFrame(ends, 0, 0)) {
                    Coordinate middle = new LineSegment(ends[0], ends[1]).midPoint();
                    assertThat(excess(centre, sector, sweep, middle)).isBetween(-deviation, deviation);
                }
            }
            Predicate<Coordinate> inside = BufferCheck.inside(drawn);
            for (int i = 0; i < 200; i++) {
                Coordinate place = Oracle.travel(centre, dice.between(0, 360), dice.between(0, 1.3 * radius));
                double excess = excess(centre, sector, sweep, place);
                if (Math.abs(excess) > deviation) {
                    assertThat(inside.test(place)).as("at %s", place).isEqualTo(excess < 0);
                }
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"350, 10, 20", "10, 350, 340", "0, 360, 360", "45, 45, 360", "-90, 90, 180", "0.1, 360.1, 360"})
    void runClockwiseFromTheStart(double start, double end, double sweep) {
        assertThat(new Sector(0, 1, start, end).sweep()).isEqualTo(sweep);
    }

    @Test
    void takeZFromTheirCentreAndMergeWhereTheyOverlap() {
        Geometry rings = BUFFER.sector(wkt("MULTIPOINT Z((0 0 7),(0.1 0 7))"), Sector.ring(8000, 10_000));
        Shapes.assertValid(rings);
        assertThat(((Polygon) rings).getNumInteriorRing()).isEqualTo(3);
        assertThat(rings.getCoordinates()).allMatch(vertex -> vertex.getZ() == 7);
    }

    @Test
    void refuseWhatHasNoMeaning() {
        assertThatIllegalArgumentException().isThrownBy(() -> Sector.ring(2, 1)).withMessageContaining("inner radius");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BUFFER.sector(point(0, 0), new Sector(0, 2e7, 0, 90)))
                .withMessageContaining("needs a radius below");
        assertThat(BUFFER.sector(point(0, 0), Sector.ring(5, 5)).isEmpty()).isTrue();
    }
}
