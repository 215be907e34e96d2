package org.gtgeodesic.wps.internal.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gtgeodesic.wps.Calls.assertRefused;
import static org.gtgeodesic.wps.Calls.geometry;
import static org.gtgeodesic.wps.Calls.layer;
import static org.gtgeodesic.wps.Calls.number;
import static org.gtgeodesic.wps.Calls.run;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineTypeTest {
    private final SimpleFeatureCollection boxes =
            layer("geom:Polygon", "POLYGON((0 0,1 0,1 1,0 0))", "POLYGON((-170 -50,170 -50,170 60,-170 60,-170 -50))");

    @ParameterizedTest
    @ValueSource(strings = {"Measure", "Densify"})
    void onlyTheRowThatWasAGuessHasAWarning(String process) {
        List<SimpleFeature> rows = run(process, "features", boxes);
        assertThat(rows.get(0).getAttribute("warning")).isNull();
        assertThat(rows.get(1).getAttribute("warning")).asString().contains("short way", "line_type=straight");
    }

    @Test
    void straightEdgesLeaveNothingToGuess() {
        SimpleFeature measured =
                run("Measure", "features", boxes, "line_type", "straight").get(1);
        assertThat(number(measured, "area")).isCloseTo(3.925312585e14, withinPercentage(1e-7));
        assertThat(measured.getFeatureType().getDescriptor("warning")).isNull();
        SimpleFeature dense =
                run("Densify", "features", boxes, "line_type", "Straight").get(1);
        assertThat(geometry(dense).getArea()).isCloseTo(340.0 * 110, withinPercentage(1e-10));
    }

    @Test
    void anUnknownTypeIsRefusedWithTheChoices() {
        assertRefused("Measure", "features", boxes, "line_type", "flat").hasMessageContaining("geodesic, straight");
    }
}
