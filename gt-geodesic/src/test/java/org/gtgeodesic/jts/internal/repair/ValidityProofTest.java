package org.gtgeodesic.jts.internal.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.jts.Shapes.FACTORY;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import net.sf.geographiclib.GeodesicLine;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.Dice;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.PlainPath;
import org.gtgeodesic.jts.internal.model.PolygonRings;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

class ValidityProofTest {
    private static boolean isProved(Geometry polygons) {
        SpheroidMetric metric = SpheroidMetric.of(Spheroid.WGS84);
        MapDomain domain = MapDomain.of(LonLatFrame.of(null), Antimeridian.SPLIT);
        PolygonRings rings = new PolygonRings(polygons, Interior.SMALLER, metric, domain, Warnings.ignored(), () -> {});
        return ValidityProof.holdsForRings(rings.parts(), metric, () -> {});
    }

    @Test
    void itHoldsJustWhereJtsFindsSmallRingsValid() {
        int[] valid = {0};
        Dice.forSeeds(3000, dice -> {
            Polygon[] parts = new Polygon[1 + dice.below(3)];
            Arrays.setAll(
                    parts,
                    i -> FACTORY.createPolygon(
                            ring(dice),
                            Stream.generate(() -> ring(dice))
                                    .limit(dice.below(3))
                                    .toArray(LinearRing[]::new)));
            Geometry polygons = dice.noted(FACTORY.createMultiPolygon(parts));
            assertThat(isProved(polygons)).isEqualTo(polygons.isValid());
            assertThat(ValidityProof.holdsOnMap(PlainPath.ofPolygons(polygons), () -> {}))
                    .isEqualTo(polygons.isValid());
            valid[0] += polygons.isValid() ? 1 : 0;
        });
        assertThat(valid[0]).isGreaterThan(300);
    }

    @Test
    void itNeverHoldsForWhatTouchesOrFoldsOnAGrid() {
        int[] proved = {0};
        Dice.forSeeds(20_000, dice -> {
            Polygon[] parts = new Polygon[1 + dice.below(2)];
            Arrays.setAll(parts, part -> {
                Coordinate[] ring = new Coordinate[4 + dice.below(6 / parts.length)];
                Arrays.setAll(ring, i -> i == ring.length - 1 ? ring[0] : new Coordinate(dice.below(4), dice.below(4)));
                return FACTORY.createPolygon(ring);
            });
            Geometry polygon = FACTORY.createMultiPolygon(parts);
            if (ValidityProof.holdsOnMap(PlainPath.ofPolygons(polygon), () -> {})) {
                assertThat(dice.noted(polygon).isValid()).isTrue();
                proved[0]++;
            }
        });
        assertThat(proved[0]).isGreaterThan(2000);
    }

    @Test
    void partsMayTouchAtAVertexButNotCrossThere() {
        String square = "MULTIPOLYGON(((0 0, 2 0, 2 2, 0 2, 0 0)), ";
        assertThat(isProved(Shapes.wkt(square + "((2 2, 3 2, 3 3, 2 2)))"))).isTrue();
        assertThat(isProved(Shapes.wkt(square + "((2 2, 1 1.5, 1.5 1, 2 2)))"))).isFalse();
        assertThat(isProved(Shapes.wkt(square + "((2 2, 1.5 1, 2 0, 3 1, 2 2)))")))
                .isFalse();
    }

    @Test
    void aVertexBetweenAGeodesicAndItsSegmentIsOnTheGeodesicsSide() {
        // The northern edge rises to 60.0038, so a notch from the south is within the ring up to there.
        String notched = "POLYGON((0 60, 0 59, 0.9 59, 1 %s, 1.1 59, 2 59, 2 60, 0 60))";
        assertThat(isProved(Shapes.wkt(notched.formatted("60.0037")))).isTrue();
        assertThat(isProved(Shapes.wkt(notched.formatted("60.0039")))).isFalse();
    }

    /** Rings of a few metres, whose geodesics are straight. They often nest, and sometimes cross themselves. */
    private static LinearRing ring(Dice dice) {
        double size = dice.scale(1e-3, 3);
        LinearRing star = dice.star(new Coordinate(10 + 1e-5 * dice.below(2), 50), 0.8 * size, size);
        Coordinate[] vertices = star.getCoordinates();
        if (dice.below(10) == 0) {
            Collections.swap(Arrays.asList(vertices), 1, 3);
        }
        return FACTORY.createLinearRing(vertices);
    }

    @Test
    void itNeverHoldsWhereAGeodesicRunsThroughAnotherRing() {
        Dice.forSeeds(3000, dice -> {
            double size = dice.scale(0.01, 10);
            Coordinate p = new Coordinate(0, dice.between(-89, 89));
            double rise = Math.min(size, 0.2 * (90 - Math.abs(p.y))) * dice.between(-1, 1);
            Coordinate q = new Coordinate(size * dice.scale(0.01, 1), p.y + rise);
            GeodesicLine edge = Oracle.line(p, q);
            Coordinate onEdge = Oracle.travel(p, edge.Azimuth(), dice.between(0.1, 0.9) * edge.Distance());
            Polygon[] parts = {
                FACTORY.createPolygon(new Coordinate[] {p, q, new Coordinate(p.x, q.y), p}),
                FACTORY.createPolygon(dice.star(onEdge, 1e-4, 2e-4))
            };
            assertThat(isProved(dice.noted(FACTORY.createMultiPolygon(parts)))).isFalse();
        });
    }
}
