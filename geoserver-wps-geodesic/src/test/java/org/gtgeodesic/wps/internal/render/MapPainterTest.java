package org.gtgeodesic.wps.internal.render;

import static net.sf.geographiclib.Geodesic.WGS84;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.layer;
import static org.gtgeodesic.wps.Calls.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.sf.geographiclib.GeodesicData;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Processes called as a renderer calls them. The true curves are GeographicLib's. */
class MapPainterTest {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
    private static final String LINES = "g:Geometry:srid=4326";
    private static final String STARTS = "g:Point:srid=4326,lon2:Double,lat2:Double";
    private static final String[] RHUMB = {"line_type", "rhumb"};
    private static final double HALF_PIXEL = 0.5;

    private final Random random = new Random(14);

    /** A map of 256 pixels at a zoom level of the web's pyramid, centred on a place. */
    record Tile(CoordinateReferenceSystem crs, Coordinate centre, double pixel) {
        static Tile at(String code, int zoom, double lon, double lat) throws Exception {
            CoordinateReferenceSystem crs = CRS.decode(code, true);
            double world = code.equals("EPSG:4326") ? 360 : 40_075_017;
            return new Tile(crs, project(new Coordinate(lon, lat), "EPSG:4326", crs), world / (256L << zoom));
        }

        static Coordinate project(Coordinate position, String from, CoordinateReferenceSystem to) throws Exception {
            return JTS.transform(position, null, CRS.findMathTransform(CRS.decode(from, true), to));
        }

        ReferencedEnvelope bounds() {
            Envelope bounds = new Envelope(centre);
            bounds.expandBy(128 * pixel);
            return new ReferencedEnvelope(bounds, crs);
        }

        RenderingTransformation ask(String process, String... inputs) {
            List<Expression> parameters = new ArrayList<>();
            parameters.add(FILTERS.function("parameter", FILTERS.literal("features")));
            for (int i = 0; i < inputs.length; i += 2) {
                parameters.add(
                        FILTERS.function("parameter", FILTERS.literal(inputs[i]), FILTERS.literal(inputs[i + 1])));
            }
            var function = (RenderingTransformation)
                    FILTERS.function(new NameImpl("geodesic", process), parameters.toArray(Expression[]::new));
            function.invertQuery(new Query(), new GridGeometry2D(new GridEnvelope2D(0, 0, 256, 256), bounds()));
            return function;
        }

        List<SimpleFeature> draw(String process, SimpleFeatureCollection layer, String... inputs) {
            return DataUtilities.list(
                    (SimpleFeatureCollection) ask(process, inputs).evaluate(layer));
        }

        /** Returns the pixels from the centre to the outline of the one result, drawn straight on the map. */
        double miss(List<SimpleFeature> results) throws Exception {
            assertThat(results).hasSize(1);
            var toMap = CRS.findMathTransform(results.get(0).getType().getCoordinateReferenceSystem(), crs);
            double nearest = Double.POSITIVE_INFINITY;
            for (Object line : LinearComponentExtracter.getLines(geometry(results.get(0)))) {
                Coordinate from = null;
                for (Coordinate position : ((Geometry) line).getCoordinates()) {
                    Coordinate to = MapWindow.apply(toMap, position.x, position.y);
                    if (from != null && to != null) {
                        nearest = Math.min(nearest, new LineSegment(from, to).distance(centre));
                    }
                    from = to;
                }
            }
            return nearest / pixel;
        }
    }

    @ParameterizedTest
    @CsvSource({"EPSG:3857, -84", "EPSG:4326, -90", "EPSG:3832, -84", "EPSG:3413, 10", "EPSG:3035, 0"})
    void everyCurveIsWithinHalfAPixelAtEveryZoomWithFewVertices(String map, double south) throws Exception {
        for (int trial = 0; trial < 420; trial++) {
            double lon = random.nextDouble(-180, 180);
            double lat = random.nextDouble(south, south == -84 ? 84 : 90);
            double azimuth = random.nextDouble(360);
            double length = trial % 4 == 0 ? random.nextDouble(19e6, 19.9e6) : Math.pow(10, random.nextDouble(3, 7.25));
            double before = random.nextDouble(length);
            GeodesicData from = WGS84.Direct(lat, lon, azimuth, -before);
            GeodesicData to = WGS84.Direct(lat, lon, azimuth, length - before);
            String start = from.lon2 + " " + from.lat2;
            var point = layer(STARTS, "POINT(" + start + ")|" + to.lon2 + "|" + to.lat2);
            Tile tile = Tile.at(map, trial % 21, lon, lat);
            for (List<SimpleFeature> drawn : List.of(
                    tile.draw("Densify", layer(LINES, "LINESTRING(" + start + "," + to.lon2 + " " + to.lat2 + ")")),
                    tile.draw("TraceFeatures", point),
                    tile.draw("Circle", point, "radius", Double.toString(before)))) {
                assertThat(tile.miss(drawn))
                        .as("%s on %s", drawn, tile.centre())
                        .isLessThan(HALF_PIXEL);
                assertThat(geometry(drawn.get(0)).getNumPoints()).isLessThan(600);
            }
        }
    }

    /** Each line is laid through the centre of its tile as a straight line on the ellipsoid's Mercator map. */
    @ParameterizedTest
    @CsvSource({"EPSG:3857, -80", "EPSG:4326, -88", "EPSG:3832, -80", "EPSG:3413, 10"})
    void everyRhumbLineIsWithinHalfAPixelToo(String map, double south) throws Exception {
        CoordinateReferenceSystem mercator = CRS.decode("EPSG:3395", true);
        CoordinateReferenceSystem lonLat = CRS.decode("EPSG:4326", true);
        for (int trial = 0; trial < 105; trial++) {
            double lon = random.nextDouble(-180, 180);
            double lat = random.nextDouble(south, south == -80 ? 80 : 88);
            double east = (trial % 2 == 0 ? 179.9 : Math.pow(10, random.nextDouble(-2, 2))) * random.nextDouble(-1, 1);
            double north = trial % 5 == 0 ? 0 : east * random.nextDouble(-1e5, 1e5);
            double before = random.nextDouble();
            double y = Tile.project(new Coordinate(0, lat), "EPSG:4326", mercator).y;
            double lat1 = Tile.project(new Coordinate(0, y - before * north), "EPSG:3395", lonLat).y;
            double lat2 = Tile.project(new Coordinate(0, y + (1 - before) * north), "EPSG:3395", lonLat).y;
            String start = Math.IEEEremainder(lon - before * east, 360) + " " + lat1;
            double lon2 = Math.IEEEremainder(lon + (1 - before) * east, 360);
            Tile tile = Tile.at(map, trial % 17, lon, lat);

            for (List<SimpleFeature> drawn : List.of(
                    tile.draw("Densify", layer(LINES, "LINESTRING(" + start + "," + lon2 + " " + lat2 + ")"), RHUMB),
                    tile.draw("TraceFeatures", layer(STARTS, "POINT(" + start + ")|" + lon2 + "|" + lat2), RHUMB))) {
                assertThat(tile.miss(drawn))
                        .as("%s on %s", drawn, tile.centre())
                        .isLessThan(HALF_PIXEL);
                assertThat(geometry(drawn.get(0)).getNumPoints()).isLessThan(600);
            }
        }
    }

    @Test
    void rhumbLinesAreLeftOutOnlyWhereTheyCannotShow() throws Exception {
        var box = layer(LINES, "POLYGON((-80 50,80 50,80 60,-80 60,-80 50))");
        assertThat(geometry(Tile.at("EPSG:3857", 14, 0, 51)
                                .draw("Densify", box, RHUMB)
                                .get(0))
                        .getArea())
                .isEqualTo(160.0 * 10);
        assertThat(Tile.at("EPSG:3857", 14, 0, 70).draw("Densify", box, RHUMB)).isEmpty();
        // Nearly twice round the parallel, so that its ends say nothing of its course.
        var circuits = layer("g:Point:srid=4326,azimuth:Double,distance:Double", "POINT(0 60)|90|4e7");
        Tile tile = Tile.at("EPSG:3413", 12, 150, 60);
        assertThat(tile.miss(tile.draw("TraceFeatures", circuits, RHUMB))).isLessThan(HALF_PIXEL);
    }

    @ParameterizedTest
    @CsvSource({
        "'POLYGON((0 50,120 50,-120 50,0 50))', rhumb",
        "'POLYGON((-180 50,180 50,180 70,-180 70,-180 50))', geodesic",
        "'POLYGON((-170 50,170 50,170 70,-170 70,-170 50))', straight",
        "'LINESTRING(-170 50,170 50)', straight"
    })
    void mapFrameAndStraightEdgesFollowTheirParallelOnAPolarMap(String wkt, String lineType) throws Exception {
        for (int zoom = 0; zoom <= 20; zoom += 2) {
            Tile tile = Tile.at("EPSG:3413", zoom, random.nextDouble(-170, 170), 50);
            assertThat(tile.miss(tile.draw("Densify", layer(LINES, wkt), "line_type", lineType)))
                    .isLessThan(HALF_PIXEL);
        }
    }

    @ParameterizedTest
    @CsvSource({"3857", "3413", "3832"})
    void aProjectedLayerIsDrawnInItsOwnCrs(int srid) throws Exception {
        CoordinateReferenceSystem crs = CRS.decode("EPSG:" + srid, true);
        Coordinate from = Tile.project(new Coordinate(-74, 41), "EPSG:4326", crs);
        Coordinate to = Tile.project(new Coordinate(140, 36), "EPSG:4326", crs);
        var route = layer("g:LineString:srid=" + srid, "LINESTRING(%s %s,%s %s)".formatted(from.x, from.y, to.x, to.y));
        GeodesicData line = WGS84.Inverse(41, -74, 36, 140);
        for (int zoom = 0; zoom <= 20; zoom++) {
            GeodesicData on = WGS84.Direct(41, -74, line.azi1, random.nextDouble(line.s12));
            Tile tile = Tile.at("EPSG:3857", zoom, on.lon2, on.lat2);
            assertThat(tile.miss(tile.draw("Densify", route))).isLessThan(HALF_PIXEL);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'POLYGON((-40 20,40 20,40 60,-40 60,-40 20))', smaller, 0, 65, true",
        "'POLYGON((-40 20,40 20,40 60,-40 60,-40 20))', smaller, 0, 24, false",
        "'POLYGON((0 70,120 70,-120 70,0 70))', smaller, 50, 84, true",
        "'POLYGON((0 0,0 1,1 1,0 0))', left, 100, -40, true"
    })
    void aPolygonCoversATileFarFromItsEdges(String wkt, String interior, double lon, double lat, boolean isInside)
            throws Exception {
        Geometry place = JTS.toGeometry(new Envelope(lon, lon + 1e-4, lat, lat + 1e-4));
        assertThat(Tile.at("EPSG:3857", 18, lon, lat).draw("Densify", layer(LINES, wkt), "interior", interior).stream()
                        .anyMatch(result -> geometry(result).contains(place)))
                .isEqualTo(isInside);
    }

    @Test
    void tilesOfOneScaleShareTheirVertices() throws Exception {
        var route = layer(LINES, "LINESTRING(-74 41,30 50)");
        Tile west = Tile.at("EPSG:4326", 4, -28, 58);
        Tile east = Tile.at("EPSG:4326", 4, -18, 60);
        Envelope both = west.bounds().intersection(east.bounds());
        List<List<Coordinate>> vertices = Stream.of(west, east)
                .map(tile -> Stream.of(
                                geometry(tile.draw("Densify", route).get(0)).getCoordinates())
                        .filter(both::contains)
                        .toList())
                .toList();
        assertThat(vertices.get(0)).isNotEmpty().isEqualTo(vertices.get(1));
    }

    @Test
    void whatCannotShowIsLeftOutButForAFewThatLetTheRendererStop() throws Exception {
        ListFeatureCollection far =
                layer(STARTS, Collections.nCopies(2500, "POINT(0 0)|20|0").toArray(String[]::new));
        Tile tile = Tile.at("EPSG:3857", 12, 10, 2);
        assertThat(tile.draw("TraceFeatures", far)).hasSize(2);
        assertThat(tile.draw("TraceFeatures", far, "max_deviation", "100 m")).hasSize(2);
        assertThat(tile.draw("Circle", far, "radius", "1000 km")).hasSize(2);
    }

    @Test
    void aSpacingInTheStyleIsObeyed() throws Exception {
        var drawn =
                Tile.at("EPSG:3857", 12, 0, 0).draw("Densify", layer(LINES, "LINESTRING(50 0,60 0)"), "segments", "7");
        assertThat(geometry(drawn.get(0)).getNumPoints()).isEqualTo(8);
    }

    @Test
    void rowsAreComputedAsTheyAreDrawnUnderTheNameOfTheirLayer() throws Exception {
        var routes = layer(STARTS, "POINT(0 0)|1|1", "POINT(0 0)|1|99");
        var results = (SimpleFeatureCollection)
                Tile.at("EPSG:3857", 0, 0, 0).ask("TraceFeatures").evaluate(routes);
        assertThat(results.getSchema().getName()).isEqualTo(routes.getSchema().getName());
        assertThatThrownBy(() -> DataUtilities.list(results)).hasMessageContainingAll("lat2", "feature id f1");
    }

    @Test
    void aMapThatWasNeverDrawnDoesNotReachAJob() throws Exception {
        Tile.at("EPSG:3857", 12, 100, 50).ask("Densify");
        // Ten degrees of the equator are 1,113 km, which is 23 segments of at most 50.
        assertThat(geometry(run("Densify", "features", layer(LINES, "LINESTRING(0 0,10 0)"))
                                .get(0))
                        .getNumPoints())
                .isEqualTo(24);
    }
}
