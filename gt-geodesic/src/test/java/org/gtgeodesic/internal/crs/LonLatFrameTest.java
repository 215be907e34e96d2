package org.gtgeodesic.internal.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import net.sf.geographiclib.Geodesic;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class LonLatFrameTest {
    private static LonLatFrame frame(String code) throws Exception {
        return LonLatFrame.of(CRS.decode(code));
    }

    /** The projected rows are origins, or follow from the radius alone. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, 50, 10, 10, 50",
        "EPSG:4807, 50, 10, 9, 45",
        "EPSG:4979, 50, 10, 10, 50",
        "EPSG:3857, 10018754.171394622, 0, 90, 0",
        "EPSG:3832, 10018754.171394622, 0, -120, 0",
        "EPSG:32632, 500000, 0, 9, 0",
        "EPSG:27572, 600000, 2200000, 0, 46.8",
        "EPSG:3035, 3210000, 4321000, 10, 52",
        "EPSG:7405, 400000, -100000, -2, 49"
    })
    void positionsConvertBothWays(String code, double x, double y, double lon, double lat) throws Exception {
        LonLatFrame frame = frame(code);
        assertThat(frame.toLonLat(new Coordinate(x, y)).distance(new Coordinate(lon, lat)))
                .isLessThan(1e-11);
        assertThat(frame.fromLonLat(lon, lat).distance(new Coordinate(x, y))).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, REPEATING, -180",
        "EPSG:3832, REPEATING, -30",
        "EPSG:5070, BOUNDED, -276",
        "EPSG:32660, BOUNDED, -3",
        "EPSG:3413, SEAMLESS, -225",
        "EPSG:3035, SEAMLESS, -170"
    })
    void theOutlineOfAMapIsFound(String code, MapOutline.Kind kind, double west) throws Exception {
        assertThat(frame(code).outline().kind()).isEqualTo(kind);
        assertThat(frame(code).outline().west()).isCloseTo(west, within(1e-12));
    }

    @Test
    void theSpheroidIsInMetres() throws Exception {
        assertThat(LonLatFrame.of(null).spheroid()).isEqualTo(Spheroid.WGS84);
        assertThat(frame("EPSG:3857").spheroid()).isEqualTo(Spheroid.WGS84);
        // Clarke 1858: 20,926,348 of Clarke's feet of 0.3047972654 m.
        assertThat(frame("EPSG:4302").spheroid().equatorialRadius()).isCloseTo(6378293.645, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:32632, 30000000, 5000000",
        "EPSG:3035, 30000000, 0",
        "EPSG:32662, 0, 11000000",
        "EPSG:3857, 1e12, 0"
    })
    void aPositionOutsideTheProjectionIsRefused(String code, double x, double y) throws Exception {
        LonLatFrame frame = frame(code);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> frame.toLonLat(new Coordinate(x, y)))
                .withMessageContaining("outside the projection");
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, 90.0002, 10, 90",
        "EPSG:4326, -90.001, 10, -90",
        "EPSG:32662, 0, 10018800, 90",
        "EPSG:54008, 0, 10002000, 90",
        "EPSG:54008, 0, -10001966, -90"
    })
    void aHairPastAPoleIsThePole(String code, double x, double y, double lat) throws Exception {
        assertThat(frame(code).toLonLat(new Coordinate(x, y)).y).isEqualTo(lat);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20037508, 20037508.34, 20037508.342789244, 20037508.3428, 20037509, 20037600})
    void theCornersOfTheMercatorWorldAreReadHoweverRounded(double reach) throws Exception {
        double radians = reach / 6378137;
        for (int sign : new int[] {1, -1}) {
            Coordinate corner = frame("EPSG:3857").toUnwrapped(new Coordinate(sign * reach, sign * reach));
            assertThat(corner.x).isCloseTo(sign * Math.toDegrees(radians), within(1e-11));
            assertThat(corner.y).isCloseTo(sign * Math.toDegrees(Math.atan(Math.sinh(radians))), within(1e-11));
        }
    }

    /** The edge is half a parallel east of the meridian arc. A millimetre or a metre beyond it is still the edge. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-8, -1e-8, 1e-3, 1})
    void theEdgeOfTheSinusoidalMapIsTheAntimeridian(double beyond) throws Exception {
        LonLatFrame frame = frame("EPSG:54008");
        double f = Geodesic.WGS84.Flattening();
        for (double lat = -89.999; lat < 89.9; lat += lat < -89 ? 0.0123 : 0.37) {
            double sin = Math.sin(Math.toRadians(lat));
            double x = Math.PI * 6378137 * Math.cos(Math.toRadians(lat)) / Math.sqrt(1 - f * (2 - f) * sin * sin);
            double y = Math.copySign(Geodesic.WGS84.Inverse(0, 0, lat, 0).s12, lat);
            for (int sign : new int[] {1, -1}) {
                Coordinate edge = frame.toUnwrapped(new Coordinate(sign * (x + beyond), y));
                assertThat(edge.y).isCloseTo(lat, within(1e-9));
                assertThat((edge.x - sign * 180) * x / 180)
                        .as("metres off at %s", lat)
                        .isCloseTo(0, within(1e-3));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:32662, 0, 11000000, true",
        "EPSG:32662, 11000000, 11000000, false",
        "EPSG:3035, 30000000, 0, false",
        "EPSG:4326, 120, 40, true",
        "EPSG:4326, 90.5, 170, false"
    })
    void swappedAxesAreBlamedOnlyWhereSwappingHelps(String code, double x, double y, boolean helps) throws Exception {
        LonLatFrame frame = frame(code);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> frame.toLonLat(new Coordinate(x, y)))
                .matches(refusal -> refusal.getMessage().contains("swapped") == helps, "blames the axes: " + helps);
    }

    @Test
    void aRefusalKeepsTheReasonOfGeoTools() throws Exception {
        LonLatFrame frame = frame("EPSG:54008");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> frame.toLonLat(new Coordinate(0, 11000000)))
                .withMessageContaining("(GeoTools: Tolerance error");
        LonLatFrame mercator = frame("EPSG:3857");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mercator.fromLonLat(0, 90))
                .withMessageContaining("too close to a pole");
    }

    @Test
    void aCrsWithNoGlobeIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> frame("EPSG:4978"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LonLatFrame.of(DefaultEngineeringCRS.CARTESIAN_2D))
                .withMessageContaining("geographic or projected");
    }
}
