package org.gtgeodesic.jts.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.Dice;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.Shapes;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.Spacing;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

class PlainDensifierTest {
    @Test
    void itGivesWhatTheGeneralWayDoesBitForBit() {
        int[] plain = {0};
        Dice.forSeeds(600, dice -> {
            double size = dice.scale(1e3, 3e6);
            Coordinate centre = dice.place();
            LinearRing ring = dice.star(centre, size / 2, size);
            Geometry input = dice.noted(
                    dice.below(2) == 0
                            ? Shapes.line(ring.getCoordinates())
                            : Shapes.FACTORY.createPolygon(
                                    ring, new LinearRing[] {dice.star(centre, size / 9, size / 3)}));
            DensifyContext context = DensifyContext.of(
                    SpheroidMetric.of(Spheroid.WGS84).along(dice.below(4) == 0 ? LineType.RHUMB : LineType.GEODESIC),
                    MapDomain.of(LonLatFrame.of(null), dice.rule()),
                    Spacing.UNSET.withMaxLength(size * dice.scale(0.05, 2)),
                    Interior.SMALLER,
                    100_000,
                    () -> {},
                    Warnings.ignored());
            Geometry quick = PlainDensifier.of(input, context);
            if (quick != null) {
                assertThat(quick).isEqualTo(new CurveDensifier(context).of(input));
                plain[0]++;
            }
        });
        assertThat(plain[0]).isGreaterThan(60);
    }
}
