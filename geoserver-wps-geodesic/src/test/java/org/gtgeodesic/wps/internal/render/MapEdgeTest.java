package org.gtgeodesic.wps.internal.render;

import static net.sf.geographiclib.Geodesic.WGS84;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.layer;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.geometry.jts.Decimator;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.LiteCoordinateSequence;
import org.geotools.referencing.CRS;
import org.geotools.renderer.crs.ProjectionHandlerFinder;
import org.gtgeodesic.wps.internal.render.MapPainterTest.Tile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Results taken to a world map by the renderer's own steps. */
class MapEdgeTest {
    private static final String LON_LAT = "EPSG:4326";
    private static final String ANYTHING = "g:Geometry:srid=4326";
    private static final double METRES_PER_DEGREE = 6_378_137 * Math.PI / 180;

    private final Random random = new Random(3832);

    @ParameterizedTest
    @CsvSource({
        "EPSG:3832, 150, 4326, true, bad_rows, keep",
        "EPSG:3832, 150, 4326, false, bad_rows, keep",
        "EPSG:3832, 150, 4326, true, segments, 720",
        "EPSG:3832, 150, 3857, true, bad_rows, keep",
        "EPSG:3832, 150, 4230, true, bad_rows, keep",
        "EPSG:3994, 100, 4326, true, bad_rows, keep",
        "EPSG:3857, 0, 4326, true, antimeridian, wrap360"
    })
    void aCircleCoversWhatIsWithinItsRadius(
            String map, double middle, int srid, boolean wraps, String input, String value) throws Exception {
        Tile world = Tile.at(map, 0, middle, 0);
        for (int trial = 0; trial < 40; trial++) {
            Coordinate centre = trial == 0 ? new Coordinate(-62.2806, 82.5178) : anywhere();
            double radius = trial == 0 ? 1e6 : random.nextDouble(5e5, 15e6);
            Coordinate stored = Tile.project(centre, LON_LAT, CRS.decode("EPSG:" + srid, true));
            var point = layer("g:Point:srid=" + srid, "POINT(" + stored.x + " " + stored.y + ")");
            Geometry drawn = onMap(world, world.draw("Circle", point, "radius", "" + radius, input, value), wraps);
            for (int probe = 0; probe < 200; probe++) {
                Coordinate place = anywhere();
                double beyond = WGS84.Inverse(centre.y, centre.x, place.y, place.x).s12 - radius;
                if (Math.abs(beyond) > world.pixel()) {
                    assertThat(covers(world, drawn, place))
                            .as("%s, for %s m round %s", place, radius, centre)
                            .isEqualTo(beyond < 0);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'POLYGON((0 -70,120 -70,-120 -70,0 -70))', geodesic, -83, -65",
        "'POLYGON((0 60,120 60,-120 60,0 60),(0 80,120 80,-120 80,0 80))', geodesic, 77, 55",
        "'POLYGON((-180 50,180 50,180 70,-180 70,-180 50))', geodesic, 60, 75",
        "'POLYGON((-180 50,-30 50,180 50,180 70,-30 70,-180 70,-180 50))', straight, 60, 45"
    })
    void aPolygonRoundTheWorldFillsItsLatitudes(String wkt, String lineType, double inside, double outside)
            throws Exception {
        Tile world = Tile.at("EPSG:3832", 0, 150, 0);
        Geometry drawn = onMap(world, world.draw("Densify", layer(ANYTHING, wkt), "line_type", lineType), true);
        for (int lon = -175; lon < 180; lon += 10) {
            assertThat(covers(world, drawn, new Coordinate(lon, inside))).isTrue();
            assertThat(covers(world, drawn, new Coordinate(lon, outside))).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'LINESTRING(-20 0,170 0)', 170, 3",
        "'LINESTRING(-100 0,-30 0,60 0,120 0)', 220, 2",
        "'LINESTRING(-30 0,60 0,170 0)', 200, 1",
        "'LINESTRING(-170 0,-30 0)', 140, 1"
    })
    void aLineAlongTheEquatorKeepsItsLength(String wkt, double degrees, int pieces) throws Exception {
        Tile world = Tile.at("EPSG:3832", 0, 150, 0);
        List<SimpleFeature> results = world.draw("Densify", layer(ANYTHING, wkt));
        assertThat(projected(world, results).getLength()).isCloseTo(degrees * METRES_PER_DEGREE, within(1.0));
        assertThat(geometry(results.get(0)).getNumGeometries()).isEqualTo(pieces);
    }

    @Test
    void aLineOfAPacificLayerIsCutAt180() throws Exception {
        Tile world = Tile.at("EPSG:3857", 0, 0, 0);
        var results = world.draw("Densify", layer("g:LineString:srid=3832", "LINESTRING(0 0,9000000 0)"));
        assertThat(projected(world, results).getLength()).isCloseTo(9e6, within(1.0));
    }

    @Test
    void aLineAlongTheEdgeIsKept() throws Exception {
        Tile world = Tile.at("EPSG:3832", 0, 150, 0);
        var results = world.draw("Densify", layer(ANYTHING, "LINESTRING(-30 -20,-30 40)"));
        assertThat(geometry(results.get(0)).getLength()).isCloseTo(60, within(1e-9));
    }

    /** GetFeatureInfo projects a result without clipping it. */
    @ParameterizedTest
    @ValueSource(strings = {"POLYGON((0 -70,120 -70,-120 -70,0 -70))", "LINESTRING(10 -60,-170 -60)"})
    void aResultThatReachesAPoleCanBeProjectedToMercator(String wkt) throws Exception {
        Tile world = Tile.at("EPSG:3857", 0, 0, 0);
        double nearPole = Tile.project(new Coordinate(0, -89.999), LON_LAT, world.crs()).y;
        Geometry whole = projected(world, world.draw("Densify", layer(ANYTHING, wkt)));
        assertThat(whole.getEnvelopeInternal().getMinY()).isFinite().isLessThan(nearPole);
    }

    private Coordinate anywhere() {
        return new Coordinate(random.nextDouble(-180, 180), random.nextDouble(-84, 84));
    }

    private static boolean covers(Tile map, Geometry drawn, Coordinate place) throws Exception {
        Coordinate position = Tile.project(place, LON_LAT, map.crs());
        return IntStream.range(0, drawn.getNumGeometries())
                .anyMatch(i -> SimplePointInAreaLocator.isContained(position, drawn.getGeometryN(i)));
    }

    private static Geometry projected(Tile map, List<SimpleFeature> results) throws Exception {
        var crs = results.get(0).getType().getCoordinateReferenceSystem();
        return JTS.transform(geometry(results.get(0)), CRS.findMathTransform(crs, map.crs()));
    }

    private static Geometry onMap(Tile map, List<SimpleFeature> results, boolean wraps) throws Exception {
        var crs = results.get(0).getType().getCoordinateReferenceSystem();
        var handler = ProjectionHandlerFinder.getHandler(map.bounds(), crs, wraps);
        var toMap = CRS.findMathTransform(crs, map.crs());
        Geometry clipped = handler.preProcess(LiteCoordinateSequence.cloneGeometry(geometry(results.get(0)), 2));
        Geometry moved =
                new Decimator(-1, -1).decimateTransformGeneralize(clipped, handler.getRenderingTransform(toMap));
        moved.geometryChanged();
        return handler.postProcess(toMap.inverse(), moved);
    }
}
