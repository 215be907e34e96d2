package org.gtgeodesic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindingTest {
    private static final String BACKWARDS = "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))";

    private static String csv(String wkt) {
        return "wkt\n\"" + wkt + "\"\n";
    }

    private static String rings(String wkt, String options) {
        return Run.piping(csv(wkt), "measure - --format geojson " + options)
                .json()
                .at("/features/0/geometry/coordinates")
                .toString()
                .replace(".0", "");
    }

    @Test
    void shellsRunCounterClockwiseAndHolesClockwise() {
        assertThat(rings(BACKWARDS, "")).isEqualTo("[[[0,0],[9,0],[0,9],[0,0]],[[1,1],[1,2],[2,1],[1,1]]]");
        assertThat(rings("POLYGON ((-180 -90, -180 90, 180 90, 180 -90, -180 -90))", ""))
                .startsWith("[[[-180,-90],[180,-90]");
    }

    @Test
    void aRingRunsAsItsTypeOfEdgeHasIt() {
        String sliver = "POLYGON ((0 60, 90 60, 45 62, 0 60))";
        assertThat(rings(sliver, "--line-type rhumb")).startsWith("[[[0,60],[90,60]");
        assertThat(rings(sliver, "")).startsWith("[[[0,60],[45,62]");
    }

    @Test
    void anotherCrsIsLeftAsItIs() {
        assertThat(rings(BACKWARDS, "--crs EPSG:3857")).startsWith("[[[0,0],[0,9]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BACKWARDS,
                "POLYGON ((175 0, -175 0, -175 10, 175 0))",
                "POLYGON ((175 0, -175 10, -175 0, 175 0))",
                "POLYGON ((0 80, -120 80, 120 80, 0 80))",
                "POLYGON ((0 -80, -120 -80, 120 -80, 0 -80))",
                "POLYGON ((0 60, 90 60, 45 62, 0 60))",
                "POLYGON ((-180 -90, -180 -60, 180 -60, 180 -90, -180 -90))"
            })
    void theLeftSideOfWhatIsWrittenIsThePolygon(String wkt) {
        for (String command : new String[] {"measure -", "densify -", "densify - --antimeridian continuous"}) {
            for (String interior : new String[] {" --interior smaller", " --interior left"}) {
                String written = Run.piping(csv(wkt), command + interior + " --format geojson")
                        .text();
                double meant = Run.piping(csv(wkt), "measure - --format csv" + interior)
                        .number(0, "area");
                assertThat(Run.piping(written, "measure - --format csv --interior left")
                                .number(0, "area"))
                        .as(command + interior)
                        .isCloseTo(meant, withinPercentage(1e-4));
            }
        }
    }
}
