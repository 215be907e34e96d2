package org.gtgeodesic.core.internal.precise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.sf.geographiclib.GeodesicData;
import org.gtgeodesic.core.AwkwardLines;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The precise method's conventions and hard cases. */
class PreciseSolverTest {
    private static final GeodesicSolver EARTH = GeodesicSolver.of(Spheroid.WGS84);
    private static final net.sf.geographiclib.Geodesic PEER = net.sf.geographiclib.Geodesic.WGS84;

    /** GeographicLib's stated bound of 15 nm, and half of that for us. */
    private static final double PEER_METRES = 22.5e-9;

    /** Run with -Deffort=100 to try many more lines. */
    private static final int EFFORT = Integer.getInteger("effort", 1);

    private static final double[] LATITUDES = {-90, -45, -0.0, 0, 30, 45, 90};
    private static final double[] ANGLES = {-540, -360, -180, -90, -0.0, 0, 10, 90, 179.5, 180, 190, 360, 540};

    @Test
    void inverseChoosesAmongEqualLinesAsGeographicLibDoes() {
        for (double lat1 : LATITUDES) {
            for (double lat2 : LATITUDES) {
                for (double lon1 : ANGLES) {
                    for (double lon2 : ANGLES) {
                        Geodesic line = EARTH.inverse(lon1, lat1, lon2, lat2);
                        GeodesicData peer = PEER.Inverse(lat1, lon1, lat2, lon2);
                        assertThat(line.distance()).as("%s", line).isCloseTo(peer.s12, within(PEER_METRES));
                        assertSameAngle(line, line.azimuth1(), peer.azi1);
                        assertSameAngle(line, line.azimuth2(), peer.azi2);
                    }
                }
            }
        }
    }

    @Test
    void directTreatsPolesAndMeridiansAsGeographicLibDoes() {
        for (double lat1 : LATITUDES) {
            for (double lon1 : ANGLES) {
                for (double azimuth : ANGLES) {
                    for (double distance : new double[] {-3.1e7, -1000, 1000, 1.2e7, 2.1e7, 9e7}) {
                        Geodesic line = EARTH.direct(lon1, lat1, azimuth, distance);
                        GeodesicData peer = PEER.Direct(lat1, lon1, azimuth, distance);
                        assertThat(line.lat2()).as("%s", line).isCloseTo(peer.lat2, within(1e-11));
                        assertThat(Math.IEEEremainder(line.lon2() - peer.lon2, 360))
                                .as("%s", line)
                                .isCloseTo(0, within(1e-9));
                        assertSameAngle(line, line.azimuth1(), peer.azi1);
                        assertSameAngle(line, line.azimuth2(), peer.azi2);
                    }
                }
            }
        }
    }

    /** Half turns and zeros must have the peer's sign. The tolerance only tells one choice from another. */
    private static void assertSameAngle(Geodesic line, double angle, double expected) {
        assertThat(angle).as("%s", line).isCloseTo(expected, within(1e-9));
        assertThat(Math.copySign(1, angle)).as("sign in %s", line).isEqualTo(Math.copySign(1, expected));
    }

    @Test
    void noDistanceLeavesThePointAndTheHeadingAsTheyWere() {
        assertThat(EARTH.direct(370.1, 12.3, -400, 0))
                .isEqualTo(new Geodesic(370.1, 12.3, 370.1 - 360, 12.3, 0, -40, -40));
        assertThat(EARTH.direct(5, 90, 10, 0)).isEqualTo(new Geodesic(5, 90, 5, 90, 0, 10, 10));
    }

    @Test
    void awkwardDistancesAreThoseOfGeographicLib() {
        AwkwardLines lines = new AwkwardLines(1);
        for (int i = 0; i < 100_000 * EFFORT; i++) {
            double[] p = lines.ends();
            Geodesic line = EARTH.inverse(p[0], p[1], p[2], p[3]);
            assertThat(line.distance())
                    .as("%s", line)
                    .isCloseTo(PEER.Inverse(p[1], p[0], p[3], p[2]).s12, within(PEER_METRES));
        }
    }

    @Test
    void awkwardCoursesEndWhereThoseOfGeographicLibDo() {
        AwkwardLines lines = new AwkwardLines(2);
        for (int i = 0; i < 50_000 * EFFORT; i++) {
            double[] p = lines.course(6378137);
            Geodesic line = EARTH.direct(p[0], p[1], p[2], p[3]);
            GeodesicData peer = PEER.Direct(p[1], p[0], p[2], p[3]);
            assertThat(Math.abs(line.lon2())).as("%s", line).isLessThanOrEqualTo(180);
            assertThat(PEER.Inverse(line.lat2(), line.lon2(), peer.lat2, peer.lon2).s12)
                    .as("%s", line)
                    .isLessThan(PEER_METRES + 4 * Math.ulp(p[3]));
        }
    }

    /** The direct problem shares no iteration with the inverse, so it shows whether the inverse converged. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1e-12, 1 / 298.257223563, 1 / 280.0, 1 / 279.0, 0.1, 0.3, 0.5, 0.7})
    void everyInverseLeadsToItsEnd(double flattening) {
        GeodesicSolver solver = GeodesicSolver.of(Spheroid.of(1, flattening));
        AwkwardLines lines = new AwkwardLines(3);
        for (int i = 0; i < 10_000 * EFFORT; i++) {
            double[] p = lines.ends();
            Geodesic line = solver.inverse(p[0], p[1], p[2], p[3]);
            Geodesic out = solver.direct(p[0], p[1], line.azimuth1(), line.distance());
            Geodesic back = solver.direct(p[2], p[3], line.azimuth2(), -line.distance());
            assertThat(line.distance()).as("%s", line).isBetween(0.0, Math.nextUp(Math.PI));
            assertThat(chord(flattening, out.lon2(), out.lat2(), p[2], p[3]))
                    .as("%s", line)
                    .isLessThan(2e-14);
            assertThat(chord(flattening, back.lon2(), back.lat2(), p[0], p[1]))
                    .as("%s", line)
                    .isLessThan(2e-14);
        }
    }

    private static double chord(double flattening, double lon1, double lat1, double lon2, double lat2) {
        double[] from = position(flattening, lon1, lat1);
        double[] to = position(flattening, lon2, lat2);
        return Math.hypot(Math.hypot(from[0] - to[0], from[1] - to[1]), from[2] - to[2]);
    }

    private static double[] position(double flattening, double lon, double lat) {
        double beta = Math.atan((1 - flattening) * Math.tan(Math.toRadians(lat)));
        double lambda = Math.toRadians(Math.IEEEremainder(lon, 360));
        return new double[] {
            Math.cos(beta) * Math.cos(lambda), Math.cos(beta) * Math.sin(lambda), (1 - flattening) * Math.sin(beta)
        };
    }

    /** Over a few millimetres the surface is a plane to 1e-18, with the radii of curvature of the mid-latitude. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1 / 298.257223563, 0.1, 0.7})
    void tinyLinesKeepTheirRelativeAccuracy(double flattening) {
        GeodesicSolver solver = GeodesicSolver.of(Spheroid.of(6378137, flattening));
        double e2 = flattening * (2 - flattening);
        for (double lat : new double[] {-70, 0, 33.3}) {
            for (double size : new double[] {0x1p-26, 0x1p-33}) {
                Geodesic line = solver.inverse(180 - size, lat, -180 + 2 * size, lat + 2 * size);
                double middle = Math.toRadians(lat + size);
                double w = Math.sqrt(1 - e2 * Math.pow(Math.sin(middle), 2));
                double east = 6378137 * Math.toRadians(3 * size) * Math.cos(middle) / w;
                double north = 6378137 * Math.toRadians(2 * size) * (1 - e2) / (w * w * w);
                double azimuth = (line.azimuth1() + line.azimuth2()) / 2;
                assertThat(line.distance() / Math.hypot(east, north)).isCloseTo(1, within(1e-11));
                assertThat(Math.toRadians(azimuth)).isCloseTo(Math.atan2(east, north), within(1e-11));
            }
        }
    }

    /** Just short of where the equator stops being the shortest line, the longitude reached is at its steepest. */
    @Test
    void linesAlmostOnTheEquatorHaveItsLength() {
        for (double lat : new double[] {1e-300, 6.6e-18, -1.7e-17, 1e-15}) {
            for (double lon : new double[] {179.39649074557866, 179.39649369828228, 179.396494}) {
                assertThat(EARTH.distance(0, 0, lon, lat)).isCloseTo(6378137 * Math.toRadians(lon), within(7.5e-9));
            }
        }
    }

    @Test
    void aDistanceThatOverflowsInRadiiIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GeodesicSolver.of(Spheroid.of(0.5, 0)).direct(0, 0, 10, Double.MAX_VALUE))
                .withMessageStartingWith("distance must be a finite number of equatorial radii");
    }

    @Test
    void extremeNumbersGiveFiniteResults() {
        for (double distance : new double[] {Double.MIN_VALUE, 1e30, -Double.MAX_VALUE}) {
            Geodesic line = EARTH.direct(Double.MAX_VALUE, 10, -Double.MAX_VALUE, distance);
            assertThat(Arrays.asList(line.lon2(), line.lat2(), line.azimuth2()))
                    .allMatch(angle -> Math.abs(angle) <= 180);
        }
        assertThat(EARTH.distance(-Double.MAX_VALUE, 10, Double.MAX_VALUE, 20))
                .isCloseTo(
                        PEER.Inverse(10, -Double.MAX_VALUE % 360, 20, Double.MAX_VALUE % 360).s12, within(PEER_METRES));
    }

    /** Inputs that broke other software. The tolerances are a unit in the last digit given. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "exact antipodes, 106.5, -5.5, -73.5, 5.5, 20003931.458625, 180, 0",
        "antipodes on the equator, -90, 0, 90, 0, 20003931.458625, 0, 180",
        "just off the equator, 0, 1e-6, 1, 1e-6, 111319.490793, 89.999999991, 90.000000009",
        "nearer to the equator, 0, 1e-7, 1, 1e-7, 111319.490793, 89.999999999, 90.000000001",
        "on the equator, 0, 0, 1, 0, 111319.490793, 90, 90",
        "longitude first, 6.174652, 49.616426, 6.2211528048, 49.6300506592, 3685.808340, 65.706234243, 65.741658609",
        "longitude 1000, 30, 20, 1000, 30, 10709578.386827, -54.917703770, -117.434086408",
        "longitude 280, 30, 20, 280, 30, 10709578.386827, -54.917703770, -117.434086408"
    })
    void reportedInverse(
            String name,
            double lon1,
            double lat1,
            double lon2,
            double lat2,
            double distance,
            double azimuth1,
            double azimuth2) {
        Geodesic line = EARTH.inverse(lon1, lat1, lon2, lat2);
        assertThat(line.distance()).isCloseTo(distance, within(1e-6));
        assertThat(Math.IEEEremainder(line.azimuth1() - azimuth1, 360)).isCloseTo(0, within(1e-9));
        assertThat(Math.IEEEremainder(line.azimuth2() - azimuth2, 360)).isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "from the pole, 0, 90, 10, 50000, 170, 89.55234820639, 180, 0",
        "over the antimeridian, 179.999, 0, 90, 1000, -179.99201684716, 0, 90, -90",
        "forward azimuth, -0.118092, 51.509865, 45, 1000, -0.10790547005, 51.51622011205, 45.007973505, -134.992026495"
    })
    void reportedDirect(
            String name,
            double lon1,
            double lat1,
            double azimuth,
            double distance,
            double lon2,
            double lat2,
            double azimuth2,
            double back) {
        Geodesic line = EARTH.direct(lon1, lat1, azimuth, distance);
        assertThat(line.lon2()).isCloseTo(lon2, within(1e-11));
        assertThat(line.lat2()).isCloseTo(lat2, within(1e-11));
        assertThat(line.azimuth2()).isCloseTo(azimuth2, within(1e-9));
        assertThat(line.reverseAzimuth()).isCloseTo(back, within(1e-9));
    }

    @Test
    void reportedEqualPointsAreNoDistanceApart() {
        Geodesic line = EARTH.inverse(2.3072664, 48.8234055, 2.3072664, 48.8234055);
        assertThat(line.distance()).isZero();
        assertThat(line.azimuth1()).isFinite().isEqualTo(line.azimuth2());
    }

    @Test
    void reportedAzimuthsAreInDegreesOnAnotherEllipsoid() {
        Geodesic line = GeodesicSolver.of(Spheroid.ofAxes(6378206.4, 6356583.8))
                .inverse(-71.11666666666666, 42.25, -123.68333333333334, 45.516666666666666);
        assertThat(line.distance()).isCloseTo(4164192.708099, within(1e-6));
        assertThat(line.azimuth1()).isCloseTo(-66.530594788, within(1e-9));
        assertThat(line.azimuth2()).isCloseTo(-104.346365844, within(1e-9));
    }

    @Test
    void badInputIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.inverse(30, 20, 1000, 100))
                .withMessage("lat2 must be between -90 and 90 degrees, but is 100.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.direct(0, 0, 0, Double.NaN))
                .withMessage("distance must be a finite number, but is NaN");
    }
}
