package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.gtgeodesic.cli.gdal.Gdal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people try first: plain arguments, gzip, pairs of coordinates, totals and empty layers. */
class EverydayTablesTest {
    private static final String INVERSE = "inverse-features - --format csv";
    private static final String LEGS = "name,lon1,lat1,lon2,lat2,kg\na,1.5,2,3,4,10\nb,5,6,7,8,20\n";

    @TempDir
    private Path folder;

    @Test
    void aFileMayBeAPlainArgument() throws IOException {
        Path file = Files.writeString(folder.resolve("places.csv"), "lon,lat\n0,0\n1,1\n");
        String named =
                Run.of("distance-matrix --features", file, "--targets", file).text();
        assertThat(Run.of("distance-matrix", file, file).text()).isEqualTo(named);
        assertThat(Run.of("distance-matrix --features", file, file).text()).isEqualTo(named);
        Run.of("measure").isRefusedWith("--features");
        Run.of("circle --radius 250 nmi --features", file).isRefusedWith("nmi does not follow an option");
        Run.of("circle", file, "--radius", "250", "nmi").isRefusedWith("nmi does not follow an option");
    }

    @Test
    void gzipIsReadAndWritten() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(LEGS.getBytes(UTF_8));
        }
        Path file = folder.resolve("out.csv.gz");
        Run.piping(packed.toByteArray(), "inverse-features - -o", file).text();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            assertThat(in).hasContent(Run.piping(LEGS, INVERSE).text());
        }
        Run.piping(Arrays.copyOf(packed.toByteArray(), packed.size() - 9), INVERSE)
                .isRefusedWith("incomplete");
    }

    @Test
    void withoutGdalTheErrorSaysWhatToInstall() throws IOException {
        Path old = Files.writeString(folder.resolve("old.gpkg"), "SQLite format 3\0");
        System.setProperty(Gdal.FOLDER, folder.toString());
        try {
            Run.of("measure", old).isRefusedWith("GeoPackage needs", "gdal-bin");
            Run.piping(LEGS, "inverse-features - -o", old).isRefusedWith("GeoPackage needs", "gdal-bin");
            assertThat(Run.piping(LEGS, INVERSE).rows()).hasSize(2);
        } finally {
            System.clearProperty(Gdal.FOLDER);
        }
        assertThat(old).hasContent("SQLite format 3\0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            name,"lat, lon"               # a,"51.5, -0.25"
            name,Lon/Lat                  # a,-0.25 51.5
            name;lat,lon                  # a;51,5, -0,25
            name,"Coordinates (Lat,Long)" # a,"(51.5,-0.25)"
            start_latlng                  # 51 30 N 0 15 W
            latitude_longitude,name       # 5130N00015W,a
            """)
    void oneColumnMayHoldBothCoordinates(String header, String row) {
        Run run = Run.piping(
                header
                        + ",azimuth,distance\n".replace(",", header.contains(";") ? ";" : ",")
                        + row
                        + (header.contains(";") ? ";0;0" : ",0,0"),
                "direct-features - --format csv");
        assertThat(run.number(0, "lat1")).isEqualTo(51.5);
        assertThat(run.number(0, "lon1")).isEqualTo(-0.25);
    }

    @Test
    void aDecimalCommaDoesNotPartAPair() {
        Run run = Run.piping("lat lon;azimuth;distance\n51,5 3;0;0", "direct-features - --format csv");
        assertThat(run.rows().get(0)).containsEntry("lat1", "51.5").containsEntry("lon1", "3.0");
    }

    @Test
    void eachEndMayHaveItsPair() {
        Run run = Run.piping("\"from (lat, lon)\",\"to (lon, lat)\"\n\"0, 0\",\"1, 0\"\n", INVERSE);
        assertThat(run.number(0, "distance")).isCloseTo(6378137 * Math.PI / 180, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"lat, lon\"\n51.5",
                "\"lat, lon\"\n\"51,5,0,25\"",
                "\"lat, lon\"\n51 30 15",
                "coordinates\n\"51.5, 0.25\""
            })
    void aPairThatIsUnclearIsRefused(String text) {
        Run.piping(text, "circle - --radius 1").isRefusedWith("standard input");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Total,6.5,8,10,12,30", "TOTAL:,,,,,30 kg", "Total weight,,,,,30", "Grand total,6.50,8,10,12,"})
    void aLastRowOfSumsIsSkipped(String row) {
        Run run = Run.piping(LEGS + row + "\n\n", INVERSE);
        assertThat(run.rows()).hasSize(2);
        assertThat(run.err()).contains("line 4: skipped the row of totals").hasLineCount(1);
    }

    @Test
    void theLabelMayFollowTheSums() {
        assertThat(Run.piping("lon,lat,name\n1,2,a\n3,4,b\n4,6,Total\n", "circle - --radius 1 --format csv")
                        .rows())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total garage,1,2,3,4,30", "Totalán,6.5,8,10,12,30", "Total,6.5,8,10,12,30\nc,0,0,1,1,1"})
    void aPlaceStays(String rows) {
        Run run = Run.piping(LEGS + rows, INVERSE);
        assertThat(run.rows().get(2).get("name")).startsWith("Total");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "measure",
                "densify",
                "direct-features",
                "inverse-features --lon2-column east",
                "trace-features",
                "circle",
                "circle --radius 1km",
                "distance-matrix -"
            })
    void anEmptyCollectionGivesAnEmptyResult(String command) {
        String empty = "{\"type\":\"FeatureCollection\",\"features\":[]}";
        assertThat(Run.piping(empty, command + " - --format geojson").json().get("features"))
                .isEmpty();
        assertThat(Run.piping(empty, command + " - --format csv").text())
                .hasLineCount(1)
                .doesNotContain("input_", "east");
    }
}
