package org.gtgeodesic.wps.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.wps.Calls.assertRefused;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.number;
import static org.gtgeodesic.wps.Calls.run;

import java.util.List;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.core.internal.math.Azimuths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Direct, Inverse and Trace, and how literal inputs are read. */
class SingleLineTest {
    private static final Object[] WORKED_EXAMPLE = {
        "lon1", "-76.823167", "lat1", "38.888228", "azimuth", "315", "distance", "1000 mi"
    };
    private static final Object[] TOKYO_TO_LOS_ANGELES = {
        "lon1", "139.7798", "lat1", "35.5494", "lon2", "-118.4085", "lat2", "33.9416"
    };

    private static Object[] with(Object[] inputs, Object... more) {
        return Stream.concat(Stream.of(inputs), Stream.of(more)).toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"precise", "vincenty", "RK4", "kivioja", "kivioja_1971"})
    void everyMethodSolvesTheWorkedExample(String method) {
        for (String process : List.of("Direct", "Trace")) {
            SimpleFeature end =
                    run(process, with(WORKED_EXAMPLE, "method", method)).get(0);
            assertThat(number(end, "lat2")).isCloseTo(48.206878, within(5e-7));
            assertThat(number(end, "lon2")).isCloseTo(-92.154324, within(5e-7));
            assertThat(number(end, "distance")).isEqualTo(1_609_344);
            assertThat(geometry(end).getCoordinates())
                    .endsWith(new Coordinate(number(end, "lon2"), number(end, "lat2")));
        }
    }

    @Test
    void azimuthsAreCompassBearings() {
        GeodesicData peer = Geodesic.WGS84.Direct(38.888228, -76.823167, 315, 1_609_344);
        SimpleFeature end = run("Direct", WORKED_EXAMPLE).get(0);
        assertThat(number(end, "azimuth1")).isEqualTo(315);
        assertThat(number(end, "azimuth2")).isCloseTo(peer.azi2 + 360, within(1e-12));
        assertThat(number(end, "reverse_az")).isCloseTo(peer.azi2 + 180, within(1e-12));
        assertThat(Azimuths.compass(-1e-20)).isEqualTo(0);
        assertThat((Double) Azimuths.compass(-0.0)).isEqualTo(Double.valueOf(0));
    }

    @ParameterizedTest
    @CsvSource({"Inverse, 10", "Inverse, 1", "Trace, 100", "Trace, 9"})
    void linesAreCutAtTheTrueCrossing(String process, String segments) {
        SimpleFeature route =
                run(process, with(TOKYO_TO_LOS_ANGELES, "segments", segments)).get(0);
        assertThat(number(route, "distance")).isCloseTo(8831621.797646, within(1e-6));
        Geometry parts = geometry(route);
        assertThat(parts.getNumGeometries()).isEqualTo(2);
        Coordinate cut = parts.getGeometryN(1).getCoordinate();
        assertThat(cut.x).isEqualTo(-180);
        assertThat(cut.y).isCloseTo(47.417462463, within(1e-9));
        assertThat(parts.getGeometryN(0).getCoordinates()).endsWith(new Coordinate(180, cut.y));
    }

    @ParameterizedTest
    @CsvSource({"split, -118.4085", "continuous, 241.5915", "wrap360, 241.5915"})
    void waypointsCarryDistanceAndAzimuth(String antimeridian, double lastLon) {
        List<SimpleFeature> points = run(
                "Trace",
                with(
                        TOKYO_TO_LOS_ANGELES,
                        "shape",
                        "points",
                        "segments",
                        "4",
                        "unit",
                        "km",
                        "antimeridian",
                        antimeridian));
        GeodesicData whole = Geodesic.WGS84.Inverse(35.5494, 139.7798, 33.9416, -118.4085);
        assertThat(points).extracting(SimpleFeature::getID).hasSize(5).doesNotHaveDuplicates();
        for (int i = 0; i < 5; i++) {
            GeodesicData peer = Geodesic.WGS84.Direct(35.5494, 139.7798, whole.azi1, whole.s12 * i / 4);
            assertThat(points.get(i).getAttribute("waypoint")).isEqualTo(i);
            assertThat(number(points.get(i), "distance")).isCloseTo(peer.s12 / 1000, within(1e-9));
            assertThat(number(points.get(i), "lat")).isCloseTo(peer.lat2, within(1e-10));
            assertThat(number(points.get(i), "azimuth")).isCloseTo(peer.azi2, within(1e-9));
        }
        assertThat(geometry(points.get(4)).getCoordinate().x).isCloseTo(lastLon, within(1e-13));
    }

    @Test
    void theUnitAppliesToBareNumbersAndResults() {
        for (int tenths = 1; tenths < 200; tenths++) {
            String miles = Double.toString(tenths / 10.0);
            SimpleFeature end = run(
                            "Direct", "lon1", "0", "lat1", "0", "azimuth", "90", "distance", miles, "unit", "mi")
                    .get(0);
            assertThat(end.getAttribute("distance")).hasToString(miles);
            assertThat(number(end, "lon2")).isCloseTo(Math.toDegrees(tenths * 160.9344 / 6378137), within(1e-14));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GRS80|6378137|298.257222101",
                "International 1924|6378388|297",
                "bessel 1841|6377397.155|299.1528128",
                "EPSG:4230|6378388|297",
                "EPSG:27700|6377563.396|299.3249646",
                "6378388,297|6378388|297",
                "3396190, 1/169.8|3396190|169.8",
                "6371000,0|6371000|Infinity"
            })
    void ellipsoidsAreNamedInEveryWay(String ellipsoid, double a, double inverseFlattening) {
        SimpleFeature route = run("Inverse", with(TOKYO_TO_LOS_ANGELES, "ellipsoid", ellipsoid))
                .get(0);
        double expected = new Geodesic(a, 1 / inverseFlattening).Inverse(35.5494, 139.7798, 33.9416, -118.4085).s12;
        assertThat(number(route, "distance")).isCloseTo(expected, within(3e-8));
        assertThat(route.getFeatureType().getCoordinateReferenceSystem()).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lat1|91|91",
                "lat2|NaN|NaN",
                "lon1|east|east",
                "lon1|530000|projected",
                "step|10Mm|ambiguous",
                "lon2|' '|missing",
                "segments|2.7|2.7",
                "segments|0|0",
                "segments|1.000|1.000",
                "max_segment_length|1,000|1,000",
                "max_segment_length|-5|-5",
                "max_deviation|0|0",
                "step|12 furlongs|furlongs",
                "method|karney|rk4, kivioja, kivioja_1971, precise, vincenty",
                "unit|yd|yd",
                "ellipsoid|EPSG:999999|EPSG:999999",
                "ellipsoid|Potato 1900|Potato 1900",
                "ellipsoid|6378137,0.00335|looks like the flattening",
                "ellipsoid|6378137,6356752|looks like the polar radius",
                "ellipsoid|6378137,1.1|flattening",
                "azimuth|45|not both",
                "max_segment_lenght|5|the inputs are"
            })
    void badInputIsNamedWithItsValue(String name, String value, String expected) {
        assertRefused("Trace", with(TOKYO_TO_LOS_ANGELES, name, value)).hasMessageContainingAll(name, expected);
    }

    @Test
    void aTraceNeedsAnEndOrADirection() {
        assertRefused("Trace", "lon1", "0", "lat1", "0")
                .hasMessage("give either lon2 and lat2, or azimuth and distance");
        assertRefused("Trace", "lon1", "0", "lat1", "0", "azimuth", "5").hasMessageContaining("distance is missing");
    }

    @Test
    void aMethodThatFailsSaysWhatToUse() {
        assertRefused("Inverse", "lon1", "0", "lat1", "0", "lon2", "179.9", "lat2", "0.1", "method", "vincenty")
                .hasMessageContainingAll("vincenty", "precise");
        assertRefused(
                        "Direct",
                        with(
                                WORKED_EXAMPLE,
                                "lat1",
                                "35",
                                "azimuth",
                                "89:10",
                                "distance",
                                "150 km",
                                "method",
                                "kivioja_1971"))
                .hasMessageContaining("vertex");
    }

    @Test
    void messagesAreSafeForGeoServersReports() {
        assertRefused("Direct", with(WORKED_EXAMPLE, "lat1", "<b>38'61\"&\0" + "9".repeat(5000)))
                .message()
                .doesNotContain("<", ">", "'", "\"", "&", "\0")
                .hasSizeLessThan(1100);
    }
}
