package org.gtgeodesic.wps.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.inputs;
import static org.gtgeodesic.wps.Calls.layer;
import static org.gtgeodesic.wps.Calls.run;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.Processors;
import org.geotools.process.RenderingProcess;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rendering transformation must read every feature that shows on a tile, and should read few others. */
class MapQueryTest {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

    private final Random random = new Random(5);

    private static Query invert(String process, Query query, Object... inputs) {
        return ((RenderingProcess) Processors.createProcess(new NameImpl("geodesic", process)))
                .invertQuery(inputs(inputs), query, null);
    }

    private static Query tile(ReferencedEnvelope bounds) {
        return new Query("layer", FILTERS.bbox(FILTERS.property("g"), bounds));
    }

    @ParameterizedTest
    @CsvSource({
        "Densify, 4326, 1, 89, 0, segments, 30",
        "Densify, 4326, 1, 89, 180, segments, 30",
        "Densify, 3857, 111319.49, 150, 0, segments, 30",
        "Buffer, 4326, 1, 89, 0, distance, 800 km",
        "Circle, 4326, 1, 89, 0, radius, 1500 km",
        "Circle, 3857, 111319.49, 100, 0, radius, 1500 km"
    })
    void nothingThatShowsIsMissed(
            String process, int srid, double scale, double yRange, double xCentre, String input, String value)
            throws Exception {
        Supplier<String> place = () -> scale * (xCentre + around(180)) + " " + scale * around(yRange);
        Supplier<String> shape = () -> {
            String first = place.get();
            if (process.equals("Circle")) {
                return "POINT(" + first + ")";
            }
            return random.nextInt(4) > 0
                    ? "LINESTRING(" + first + "," + place.get() + ")"
                    : "POLYGON((" + String.join(",", first, place.get(), place.get(), first) + "))";
        };
        ListFeatureCollection layer = layer(
                "g:Geometry:srid=" + srid, Stream.generate(shape).limit(300).toArray(String[]::new));
        List<SimpleFeature> sources = DataUtilities.list(layer);
        List<SimpleFeature> results = run(process, "features", layer, input, value);
        CoordinateReferenceSystem crs = CRS.decode("EPSG:" + srid, true);
        int shown = 0;
        int read = 0;
        for (int trial = 0; trial < 100; trial++) {
            double x = scale * around(175);
            double y = scale * around(yRange - 5);
            ReferencedEnvelope bounds =
                    new ReferencedEnvelope(x - 5 * scale, x + 5 * scale, y - 5 * scale, y + 5 * scale, crs);
            Filter filter = invert(process, tile(bounds), input, value).getFilter();
            for (int i = 0; i < sources.size(); i++) {
                boolean isRead = filter.evaluate(sources.get(i));
                read += isRead ? 1 : 0;
                if (geometry(results.get(i)).intersects(JTS.toGeometry(bounds))) {
                    shown++;
                    assertThat(isRead)
                            .as("%s shows on %s", geometry(sources.get(i)), bounds)
                            .isTrue();
                }
            }
        }
        assertThat(shown).isGreaterThan(100);
        assertThat(read).isLessThan(100 * sources.size() * 2 / 3);
    }

    @Test
    void rulesAttributesAndHintsOfTheMapDoNotReachTheStore() throws Exception {
        Query query = tile(new ReferencedEnvelope(0, 1, 0, 1, CRS.decode("EPSG:4326", true)));
        query.setFilter(
                FILTERS.and(query.getFilter(), FILTERS.greater(FILTERS.property("distance"), FILTERS.literal(1))));
        query.setPropertyNames("g", "distance");
        query.getHints().put(Hints.GEOMETRY_GENERALIZATION, 5.0);
        Query inverted = invert("TraceFeatures", query);
        assertThat(inverted.getFilter()).isEqualTo(Filter.INCLUDE);
        assertThat(inverted.retrieveAllProperties()).isTrue();
        assertThat(inverted.getHints().containsKey(Hints.GEOMETRY_GENERALIZATION))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"EPSG:32633", "EPSG:3413", "EPSG:3832", "urn:ogc:def:crs:EPSG::4326"})
    void theWholeLayerIsReadWhereNoBoundIsSafe(String code) throws Exception {
        Query query = tile(new ReferencedEnvelope(0, 1, 0, 1, CRS.decode(code)));
        assertThat(invert("Densify", query).getFilter()).isEqualTo(Filter.INCLUDE);
    }

    private double around(double range) {
        return range * (2 * random.nextDouble() - 1);
    }
}
