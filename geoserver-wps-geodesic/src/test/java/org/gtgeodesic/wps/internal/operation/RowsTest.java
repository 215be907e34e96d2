package org.gtgeodesic.wps.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.wps.Calls.ROUTES;
import static org.gtgeodesic.wps.Calls.assertRefused;
import static org.gtgeodesic.wps.Calls.columns;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.layer;
import static org.gtgeodesic.wps.Calls.number;
import static org.gtgeodesic.wps.Calls.run;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** DirectFeatures, InverseFeatures and TraceFeatures, and how columns are found and kept. */
class RowsTest {
    private static final double PARIS_TO_ROME = Geodesic.WGS84.Inverse(48.85, 2.35, 41.9, 12.5).s12;
    private static final String GOOD = "007|2.35|48.85|12.5|41.9";

    @ParameterizedTest
    @ValueSource(strings = {"InverseFeatures", "TraceFeatures"})
    void attributesIdsAndOrderAreKept(String process) {
        List<SimpleFeature> lines = run(process, "features", layer(ROUTES, GOOD, "|2°21'E|48,85|12:30|41 54 N"));
        assertThat(lines).extracting(SimpleFeature::getID).containsExactly("f2", "f1");
        assertThat(lines).extracting(line -> line.getAttribute("name")).containsExactly("007", null);
        assertThat(lines)
                .allSatisfy(line -> assertThat(number(line, "distance")).isCloseTo(PARIS_TO_ROME, within(3e-8)));
        assertThat(String.join(" ", columns(lines.get(0).getType())))
                .isEqualTo("name lon1 lat1 lon2 lat2 distance azimuth1 azimuth2 reverse_az geom");
    }

    @Test
    void anInverseIsOneSegmentUnlessASpacingIsGiven() {
        assertThat(geometry(run("InverseFeatures", "features", layer(ROUTES, GOOD))
                                .get(0))
                        .getNumPoints())
                .isEqualTo(2);
        assertThat(geometry(run("InverseFeatures", "features", layer(ROUTES, GOOD), "max_segment_length", "100km")
                                .get(0))
                        .getNumPoints())
                .isEqualTo((int) Math.ceil(PARIS_TO_ROME / 100_000) + 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LON1,Lat1,Lon_2,lat-2",
                "longitude,latitude,dest_lng,dest_lat",
                "x1,y1,x2,y2",
                "Lon(deg),Lat[degrees],lon2(°),lat2",
                "from_lon,from_lat,lon_to,lat_to"
            })
    void columnsAreFoundHoweverTheyAreHeaded(String headers) {
        ListFeatureCollection table = layer(headers.replace(",", ":Double,") + ":Double", "2.35|48.85|12.5|41.9");
        assertThat(number(run("InverseFeatures", "features", table).get(0), "distance"))
                .isCloseTo(PARIS_TO_ROME, within(3e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"distance(km)", "range_km"})
    void aUnitInAHeaderIsNeverContradicted(String header) {
        ListFeatureCollection table = layer("lon:Double,lat:Double,azimuth:Double," + header + ":Double", "0|0|90|100");
        assertRefused("DirectFeatures", "features", table, "distance_column", header)
                .hasMessageContainingAll(header, "set unit");
        SimpleFeature end = run("DirectFeatures", "features", table, "distance_column", header, "unit", "km")
                .get(0);
        assertThat(number(end, "lon2")).isCloseTo(Math.toDegrees(1e5 / 6378137), within(1e-14));
    }

    @Test
    void aFloatIsReadAsItPrints() {
        ListFeatureCollection table = layer("lon1:Float,lat1:Float,lon2:Float,lat2:Float", "2.35|48.85|12.5|41.9");
        assertThat(number(run("InverseFeatures", "features", table).get(0), "lat1"))
                .isEqualTo(48.85);
    }

    @Test
    void twoCandidateColumnsAreNeverGuessedBetween() {
        ListFeatureCollection table =
                layer("x:Double,lon:Double,lat:Double,lon2:Double,lat2:Double", "9|2.35|48.85|12.5|41.9");
        assertRefused("InverseFeatures", "features", table).hasMessageContaining("both x and lon");
        assertThat(number(
                        run("InverseFeatures", "features", table, "lon1_column", "lon")
                                .get(0),
                        "distance"))
                .isCloseTo(PARIS_TO_ROME, within(3e-8));
    }

    @Test
    void aMissingColumnIsNamedBesideThoseThatExist() {
        assertRefused("InverseFeatures", "features", layer(ROUTES, GOOD), "lat2_column", "there")
                .hasMessageContainingAll("there", "lat2_column", "name, lon1, lat1, lon2, lat2");
    }

    @Test
    void aClashOfNamesLosesNoValue() {
        ListFeatureCollection table =
                layer(ROUTES + ",Distance:String,input_distance:String,geom:String", GOOD + "|far|farther|text");
        SimpleFeature line = run("TraceFeatures", "features", table).get(0);
        assertThat(line.getAttributes()).contains("far", "farther", "text");
        assertThat(number(line, "distance")).isCloseTo(PARIS_TO_ROME, within(3e-8));
        assertThat(geometry(line).getGeometryType()).isEqualTo("LineString");
    }

    @Test
    void aColumnThatWasNotTheOneReadIsKept() {
        SimpleFeature back = run(
                        "InverseFeatures",
                        "features",
                        layer(ROUTES, GOOD),
                        "lon1_column",
                        "lon2",
                        "lon2_column",
                        "lon1")
                .get(0);
        assertThat(back.getAttribute("lon1")).isEqualTo(12.5);
        assertThat(back.getAttribute("input_lon1")).isEqualTo("2.35");
    }

    @Test
    void aBadRowFailsTheRequestBeforeAnyResult() {
        assertRefused("TraceFeatures", "features", layer(ROUTES, GOOD, GOOD, "x|0|0|1|95"))
                .hasMessageStartingWith("row 3: column lat2: ")
                .hasMessageContaining("95");
    }

    @Test
    void badRowsCanBeKept() {
        List<SimpleFeature> lines =
                run("TraceFeatures", "features", layer(ROUTES, "x|0||1|95", GOOD), "bad_rows", "keep");
        assertThat(lines.get(0).getAttribute("error")).isEqualTo("column lat1: the value is missing");
        assertThat(lines.get(0).getAttribute("input_lat2")).isEqualTo("95");
        assertThat(lines.get(0).getAttribute("distance")).isNull();
        assertThat(lines.get(0).getDefaultGeometry()).isNull();
        assertThat(lines.get(1).getAttribute("error")).isNull();
        assertThat(number(lines.get(1), "distance")).isCloseTo(PARIS_TO_ROME, within(3e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DirectFeatures", "TraceFeatures"})
    void aProjectedPointCanBeTheStart(String process) {
        double radius = 6378137;
        GeodesicData peer = Geodesic.WGS84.Direct(
                Math.toDegrees(Math.atan(Math.sinh(6e6 / radius))), Math.toDegrees(1e6 / radius), 80, 500_000);
        ListFeatureCollection points =
                layer("at:MultiPoint:srid=3857,azimuth:Integer,distance:String", "MULTIPOINT((1e6 6e6))|80|500 km");
        Coordinate[] drawn = geometry(run(process, "features", points).get(0)).getCoordinates();
        Coordinate expected = new Coordinate(
                radius * Math.toRadians(peer.lon2), radius * Math.log(Math.tan(Math.toRadians(45 + peer.lat2 / 2))));
        assertThat(drawn[drawn.length - 1].distance(expected)).isLessThan(1e-6);
    }

    @Test
    void latitudeFirstLayersAreReadAndWrittenSo() throws Exception {
        var type = DataUtilities.createSubType(
                DataUtilities.createType("layer", "at:Point,lon2:Double,lat2:Double"), null, CRS.decode("EPSG:4326"));
        SimpleFeature line = run("InverseFeatures", "features", layer(type, "POINT(48.85 2.35)|12.5|41.9"))
                .get(0);
        assertThat(number(line, "distance")).isCloseTo(PARIS_TO_ROME, within(3e-8));
        assertThat(geometry(line).getCoordinates()).endsWith(new Coordinate(41.9, 12.5));
    }

    @Test
    void aLineIsNeverTakenForItsCentroid() {
        assertRefused(
                        "DirectFeatures",
                        "features",
                        layer("g:Geometry,azimuth:Double,distance:Double", "LINESTRING(0 0,1 1)|5|5"))
                .hasMessageContainingAll("row 1", "one point", "LineString");
    }
}
