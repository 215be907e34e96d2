package org.gtgeodesic.jts.internal.spacing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.function.UnaryOperator;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtgeodesic.jts.Dice;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.Oracle;
import org.gtgeodesic.jts.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class DeviationTest {
    private static double achieved(Geometry result, GeodesicLine truth, UnaryOperator<Coordinate> toLonLat) {
        return Shapes.segments(result).stream()
                .mapToDouble(
                        ends -> Oracle.greatestAlong(ends[0], ends[1], p -> Oracle.offset(truth, toLonLat.apply(p))))
                .max()
                .orElseThrow();
    }

    /** Counts the segments of a slow search that makes each as long as the bound allows. The line must not be cut. */
    private static int fewestSegments(GeodesicLine truth, double bound) {
        int segments = 1;
        for (double at = 0; strays(truth, at, truth.Distance()) > bound; segments++) {
            double good = at;
            double bad = truth.Distance();
            while (bad - good > 0.01 * (good - at)) {
                double middle = (good + bad) / 2;
                if (strays(truth, at, middle) <= bound) {
                    good = middle;
                } else {
                    bad = middle;
                }
            }
            at = bad;
        }
        return segments;
    }

    private static double strays(GeodesicLine truth, double start, double end) {
        GeodesicData p = truth.Position(start);
        GeodesicData q = truth.Position(end);
        return Oracle.greatestAlong(
                new Coordinate(p.lon2, p.lat2), new Coordinate(q.lon2, q.lat2), point -> Oracle.offset(truth, point));
    }

    @ParameterizedTest
    @CsvSource({
        "-40 -40, 40 40, 1000",
        "-10 -10, 10 10, 100",
        "-1 -1, 1 1, 0.5",
        "-74 40.7, 2.3 48.9, 500",
        "0 80, 179.9 80, 100",
        "0 89.9999, 120 60, 1",
        "-89.99999 50, 89.99999 70, 0.1",
        "-89.7 -0.3, 89.8 0.4, 5000",
        "7 50, 7.01 50.01, 0.0001"
    })
    void theBoundHoldsWithCloseToTheFewestVertices(String from, String to, double bound) {
        Geometry input = wkt("LINESTRING(" + from + "," + to + ")");
        GeodesicLine truth = Oracle.line(input.getCoordinates()[0], input.getCoordinates()[1]);
        GeodesicDensifier densifier = DENSIFIER.withMaxDeviation(bound);
        Geometry result = densifier.densify(input);

        assertThat(achieved(result, truth, p -> p)).isBetween(bound / 2, bound);
        assertThat(result.getNumPoints()).isLessThanOrEqualTo((int) (1.2 * fewestSegments(truth, bound)) + 2);
        assertThat(densifier.estimateVertices(input))
                .isBetween((long) result.getNumPoints(), 2L * result.getNumPoints());
    }

    @Test
    void theBoundHoldsOnRandomEdges() {
        Dice.forSeeds(120, dice -> {
            Coordinate p = dice.place();
            Coordinate q = dice.place();
            Geometry input = dice.noted(Shapes.line(p, q));
            if (Math.abs(p.y) != Math.abs(q.y)) {
                double bound = dice.noted(Math.max(1e-3, Oracle.distance(p, q) * dice.scale(1e-5, 0.3)));
                Geometry result = DENSIFIER
                        .withMaxDeviation(bound)
                        .withAntimeridian(dice.rule())
                        .densify(input);
                assertThat(achieved(result, Oracle.line(p, q), point -> point)).isLessThanOrEqualTo(bound);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:3857, '-74 40.7, 139.8 35.5', 1000",
        "EPSG:3857, '-30 -40, 30 40', 1000",
        "EPSG:3857, '0 70, 179.99 70', 200",
        "EPSG:3413, '-74 40.7, 139.8 35.5', 100",
        "EPSG:3035, '-9 38, 30 60', 10",
        "EPSG:32632, '6 45, 11 58', 0.1",
        "EPSG:5070, '-122 47, -80 26', 50",
        "EPSG:4326, '-40 -40, 40 40', 1000"
    })
    void theBoundHoldsAsDrawnInTheCrs(String code, String vertices, double bound) throws Exception {
        CoordinateReferenceSystem crs = Shapes.crs(code);
        Geometry lonLat = wkt("LINESTRING(" + vertices + ")");
        Geometry result = GeodesicDensifier.of(crs).withMaxDeviation(bound).densify(Shapes.project(lonLat, crs));

        MathTransform back = CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, true);
        GeodesicLine truth = Oracle.line(lonLat.getCoordinates()[0], lonLat.getCoordinates()[1]);
        // The lower limit shows that vertices are not wasted: 1.2 times as many would give 0.7 of the bound.
        assertThat(achieved(result, truth, p -> transform(p, back))).isBetween(0.7 * bound, bound);
    }

    private static Coordinate transform(Coordinate point, MathTransform transform) {
        try {
            return JTS.transform(point, null, transform);
        } catch (TransformException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void aGeodesicThatIsStraightOnTheMapGetsNoVertices() {
        Geometry input = wkt("LINESTRING(-60 0,60 0,60 80)");
        assertThat(DENSIFIER.withMaxDeviation(0.001).densify(input)).isEqualTo(input);
    }

    @Test
    void spacingsGivenTogetherAllHold() {
        Geometry input = wkt("LINESTRING(0 0,170 75)");
        GeodesicDensifier bounded = DENSIFIER.withMaxDeviation(2000).withMaxSegmentLength(400_000);
        Geometry result = bounded.densify(input);
        GeodesicLine truth = Oracle.line(input.getCoordinates()[0], input.getCoordinates()[1]);
        assertThat(achieved(result, truth, p -> p)).isLessThanOrEqualTo(2000);
        assertThat(Shapes.segments(result)).allMatch(ends -> Oracle.distance(ends[0], ends[1]) <= 400_000);
        assertThat(bounded.withSegments(500).densify(input).getNumPoints()).isBetween(501, 520);
    }

    @Test
    void theLastSegmentIsNoStub() {
        for (double bound = 1000; bound < 3000; bound += 20) {
            var segments = Shapes.segments(DENSIFIER.withMaxDeviation(bound).densify(wkt("LINESTRING(0 40,40 50)")));
            double[] lengths = segments.stream()
                    .mapToDouble(ends -> Oracle.distance(ends[0], ends[1]))
                    .toArray();
            assertThat(lengths[lengths.length - 1]).isGreaterThan(lengths[lengths.length - 2] / 5);
        }
    }

    @Test
    void aBoundFinerThanTheTracerIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.withMaxDeviation(1e-9).densify(wkt("LINESTRING(0 0,1 1)")))
                .withMessageContainingAll("deviation must be at least", "1.0E-9");
    }
}
