package org.gtgeodesic.internal.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @Test
    void aCrsWithNoGlobeIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> frame("EPSG:4978"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LonLatFrame.of(DefaultEngineeringCRS.CARTESIAN_2D))
                .withMessageContaining("geographic or projected");
    }
}
