package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Oracle.SURFACE;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.FACTORY;
import static org.gtgeodesic.jts.Shapes.MEASURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.geographiclib.GeodesicLine;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;

/** What must hold for any polygon, however it is written. */
class ConventionsTest {
    private static final CoordinateReferenceSystem MERCATOR = Shapes.crs("EPSG:3857");
    private static final CoordinateReferenceSystem PACIFIC = Shapes.world("Robinson", 150);
    private static final CoordinateReferenceSystem ARCTIC = Shapes.crs("EPSG:3413");

    enum Convention {
        UNCUT,
        FROM_0_TO_360,
        DOUBLED_SEAM_POINTS,
        CUT,
        CUT_WITH_ROUNDED_FRAME;

        Geometry write(Polygon shape) {
            return switch (this) {
                case UNCUT -> shape;
                case FROM_0_TO_360 ->
                    edit(shape, vertex -> Stream.of(new Coordinate((vertex.x + 360) % 360, vertex.y)));
                case DOUBLED_SEAM_POINTS -> withSeamPoints(shape);
                case CUT -> DENSIFIER.withMaxSegmentLength(2e6).densify(shape);
                case CUT_WITH_ROUNDED_FRAME ->
                    edit(
                            CUT.write(shape),
                            vertex -> Stream.of(new Coordinate(inside(vertex.x, 180), inside(vertex.y, 90))));
            };
        }
    }

    private static double inside(double value, double limit) {
        return Math.abs(value) == limit ? Math.copySign(limit - 1e-10, value) : value;
    }

    private static Geometry edit(Geometry polygons, Function<Coordinate, Stream<Coordinate>> vertices) {
        return new GeometryEditor().edit(polygons, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] ring, Geometry unused) {
                return Arrays.stream(ring).flatMap(vertices).toArray(Coordinate[]::new);
            }
        });
    }

    private static Geometry withSeamPoints(Polygon shape) {
        Map<Coordinate, Coordinate[]> crossings = new java.util.IdentityHashMap<>();
        Polygon copy = (Polygon) shape.copy();
        for (Coordinate[] ends : Shapes.segments(copy)) {
            if (Math.abs(ends[1].x - ends[0].x) > 180) {
                double lat = latitudeAtSeam(ends[0], ends[1]);
                crossings.put(ends[0], new Coordinate[] {
                    ends[0],
                    new Coordinate(Math.copySign(180, ends[0].x), lat),
                    new Coordinate(Math.copySign(180, ends[1].x), lat)
                });
            }
        }
        return edit(copy, vertex -> Stream.of(crossings.getOrDefault(vertex, new Coordinate[] {vertex})));
    }

    private static double latitudeAtSeam(Coordinate p, Coordinate q) {
        GeodesicLine line = Oracle.line(p, q);
        double before = 0;
        double after = line.Distance();
        for (int i = 0; i < 60; i++) {
            double middle = (before + after) / 2;
            if (line.Position(middle).lon2 * p.x > 0) {
                before = middle;
            } else {
                after = middle;
            }
        }
        return line.Position(before).lat2;
    }

    private static Polygon shape(Dice dice, Coordinate centre, double size) {
        LinearRing[] holes = {dice.star(centre, size / 30, size / 8)};
        return dice.noted(FACTORY.createPolygon(dice.star(centre, size / 3, size), dice.below(2) == 0 ? holes : null));
    }

    @ParameterizedTest
    @EnumSource
    void aShapeHasOneAreaInEveryConvention(Convention convention) {
        Dice.forSeeds(120, dice -> {
            Polygon shape = shape(dice, dice.place(), dice.scale(1e4, 6e6));
            Geometry written = dice.noted(convention.write(shape));
            double area = Oracle.area(shape);
            // The rounded frame is 0.01 mm inside the true one.
            assertThat(MEASURE.area(written)).isCloseTo(area, within(1e-9 * area + 3e-5 * Oracle.length(shape)));
            assertProperties(dice, null, written, LineType.GEODESIC, Interior.SMALLER);
        });
    }

    @Test
    void andInEveryProjection() {
        Dice.forSeeds(150, dice -> {
            CoordinateReferenceSystem crs = List.of(MERCATOR, PACIFIC, ARCTIC).get(dice.noted(dice.below(3)));
            Coordinate centre =
                    new Coordinate(dice.place().x, crs == ARCTIC ? dice.between(50, 90) : dice.between(-60, 60));
            Polygon shape = shape(dice, centre, dice.scale(1e4, 2e6));
            Geometry written = Shapes.project(shape, crs);
            double area = Oracle.area(shape);
            // GeoTools' Robinson holds its table in floats.
            assertThat(GeodesicMeasure.of(crs).area(written))
                    .isCloseTo(area, within((crs == PACIFIC ? 1e-4 : 1e-9) * area));
            if (crs != PACIFIC) {
                assertProperties(dice, crs, written, LineType.values()[dice.below(2)], Interior.SMALLER);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"GEODESIC, SMALLER", "GEODESIC, LEFT", "STRAIGHT, SMALLER"})
    void boxesOfEveryWidthHoldTheProperties(LineType type, Interior interior) {
        double[] hairs = {0, 0, 1e-9, -1e-9, 1e-4, -1e-4, 0.25, -0.25};
        Dice.forSeeds(150, dice -> {
            Coordinate p = dice.gridPlace();
            Coordinate q = dice.gridPlace();
            double east = dice.below(2) == 0 ? q.x : p.x + 180 * (1 + dice.below(2)) - (p.x > 0 ? 540 : 0);
            Geometry box =
                    FACTORY.toGeometry(new Envelope(p.x + hairs[dice.below(8)], east + hairs[dice.below(8)], p.y, q.y));
            if (box instanceof Polygon) {
                assertProperties(dice, null, dice.noted(dice.below(2) == 0 ? box : box.reverse()), type, interior);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"GEODESIC, SMALLER", "GEODESIC, LEFT", "STRAIGHT, SMALLER"})
    void soDoRingsThatMakeNoSense(LineType type, Interior interior) {
        Dice.forSeeds(80, dice -> {
            Supplier<Coordinate> places = dice.below(2) == 0
                    ? dice::gridPlace
                    : () -> new Coordinate(dice.between(-180, 180), dice.between(-90, 90));
            Polygon[] parts = new Polygon[1 + dice.below(2)];
            Arrays.setAll(
                    parts,
                    i -> FACTORY.createPolygon(
                            ring(dice, places), dice.below(3) == 0 ? new LinearRing[] {ring(dice, places)} : null));
            assertProperties(dice, null, dice.noted(FACTORY.createMultiPolygon(parts)), type, interior);
        });
    }

    private static LinearRing ring(Dice dice, Supplier<Coordinate> places) {
        Coordinate[] ring = Stream.generate(places).limit(4 + dice.below(3)).toArray(Coordinate[]::new);
        ring[ring.length - 1] = ring[0];
        return FACTORY.createLinearRing(ring);
    }

    private static void assertProperties(
            Dice dice, CoordinateReferenceSystem crs, Geometry input, LineType type, Interior interior) {
        GeodesicMeasure measure = GeodesicMeasure.of(crs).withLineType(type).withInterior(interior);
        GeodesicDensifier densifier = GeodesicDensifier.of(crs)
                .withLineType(type)
                .withInterior(interior)
                .withAntimeridian(dice.rule())
                .withMaxSegmentLength(dice.noted(dice.scale(2e5, 2e6)));
        Measurement before = measure.measure(input);
        assertThat(before.area()).isBetween(0.0, SURFACE + 1);

        List<String> warnings = new ArrayList<>();
        Geometry dense = densifier.densify(input, () -> {}, warnings::add);
        Shapes.assertValid(dense);
        Measurement after = measure.measure(dense);
        // The tracer may be 0.01 mm off all along the perimeter.
        double tolerance = 1e-9 * before.area() + 1e-5 * (before.length() + after.length()) + 1;
        if (warnings.isEmpty()) {
            assertThat(dense.isEmpty()).as("empty with no warning").isFalse();
        }
        if (warnings.isEmpty() && before.warnings().isEmpty()) {
            assertThat(after.area()).as("after densifying").isCloseTo(before.area(), within(tolerance));
        }

        List<String> later = new ArrayList<>();
        Geometry again = densifier.densify(dense, () -> {}, later::add);
        if (warnings.isEmpty() || later.isEmpty()) {
            assertThat(measure.area(again))
                    .as("after densifying again")
                    .isCloseTo(after.area(), within(tolerance + 1e-9 * after.area()));
        }
        assertThat(again.getArea())
                .as("as drawn again")
                .isCloseTo(dense.getArea(), within(0.05 * dense.getArea() + 1e-9));
    }
}
