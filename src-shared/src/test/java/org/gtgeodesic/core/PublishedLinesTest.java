package org.gtgeodesic.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The five lines of Vincenty's paper, and the Flinders Peak to Buninyong line of the Australian datum's manual.
 *
 * <p>The limits cover the rounding of what was printed. Vincenty gives 1 mm and 0.00001 arcseconds, which is 0.3 mm.
 * The manual gives 0.0001 arcseconds (3 mm) for each end, and azimuths to 0.01 arcseconds (3 mm on that line).
 */
class PublishedLinesTest {
    @ParameterizedTest
    @CsvSource({
        "vincenty-1975, 0.001, PRECISE",
        "vincenty-1975, 0.001, VINCENTY",
        "vincenty-1975, 0.001, RK4",
        "vincenty-1975, 0.001, KIVIOJA",
        "flinders-buninyong, 0.003, PRECISE",
        "flinders-buninyong, 0.003, VINCENTY",
        "flinders-buninyong, 0.003, RK4",
        "flinders-buninyong, 0.003, KIVIOJA",
        "flinders-buninyong, 0.003, KIVIOJA_1971"
    })
    void theDirectProblemLeadsFromEachEndToTheOther(String file, double limit, GeodesicMethod method)
            throws IOException {
        for (Published published : read(file)) {
            Geodesic line = published.line;
            GeodesicSolver solver = GeodesicSolver.of(published.spheroid, method);
            Geodesic there = solver.direct(line.lon1(), line.lat1(), line.azimuth1(), line.distance());
            Geodesic back = solver.direct(line.lon2(), line.lat2(), line.reverseAzimuth(), line.distance());

            assertThat(Miss.between(published.spheroid, there.lon2(), there.lat2(), line.lon2(), line.lat2()))
                    .as("%s", line)
                    .isLessThan(limit);
            assertThat(Miss.between(published.spheroid, back.lon2(), back.lat2(), line.lon1(), line.lat1()))
                    .as("%s, backwards", line)
                    .isLessThan(limit);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "vincenty-1975, PRECISE",
        "vincenty-1975, VINCENTY",
        "flinders-buninyong, PRECISE",
        "flinders-buninyong, VINCENTY"
    })
    void theInverseProblemGivesTheLengthAndTheAzimuths(String file, GeodesicMethod method) throws IOException {
        // Half the manual's last digit. Vincenty prints more, but near the antipode his rounded ends lose them.
        double arcseconds = 0.005;
        for (Published published : read(file)) {
            Geodesic line = published.line;
            Geodesic found = GeodesicSolver.of(published.spheroid, method)
                    .inverse(line.lon1(), line.lat1(), line.lon2(), line.lat2());

            assertThat(found.distance()).isCloseTo(line.distance(), within(0.001));
            assertThat(found.azimuth1()).isCloseTo(line.azimuth1(), within(arcseconds / 3600));
            assertThat(found.azimuth2()).isCloseTo(line.azimuth2(), within(arcseconds / 3600));
        }
    }

    private static List<Published> read(String name) throws IOException {
        Path file = Path.of(System.getProperty("root.directory"), "../shared/data/published", name + ".tsv");
        assumeTrue(Files.exists(file), "the published lines are not at " + file);
        List<String> rows = Files.readAllLines(file);
        double turn = rows.get(0).contains("azi2_reverse") ? 180 : 0;
        assertThat(rows).hasSizeGreaterThan(1);
        return rows.stream().skip(1).map(row -> Published.parse(row, turn)).toList();
    }

    private record Published(Spheroid spheroid, Geodesic line) {
        /** Reads the columns line, a, inv_f, lat1, lon1, lat2, lon2, azi1, azi2 and s12. */
        static Published parse(String row, double turnAtEnd) {
            String[] cells = row.split("\t");
            return new Published(
                    Spheroid.of(Double.parseDouble(cells[1]), 1 / Double.parseDouble(cells[2])),
                    new Geodesic(
                            Angles.parseLongitude(cells[4]),
                            Angles.parseLatitude(cells[3]),
                            Angles.parseLongitude(cells[6]),
                            Angles.parseLatitude(cells[5]),
                            Double.parseDouble(cells[9]),
                            Math.IEEEremainder(Angles.parseAzimuth(cells[7]), 360),
                            Math.IEEEremainder(Angles.parseAzimuth(cells[8]) + turnAtEnd, 360)));
        }
    }
}
