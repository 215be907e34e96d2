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
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.internal.request.Caller;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Expected values are from GeographicLib's RhumbSolve and Planimeter -R. */
class RhumbLinesTest {
    private static final String NEW_YORK = "line_type rhumb lon1 -73.78 lat1 40.64 ";
    private static final String TO_LONDON = NEW_YORK + "lon2 -0.46 lat2 51.47 ";
    private static final String ON_COURSE = NEW_YORK + "azimuth 78 distance 5000km ";

    private static Object[] inputs(String words, Object... more) {
        return Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Inverse", "Trace"})
    void aLineBetweenTwoPointsHoldsItsAzimuth(String process) {
        SimpleFeature line = run(process, inputs(TO_LONDON)).get(0);
        assertThat(number(line, "distance")).isCloseTo(5773992.956544414, within(1e-8));
        assertThat(number(line, "azimuth1")).isCloseTo(77.96653286968743, within(1e-13));
        assertThat(number(line, "azimuth2")).isEqualTo(number(line, "azimuth1"));
        assertThat(geometry(line).getNumPoints()).isEqualTo(117);
        assertThat(geometry(line).getEnvelopeInternal().getMaxY()).isEqualTo(51.47);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Direct", "Trace"})
    void aCourseIsHeldForADistance(String process) {
        SimpleFeature line = run(process, inputs(ON_COURSE)).get(0);
        assertThat(number(line, "lon2")).isCloseTo(-11.19369568343604, within(1e-12));
        assertThat(number(line, "lat2")).isCloseTo(49.99376555191103, within(1e-12));
        assertThat(number(line, "reverse_az")).isEqualTo(258);
    }

    @Test
    void waypointsLieOnTheLine() {
        List<SimpleFeature> points = run("Trace", inputs(NEW_YORK + "azimuth 78 distance 1e7 segments 2 shape points"));
        assertThat(points).hasSize(3).allMatch(point -> number(point, "azimuth") == 78);
        assertThat(number(points.get(1), "lon")).isCloseTo(-11.19369568343604, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"InverseFeatures, split, 2", "TraceFeatures, split, 2", "TraceFeatures, continuous, 1"})
    void rowsCrossTheAntimeridianByTheRule(String process, String rule, int parts) {
        var routes = layer(ROUTES, "Tokyo|139.78|35.55|-118.41|33.94");
        SimpleFeature row = run(process, inputs("line_type rhumb antimeridian " + rule, "features", routes))
                .get(0);
        assertThat(number(row, "distance")).isCloseTo(9323896.254398482, within(1e-8));
        assertThat(geometry(row).getNumGeometries()).isEqualTo(parts);
        assertThat(geometry(row).getEnvelopeInternal().getMaxY()).isEqualTo(35.55);
    }

    @Test
    void aRowThatWouldPassAPoleIsToldHowFarItCanGo() {
        var legs = layer("lon1:Double,lat1:Double,azimuth:Double,distance:Double", "0|10|60|2e7", "0|10|60|1e7");
        List<SimpleFeature> rows = run("DirectFeatures", inputs("line_type rhumb bad_rows keep", "features", legs));
        assertThat(rows.get(0).getAttribute("error")).asString().contains("north pole after 17792221.7921 m");
        assertThat(rows.get(1).getAttribute("error")).isNull();
    }

    @Test
    void aBoxKeepsItsParallels() {
        var box = layer("geom:Polygon", "POLYGON((-100 20,60 20,60 50,-100 50,-100 20))");
        SimpleFeature measured =
                run("Measure", inputs("line_type rhumb", "features", box)).get(0);
        assertThat(number(measured, "area")).isCloseTo(48054462987823.7, within(0.2));
        assertThat(measured.getFeatureType().getDescriptor("warning")).isNull();
        Geometry dense = geometry(
                run("Densify", inputs("line_type rhumb", "features", box)).get(0));
        assertThat(dense.getNumPoints()).isGreaterThan(600);
        assertThat(dense.getArea()).isCloseTo(160.0 * 30, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "Direct, method rk4, the method rk4",
        "Direct, step 10m, step: rhumb lines",
        "Trace, method kivioja_1971, the method kivioja_1971",
        "Trace, method vincenty, the method vincenty"
    })
    void aMethodOrAStepIsRefusedByName(String process, String option, String message) {
        assertRefused(process, inputs(ON_COURSE + option)).hasMessageContainingAll(message, "rhumb");
    }

    @Test
    void aDefaultIsRefusedOnlyIfTheUserGaveIt() {
        assertThat(run("Trace", inputs(ON_COURSE + "method rk4", "step", "100 m")))
                .hasSize(1);
        assertThat(run("Trace", inputs(ON_COURSE + "method precise"))).hasSize(1);
        Caller exact = new Caller() {
            @Override
            public boolean sendsDefaults() {
                return false;
            }
        };
        assertRefused("Trace", inputs(ON_COURSE + "method rk4", Caller.KEY, exact))
                .hasMessageContaining("the method rk4");
    }

    @Test
    void aSolvedLineCannotBeStraight() {
        assertRefused("Inverse", inputs(TO_LONDON + "line_type straight"))
                .hasMessageContaining("straight is not one of geodesic, rhumb");
    }
}
