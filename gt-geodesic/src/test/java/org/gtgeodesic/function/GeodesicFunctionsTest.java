package org.gtgeodesic.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.style.LineSymbolizer;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.ExpressionDOMParser;
import org.geotools.filter.FunctionFinder;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.styling.StyleBuilder;
import org.geotools.styling.visitor.DuplicatingStyleVisitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class GeodesicFunctionsTest {
    private static final GeodesicData ROUTE = Geodesic.WGS84.Inverse(50, 10, 40, -74);

    private static SimpleFeature feature(CoordinateReferenceSystem crs, String wkt) throws Exception {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName("layer");
        type.setCRS(crs);
        type.add("geom", Geometry.class);
        type.add("reach", String.class);
        type.add("nothing", Double.class);
        Geometry geometry = wkt == null ? null : new WKTReader().read(wkt);
        return SimpleFeatureBuilder.build(type.buildFeatureType(), new Object[] {geometry, "100 km", null}, "f1");
    }

    private static Object evaluate(String cql, String wkt) throws Exception {
        return ECQL.toExpression(cql).evaluate(feature(DefaultGeographicCRS.WGS84, wkt));
    }

    private static void assertNumber(Object value, double expected) {
        assertThat((Double) value).isCloseTo(expected, within(1e-6));
    }

    @Test
    void allAreRegistered() {
        assertThat(new FunctionFinder(null).getAllFunctionDescriptions())
                .extracting(FunctionName::getName)
                .contains("geodesicDensify", "geodesicCircle", "geodesicLength")
                .contains("geodesicArea", "geodesicDistance", "geodesicDWithin", "geodesicAzimuth");
        assertThat(new FunctionFinder(null).findFunction("geodesicArea").getName())
                .isEqualTo("geodesicArea");
    }

    @Test
    void distancesTakeAnyGeometries() throws Exception {
        String line = "LINESTRING(-5.71472 50.06639, -3.07 58.64389)";
        assertThat((Double) evaluate("geodesicDistance(geom, POINT(-6 54))", line))
                .isCloseTo(87_966.242, within(5e-4));
        assertThat(evaluate("geodesicDWithin(geom, " + line + ", '88 km')", "POINT(-6 54)"))
                .isEqualTo(true);
        assertThat(evaluate("geodesicDWithin(geom, " + line + ", '87.9 km')", "POINT(-6 54)"))
                .isEqualTo(false);
        assertNumber(evaluate("geodesicDistance(geom, POINT(180 1))", "POLYGON((179 0,-179 0,180 2,179 0))"), 0);
        assertNumber(
                evaluate("geodesicDistance(geom, POINT(0 40), 'straight')", "LINESTRING(-50 50,50 50)"),
                Geodesic.WGS84.Inverse(40, 0, 50, 0).s12);
        assertThat(evaluate("geodesicDWithin(geom, POINT(0 0), 5)", "LINESTRING EMPTY"))
                .isNull();
    }

    @Test
    void aLiteralIsReadInItsOwnCrs() throws Exception {
        // On Web Mercator's map this edge keeps to a parallel.
        String edge = "'SRID=3857;LINESTRING(-5000000 5621521.486192066, 5000000 5621521.486192066)'";
        assertNumber(
                evaluate("geodesicDistance(geom, " + edge + ", 'straight')", "POINT(0 40)"),
                Geodesic.WGS84.Inverse(40, 0, 45, 0).s12);
        Geometry closest = (Geometry) evaluate("geodesicClosestPoint(" + edge + ", geom, 'straight')", "POINT(3 40)");
        assertThat(closest.getCoordinate().distance(new Coordinate(3, 45))).isLessThan(1e-7);
    }

    @Test
    void aCorridorSelectsWhatIsNearARoute() throws Exception {
        // The point is 87,966 m from the line, and the literal is drawn in the CRS of the layer.
        String corridor = "geodesicBuffer(SRID=3857;LINESTRING(-636159.7 6457781.4, -341750.8 8103812.7), '%s')";
        SimpleFeature ship = feature(DefaultGeographicCRS.WGS84, "POINT(-6 54)");
        assertThat(ECQL.toFilter("INTERSECTS(geom, " + corridor.formatted("88 km") + ")")
                        .evaluate(ship))
                .isTrue();
        assertThat(ECQL.toFilter("INTERSECTS(geom, " + corridor.formatted("87.9 km") + ")")
                        .evaluate(ship))
                .isFalse();
        Geometry shrunk =
                (Geometry) evaluate("geodesicBuffer(geom, '-100 km', 'straight')", "POLYGON((0 0,9 0,9 9,0 9,0 0))");
        assertThat(shrunk.getEnvelopeInternal().getMaxY())
                .isCloseTo(Geodesic.WGS84.Direct(9, 0, 180, 1e5).lat2, within(1e-4));
    }

    @Test
    void pointsAlongALine() throws Exception {
        String route = "LINESTRING(10 50,-74 40)";
        GeodesicData middle = Geodesic.WGS84.Direct(50, 10, ROUTE.azi1, ROUTE.s12 / 2);
        for (String where : List.of("'50%'", Double.toString(ROUTE.s12 / 2), Double.toString(-ROUTE.s12 / 2))) {
            Geometry point = (Geometry) evaluate("geodesicPointAlong(geom, " + where + ")", route);
            assertThat(point.getCoordinate().distance(new Coordinate(middle.lon2, middle.lat2)))
                    .isLessThan(1e-11);
        }
        assertThat(evaluate("geodesicPointAlong(geom, '9000 km')", route)).isNull();
    }

    @Test
    void measures() throws Exception {
        assertNumber(evaluate("geodesicLength(geom)", "LINESTRING(10 50,-74 40)"), ROUTE.s12);
        assertNumber(evaluate("geodesicDistance(geom, POINT(-74 40))", "POINT(10 50)"), ROUTE.s12);
        assertNumber(evaluate("geodesicDistance('POINT(-74 40)', geom)", "MULTIPOINT((10 50))"), ROUTE.s12);
        assertNumber(evaluate("geodesicAzimuth(geom, POINT(-74 40))", "POINT(10 50)"), ROUTE.azi1 + 360);
        assertThat((Double) evaluate("geodesicArea(geom)", "POLYGON((179 0,179 1,-179 1,-179 0,179 0))"))
                .isCloseTo(24619443759.0, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"POINT(0 10)", "POINT(-0.0 10)", "POINT(-1e-16 10)"})
    void northIsZeroAndNever360(String wkt) throws Exception {
        assertThat(evaluate("geodesicAzimuth(POINT(0 0), geom)", wkt)).isEqualTo(0.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "geodesicDensify(geom) | 24",
                "geodesicDensify(geom, 100000) | 13",
                "geodesicDensify(geom, '100000') | 13",
                "geodesicDensify(geom, '100 nmi') | 8",
                "geodesicDensify(geom, reach) | 13"
            })
    void aLengthMayCarryAUnit(String cql, int vertices) throws Exception {
        assertThat(((Geometry) evaluate(cql, "LINESTRING(0 0,10 0)")).getNumPoints())
                .isEqualTo(vertices);
    }

    @Test
    void aLineTypeMayFollow() throws Exception {
        String parallel = "LINESTRING(0 60,90 60)";
        double f = Geodesic.WGS84.Flattening();
        double alongParallel = Math.PI / 2 * 6378137 * 0.5 / Math.sqrt(1 - f * (2 - f) * 0.75);
        assertThat((Double) evaluate("geodesicLength(geom, 'Straight')", parallel))
                .isCloseTo(alongParallel, within(1e-9 * alongParallel));
        assertNumber(evaluate("geodesicLength(geom, 'GEODESIC')", parallel), Geodesic.WGS84.Inverse(60, 0, 60, 90).s12);
        for (String cql : List.of("geodesicDensify(geom, 'straight')", "geodesicDensify(geom, '99 km', 'straight')")) {
            assertThat(((Geometry) evaluate(cql, parallel)).getCoordinates())
                    .hasSizeGreaterThan(50)
                    .allMatch(vertex -> vertex.y == 60);
        }
        // Three quarters of the northern hemisphere.
        double area = Geodesic.WGS84.EllipsoidArea() * 3 / 8;
        assertThat((Double) evaluate("geodesicArea(geom, 'straight')", "POLYGON((-135 0,135 0,135 90,-135 90,-135 0))"))
                .isCloseTo(area, within(1e-9 * area));
    }

    /** A degree of the equator is 111,319.49 m. */
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"111319.4, false", "111319.5, true", "'111 km', false", "'61 nmi', true", "reach, false"})
    void aDistanceIsComparedAsALength(String length, boolean isWithin) throws Exception {
        var filter = ECQL.toFilter("geodesicDWithin(geom, POINT(179.5 0), " + length + ") = true");
        assertThat(filter.evaluate(feature(DefaultGeographicCRS.WGS84, "POINT(-179.5 0)")))
                .isEqualTo(isWithin);
    }

    @Test
    void aCircleWorksInAFilter() throws Exception {
        var near = ECQL.toFilter("INTERSECTS(geom, geodesicCircle(POINT(179.9 0), '50 km'))");
        assertThat(near.evaluate(feature(DefaultGeographicCRS.WGS84, "POINT(-179.7 0)")))
                .isTrue();
        assertThat(near.evaluate(feature(DefaultGeographicCRS.WGS84, "POINT(-179.6 0)")))
                .isFalse();
    }

    @Test
    void aFunctionIsTheGeometryOfASymbolizerAndSurvivesCopying() throws Exception {
        LineSymbolizer symbolizer = new StyleBuilder().createLineSymbolizer();
        String xml =
                "<Function name='geodesicDensify'><PropertyName>geom</PropertyName><Literal>100 km</Literal></Function>";
        Document element = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)));
        symbolizer.setGeometry(new ExpressionDOMParser(CommonFactoryFinder.getFilterFactory())
                .expression(element.getDocumentElement()));
        DuplicatingStyleVisitor copier = new DuplicatingStyleVisitor();
        symbolizer.accept(copier);
        Expression copy = ((LineSymbolizer) copier.getCopy()).getGeometry();
        assertThat(copy).isEqualTo(symbolizer.getGeometry());
        assertThat(ECQL.toCQL(copy)).isEqualTo("geodesicDensify(geom,'100 km')");
        Geometry drawn = copy.evaluate(feature(CRS.decode("EPSG:3857"), "LINESTRING(0 0,1050000 0)"), Geometry.class);
        assertThat(drawn.getNumPoints()).isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "geodesicLength(geom)",
                "geodesicLength(geodesicDensify(geom))",
                "geodesicDistance(startPoint(geom), endPoint(geom))",
                "geodesicDistance(startPoint(geom), POINT(40 -74))"
            })
    void theSchemaIsTrustedOverUserData(String cql) throws Exception {
        SimpleFeature feature = feature(CRS.decode("EPSG:4326"), "LINESTRING(50 10,40 -74)");
        ((Geometry) feature.getDefaultGeometry()).setUserData(DefaultGeographicCRS.WGS84);
        assertNumber(ECQL.toExpression(cql).evaluate(feature), ROUTE.s12);
    }

    @Test
    void userDataServesWhereTheSchemaHasNoCrs() throws Exception {
        Expression length = ECQL.toExpression("geodesicLength(geom)");
        assertNumber(length.evaluate(feature(null, "LINESTRING(10 50,-74 40)")), ROUTE.s12);
        SimpleFeature feature = feature(null, "LINESTRING(50 10,40 -74)");
        ((Geometry) feature.getDefaultGeometry()).setUserData(CRS.decode("EPSG:4326"));
        assertNumber(length.evaluate(feature), ROUTE.s12);
    }

    @Test
    void aCrsSetInTheExpressionWins() throws Exception {
        assertNumber(evaluate("geodesicLength(setCRS(geom, 'EPSG:4326'))", "LINESTRING(50 10,40 -74)"), ROUTE.s12);
    }

    @Test
    void aLiteralMayHaveACrsOfItsOwn() throws Exception {
        SimpleFeature feature = feature(CRS.decode("EPSG:32632"), "POINT(500000 0)");
        Object distance = ECQL.toExpression("geodesicDistance(geom, SRID=4326;POINT(-74 40))")
                .evaluate(feature);
        // ECQL gives the literal the authority's axis order: latitude first.
        assertNumber(distance, Geodesic.WGS84.Inverse(0, 9, -74, 40).s12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "geodesicDensify(geom)",
                "geodesicDensify(LINESTRING(0 0,1 1), nothing)",
                "geodesicCircle(geom, 5)",
                "geodesicCircle(POINT(0 0), nothing)",
                "geodesicLength(geom)",
                "geodesicArea(geom)",
                "geodesicDistance(POINT(0 0), geom)",
                "geodesicDWithin(geom, POINT(0 0), 5)",
                "geodesicAzimuth(geom, POINT(0 0))"
            })
    void nullGivesNull(String cql) throws Exception {
        assertThat(evaluate(cql, null)).isNull();
    }

    @Test
    void anEmptyPointHasNoDistance() throws Exception {
        assertThat(evaluate("geodesicDistance(geom, POINT(0 0))", "POINT EMPTY"))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "geodesicCircle(geom, 5) | but is a LineString",
                "geodesicDistance(geom, POINT(0 0), 'bent') | lineType must be one of",
                "geodesicPointAlong(geom, '150%') | is not a fraction",
                "geodesicPointAlong(POINT(0 0), 5) | has no line",
                "geodesicAzimuth(POINT(0 0), geom) | to must be one point",
                "geodesicDensify(geom, '5 parsecs') | maxSegmentLength",
                "geodesicDensify(geom, 0) | segment length",
                "geodesicDensify(geom, 'curved') | lineType must be one of geodesic, straight",
                "geodesicArea(geom, 5) | lineType must be one of geodesic, straight",
                "geodesicDWithin(POINT(0 0), POINT(0 0), -1) | distance must not be negative",
                "geodesicLength('') | in XML write text",
                "geodesicLength('SRID=1;POINT(0 0)') | unknown SRID 1",
                "geodesicLength(5) | geometry must be a geometry",
                "geodesicLength(reach) | geometry must be a geometry"
            })
    void badArgumentsAreNamed(String cql, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> evaluate(cql, "LINESTRING(0 0,1 1)"))
                .withMessageStartingWith(cql.substring(0, cql.indexOf('(')))
                .withMessageContaining(message);
    }

    @Test
    void aWrongNumberOfArgumentsIsRefused() {
        for (String cql : List.of("geodesicCircle(geom)", "geodesicArea(geom, 1, 2)", "geodesicArea()")) {
            assertThatThrownBy(() -> evaluate(cql, "POINT(0 0)")).hasMessageContaining("number of arguments");
        }
    }

    @Test
    void theVertexLimitIsASetting() {
        System.setProperty("GEODESIC_MAX_GEOMETRY_VERTICES", "10");
        try {
            for (String cql : List.of("geodesicDensify(geom)", "geodesicCircle(startPoint(geom), 5)")) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> evaluate(cql, "LINESTRING(0 0,10 0)"))
                        .withMessageContainingAll("limit is 10", "GEODESIC_MAX_GEOMETRY_VERTICES");
            }
        } finally {
            System.clearProperty("GEODESIC_MAX_GEOMETRY_VERTICES");
        }
    }
}
