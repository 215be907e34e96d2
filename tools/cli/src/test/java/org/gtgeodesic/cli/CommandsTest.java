package org.gtgeodesic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
    static final String WORKED_EXAMPLE = "direct --lon1 -76.823167 --lat1 38.888228 --azimuth 315 --distance '1000 mi'";

    static List<ProcessCommand> commands() {
        return ProcessCommand.all();
    }

    @Test
    void theWorkedExampleIsPlainToRead() {
        Run run = Run.of(WORKED_EXAMPLE);
        assertThat(run.text().lines())
                .contains("lon2        -92.154324", "lat2        48.206878", "distance    1609344.000 m");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        for (String format : List.of("text", "geojson", "csv", "svg")) {
            String expected = Run.of(WORKED_EXAMPLE, "--format", format).text();
            try {
                Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
                assertThat(Run.of(WORKED_EXAMPLE, "--format", format).text()).isEqualTo(expected);
            } finally {
                Locale.setDefault(before);
            }
        }
    }

    @Test
    void negativeValuesAreNotOptions() {
        Run run = Run.of("direct --lon1 -0:30 --lat1=-0 --azimuth -90 --distance -.5km --format csv");
        // Backwards from a heading of west is east along the equator, which is a circle.
        assertThat(run.number(0, "lon2")).isCloseTo(-0.5 + Math.toDegrees(500 / 6378137.0), within(1e-13));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpListsEveryInputAndHasAnExampleThatRuns(ProcessCommand command, @TempDir Path folder) throws IOException {
        String help = Run.of(command.name() + " --help").text();
        command.inputs().forEach(input -> assertThat(help).contains(ProcessCommand.option(input) + "="));
        String example = help.substring(help.lastIndexOf("  geodesic ") + "  geodesic ".length());
        assertThat(Run.of("--help").text()).contains(example);

        Files.writeString(folder.resolve("routes.csv"), "lon1,lat1,lon2,lat2\n0,0,1,1\n");
        Files.writeString(folder.resolve("legs.csv"), "lon1,lat1,azimuth,distance\n0,0,45,100\n");
        Files.writeString(folder.resolve("airports.csv"), "lon,lat\n0,0\n1,1\n");
        Files.writeString(folder.resolve("zones.geojson"), GeoJsonInputTest.TRIANGLE);
        Object[] words = Run.words(example).stream()
                .map(word -> word.matches("\\w+\\.[a-z]+") ? folder.resolve(word) : word)
                .toArray();
        assertThat(Run.of("", words)).extracting(Run::status, Run::err).containsExactly(0, "");
    }

    @Test
    void densifyGeometryTakesItsWktInline() {
        assertThat(Run.of("densify-geometry --segments 2 --format csv --geometry", "LINESTRING(5 -20,5 20)")
                        .text())
                .containsPattern("LINESTRING \\(5.0 -20.0, 5.0 \\S+, 5.0 20.0\\)");
    }

    @Test
    void allTenProcessesAreCommands() {
        assertThat(commands()).hasSizeGreaterThanOrEqualTo(10);
        assertThat(Run.of("-h").text()).contains("distance-matrix", "validate");
    }

    @Test
    void showsItsVersion() {
        assertThat(Run.of("--version").text()).matches("geodesic \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
                    ~~                                                      | a command is missing
                    invrese                                                 | no command invrese; did you mean inverse?
                    TraceFeatures --help                                    | did you mean trace-features?
                    matrix --features x                                     | did you mean distance-matrix?
                    inverse --lon1 0 --lat1 0 --lon2 1                      | --lat2
                    inverse --lon1 0 --lat1 0 --lon2 1 --lta2 1             | no option --lta2; did you mean --lat2?
                    inverse --lon1 0 --lat1 0 --lon2 1 --lat2               | --lat2
                    inverse --lon1 0 --lat1 0 --lon2 1 --lat2 1 --lat2 2    | only once
                    inverse --lon1 0 --lat1 0 --lon2 1 --lat2 1 30          | 30 does not follow an option
                    inverse --lon1 0 --lat1 91 --lon2 1 --lat2 1            | --lat1: cannot read 91
                    inverse --lon1 NaN --lat1 0 --lon2 1 --lat2 1           | --lon1: cannot read NaN
                    direct --lon1 0 --lat1 0 --azimuth 0 --distance 1,000   | ambiguous
                    trace --lon1 0 --lat1 0 --lon2 1 --lat2 1 --method rk5  | did you mean rk4?
                    trace --lon1 0 --lat1 0 --lon2 1 --lat2 1 --format json | did you mean geojson?
                    trace --lon1 0 --lat1 0 --lon2 1 --lat2 1 --unit ''     | --unit: the value is empty
                    trace --lon1 0 --lat1 0 --lon2 99 --lat2 0 --max-segment-length 1mm | vertices
                    measure --features no-such.csv                          | cannot read no-such.csv: there is no such file
                    measure --features .                                    | it is a folder
                    measure --features -                                    | standard input: there is nothing in it
                    """)
    void badUsageNamesItsCause(String line, String message) {
        Run.of(line).isRefusedWith(message);
    }

    @Test
    void aWordThatIsLikeNoCommandGetsNoSuggestion() {
        assertThat(Run.of("banana").err()).contains("no command banana").doesNotContain("did you mean");
    }

    @Test
    void oneStandardInputServesAsFeaturesAndTargets() {
        Run run = Run.piping("lon,lat\n0,0\n1,0\n", "distance-matrix --features - --targets - --format csv");
        assertThat(run.rows()).hasSize(4);
        assertThat(run.number(1, "distance")).isCloseTo(6378137 * Math.PI / 180, within(1e-8));
    }

    @Test
    void aBadTargetIsFoundInItsOwnFile(@TempDir Path folder) throws IOException {
        Path targets = Files.writeString(folder.resolve("targets.csv"), "lon,lat\n\n0,0\n1,north\n");
        Run.piping("lon,lat\n0,0\n", "distance-matrix --features - --targets", targets)
                .isRefusedWith("targets.csv, line 4, row 2: column lat", "north");
    }
}
