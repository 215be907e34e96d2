package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.gtgeodesic.jts.Shapes.FACTORY;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Buffers that end square, held against the union of strips and fans that GeographicLib draws. */
class FlatCapTest {
    private static final GeodesicBuffer ROUND = GeodesicBuffer.of(null);
    private static final GeodesicBuffer FLAT = ROUND.withCap(EndCap.FLAT);
    private static final int STEPS = 100;

    private static Geometry swept(Coordinate[] vertices, double distance) {
        List<Geometry> pieces = new ArrayList<>();
        double heading = Double.NaN;
        for (int i = 1; i < vertices.length; i++) {
            GeodesicLine edge = Oracle.line(vertices[i - 1], vertices[i]);
            List<Coordinate> strip = new ArrayList<>();
            for (int side : new int[] {1, -1}) {
                for (int step = 0; step < 2 * STEPS; step++) {
                    double along = Math.min(1, (double) step / STEPS);
                    double across = Math.min(1, 3 - 2.0 * step / STEPS);
                    GeodesicData foot = edge.Position(edge.Distance() * (side > 0 ? along : 1 - along));
                    strip.add(Oracle.travel(
                            new Coordinate(foot.lon2, foot.lat2), foot.azi2 + 90, side * across * distance));
                }
            }
            pieces.add(closed(strip));
            if (i > 1) {
                pieces.add(fan(vertices[i - 1], heading, edge.Azimuth(), distance));
            }
            heading = edge.Position(edge.Distance()).azi2;
        }
        return OverlayNGRobust.union(pieces);
    }

    private static Geometry fan(Coordinate vertex, double before, double after, double distance) {
        double turn = Math.IEEEremainder(after - before, 360);
        double first = before - Math.copySign(90, turn);
        List<Coordinate> ring = new ArrayList<>();
        for (int step = 0; step < 3 * STEPS; step++) {
            double share = (double) step / STEPS;
            ring.add(Oracle.travel(
                    vertex,
                    first + turn * Math.max(0, Math.min(1, share - 1)),
                    distance * Math.min(1, Math.min(share, 3 - share))));
        }
        return closed(ring);
    }

    private static Geometry closed(List<Coordinate> ring) {
        ring.add(ring.get(0));
        return FACTORY.createPolygon(ring.toArray(new Coordinate[0]));
    }

    @Test
    void isWhatThePerpendicularsSweep() {
        Dice.forSeeds(12, dice -> {
            double distance = dice.noted(dice.scale(10, 3e5));
            Coordinate[] vertices = new Coordinate[2 + dice.below(9)];
            vertices[0] = new Coordinate(20, dice.between(-40, 40));
            double step = Math.min(4e5, distance * dice.scale(0.1, 5));
            for (int i = 1; i < vertices.length; i++) {
                vertices[i] = Oracle.travel(vertices[i - 1], dice.between(-120, 120), step * dice.between(0.1, 1));
            }
            Geometry flat = FLAT.buffer(dice.noted(Shapes.line(vertices)), distance);
            Shapes.assertValid(flat);
            Geometry expected = swept(vertices, distance);
            double deviation = 1e-4 * distance / 111_000;
            assertThat(OverlayNGRobust.overlay(flat, expected, OverlayNG.SYMDIFFERENCE)
                            .getArea())
                    .isLessThan(deviation * expected.getLength());
        });
    }

    @Test
    void endsAlongTheAntimeridian() {
        Geometry flat = FLAT.buffer(wkt("LINESTRING(170 0,180 0)"), 50_000);
        double lat = Oracle.travel(new Coordinate(0, 0), 0, 50_000).y;
        Envelope box = new Envelope(170, 180, -lat, lat);
        assertThat(flat.symDifference(FACTORY.toGeometry(box)).getArea()).isLessThan(1e-9);
        assertThat(flat.getNumGeometries()).isEqualTo(1);
    }

    @Test
    void leavesPointsAndClosedLinesRound() {
        Geometry source = wkt("GEOMETRYCOLLECTION(POINT(5 5),LINESTRING(0 0,1 0,1 1,0 0))");
        new BufferCheck(source).check(FLAT.buffer(source, 10_000), 10_000);
    }

    @Test
    void isRefusedWhereThePerpendicularsMeet() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FLAT.buffer(wkt("LINESTRING(0 0,1 0)"), 1e7))
                .withMessageContaining("use a round cap");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FLAT.withLineType(LineType.STRAIGHT).buffer(wkt("LINESTRING(0 85,90 85)"), 1e6))
                .withMessageContaining("curves too tightly");
    }
}
