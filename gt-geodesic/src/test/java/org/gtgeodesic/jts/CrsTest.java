package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.crs;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.project;
import static org.gtgeodesic.jts.Shapes.unproject;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicLine;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.Position2D;
import org.geotools.referencing.CRS;
import org.geotools.referencing.GeodeticCalculator;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class CrsTest {
    private static final double MERCATOR_EDGE = Math.PI * 6378137;

    static Stream<Named<CoordinateReferenceSystem>> worldMaps() {
        String conic = "PARAMETER[\"central_meridian\",-96],PARAMETER[\"latitude_of_origin\",40],"
                + "PARAMETER[\"standard_parallel_1\",20],PARAMETER[\"standard_parallel_2\",60]";
        return Stream.of(
                Named.of("Web Mercator", crs("EPSG:3857")),
                Named.of("Pacific Mercator", crs("EPSG:3832")),
                Named.of("Mercator, odd centre", Shapes.world("Mercator_1SP", -33.3)),
                Named.of("equal-area cylinder", Shapes.world("Cylindrical_Equal_Area", 0)),
                Named.of("Equal Earth", Shapes.world("Equal Earth", 150)),
                Named.of("sinusoidal", Shapes.world("Sinusoidal", 0)),
                Named.of("Mollweide", Shapes.world("Mollweide", 11)),
                Named.of("Albers", crs("PROJECTION[\"Albers_Conic_Equal_Area\"]," + conic)),
                Named.of("Lambert", crs("PROJECTION[\"Lambert_Conformal_Conic_2SP\"]," + conic)));
    }

    @ParameterizedTest
    @MethodSource("worldMaps")
    void polygonsAndCirclesOnAWorldMapKeepTheirArea(CoordinateReferenceSystem crs) {
        GeodesicDensifier densifier = GeodesicDensifier.of(crs).withMaxSegmentLength(300_000);
        GeodesicMeasure measure = GeodesicMeasure.of(crs);
        boolean crushesThePole =
                crs.toWKT().contains("Mollweide") || crs.toWKT().contains("Albers");
        Dice.forSeeds(25, dice -> {
            Coordinate centre = dice.noted(new Coordinate(dice.between(-180, 180), dice.between(-85, 85)));
            Polygon lonLat = dice.noted(Shapes.FACTORY.createPolygon(dice.star(centre, 2e6, 7e6)));
            Geometry input = project(lonLat, crs);
            GeodesicDensifier ruled = densifier.withAntimeridian(dice.rule());
            List<String> warnings = new ArrayList<>();
            Geometry result = ruled.densify(input, () -> {}, warnings::add);
            Shapes.assertValid(result);
            if (crushesThePole && Shapes.segments(lonLat).stream().anyMatch(CrsTest::passesBesideAPole)) {
                // The map has no room for such a stretch, so it may be drawn on the pole; but never in silence.
                boolean isKept = Math.abs(measure.area(result) / Oracle.area(lonLat) - 1) <= 1e-9;
                assertThat(isKept || !warnings.isEmpty())
                        .as("kept or warned of")
                        .isTrue();
            } else {
                // A pole that is out of reach loses the cap beyond 89.9999 degrees: 392 square metres.
                assertThat(measure.area(result)).isCloseTo(Oracle.area(lonLat), withinPercentage(1e-7));
            }
            assertThat(ruled.estimateVertices(input)).isGreaterThanOrEqualTo(result.getNumPoints());

            double radius = dice.noted(dice.between(1e5, 9e6));
            Geometry circle = ruled.circle(project(point(centre.x, centre.y), crs), radius);
            Shapes.assertValid(circle);
            assertThat(measure.area(circle))
                    .isCloseTo(
                            Oracle.drawnArea(DENSIFIER.circle(point(centre.x, centre.y), radius)),
                            withinPercentage(0.2));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "141.52 -43.12,84.1 -39.82,137.7 -67.81,-142.57 -79.85,-161.49 -61.3,-135.2 -45.94,-147.84 -29.47,"
                        + "-169.03 -23.54,-177.79 -17.82,173.43 -20.01,127.27 1.87,136.96 -38.92,141.52 -43.12",
                "-170.745 84.962,-14.527 64.287,12.056 34.875,52.17 -4.487,82.04 13.59,97.464 -3.628,130.752 38.056,"
                        + "168.186 48.214,-170.745 84.962"
            })
    void theEstimateAllowsForSegmentsThatCrossNearAPole(String ring) {
        CoordinateReferenceSystem albers = worldMaps()
                .filter(map -> map.getName().equals("Albers"))
                .findFirst()
                .orElseThrow()
                .getPayload();
        Geometry input = project(wkt("POLYGON((" + ring + "))"), albers);
        GeodesicDensifier densifier = GeodesicDensifier.of(albers).withMaxSegmentLength(300_000);
        assertThat(densifier.estimateVertices(input))
                .isGreaterThanOrEqualTo(densifier.densify(input).getNumPoints());
    }

    private static boolean passesBesideAPole(Coordinate[] ends) {
        GeodesicLine edge = Oracle.line(ends[0], ends[1]);
        return IntStream.rangeClosed(0, 200)
                .anyMatch(i -> Math.abs(edge.Position(edge.Distance() * i / 200).lat2) > 88);
    }

    @Test
    void thePoleOfAConicMapIsReadWhereItsInverseFails() {
        CoordinateReferenceSystem albers = worldMaps()
                .filter(map -> map.getName().equals("Albers"))
                .findFirst()
                .orElseThrow()
                .getPayload();
        assertThat(LonLatFrame.of(albers).toLonLat(new Coordinate(-1700029.2733695754, 4980566.694088168)).y)
                .isEqualTo(90);
    }

    @ParameterizedTest
    @CsvSource({"Equal Earth, 150", "Sinusoidal, 0", "Mollweide, 0"})
    void theCurvedEdgeOfAnEqualAreaMapIsFollowed(String projection, double centre) {
        CoordinateReferenceSystem crs = Shapes.world(projection, centre);
        Geometry lonLat = wkt("POLYGON((0 30,120 30,-120 30,0 30))");
        Geometry result = GeodesicDensifier.of(crs).densify(project(lonLat, crs));
        // GeoTools draws these on a sphere, which is good to 1%.
        assertThat(result.getArea()).isCloseTo(Oracle.area(lonLat), withinPercentage(1));
    }

    @Test
    void aProjectedMapIsCutOppositeItsCentralMeridian() {
        CoordinateReferenceSystem pacific = crs("EPSG:3832");
        GeodesicDensifier densifier = GeodesicDensifier.of(pacific);
        assertThat(densifier
                        .densify(project(wkt("LINESTRING(170 10,-170 20)"), pacific))
                        .getNumGeometries())
                .isOne();
        Geometry atlantic = densifier.densify(project(wkt("LINESTRING(-74 40,2 49)"), pacific));
        Coordinate[] first = atlantic.getGeometryN(0).getCoordinates();
        Coordinate second = atlantic.getGeometryN(1).getCoordinate();
        assertThat(first[first.length - 1].x).isCloseTo(MERCATOR_EDGE, within(1e-6));
        assertThat(second.x).isCloseTo(-MERCATOR_EDGE, within(1e-6));
        assertThat(second.y).isEqualTo(first[first.length - 1].y);
        assertThat(densifier.densify(atlantic)).isEqualTo(atlantic);
    }

    @Test
    void aCylindricalMapCanRunOn() {
        CoordinateReferenceSystem mercator = crs("EPSG:3857");
        Geometry result = GeodesicDensifier.of(mercator)
                .withAntimeridian(Antimeridian.CONTINUOUS)
                .densify(project(wkt("LINESTRING(170 10,-170 20)"), mercator));
        assertThat(result.getNumGeometries()).isOne();
        assertThat(result.getEnvelopeInternal().getMaxX()).isCloseTo(MERCATOR_EDGE * 190 / 180, within(1e-6));
    }

    @Test
    void theWebMercatorSquareIsMapFrame() {
        Geometry square = wkt("POLYGON((-E -E,E -E,E E,-E E,-E -E))".replace("E", "20037508.34"));
        CoordinateReferenceSystem mercator = crs("EPSG:3857");
        assertThat(GeodesicDensifier.of(mercator).densify(square).getArea())
                .isCloseTo(square.getArea(), withinPercentage(1e-7));
        assertThat(GeodesicMeasure.of(mercator).area(square))
                .isCloseTo(2 * Oracle.zone(85.0511287798), withinPercentage(1e-7));
    }

    @Test
    void aPoleThatMercatorCannotShowIsDrawnAsNearAsItCan() {
        CoordinateReferenceSystem mercator = crs("EPSG:3857");
        GeodesicDensifier densifier = GeodesicDensifier.of(mercator);
        Geometry cap = densifier.densify(project(wkt("POLYGON((0 70,120 70,-120 70,0 70))"), mercator));
        Shapes.assertValid(cap);
        assertThat(cap.contains(project(point(5, 89.99), mercator))).isTrue();
        Geometry over = densifier.withMaxDeviation(100).densify(project(wkt("LINESTRING(-90 70,90 70)"), mercator));
        assertThat(unproject(over, mercator).getEnvelopeInternal().getMaxY()).isCloseTo(89.9999, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"EPSG:3413, 70", "EPSG:3031, -70", "EPSG:6931, 70", "EPSG:3035, 70", "EPSG:32661, 70"})
    void anAzimuthalMapHasNoSeam(String code, double lat) {
        CoordinateReferenceSystem crs = crs(code);
        GeodesicDensifier densifier = GeodesicDensifier.of(crs);
        Geometry cap = wkt("POLYGON((0 L,120 L,-120 L,0 L))".replace(" L", " " + lat));
        Geometry input = project(cap, crs);
        Geometry result = densifier.densify(input);
        Shapes.assertValid(result);
        assertThat(result.getCoordinates()).containsSubsequence(input.getCoordinates());
        // A datum shift in making the input can move it by a millimetre.
        assertThat(GeodesicMeasure.of(crs).area(result)).isCloseTo(Oracle.area(cap), withinPercentage(1e-6));
        assertThat(result.getLength()).isCloseTo(input.getLength(), withinPercentage(1));

        Geometry over = densifier.densify(project(wkt("LINESTRING(-90 L,90 L)".replace(" L", " " + lat)), crs));
        assertThat(over.getNumGeometries()).isOne();
        assertThat(Shapes.segments(over)).allMatch(ends -> ends[0].distance(ends[1]) > 1000);
        assertThat(densifier.circle(project(point(100, lat), crs), 4e6)).isInstanceOf(Polygon.class);
    }

    @Test
    void thePoleOfAPolarMapCanBeAVertexOrACentre() {
        CoordinateReferenceSystem crs = crs("EPSG:3031");
        Geometry input = wkt("POLYGON((0 0,1000000 0,0 1000000,0 0))");
        Geometry result = GeodesicDensifier.of(crs).withSegments(2).densify(input);
        assertThat(result.getCoordinates()).hasSize(7).containsSubsequence(input.getCoordinates());
        assertThat(GeodesicMeasure.of(crs).area(input))
                .isCloseTo(Oracle.area(unproject(input, crs)), withinPercentage(1e-7));
        assertThat(GeodesicDensifier.of(crs).circle(point(0, 0), 1e5).getNumPoints())
                .isEqualTo(73);
    }

    @Test
    void onAPolarMapARingBoundsTheSideShown() {
        CoordinateReferenceSystem crs = crs("EPSG:3413");
        Geometry input = project(wkt("POLYGON((0 -10,90 -10,180 -10,-90 -10,0 -10))"), crs);
        assertThat(GeodesicDensifier.of(crs).densify(input).contains(point(0, 0)))
                .isTrue();
        assertThat(GeodesicMeasure.of(crs).area(input)).isGreaterThan(Oracle.SURFACE / 2);
    }

    @ParameterizedTest
    @CsvSource({"EPSG:3413, 0, -60, 5000000", "EPSG:3035, -160, -40, 3000000", "EPSG:3413, 0, 50, 30000000"})
    void anAreaOverTheFarSideOfAnAzimuthalMapIsRefused(String code, double lon, double lat, double radius) {
        CoordinateReferenceSystem crs = crs(code);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GeodesicDensifier.of(crs).circle(project(point(lon, lat), crs), radius))
                .withMessageContaining("cannot show");
    }

    @Test
    void aCircleThatLeavesTheProjectionIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GeodesicDensifier.of(crs("EPSG:32632")).circle(point(500_000, 5e6), 8e6))
                .withMessageContaining("cannot show");
    }

    /** Latitude first; grads from Paris; a zone; feet; an oblique one; south and west; three dimensions; compound. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, '10 170,20 179'",
        "EPSG:4807, '50 1.1,95.3 20.7'",
        "EPSG:32660, '700000.1 100000,900000 900000'",
        "EPSG:2263, '980000 190000,1300000 330000.7'",
        "EPSG:2056, '2500000 1100000,2800000 1280000'",
        "EPSG:2065, '1050000 740000,1200000 300000'",
        "EPSG:4979, '10 170,20 179'",
        "EPSG:7405, '200000 100000,400000 900000'"
    })
    void verticesInAnyCrsAreEvenlySpacedOnItsOwnEllipsoid(String code, String vertices) throws Exception {
        CoordinateReferenceSystem crs = crs(code);
        Geometry input = wkt("LINESTRING(" + vertices + ")");
        Coordinate[] result =
                GeodesicDensifier.of(crs).withSegments(5).densify(input).getCoordinates();
        assertThat(result).hasSize(6).containsSubsequence(input.getCoordinates());

        var calculator = new GeodeticCalculator(CRS.getHorizontalCRS(crs));
        double length = GeodesicMeasure.of(crs).length(input);
        for (int i = 1; i < result.length; i++) {
            calculator.setStartingPosition(new Position2D(result[i - 1].x, result[i - 1].y));
            calculator.setDestinationPosition(new Position2D(result[i].x, result[i].y));
            // GeoTools' inverse projections, which this check uses as they are, are good to a few millimetres.
            assertThat(calculator.getOrthodromicDistance()).isCloseTo(length / 5, within(0.005));
        }
    }

    @Test
    void gradsAreCutAt200() {
        Geometry result =
                GeodesicDensifier.of(crs("EPSG:4807")).withSegments(1).densify(wkt("LINESTRING(0 190,0 -190)"));
        assertThat(result).isEqualTo(wkt("MULTILINESTRING((0 190,0 200),(0 -200,0 -190))"));
    }

    @Test
    void anotherBodyMayCountLongitudeWestwards() throws Exception {
        CoordinateReferenceSystem mars = CRS.parseWKT(
                "GEOGCS[\"Mars\",DATUM[\"Mars\",SPHEROID[\"Mars\",3396190,169.8944472236118]],"
                        + "PRIMEM[\"Airy\",0],UNIT[\"degree\",0.0174532925199433],AXIS[\"Lat\",NORTH],AXIS[\"Lon\",WEST]]");
        Geometry input = wkt("LINESTRING(18.65 134,-4.6 222.6)");
        Geometry result = GeodesicDensifier.of(mars)
                .withAntimeridian(Antimeridian.WRAP360)
                .densify(input);
        assertThat(result.getNumGeometries()).isOne();
        assertThat(result.getCoordinates()).containsSubsequence(input.getCoordinates());
        assertThat(GeodesicMeasure.of(mars).length(result))
                .isCloseTo(
                        new Geodesic(3396190, 1 / 169.8944472236118).Inverse(18.65, -134, -4.6, -222.6).s12,
                        within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LINESTRING(35.5 139.8,33.9 -118.4)", "POINT(35.5 139.8)"})
    void swappedAxesAreSuggested(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.densify(wkt(text)))
                .withMessageContainingAll("139.8", "swapped");
    }

    @Test
    void aProjectedCrsIsSuggested() {
        Geometry input = wkt("LINESTRING(500000 4649776,510000 4649000)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DENSIFIER.densify(input))
                .withMessageContainingAll("500000", "projected");
        assertThatIllegalArgumentException().isThrownBy(() -> Shapes.MEASURE.length(input));
        assertThatIllegalArgumentException().isThrownBy(() -> Shapes.MEASURE.area(input));
    }
}
