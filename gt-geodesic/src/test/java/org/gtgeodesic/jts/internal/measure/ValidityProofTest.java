package org.gtgeodesic.jts.internal.measure;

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
import org.gtgeodesic.jts.internal.model.MapDomain;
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
        return ValidityProof.holdsFor(rings.parts(), metric, () -> {});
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
            valid[0] += polygons.isValid() ? 1 : 0;
        });
        assertThat(valid[0]).isGreaterThan(300);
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
