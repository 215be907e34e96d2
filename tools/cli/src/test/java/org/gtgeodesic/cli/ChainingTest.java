package org.gtgeodesic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What one command or file says reaches the next. */
class ChainingTest {
    @ParameterizedTest
    @ValueSource(strings = {"3396190,169.894447223612", "3396190,0"})
    void aLineOnMarsIsMeasuredOnMars(String ellipsoid) {
        String line = Run.of("trace --lon1 0 --lat1 0 --lon2 10 --lat2 0 --format geojson", "--ellipsoid", ellipsoid)
                .text();
        assertThat(number(Run.piping(line, "measure --features - --format geojson"), "length"))
                .isCloseTo(3396190 * Math.toRadians(10), within(1e-7));
    }

    @Test
    void targetsCanHaveACrsOfTheirOwn(@TempDir Path folder) throws IOException {
        // Airy's transit circle, on the National Grid and on WGS 84.
        String grid = "easting,northing\n538885,177321\n";
        Path targets = Files.writeString(folder.resolve("targets.csv"), "lon,lat\n-0.001475,51.477811\n");
        String matrix = "distance-matrix --features - --crs EPSG:27700 --format geojson --targets";
        assertThat(number(Run.piping(grid, matrix, targets, "--targets-crs", "EPSG:4326"), "distance"))
                .isLessThan(15);
        assertThat(Run.piping(grid, matrix, targets).err()).contains("--targets-crs");
        String named = "n,wkt\n1,SRID=27700;POINT(538885 177321)\n";
        assertThat(number(
                        Run.piping(named, "distance-matrix --features - --format geojson --targets", targets),
                        "distance"))
                .as("a file with no CRS is on WGS 84")
                .isLessThan(15);
    }

    @Test
    void namingAColumnByItsDefaultStillChoosesIt() {
        String row = "lon1,lat1,lon2,lat2,azimuth,distance\n0,0,5,5,90,1000\n";
        Run run = Run.piping(row, "trace-features --features - --distance-column distance --format geojson");
        assertThat(number(run, "distance")).isEqualTo(1000);
    }

    @Test
    void aKeptRowKeepsTheWktThatCouldNotBeRead() {
        Run run = Run.piping(
                "n,wkt\n1,POINT(1 1)\n2,POINT(1 oops)\n", "measure --features - --bad-rows keep --format geojson");
        assertThat(run.json().at("/features/1/properties/wkt").asText()).isEqualTo("POINT(1 oops)");
    }

    private static double number(Run run, String property) {
        return run.json().at("/features/0/properties/" + property).doubleValue();
    }
}
