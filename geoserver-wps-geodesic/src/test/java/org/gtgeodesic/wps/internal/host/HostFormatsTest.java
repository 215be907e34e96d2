package org.gtgeodesic.wps.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.wps.Calls.ROUTES;
import static org.gtgeodesic.wps.Calls.assertRefused;
import static org.gtgeodesic.wps.Calls.columns;
import static org.gtgeodesic.wps.Calls.execute;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.layer;
import static org.gtgeodesic.wps.Calls.run;

import java.util.Arrays;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.DefaultFeatureCollection;
import org.geotools.feature.SchemaException;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Layers as GeoServer's readers leave them, and results as its writers need them. */
class HostFormatsTest {
    private static final String LINE = "LINESTRING(0 0,1 1)";
    private static final String TWO_LINES = "MULTILINESTRING((0 0,1 1),(5 5,6 6))";
    private static final String BEARINGS = "geometry:Point,azimuth:Double,distance:Double";

    /** Builds a layer as the GML reader does, from id, WKT, id, WKT: typed by the first, and sorted by id as text. */
    private static SimpleFeatureCollection gml(String... rows) throws ParseException, SchemaException {
        WKTReader wkt = new WKTReader();
        SimpleFeatureType type = DataUtilities.createType(
                "sent", "description:String,name:String,g:" + wkt.read(rows[1]).getGeometryType());
        DefaultFeatureCollection layer = new DefaultFeatureCollection(null, type);
        for (int i = 0; i < rows.length; i += 2) {
            layer.add(SimpleFeatureBuilder.build(type, new Object[] {null, null, wkt.read(rows[i + 1])}, rows[i]));
        }
        return layer;
    }

    private static ListFeatureCollection geoJson(String spec, String... rows) throws SchemaException {
        return layer(DataUtilities.createType("features", spec), rows);
    }

    @ParameterizedTest
    @CsvSource({"r.2,r.9,r.10", "r.1.9,r.1.10,r.2.0", "fid-6a_1a29_-7ffc,fid-6a_1a29_-7ffb,fid-6a_1a29_a"})
    void gmlGetsItsOrderBack(String first, String second, String third) throws Exception {
        assertThat(run("Measure", "features", gml(first, LINE, second, LINE, third, LINE)))
                .extracting(SimpleFeature::getID)
                .containsExactly(first, second, third);
    }

    @Test
    void columnsInventedByTheGmlReaderAreDroppedButTheUsersOwnAreNot() throws Exception {
        assertThat(columns(execute("Measure", null, "features", gml("a", LINE)).getSchema()))
                .containsExactly("length", "area", "g");
        ListFeatureCollection named = layer("description:String,name:String,g:LineString", "|mine|" + LINE);
        assertThat(columns(execute("Measure", null, "features", named).getSchema()))
                .containsExactly("name", "length", "area", "g");
    }

    @Test
    void aStoresOwnColumnsAreKeptThoughTheyAreNull() {
        ListFeatureCollection table = layer("description:String,name:String,g:LineString", "||" + LINE);
        table.getSchema().getDescriptor("name").getUserData().put("org.geotools.jdbc.nativeTypeName", "text");
        SimpleFeatureCollection measured = execute("Measure", null, "features", table);
        assertThat(columns(execute("Densify", null, "features", measured).getSchema()))
                .containsExactly("description", "name", "length", "area", "g");
    }

    @ParameterizedTest
    @CsvSource({"'LINESTRING Z(0 0 1,1 1 2)', 3", "'LINESTRING M(0 0 1,1 1 2)',", "'LINESTRING(0 0,1 1)',"})
    void theTypeOfResultsTellsAStoreOfZ(String wkt, Integer dimension) throws ParseException {
        ListFeatureCollection lines = layer("g:LineString", LINE);
        DataUtilities.first(lines).setDefaultGeometry(new WKTReader().read(wkt));
        SimpleFeatureType type = execute("Densify", null, "features", lines).getSchema();
        assertThat(type.getGeometryDescriptor().getUserData().get(Hints.COORDINATE_DIMENSION))
                .isEqualTo(dimension);
    }

    @Test
    void aWarningSaysOnlyWhatTheRunningReaderDoes() throws Exception {
        var rows = geoJson("whole:Integer,real:Double", "1|1", "0|0");
        GeoJsonReader keepsNull = new GeoJsonReader(true, false, true);
        for (int column = 0; column < 2; column++) {
            assertThat(GeoJsonInput.warning("features", rows, column, keepsNull).orElseThrow())
                    .contains("text")
                    .doesNotContain("null");
            assertThat(GeoJsonInput.warning("features", rows, column, new GeoJsonReader(false, false, false)))
                    .isEmpty();
        }
    }

    @Test
    void aPackedLayerIsAnsweredPacked() throws Exception {
        // POINT M(1 2 3)
        String point = "AdEHAAAAAAAAAADwPwAAAAAAAABAAAAAAAAACEA=";
        var rows = geoJson("n:String,geodesic_wkb:String", "a|SRID=3857;" + point, "b|");
        assertThat(run("Densify", "features", rows))
                .extracting(SimpleFeature::getAttributes)
                .containsExactly(List.of("a", point), Arrays.asList("b", null));
        assertRefused("Densify", "features", geoJson("geodesic_wkb:String", point, "AAAA"))
                .hasMessageContainingAll("row 2", "WKB");
        assertRefused("Densify", "features", geoJson("geodesic_wkb:String", "SRID=1;" + point))
                .hasMessageContaining("known EPSG code");
    }

    @ParameterizedTest
    @ValueSource(strings = {LINE, "POINT(0 0)"})
    void aGeometryThatTheGmlReaderReshapedIsNotMeasured(String first) throws Exception {
        assertRefused("Measure", "features", gml("a", first, "b", TWO_LINES))
                .hasMessageContainingAll("row 2", "type of the first GML feature");
    }

    @Test
    void aGeometryThatTheGmlReaderMadeMultipleGetsAWarning() throws Exception {
        assertThat((String) run("Measure", "features", gml("a", TWO_LINES, "b", LINE))
                        .get(1)
                        .getAttribute("warning"))
                .contains("type of the first GML feature");
    }

    @Test
    void wholeNumbersFromGeoJsonGetAWarning() throws Exception {
        var points = geoJson("geometry:Point,azimuth:Integer,distance:Double", "POINT(0 0)|45|1", "POINT(0 0)|45|1");
        assertThat((String) run("DirectFeatures", "features", points).get(1).getAttribute("warning"))
                .contains("azimuth", "45.0")
                .doesNotContain("distance");
    }

    @Test
    void aLaterZeroFromGeoJsonGetsAWarningAsItMayHaveBeenNull() throws Exception {
        var points = geoJson(BEARINGS, "POINT(0 0)|45|0", "POINT(0 0)|45|1", "POINT(0 0)|0|1");
        assertThat((String) run("DirectFeatures", "features", points).get(0).getAttribute("warning"))
                .startsWith("azimuth of features is 0 in row 3,")
                .doesNotContain("distance");
    }

    @Test
    void aPublishedLayerNamedFeaturesIsNotTakenForGeoJson() throws Exception {
        var type = DataUtilities.createType("http://workspace", "features", BEARINGS);
        var points = layer(type, "POINT(0 0)|45|1", "POINT(0 0)|0|1");
        assertThat(columns(execute("DirectFeatures", null, "features", points).getSchema()))
                .doesNotContain("warning");
    }

    @Test
    void aColumnLostToANullInTheFirstGeoJsonFeatureIsExplained() throws Exception {
        assertRefused(
                        "DirectFeatures",
                        "features",
                        geoJson("geometry:Point,azimuth:String,distance:Double", "POINT(0 0)||1"))
                .hasMessageContainingAll("column azimuth", "null or text in the first feature");
    }

    @Test
    void geoJsonMayOpenWithANullGeometry() throws Exception {
        ListFeatureCollection layer = geoJson("n:String,geometry:LineString");
        layer.addAll(geoJson("n:String", "short"));
        layer.addAll(geoJson("n:String,geometry:LineString", "whole|LINESTRING(0 0,1 0)"));
        assertThat(run("Measure", "features", layer))
                .extracting(row -> row.getAttribute("length") == null)
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource({"3ccfb663-dad3-42db-9193-23a5b407126f,rows,rows.1", "2020 routes,_2020_routes,2020 routes-fid1"})
    void resultsHaveANameThatGmlCanHold(String sent, String name, String id) throws Exception {
        SimpleFeatureType type = DataUtilities.createType(sent, "lon:Double,lat:Double");
        var table =
                new ListFeatureCollection(type, SimpleFeatureBuilder.build(type, new Object[] {1, 2}, sent + "-fid1"));
        SimpleFeature ring = run("Circle", "features", table, "radius", "1 km").get(0);
        assertThat(ring.getType().getTypeName()).isEqualTo(name);
        assertThat(ring.getID()).isEqualTo(id);
    }

    @Test
    void geometriesComeLastSoThatANullOneShiftsNoCsvField() {
        var layer = layer("*g:LineString,h:Point,n:String", "|POINT(1 2)|kept", LINE + "||");
        SimpleFeature row = run("Measure", "features", layer).get(0);
        assertThat(columns(row.getType())).containsExactly("n", "length", "area", "g", "h");
        assertThat(row.getType().getGeometryDescriptor().getLocalName()).isEqualTo("g");
        assertThat(row.getAttribute("h")).hasToString("POINT (1 2)");
    }

    @Test
    void linesAreAllMultipleIfOneIsCutAndOtherwiseAllSingle() {
        for (String second : List.of("b|170|0|-170|0", "b|5|5|6|6")) {
            Class<?> expected = second.contains("170") ? MultiLineString.class : LineString.class;
            assertThat(run("TraceFeatures", "features", layer(ROUTES, "a|0|0|1|1", second)))
                    .allSatisfy(line -> {
                        assertThat(geometry(line)).isInstanceOf(expected);
                        assertThat(line.getType()
                                        .getGeometryDescriptor()
                                        .getType()
                                        .getBinding())
                                .isEqualTo(expected);
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Measure", "Densify"})
    void aGeometryCarriesTheCrsOfTheSchemaAndNoStaleOne(String process) throws Exception {
        var layer = layer("g:MultiLineString:srid=4326", TWO_LINES);
        Geometry sent = geometry(DataUtilities.first(layer));
        sent.getGeometryN(0).setUserData(CRS.decode("urn:ogc:def:crs:EPSG::4326"));
        Geometry result = geometry(run(process, "features", layer).get(0));
        assertThat(result.getUserData()).isEqualTo(layer.getSchema().getCoordinateReferenceSystem());
        assertThat(result.getGeometryN(0).getUserData()).isNull();
        assertThat(sent.getUserData()).isNull();
    }
}
