package org.gtgeodesic.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.spatial.DefaultCRSFilterVisitor;
import org.geotools.filter.spatial.ReprojectingFilterVisitor;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.filter.visitor.BindingFilterVisitor;
import org.geotools.filter.visitor.SimplifyingFilterVisitor;
import org.geotools.referencing.CRS;
import org.gtgeodesic.referencing.GeodeticCalculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

/** Rewrites filters with GeoTools' own visitors, as GeoServer does. Here SRID=4326 has latitude first. */
class FilterCrsTest {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

    /** The feature is at 3 E on the equator, where each projection is known without computing. */
    private static final String LON_LAT = "POINT(3 0)";

    private static final String UTM = "POINT(500000 0)";
    private static final String MERCATOR = "POINT(" + 6378137 * Math.toRadians(3) + " 0)";

    private static final double NEAR = Geodesic.WGS84.Inverse(0, 3, 0.4, 3.1).s12;
    private static final double FAR = Geodesic.WGS84.Inverse(0, 3, -33.9, 151.2).s12;
    private static final double DIAGONAL = Geodesic.WGS84.Inverse(0, 100, 10, 110).s12;

    /**
     * A layer of one feature.
     *
     * @param label the code that the store gives it, or 0
     * @param stored the code that its coordinates are in
     * @param declared the code that it is published in, or 0 outside a server
     */
    private record Layer(int label, int stored, int declared, String wkt) {
        boolean selects(String cql) throws Exception {
            return selects(cql, crs(declared));
        }

        /** WFS simplifies and rewrites the filter, then the published layer does, and then the store. */
        boolean selects(String cql, CoordinateReferenceSystem ofRequest) throws Exception {
            Filter filter = SimplifyingFilterVisitor.simplify(ECQL.toFilter(cql));
            if (declared != 0) {
                filter = rewrite(rewrite(filter, ofRequest, declared), crs(declared), stored);
                filter = (Filter) filter.accept(new BindingFilterVisitor(type(label)), null);
                filter = SimplifyingFilterVisitor.simplify(filter, type(label));
            }
            return filter.evaluate(feature(label, wkt));
        }
    }

    private static Filter rewrite(Filter filter, CoordinateReferenceSystem ofLiterals, int target) throws Exception {
        Filter labelled = (Filter) filter.accept(new DefaultCRSFilterVisitor(FILTERS, ofLiterals), null);
        return (Filter) labelled.accept(new ReprojectingFilterVisitor(FILTERS, type(target)), null);
    }

    static Stream<Arguments> layersAndFilters() {
        List<Layer> layers = List.of(
                new Layer(4326, 4326, 0, LON_LAT),
                new Layer(32631, 32631, 0, UTM),
                new Layer(3857, 3857, 0, MERCATOR),
                new Layer(4326, 4326, 4326, LON_LAT),
                new Layer(32631, 32631, 32631, UTM),
                new Layer(3857, 3857, 3857, MERCATOR),
                new Layer(32631, 32631, 4326, UTM), // reprojected
                new Layer(4326, 4326, 3857, LON_LAT),
                new Layer(4326, 32631, 32631, UTM), // forced
                new Layer(3857, 4326, 4326, LON_LAT),
                new Layer(0, 3857, 3857, MERCATOR));
        return layers.stream()
                .flatMap(layer -> Stream.of(
                        Arguments.of(layer, "geodesicDWithin(geom, SRID=4326;POINT(0.4 3.1), %s) = true", NEAR),
                        Arguments.of(layer, "geodesicDWithin(SRID=4326;POINT(-33.9 151.2), geom, %s) = true", FAR),
                        Arguments.of(layer, "geodesicDistance(geometry(), SRID=4326;POINT(-33.9 151.2)) < %s", FAR),
                        Arguments.of(layer, "geodesicDistance(centroid(geom), SRID=4326;POINT(0.4 3.1)) < %s", NEAR),
                        Arguments.of(layer, "geodesicDistance(geom, centroid(SRID=4326;POINT(-33.9 151.2))) < %s", FAR),
                        Arguments.of(layer, "geodesicDistance(property('geom'), SRID=4326;POINT(0.4 3.1)) < %s", NEAR),
                        Arguments.of(layer, "geodesicDistance(geom, 'SRID=4326;POINT(0.4 3.1)') < %s", NEAR),
                        Arguments.of(layer, "INTERSECTS(geom, geodesicCircle(SRID=4326;POINT(0.4 3.1), %s))", NEAR),
                        Arguments.of(layer, "WITHIN(geom, geodesicCircle(SRID=4326;POINT(0.4 3.1), r * %s))", NEAR),
                        Arguments.of(
                                layer,
                                "geodesicLength(geodesicDensify(SRID=4326;LINESTRING(0 100,10 110), r * 1e5)) < %s",
                                DIAGONAL)));
    }

    /** The margin is that of a circle's straight sides. */
    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("layersAndFilters")
    void eachGeometryIsInItsOwnCrs(Layer layer, String cql, double metres) throws Exception {
        double margin = cql.contains("Circle") ? metres / 1000 : 0.001;
        assertThat(layer.selects(cql.formatted(metres + margin))).isTrue();
        assertThat(layer.selects(cql.formatted(metres - margin))).isFalse();
    }

    @Test
    void aLiteralWithNoCrsHasTheAxesOfTheRequest() throws Exception {
        Layer layer = new Layer(4326, 4326, 4326, LON_LAT);
        CoordinateReferenceSystem latitudeFirst = CRS.decode("urn:ogc:def:crs:EPSG::4326");
        for (String cql : List.of(
                "INTERSECTS(geom, geodesicCircle(POINT(%s), '50 km'))",
                "INTERSECTS(geom, geodesicCircle(POINT(%s), r * 50000))",
                "INTERSECTS(geom, geodesicDensify(geodesicCircle(POINT(%s), '50 km')))",
                "geodesicDWithin(geom, POINT(%s), '50 km') = true")) {
            assertThat(layer.selects(cql.formatted("0.4 3.1"), latitudeFirst))
                    .as(cql)
                    .isTrue();
            assertThat(layer.selects(cql.formatted("3.1 0.4"), latitudeFirst))
                    .as(cql)
                    .isFalse();
        }
    }

    @Test
    void whereTheHostLeavesNoWayTheFormThatWorksIsGiven() throws Exception {
        Layer mislabelled = new Layer(32632, 32631, 32631, UTM);
        for (String circle : List.of("SRID=4326;POINT(0.4 3.1), r * 50000", "SRID=4326;POINT(0 93), 50000")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> mislabelled.selects("INTERSECTS(geom, geodesicCircle(" + circle + "))"))
                    .withMessageContaining("geodesicDWithin(geometry, point, distance) = true");
        }
        assertThat(mislabelled.selects("geodesicDWithin(geom, SRID=4326;POINT(0.4 3.1), r * 50000) = true"))
                .isTrue();
    }

    /** PROJ 9.1 puts 2.35 E 48.85 N here. A change of datum is good to a metre or two, but is the same formula. */
    @ParameterizedTest
    @CsvSource({
        "4807, POINT(0.014993100811590073 54.27785470665719)",
        "27572, POINT(600990.8924227752 2427961.511741954)"
    })
    void aDatumOnTheMeridianOfParisIsReached(int code, String wkt) throws Exception {
        for (String paris : List.of("SRID=4326;POINT(48.85 2.35)", "setCRS(POINT(2.35 48.85), 'CRS:84')")) {
            for (String cql : List.of("geodesicDistance(geom, %s)", "geodesicDistance(%s, geom)")) {
                assertThat(ECQL.toExpression(cql.formatted(paris)).evaluate(feature(code, wkt), Double.class))
                        .isCloseTo(0, within(0.01));
            }
        }
    }

    @Test
    void aProjectionThatDisagreesWithProjIsLoggedOnce() throws Exception {
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger("org.gtgeodesic.crs");
        Handler handler = new Handler() {
            @Override
            public void publish(LogRecord record) {
                logged.add(record.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        logger.addHandler(handler);
        try {
            for (int i = 0; i < 2; i++) {
                ECQL.toExpression("geodesicLength(geom)").evaluate(feature(8858, "LINESTRING(0 0,9 9)"));
                new GeodeticCalculator(crs(8859)).getEllipsoid();
                new GeodeticCalculator(crs(3857)).getEllipsoid();
            }
        } finally {
            logger.removeHandler(handler);
        }
        assertThat(logged).hasSize(2).allMatch(message -> message.contains("Equal Earth"));
    }

    private static CoordinateReferenceSystem crs(int code) throws Exception {
        return code == 0 ? null : CRS.decode("EPSG:" + code, true);
    }

    private static SimpleFeatureType type(int code) throws Exception {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName("layer");
        type.setCRS(crs(code));
        type.add("geom", Geometry.class);
        type.add("r", Double.class);
        return type.buildFeatureType();
    }

    private static SimpleFeature feature(int code, String wkt) throws Exception {
        return SimpleFeatureBuilder.build(type(code), new Object[] {new WKTReader().read(wkt), 1.0}, "f1");
    }
}
