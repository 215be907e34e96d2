package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.jts.Shapes.FACTORY;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.RhumbSolver;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class RhumbEdgesTest {
    private static final GeodesicDensifier DENSIFIER = Shapes.DENSIFIER.withLineType(LineType.RHUMB);
    private static final GeodesicMeasure MEASURE = Shapes.MEASURE.withLineType(LineType.RHUMB);
    private static final RhumbSolver SOLVER = RhumbSolver.of(Spheroid.WGS84);

    /** A cut may displace a stop that is 0.06 mm from it. */
    private static final double SLACK = 1e-4;

    /** The values are those of GeographicLib's Planimeter -R, with a pole named on each meridian that meets it. */
    @ParameterizedTest
    @CsvSource({
        "'0 0,60 10,30 70,0 0', 21884930.189038, 23823711833910.6",
        "'170 -20,-160 -25,-150 30,175 40,170 -20', 19351009.751373, 22626434332746.5",
        "'0 60,120 70,-120 50,0 60', 20230528.777788, 34388752250643.4",
        "'-100 20,60 20,60 50,-100 50,-100 20', 34871815.963163, 48054462987823.7",
        "'30 20,120 30,0 90,30 20', 23607788.221510, 36876116153597.3",
        "'7 50,7.001 50,7.001 50.001,7 50', 315.258048, 3987.3",
        "'0 -80,90 -80,180 -80,-90 -80,0 -80', 6981654.790128, 3908572761836.6"
    })
    void polygonsAreMeasuredAndDrawnWithNoWarning(String ring, double perimeter, double area) {
        Geometry polygon = wkt("POLYGON((" + ring + "))");
        Measurement measured = MEASURE.measure(polygon);
        assertThat(measured.length()).isCloseTo(perimeter, within(1e-6));
        assertThat(measured.area()).isCloseTo(area, within(0.2));
        assertThat(RhumbOracle.area(polygon)).isCloseTo(area, within(1.0));
        List<String> warnings = new ArrayList<>(measured.warnings());
        for (Antimeridian rule : Antimeridian.values()) {
            assertCovers(DENSIFIER.withAntimeridian(rule).densify(polygon, () -> {}, warnings::add), area);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void linesKeepToTheRhumbLineAndTheMap() {
        Dice.forSeeds(500, dice -> {
            Coordinate p = dice.place();
            Coordinate q = dice.place();
            Geometry input = dice.noted(Shapes.line(p, q));
            if (p.y == q.y && Math.abs(p.x - q.x) == 360) {
                return; // Map frame.
            }
            double step = dice.noted(dice.scale(5e5, 3e7));
            Antimeridian rule = dice.rule();
            GeodesicDensifier densifier = DENSIFIER.withMaxSegmentLength(step).withAntimeridian(rule);

            Geometry result = densifier.densify(input);

            double length = RhumbOracle.distance(p, q);
            assertThat(MEASURE.length(input)).isCloseTo(length, within(1e-6));
            if (!RhumbOracle.isPole(p) && !RhumbOracle.isPole(q)) {
                assertThat(result.getCoordinates()).allMatch(vertex -> RhumbOracle.offset(p, q, vertex) < SLACK);
            }
            if (!isBesideAPole(result)) {
                assertThat(RhumbOracle.length(result)).isCloseTo(length, within(SLACK));
                assertThat(Shapes.segments(result))
                        .allMatch(ends -> RhumbOracle.distance(ends[0], ends[1]) < step + SLACK);
            }
            assertOnTheMap(result, rule);
            assertThat(densifier.estimateVertices(input)).isGreaterThanOrEqualTo(result.getNumPoints());
        });
    }

    @ParameterizedTest
    @CsvSource({"-180, 0, -90", "180, 0, 90", "-90, 90, 0", "90, 270, 180", "0, -180, -90"})
    void halfATurnGoesAsDrawnAndNotOverThePole(double from, double to, double halfWay) {
        Geometry input = Shapes.line(new Coordinate(from, -40), new Coordinate(to, 40));
        GeodesicDensifier halver = DENSIFIER.withSegments(2).withAntimeridian(Antimeridian.CONTINUOUS);
        Coordinate[] vertices = halver.densify(input).getCoordinates();
        assertThat(vertices).hasSize(3);
        assertThat(vertices[1].distance(new Coordinate(halfWay, 0))).isLessThan(1e-12);
        CoordinateArrays.reverse(vertices);
        assertThat(halver.densify(input.reverse()).getCoordinates()).containsExactly(vertices);
    }

    @Test
    void solvedLinesThatWindRoundKeepTheirLength() {
        Dice.forSeeds(300, dice -> {
            double lat = dice.below(3) == 0 ? 90 - dice.scale(1e-3, 10) : dice.between(-90, 90);
            double azimuth = dice.below(3) == 0 ? 90 * dice.below(4) : 90 + dice.between(-1, 1) * dice.scale(1, 180);
            double north = Math.cos(Math.toRadians(azimuth));
            double forwards = dice.below(2) == 0 ? 1 : -1;
            double room =
                    Oracle.distance(new Coordinate(0, lat), new Coordinate(0, Math.copySign(90, north * forwards)));
            double limit = Math.min(
                    room / Math.abs(north),
                    50 * Oracle.distance(new Coordinate(0, Math.abs(lat)), new Coordinate(0, 90)));
            double distance = forwards * limit * (1 - dice.scale(1e-6, 1));
            Geodesic line = dice.noted(SOLVER.direct(dice.place().x, lat, azimuth, distance));
            Antimeridian rule = dice.rule();
            GeodesicDensifier densifier =
                    DENSIFIER.withSegments(dice.noted(1 + dice.below(12))).withAntimeridian(rule);

            Geometry result = densifier.line(line);

            assertThat(RhumbOracle.length(result)).isCloseTo(Math.abs(distance), within(SLACK));
            assertOnTheMap(result, rule);
            assertThat(densifier.estimateVertices(line)).isGreaterThanOrEqualTo(result.getNumPoints());
        });
    }

    @Test
    void aSolvedLineFromAPoleFollowsTheMeridianOfItsEnd() {
        Geodesic line = SOLVER.inverse(0, 90, 30, 10);
        assertThat(DENSIFIER.withSegments(4).line(line).getCoordinates())
                .hasSize(5)
                .allMatch(vertex -> vertex.x == 30);
        assertThat(DENSIFIER.withSegments(4).waypoints(line).lon(2)).isEqualTo(30);
    }

    @Test
    void whatCannotBeDrawnIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.line(SOLVER.direct(0, 89.9999, 90, 1e7)))
                .withMessageContaining("more than 10000 times");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> DENSIFIER.line(GeodesicSolver.of(Spheroid.WGS84).inverse(0, 50, 10, 50)))
                .withMessageContaining("must be a rhumb line");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.withMethod(GeodesicMethod.VINCENTY).densify(wkt("LINESTRING(0 0,1 1)")))
                .withMessageContainingAll("vincenty", "rhumb");
    }

    @Test
    void theBoundOnDeviationHolds() {
        Dice.forSeeds(60, dice -> {
            Coordinate p = dice.place();
            Coordinate q = dice.place();
            Geometry input = dice.noted(Shapes.line(p, q));
            if (RhumbOracle.isPole(p) || RhumbOracle.isPole(q) || p.y == q.y) {
                return;
            }
            double bound = dice.noted(Math.max(1e-3, Oracle.distance(p, q) * dice.scale(1e-5, 1e-3)));
            GeodesicDensifier densifier = DENSIFIER.withMaxDeviation(bound).withAntimeridian(dice.rule());
            Geometry result = densifier.densify(input);
            for (Coordinate[] ends : Shapes.segments(result)) {
                assertThat(Oracle.greatestAlong(ends[0], ends[1], point -> RhumbOracle.offset(p, q, point)))
                        .isLessThanOrEqualTo(bound);
            }
            assertThat(densifier.estimateVertices(input)).isGreaterThanOrEqualTo(result.getNumPoints());
        });
    }

    @ParameterizedTest
    @CsvSource({"EPSG:3413, 1000", "EPSG:3857, 10", "EPSG:3035, 300"})
    void theBoundHoldsAsDrawnInTheCrs(String code, double bound) {
        CoordinateReferenceSystem crs = Shapes.crs(code);
        Geometry lonLat = wkt("LINESTRING(-20 40,50 75)");
        Coordinate[] ends = lonLat.getCoordinates();
        Geometry result = GeodesicDensifier.of(crs)
                .withLineType(LineType.RHUMB)
                .withMaxDeviation(bound)
                .densify(Shapes.project(lonLat, crs));
        double longest = result.getLength() / result.getNumPoints() / 20;
        Geometry probes = Shapes.unproject(Densifier.densify(result, longest), crs);
        assertThat(Stream.of(probes.getCoordinates())
                        .mapToDouble(point -> RhumbOracle.offset(ends[0], ends[1], point))
                        .max()
                        .orElseThrow())
                .isBetween(0.7 * bound, bound);
    }

    @Test
    void aLineThatIsStraightOnTheMapGetsNoVertices() {
        CoordinateReferenceSystem mercator = Shapes.crs("EPSG:3395");
        Geometry oblique = Shapes.project(wkt("LINESTRING(0 40,10 45,60 70)"), mercator);
        assertThat(GeodesicDensifier.of(mercator)
                        .withLineType(LineType.RHUMB)
                        .withMaxDeviation(0.1)
                        .densify(oblique))
                .isEqualTo(oblique);
        Geometry level = wkt("LINESTRING(-60 49,60 49,60 80)");
        assertThat(DENSIFIER.withMaxDeviation(0.001).densify(level)).isEqualTo(level);
    }

    @Test
    void trianglesAreDrawnAsMeasured() {
        Dice.forSeeds(400, dice -> {
            Polygon input = dice.noted(polygon(3, dice.below(2) == 0 ? dice::gridPlace : dice::place));
            List<String> warnings = new ArrayList<>();
            Geometry result = DENSIFIER
                    .withMaxSegmentLength(dice.noted(dice.scale(1e6, 3e7)))
                    .withAntimeridian(dice.rule())
                    .densify(input, () -> {}, warnings::add);
            Shapes.assertValid(result);
            // With its corners on one line, a triangle is drawn as segments that cross, and says so.
            boolean isRepairedSliver = MEASURE.area(input) < 1 && !warnings.isEmpty();
            if (!isRepairedSliver
                    && !isBesideAPole(input)
                    && Shapes.segments(input).stream()
                            .noneMatch(ends -> ends[0].y == ends[1].y && Math.abs(ends[0].x - ends[1].x) >= 360)) {
                double area = MEASURE.area(input);
                assertThat(RhumbOracle.drawnArea(result))
                        .isCloseTo(area, within(1e-9 * area + 1e-5 * RhumbOracle.length(input) + 1));
                assertThat(MEASURE.area(input.reverse())).isCloseTo(area, within(1e-12 * area + 0.2));
            }
        });
    }

    @Test
    void ringsKeepTheirAreaUnlessTheyAreRepairedWithAWarning() {
        Dice.forSeeds(150, dice -> {
            double size = dice.below(3) == 0 ? dice.scale(1e3, 1e6) : dice.between(1e6, 7e6);
            Polygon input = dice.noted(FACTORY.createPolygon(dice.star(dice.place(), size / 3, size)));
            Measurement measured = MEASURE.measure(input);
            Geometry result = DENSIFIER
                    .withMaxSegmentLength(dice.noted(size * dice.scale(0.1, 2)))
                    .withAntimeridian(dice.rule())
                    .densify(input);
            Shapes.assertValid(result);
            if (measured.warnings().isEmpty()) {
                assertThat(measured.area()).isCloseTo(RhumbOracle.area(input), within(1.0));
                assertCovers(result, measured.area());
            }
        });
    }

    @Test
    void anyRingAtAllComesOutValid() {
        Dice.forSeeds(200, dice -> {
            Polygon input = dice.noted(polygon(4 + dice.below(5), dice.below(2) == 0 ? dice::gridPlace : dice::place));
            Shapes.assertValid(DENSIFIER
                    .withMaxSegmentLength(dice.noted(dice.scale(5e5, 3e7)))
                    .withAntimeridian(dice.rule())
                    .withInterior(dice.noted(Interior.values()[dice.below(2)]))
                    .densify(input));
        });
    }

    /** The rhumb line from (0 0) to (80 80) passes (40 57), north of the notch. */
    @Test
    void edgesThatComeToCrossAreCalledRhumbLines() {
        assertThat(MEASURE.measure(wkt("POLYGON((0 0,80 80,0 80,40 50,0 40,0 0))"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("cross as rhumb lines");
    }

    @Test
    void aCircleIsTheSameWhateverTheType() {
        Geometry centre = Shapes.point(170, 60);
        assertThat(DENSIFIER.circle(centre, 4e6)).isEqualTo(Shapes.DENSIFIER.circle(centre, 4e6));
    }

    /** Within 100 m of a pole, the rounding of a new vertex turns the whole rhumb line that is read from it. */
    private static boolean isBesideAPole(Geometry geometry) {
        return Stream.of(geometry.getCoordinates())
                .anyMatch(vertex -> Math.abs(vertex.y) > 89.999 && !RhumbOracle.isPole(vertex));
    }

    private static Polygon polygon(int corners, Supplier<Coordinate> places) {
        Coordinate[] ring = Stream.generate(places).limit(corners + 1).toArray(Coordinate[]::new);
        ring[corners] = ring[0];
        return FACTORY.createPolygon(ring);
    }

    private static void assertCovers(Geometry result, double area) {
        Shapes.assertValid(result);
        assertThat(RhumbOracle.drawnArea(result)).as("area drawn").isCloseTo(area, within(1e-9 * area + 1));
        assertThat(MEASURE.area(result)).as("area measured").isCloseTo(area, within(1e-9 * area + 1));
    }

    private static void assertOnTheMap(Geometry result, Antimeridian rule) {
        assertThat(Shapes.segments(result))
                .allMatch(ends -> Math.abs(ends[1].x - ends[0].x) <= 180 || RhumbOracle.isPole(ends[0]));
        if (rule != Antimeridian.CONTINUOUS) {
            double west = rule == Antimeridian.SPLIT ? -180 : 0;
            assertThat(result.getCoordinates()).allMatch(vertex -> vertex.x >= west && vertex.x <= west + 360);
        }
    }
}
