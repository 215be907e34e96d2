package org.gtgeodesic.referencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.geometry.GeneralPosition;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.gtgeodesic.core.GeodesicMethod;
import org.gtgeodesic.core.MethodFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import si.uom.SI;

/** What the calculator mends and adds. */
class GeodeticCalculatorTest {
    private static final GeodesicData SYDNEY_TO_LOS_ANGELES =
            Geodesic.WGS84.Inverse(-33.9461, 151.177, 33.9425, -118.408);

    private final GeodeticCalculator calculator = sydneyToLosAngeles(new GeodeticCalculator());

    private static <C extends org.geotools.referencing.GeodeticCalculator> C sydneyToLosAngeles(C calculator) {
        calculator.setStartingGeographicPoint(151.177, -33.9461);
        calculator.setDestinationGeographicPoint(-118.408, 33.9425);
        return calculator;
    }

    @Test
    void curveKeepsDoublePrecision() {
        PathIterator curve = calculator.getGeodeticCurve(1).getPathIterator(null);
        double[] middle = new double[6];
        curve.next();
        curve.currentSegment(middle);

        GeodesicData expected =
                Geodesic.WGS84.Direct(-33.9461, 151.177, SYDNEY_TO_LOS_ANGELES.azi1, SYDNEY_TO_LOS_ANGELES.s12 / 2);
        assertThat(middle[0]).isCloseTo(expected.lon2 + 360, within(1e-12));
        assertThat(middle[1]).isCloseTo(expected.lat2, within(1e-12));
    }

    @Test
    void pathEndsExactlyOnTheDestination() {
        List<Point2D> acrossTheAntimeridian = calculator.getGeodeticPath(5);
        assertThat(acrossTheAntimeridian).hasSize(7).last().isEqualTo(new Point2D.Double(360 - 118.408, 33.9425));

        calculator.setDestinationGeographicPoint(103.994, 1.35019);
        assertThat(calculator.getGeodeticPath(0)).last().isEqualTo(new Point2D.Double(103.994, 1.35019));
    }

    @Test
    void absurdlyManyPointsAreRefused() {
        assertThatThrownBy(() -> calculator.getGeodeticPath(Integer.MAX_VALUE))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({"EPSG:4979, 51.5, -0.1, 120", "EPSG:7405, 530000, 180000, 35"})
    void positionsWithHeightReadBack(String code, double first, double second, double third) throws Exception {
        CoordinateReferenceSystem crs = CRS.decode(code);
        GeneralPosition start = new GeneralPosition(first, second, third);
        start.setCoordinateReferenceSystem(crs);
        GeodeticCalculator ours = new GeodeticCalculator(crs);
        ours.setStartingPosition(start);
        ours.setDirection(30, 1000);
        assertThat(ours.getStartingPosition()).isEqualTo(start);

        // GeoTools can take such a position in, so it can judge the one that we give out.
        var judge = new org.geotools.referencing.GeodeticCalculator(crs);
        judge.setStartingPosition(start);
        judge.setDestinationPosition(ours.getDestinationPosition());
        assertThat(judge.getOrthodromicDistance()).isCloseTo(1000, within(1e-3)); // the projection's round trip
        assertThat(judge.getAzimuth()).isCloseTo(30, within(1e-4));
    }

    @Test
    void geocentricPositionsGoInAndComeOut() throws Exception {
        GeodeticCalculator ours = new GeodeticCalculator(CRS.decode("EPSG:4978"));
        double[] start = geocentric(-0.1, 51.5, 120);
        ours.setStartingPosition(new GeneralPosition(start));
        ours.setDirection(30, 1e6);

        GeodesicData end = Geodesic.WGS84.Direct(51.5, -0.1, 30, 1e6);
        assertThat(ours.getStartingPosition().getCoordinate()).containsExactly(start);
        assertThat(ours.getDestinationPosition().getCoordinate())
                .containsExactly(geocentric(end.lon2, end.lat2, 0), within(3e-8));
    }

    private static double[] geocentric(double lon, double lat, double height) {
        double squaredRatio = Math.pow(1 - Geodesic.WGS84.Flattening(), 2);
        double sin = Math.sin(Math.toRadians(lat));
        double normal = 6378137 / Math.sqrt(1 - (1 - squaredRatio) * sin * sin);
        double fromAxis = (normal + height) * Math.cos(Math.toRadians(lat));
        return new double[] {
            fromAxis * Math.cos(Math.toRadians(lon)),
            fromAxis * Math.sin(Math.toRadians(lon)),
            (normal * squaredRatio + height) * sin
        };
    }

    @Test
    void givesTheAzimuthAtTheDestination() {
        assertThat(calculator.getDestinationAzimuth()).isCloseTo(SYDNEY_TO_LOS_ANGELES.azi2, within(1e-12));
    }

    @Test
    void givesMetresOnAnEllipsoidInFeet() throws Exception {
        GeodeticCalculator inFeet = sydneyToLosAngeles(new GeodeticCalculator(CRS.decode("EPSG:4302")));
        double feet = sydneyToLosAngeles(new org.geotools.referencing.GeodeticCalculator(CRS.decode("EPSG:4302")))
                .getOrthodromicDistance();
        assertThat(inFeet.getDistanceInMetres()).isCloseTo(feet * 0.3047972654, within(1e-7));
    }

    @Test
    void givesThePathAsALine() {
        LineString line = calculator.getGeodeticLine(100_000);
        assertThat(line.getNumPoints()).isEqualTo((int) Math.ceil(SYDNEY_TO_LOS_ANGELES.s12 / 100_000) + 1);
        assertThat(line.getEndPoint().getCoordinate()).isEqualTo(new Coordinate(360 - 118.408, 33.9425));
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodSolvesTheWorkedExample(GeodesicMethod method) {
        calculator.setMethod(method);
        calculator.setStartingGeographicPoint(-76.823167, 38.888228);
        calculator.setDirection(315, 1_609_344);
        assertThat(calculator.getMethod()).isEqualTo(method);
        assertThat(calculator.getDestinationGeographicPoint().distance(-92.154324, 48.206878))
                .isLessThan(1e-6);
    }

    @Test
    void changingTheMethodSolvesAgain() {
        calculator.setStartingGeographicPoint(106.5, -5.5);
        calculator.setDestinationGeographicPoint(-73.6, 5.5);
        assertThat(calculator.getOrthodromicDistance())
                .isCloseTo(Geodesic.WGS84.Inverse(-5.5, 106.5, 5.5, -73.6).s12, within(3e-8));
        calculator.setMethod(GeodesicMethod.VINCENTY);
        assertThatThrownBy(calculator::getOrthodromicDistance).isInstanceOf(MethodFailureException.class);
    }

    @Test
    void acceptsAnEllipsoidThatOnlyGeoToolsTakes() {
        Ellipsoid pancake = DefaultEllipsoid.createEllipsoid("pancake", 1000, 200, SI.METRE);
        GeodeticCalculator ours = sydneyToLosAngeles(new GeodeticCalculator(pancake));
        var theirs = sydneyToLosAngeles(new org.geotools.referencing.GeodeticCalculator(pancake));
        assertThat(ours.getOrthodromicDistance()).isEqualTo(theirs.getOrthodromicDistance());
        assertThat(ours.getGeodeticPath(3).get(2))
                .isEqualTo(theirs.getGeodeticPath(3).get(2));
        assertThatThrownBy(ours::getDestinationAzimuth).hasMessageContaining("flattening");
    }
}
