package org.gtgeodesic.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.PolygonArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeodesicAreaTest {
    private static final GeodesicArea EARTH = GeodesicArea.of(Spheroid.WGS84);
    private static final net.sf.geographiclib.Geodesic PEER = net.sf.geographiclib.Geodesic.WGS84;

    /** Rings of either winding, anywhere; a third of them round or beside a pole. */
    @ParameterizedTest(name = "radius {0} m, {1} vertices")
    @CsvSource({
        "1, 3",
        "1, 200",
        "1000, 4",
        "1000, 3000",
        "1e5, 20",
        "3e6, 3",
        "3e6, 3000",
        "9e6, 3",
        "9e6, 50",
        "1e6, 100000"
    })
    void ringsHaveTheAreaThatGeographicLibGives(double radius, int vertices) {
        SplittableRandom random = new SplittableRandom(vertices);
        for (int ring = 0; ring < Math.max(2, Math.min(300, 6000 / vertices)); ring++) {
            double winding = random.nextBoolean() ? 360 : -360;
            double lat0 = ring % 3 == 0
                    ? Math.copySign(90 - random.nextDouble(radius / 1e5), winding)
                    : random.nextDouble(-90, 90);
            double lon0 = random.nextDouble(360);
            double[] lon = new double[vertices];
            double[] lat = new double[vertices];
            for (int i = 0; i < vertices; i++) {
                double azimuth = winding * (i + random.nextDouble()) / vertices;
                GeodesicData vertex = PEER.Direct(lat0, lon0, azimuth, radius * (1 + random.nextDouble() / vertices));
                lon[i] = vertex.lon2;
                lat[i] = vertex.lat2;
            }
            assertPeersArea(lon, lat);
        }
    }

    @Test
    void verticesOnPolesAndEdgesOverThemAreAsInGeographicLib() {
        double[] lons = {-180, -90, 0, 45, 170};
        double[] lats = {-90, -60, 0, 50, 90};
        SplittableRandom random = new SplittableRandom(1);
        double surface = Spheroid.WGS84.surfaceArea();
        for (int ring = 0; ring < 5000; ring++) {
            double[] lon =
                    random.ints(4, 0, lons.length).mapToDouble(i -> lons[i]).toArray();
            double[] lat =
                    random.ints(4, 0, lats.length).mapToDouble(i -> lats[i]).toArray();
            // Rounding decides the sign of exactly half the surface, and the terms are as large as the surface.
            assertThat(Math.IEEEremainder(EARTH.ofRing(lon, lat) - peersArea(lon, lat), surface))
                    .as("%s %s", Arrays.toString(lon), Arrays.toString(lat))
                    .isCloseTo(0, within(4 * Math.ulp(surface)));
        }
    }

    private static void assertPeersArea(double[] lon, double[] lat) {
        double expected = peersArea(lon, lat);
        assertThat(EARTH.ofRing(lon, lat)).isCloseTo(expected, within(Math.max(0.1, 1e-12 * Math.abs(expected))));
    }

    private static double peersArea(double[] lon, double[] lat) {
        PolygonArea polygon = new PolygonArea(PEER, false);
        for (int i = 0; i < lon.length; i++) {
            polygon.AddPoint(lat[i], lon[i]);
        }
        return polygon.Compute(false, true).area;
    }

    /** A square of a metre on the pole is flat to 1e-14, and the radius of curvature there is a / (1 - f). */
    @Test
    void aTinyRingRoundAPoleKeepsItsDigits() {
        double lat = 90 - 0x1p-17;
        double radius = Math.toRadians(0x1p-17) * 6378137 / (1 - Spheroid.WGS84.flattening());
        assertThat(EARTH.ofRing(new double[] {10, 100, 190, 280}, new double[] {lat, lat, lat, lat}))
                .isCloseTo(2 * radius * radius, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sphere", "wgs84", "mars", "saturn", "eros", "flattest"})
    void edgesHaveTheAreaThatIntegrationGives(String table) {
        List<ReferenceLine> lines = ReferenceLine.table(table).subList(0, 30);
        Spheroid spheroid = lines.get(0).spheroid();
        GeodesicArea area = GeodesicArea.of(spheroid);
        for (ReferenceLine line : lines) {
            assertThat(area.toEquator(line.lon1(), line.lat1(), line.lon2(), line.lat2()))
                    .as("%s", line)
                    .isCloseTo(integrateZone(line), within(1e-13 * spheroid.surfaceArea()));
        }
    }

    /**
     * Integrates the area of the zone from the equator over longitude, by Gauss's three-point rule along the line, with
     * the direct solver and the closed formula for a zone. The part that is steep near a pole, a multiple of sin lat,
     * integrates to the change of azimuth.
     */
    private static double integrateZone(ReferenceLine line) {
        Spheroid spheroid = line.spheroid();
        GeodesicSolver solver = GeodesicSolver.of(spheroid);
        double a = spheroid.equatorialRadius();
        double b = spheroid.polarRadius();
        double e = Math.sqrt(1 - b * b / (a * a));
        double toPole = spheroid.surfaceArea() / (4 * Math.PI);
        int panels = 300;
        double sum = 0;
        for (int i = 0; i < 3 * panels; i++) {
            int node = i % 3 - 1;
            double along = (Math.floorDiv(i, 3) + 0.5 + node * Math.sqrt(0.15)) / panels;
            Geodesic point = solver.direct(0, line.lat1(), line.azimuth1(), line.distance() * along);
            double sin = Math.sin(Math.toRadians(point.lat2()));
            double w2 = 1 - e * e * sin * sin;
            double zone = b * b / 2 * (sin / w2 + (e == 0 ? sin : Math.log((1 + e * sin) / (1 - e * sin)) / (2 * e)));
            double parallel = a * Math.cos(Math.toRadians(point.lat2())) / Math.sqrt(w2);
            int weight = node == 0 ? 8 : 5;
            sum += weight * (zone - toPole * sin) * Math.sin(Math.toRadians(point.azimuth2())) / parallel;
        }
        return sum * line.distance() / (18 * panels) + toPole * Math.toRadians(line.azimuth2() - line.azimuth1());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.003, 0.3, 0.7})
    void aLuneFromThePoleIsItsShareOfTheSurface(double flattening) {
        Spheroid spheroid = Spheroid.of(1000, flattening);
        GeodesicArea area = GeodesicArea.of(spheroid);
        double share = spheroid.surfaceArea() / 16;
        assertThat(area.ofRing(new double[] {170, 215, 0}, new double[] {0, 0, 90}))
                .isCloseTo(share, within(1e-15 * share));
        assertThat(area.ofRing(new double[] {170, 0, 215, 170}, new double[] {0, 90, 0, 0}))
                .isCloseTo(-share, within(1e-15 * share));
    }

    @Test
    void aHemisphereIsPositiveEitherWay() {
        double half = Spheroid.WGS84.surfaceArea() / 2;
        assertThat(EARTH.ofRing(new double[] {0, 120, 240}, new double[3])).isEqualTo(half);
        assertThat(EARTH.ofRing(new double[] {240, 120, 0}, new double[3])).isEqualTo(half);
    }

    @Test
    void noVerticesOrOneHaveNoArea() {
        assertThat(EARTH.ofRing(new double[0], new double[0])).isZero();
        assertThat(EARTH.ofRing(new double[] {5}, new double[] {60})).isZero();
    }

    @Test
    void badVerticesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.ofRing(new double[3], new double[] {0, 95, 0}))
                .withMessage("lat[1] must be between -90 and 90 degrees, but is 95.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EARTH.ofRing(new double[3], new double[2]))
                .withMessage("lat must have the length of lon, 3, but has 2");
    }
}
