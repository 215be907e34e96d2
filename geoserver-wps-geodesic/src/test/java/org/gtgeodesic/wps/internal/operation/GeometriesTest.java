package org.gtgeodesic.wps.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.wps.Calls.assertRefused;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.layer;
import static org.gtgeodesic.wps.Calls.number;
import static org.gtgeodesic.wps.Calls.run;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Densify, Measure and Circle, and layers that GeoServer's readers have damaged. */
class GeometriesTest {
    private static final String SHAPES = "shape:Geometry:srid=4326,name:String";
    private static final String ACROSS_180 = "POLYGON((179 0,179 1,-179 1,-179 0,179 0))|box";

    @Test
    void densifyKeepsRowsAndNulls() {
        List<SimpleFeature> results = run("Densify", "features", layer(SHAPES, "|none", ACROSS_180));
        assertThat(results.get(0).getDefaultGeometry()).isNull();
        assertThat(results.get(1).getAttribute("name")).isEqualTo("box");
        assertThat(results.get(1).getType().getGeometryDescriptor().getLocalName())
                .isEqualTo("shape");
        assertThat(geometry(results.get(1)).getNumGeometries()).isEqualTo(2);
        assertThat(geometry(results.get(1)).getEnvelopeInternal().getMaxY()).isCloseTo(1.000153323, within(1e-9));
    }

    @Test
    void measureSquaresTheUnitForAreas() {
        SimpleFeature box = run("Measure", "features", layer(SHAPES, ACROSS_180), "unit", "km")
                .get(0);
        double perimeter = 2 * Geodesic.WGS84.Inverse(0, 0, 1, 0).s12
                + Geodesic.WGS84.Inverse(0, 0, 0, 2).s12
                + Geodesic.WGS84.Inverse(1, 0, 1, 2).s12;
        assertThat(number(box, "area")).isCloseTo(24619.443759, within(1e-6));
        assertThat(number(box, "length")).isCloseTo(perimeter / 1000, within(1e-10));
    }

    @Test
    void measureCanObeyTheWinding() {
        SimpleFeature rest = run("Measure", "features", layer(SHAPES, ACROSS_180), "interior", "left")
                .get(0);
        assertThat(number(rest, "area")).isCloseTo(Geodesic.WGS84.EllipsoidArea() - 24619443759.0, within(1.0));
    }

    @Test
    void circlesTakeARadiusOrAColumn() {
        ListFeatureCollection towns = layer("lon:String,lat:String,radius:String,reach:Double", "10|60|100 nmi|5");
        assertRing(run("Circle", "features", towns), 185_200);
        assertRing(run("Circle", "features", towns, "radius_column", "reach", "unit", "km"), 5000);
        assertRing(run("Circle", "features", layer(SHAPES, "POINT(10 60)|town"), "radius", "2 km"), 2000);
        assertThat(run("Circle", "features", towns, "radius", "7").get(0).getAttribute("input_radius"))
                .isEqualTo("100 nmi");
        assertRefused("Circle", "features", towns, "radius", "1", "radius_column", "reach")
                .hasMessageContaining("not both");
        assertRefused("Circle", "features", towns, "radius", "-1").hasMessageContainingAll("radius", "-1");
    }

    private static void assertRing(List<SimpleFeature> rings, double metres) {
        assertThat(geometry(rings.get(0)).getNumPoints()).isGreaterThan(16);
        for (Coordinate vertex : geometry(rings.get(0)).getCoordinates()) {
            assertThat(Geodesic.WGS84.Inverse(60, 10, vertex.y, vertex.x).s12).isCloseTo(metres, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Densify", "Measure", "Circle", "DirectFeatures"})
    void aLayerThatLostItsGeometriesSaysWhatToSend(String process) {
        assertRefused(process, "features", layer(SHAPES, "|a", "|b"), "bad_rows", "keep")
                .hasMessageContainingAll("GML 3.2", "send GML 2");
    }

    @Test
    void aLayerWithNoAttributesSaysWhatToSend() {
        SimpleFeatureTypeBuilder empty = new SimpleFeatureTypeBuilder();
        empty.setName("features");
        assertRefused("Densify", "features", layer(empty.buildFeatureType())).hasMessageContaining("FeatureCollection");
    }

    @Test
    void anEmptyLayerGivesAnEmptyResult() {
        assertThat(run("Densify", "features", layer(SHAPES))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Densify", "Measure", "Circle", "DirectFeatures"})
    void metresLabelledAsDegreesAreRecognised(String process) {
        String spec = "g:Geometry:srid=4326,azimuth:Double,distance:Double,radius:Double";
        assertRefused(process, "features", layer(spec, "POINT(1113194 6446275)|1|1|1"))
                .hasMessageContainingAll("row 1", "projected");
    }

    @Test
    void theSchemasCrsWinsOverThatOfAGeometry() throws Exception {
        ListFeatureCollection swapped = layer(SHAPES, "LINESTRING(0 60,10 60)|line");
        geometry(swapped.iterator().next()).setUserData(CRS.decode("urn:ogc:def:crs:EPSG::4326"));
        SimpleFeature line = run("Measure", "features", swapped).get(0);
        assertThat(number(line, "length")).isCloseTo(Geodesic.WGS84.Inverse(60, 0, 60, 10).s12, within(3e-8));
        assertThat(geometry(line).getUserData()).isEqualTo(swapped.getSchema().getCoordinateReferenceSystem());
    }

    @Test
    void withNoCrsInTheSchemaAllGeometriesMustShareOne() throws Exception {
        ListFeatureCollection mixed = layer("g:Geometry", "LINESTRING(0 0,80 0)", "LINESTRING(0 0,80 0)");
        var rows = mixed.iterator();
        geometry(rows.next()).setUserData(CRS.decode("EPSG:3857"));
        geometry(rows.next()).setUserData(CRS.decode("EPSG:4326"));
        List<SimpleFeature> lines = run("Measure", "features", mixed, "bad_rows", "keep");
        assertThat(number(lines.get(0), "length")).isCloseTo(80, within(1e-8));
        assertThat((String) lines.get(1).getAttribute("error")).contains("one CRS");
    }

    @Test
    void flatGeometriesAreNotDeclaredInThreeDimensions() {
        SimpleFeature line = run("Densify", "features", layer("g:Geometry:srid=4979", "LINESTRING(0 0,1 1)"))
                .get(0);
        assertThat(line.getType()
                        .getCoordinateReferenceSystem()
                        .getCoordinateSystem()
                        .getDimension())
                .isEqualTo(2);
    }

    /** An eighth of WGS 84 is 63,758,202,715,511 square metres. */
    @ParameterizedTest
    @CsvSource({
        "auto, 1e6",
        "m2, 1",
        "km2, 1e6",
        "ha, 1e4",
        "acre, 4046.8564224",
        "mi2, 2589988.110336",
        "nmi2, 3429904",
        "ft2, 0.09290304"
    })
    void areasHaveAUnitOfTheirOwn(String unit, double squareMetres) {
        var octant = layer("geom:Polygon", "POLYGON((0 0,90 0,0 90,0 0))");
        SimpleFeature result = run("Measure", "features", octant, "unit", "km", "area_unit", unit)
                .get(0);
        assertThat(number(result, "area") * squareMetres).isCloseTo(63_758_202_715_511.0, within(1.0));
        assertThat(number(result, "length")).isCloseTo(30_022.685630, within(1e-6));
    }

    @Test
    void aResultFarOutsideItsUtmZoneIsWarnedOf() {
        var centres = layer("geom:Point:srid=32633,radius:Double", "POINT(500000 0)|1e5", "POINT(500000 0)|2e6");
        List<SimpleFeature> circles = run("Circle", "features", centres);
        assertThat(circles.get(0).getAttribute("warning")).isNull();
        assertThat(circles.get(1).getAttribute("warning")).asString().contains("far from the central meridian");
    }
}
