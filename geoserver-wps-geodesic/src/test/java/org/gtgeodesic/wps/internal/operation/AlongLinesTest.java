package org.gtgeodesic.wps.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.wps.Calls.ROUTES;
import static org.gtgeodesic.wps.Calls.assertRefused;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.layer;
import static org.gtgeodesic.wps.Calls.number;
import static org.gtgeodesic.wps.Calls.run;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.collection.ListFeatureCollection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** Locate, PointsAlong, Substring and Crossings. */
class AlongLinesTest {
    private static final String SHAPES = "at:Geometry:srid=4326,name:String";
    private static final GeodesicLine ROUTE = Geodesic.WGS84.InverseLine(40.64, -73.78, 35.55, 139.78);
    private static final double DEGREE = Geodesic.WGS84.Inverse(0, 0, 0, 1).s12;

    private final ListFeatureCollection route = layer(ROUTES, "to Tokyo|-73.78|40.64|139.78|35.55");

    private static String beside(double along, double offset) {
        GeodesicData foot = ROUTE.Position(along);
        GeodesicData place = Geodesic.WGS84.Direct(foot.lat2, foot.lon2, foot.azi2 + 90, offset);
        return place.lon2 + "|" + place.lat2;
    }

    private static void assertAt(SimpleFeature point, double along) {
        GeodesicData peer = ROUTE.Position(along);
        assertThat(geometry(point).getCoordinate().distance(new Coordinate(peer.lon2, peer.lat2)))
                .isLessThan(1e-10);
    }

    @Test
    void pointsNearARouteAreLocatedOnIt() {
        ListFeatureCollection places =
                layer("lon:Double,lat:Double", beside(3e6, -9e4), beside(5e6, 9.3e4), beside(8e6, 10));
        List<SimpleFeature> found =
                run("Locate", "features", places, "targets", route, "max_distance", "50 nmi", "unit", "km");
        assertThat(found).hasSize(2);
        assertAt(found.get(0), 3e6);
        assertThat(found.get(0).getAttribute("target_name")).isEqualTo("to Tokyo");
        assertThat(number(found.get(0), "along")).isCloseTo(3000, within(1e-9));
        assertThat(number(found.get(0), "fraction")).isCloseTo(3e6 / ROUTE.Distance(), within(1e-13));
        assertThat(number(found.get(0), "offset")).isCloseTo(-90, within(1e-9));
        assertThat(number(found.get(0), "azimuth")).isCloseTo(ROUTE.Position(3e6).azi2 + 360, within(1e-9));
        assertThat(number(found.get(1), "offset")).isCloseTo(0.01, within(1e-9));
    }

    @Test
    void aPointInAPolygonIsLocatedOnItsBoundary() {
        ListFeatureCollection zone = layer(SHAPES, "POLYGON((0 0, 20 0, 10 30, 0 0))|zone");
        SimpleFeature found = run("Locate", "features", layer("lon:Double,lat:Double", "10|1"), "targets", zone)
                .get(0);
        assertThat(number(found, "offset")).isCloseTo(-Geodesic.WGS84.Inverse(0, 10, 1, 10).s12, within(1e-6));
        assertRefused("Locate", "features", route, "targets", layer(SHAPES, "POINT(0 0)|x"))
                .hasMessageStartingWith("targets row 1: the geometry must be a line");
    }

    @Test
    void pointsComeAtAnIntervalADistanceOrAFraction() {
        List<SimpleFeature> points = run("PointsAlong", "features", route, "interval", "1000 km");
        assertThat(points).hasSize(11).extracting(SimpleFeature::getID).doesNotHaveDuplicates();
        assertAt(points.get(7), 7e6);
        assertThat(number(points.get(7), "distance")).isEqualTo(7e6);
        assertAt(run("PointsAlong", "features", route, "distance", "-1 km").get(0), ROUTE.Distance() - 1000);
        assertAt(run("PointsAlong", "features", route, "fraction", "25%").get(0), ROUTE.Distance() / 4);
        assertRefused("PointsAlong", "features", route).hasMessageContaining("just one of");
        assertRefused("PointsAlong", "features", route, "fraction", "25").hasMessageStartingWith("fraction: 25");
        assertRefused("PointsAlong", "features", route, "distance", "11000 km")
                .hasMessageStartingWith("row 1: distance");
        assertRefused("PointsAlong", "features", route, "interval", "0.001").hasMessageContaining("GEODESIC_MAX_");
    }

    @Test
    void aSubstringIsCutAtTheAntimeridianAndEndsWithItsLine() {
        SimpleFeature part = run(
                        "Substring", "features", route, "start_distance", "2000 km", "end_distance", "20000 km")
                .get(0);
        assertAt(part, 2e6);
        assertThat(geometry(part).getNumGeometries()).isEqualTo(2);
        assertThat(geometry(part).getNumPoints()).isEqualTo(4);
        assertThat(number(part, "length")).isCloseTo(ROUTE.Distance() - 2e6, within(1e-6));
        assertRefused("Substring", "features", route, "start_distance", "2", "end_distance", "1")
                .hasMessageContaining("past the end");
        assertThat((String) run("Substring", "features", route, "start_distance", "20000 km", "bad_rows", "keep")
                        .get(0)
                        .getAttribute("error"))
                .contains("start_distance");
    }

    @Test
    void crossingsComeInOrderAlongTheLineAndACutIsNoBorder() {
        ListFeatureCollection equator = layer(SHAPES, "LINESTRING(160 0, -160 0)|equator");
        ListFeatureCollection borders = layer(
                SHAPES,
                "MULTIPOLYGON(((170 -5, 180 -5, 180 5, 170 5, 170 -5)), ((-180 -5, -170 -5, -170 5, -180 5, -180 -5)))|cut",
                "LINESTRING(174 9, 174 0, 176 0, 176 9)|shared");
        List<SimpleFeature> found = run("Crossings", "features", equator, "targets", borders);
        assertThat(found).extracting(row -> row.getAttribute("target_name")).containsExactly("cut", "shared", "cut");
        assertThat(found.stream()
                        .mapToDouble(row -> number(row, "along") / DEGREE)
                        .toArray())
                .containsExactly(new double[] {10, 14, 30}, within(1e-11));
        assertThat(number(found.get(1), "other_along")).isCloseTo(Geodesic.WGS84.Inverse(9, 0, 0, 0).s12, within(1e-6));
        assertThat(number(found.get(1), "length")).isCloseTo(2 * DEGREE, within(1e-6));
        assertThat(geometry(found.get(1)).getLength()).isCloseTo(2, within(1e-11));
        assertThat(geometry(found.get(2)).getGeometryType()).isEqualTo("Point");
    }

    @Test
    void aLongEdgeOfATargetCountsAsSeveralVertices() {
        System.setProperty("GEODESIC_MAX_TARGET_VERTICES", "10");
        try {
            assertRefused("Crossings", "features", route, "targets", route)
                    .hasMessageContaining("GEODESIC_MAX_TARGET_VERTICES");
        } finally {
            System.clearProperty("GEODESIC_MAX_TARGET_VERTICES");
        }
    }

    @Test
    void rowsThatWereFoundCountTowardsTheLimit() {
        ListFeatureCollection places = layer("lon:Double,lat:Double", "0|0", "0|1", "0|2");
        System.setProperty("GEODESIC_MAX_ROWS", "5");
        try {
            assertRefused("DistanceMatrix", "features", places, "targets", places, "max_distance", "900 km")
                    .hasMessageContaining("GEODESIC_MAX_ROWS");
        } finally {
            System.clearProperty("GEODESIC_MAX_ROWS");
        }
    }
}
