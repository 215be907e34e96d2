package org.gtgeodesic.wps.internal.render;

import static net.sf.geographiclib.Geodesic.WGS84;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.layer;

import java.util.List;
import java.util.Random;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.wps.internal.render.MapPainterTest.Tile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Buffers and sectors called as a renderer calls them. The true boundaries are GeographicLib's. */
class BufferPainterTest {
    private static final String SHAPES = "g:Geometry:srid=4326";

    private final Random random = new Random(17);

    /** Each tile is centred abeam of a line and on the side of a sector, some of them two pixels from 180 degrees. */
    @ParameterizedTest
    @CsvSource({"EPSG:3857, -84", "EPSG:4326, -89", "EPSG:3832, -84", "EPSG:3413, 10"})
    void theBoundaryIsWithinHalfAPixelAtEveryZoomWithFewVertices(String map, double south) throws Exception {
        for (int trial = 0; trial < 21 * Integer.getInteger("geodesic.effort", 1); trial++) {
            double lon = trial % 5 == 0 ? 180 - 3.0 / (1 << trial % 21) : random.nextDouble(-180, 180);
            double lat = random.nextDouble(south, south == -84 ? 84 : 89);
            double distance = Math.pow(10, random.nextDouble(3, 6.7));
            GeodesicData foot = WGS84.Direct(lat, lon, random.nextDouble(360), distance);
            String line = "LINESTRING(" + along(foot, -1) + "," + along(foot, 1) + ")";
            String back = Double.toString(foot.azi2 + 180);
            Tile tile = Tile.at(map, trial % 21, lon, lat);
            for (List<SimpleFeature> drawn : List.of(
                    tile.draw("Buffer", layer(SHAPES, line), "distance", Double.toString(distance)),
                    tile.draw("Buffer", layer(SHAPES, line), "distance", Double.toString(distance), "dissolve", "true"),
                    tile.draw(
                            "Circle",
                            layer(SHAPES, "POINT(" + foot.lon2 + " " + foot.lat2 + ")"),
                            "radius",
                            Double.toString(2 * distance),
                            "start_azimuth",
                            back,
                            "end_azimuth",
                            "0"))) {
                assertThat(tile.miss(drawn)).as("%s on %s", line, tile).isLessThan(0.5);
                assertThat(geometry(drawn.get(0)).getNumPoints()).isLessThan(3000);
            }
        }
    }

    /** The boundary is sampled all round. Every fourth corridor is round a point, and every other one near a pole or 180. */
    @ParameterizedTest
    @CsvSource({"EPSG:3857, 84", "EPSG:4326, 89.9"})
    void aWholeCorridorIsValidAndWithinHalfAPixel(String map, double highest) throws Exception {
        for (int trial = 0; trial < 120 * Integer.getInteger("geodesic.effort", 1); trial++) {
            double lon = trial % 2 == 0 ? random.nextDouble(-180, 180) : random.nextDouble(170, 180);
            double lat = Math.copySign(random.nextDouble(trial % 3 == 0 ? 75 : 0, highest), random.nextGaussian());
            double distance = Math.pow(10, random.nextDouble(4, 6.3));
            double length = trial % 4 == 0 ? 0 : Math.pow(10, random.nextDouble(4, 7.1));
            GeodesicLine edge = WGS84.DirectLine(lat, lon, random.nextDouble(360), length);
            GeodesicData end = edge.Position(length);
            String wkt =
                    (length == 0 ? "POINT(" : "LINESTRING(" + lon + " " + lat + ",") + end.lon2 + " " + end.lat2 + ")";
            Tile tile = Tile.at(map, trial % 7, lon, lat);
            List<SimpleFeature> drawn = tile.draw("Buffer", layer(SHAPES, wkt), "distance", Double.toString(distance));
            Geometry corridor = geometry(drawn.get(0));

            assertThat(corridor.isValid()).as("%s by %s", wkt, distance).isTrue();
            for (int sample = 0; sample < 30; sample++) {
                double turn = random.nextDouble(-180, 180);
                GeodesicData foot = edge.Position(
                        sample % 2 == 0 ? random.nextDouble() * length : Math.abs(turn) < 90 ? length : 0);
                double azimuth = foot.azi2 + (sample % 2 == 0 ? Math.copySign(90, turn) : turn);
                GeodesicData on = WGS84.Direct(foot.lat2, foot.lon2, azimuth, distance);
                if (Math.abs(on.lat2) < highest) {
                    Tile there = Tile.at(map, trial % 7, on.lon2, on.lat2);
                    if (tile.bounds().contains(there.centre())) {
                        assertThat(there.miss(drawn))
                                .as("%s by %s at zoom %s, %s", wkt, distance, trial % 7, there.centre())
                                .isLessThan(0.5);
                    }
                }
            }
            if (distance > 20 * 40e6 / (256 << trial % 7)) {
                assertThat(corridor.covers(new GeometryFactory().createPoint(new Coordinate(lon, lat))))
                        .isTrue();
                assertThat(corridor.covers(
                                new GeometryFactory().createPoint(new Coordinate(0, -Math.copySign(89.9, lat)))))
                        .isFalse();
            }
        }
    }

    private String along(GeodesicData foot, int direction) {
        GeodesicData end = WGS84.Direct(foot.lat2, foot.lon2, foot.azi2 + 90, direction * random.nextDouble(1e3, 4e6));
        return end.lon2 + " " + end.lat2;
    }

    @Test
    void aTileIsFilledOrEmptyWhereNoBoundaryShows() throws Exception {
        var land = layer(SHAPES, "POLYGON((0 0,20 0,20 20,0 20,0 0))");
        Point inland = new GeometryFactory().createPoint(new Coordinate(10, 10));
        Tile middle = Tile.at("EPSG:3857", 12, 10, 10);
        for (String distance : List.of("100 km", "-100 km")) {
            Geometry drawn =
                    geometry(middle.draw("Buffer", land, "distance", distance).get(0));
            assertThat(drawn.covers(inland)).isTrue();
            assertThat(drawn.getNumPoints()).isLessThan(20);
        }
        Tile coast = Tile.at("EPSG:3857", 12, 0.3, 10);
        assertThat(geometry(coast.draw("Buffer", land, "distance", "-100 km").get(0))
                        .isEmpty())
                .isTrue();
        assertThat(Tile.at("EPSG:3857", 12, 100, 10).draw("Buffer", land, "distance", "100 km"))
                .isEmpty();
    }
}
