package org.gtgeodesic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class OutputTest {
    private static final String PACIFIC = "trace --lon1 139.78 --lat1 35.55 --lon2 -118.41 --lat2 33.94";
    private static final String HEADER = "name,lon1,lat1,lon2,lat2\n";
    private static final String INVERSE = "inverse-features --features -";

    /** Enough rows to fill several batches and to outgrow the spool's memory. */
    private static final String MANY_ROWS = HEADER + "a,0,0,1,1\n".repeat(15_000);

    @TempDir
    private Path folder;

    @Test
    void csvAndGeoJsonHoldTheLibrarysNumbersToTheLastBit() {
        Geodesic line = GeodesicSolver.of(Spheroid.WGS84).inverse(139.78, 35.55, -118.41, 33.94);
        assertThat(Run.of(PACIFIC, "--format", "csv").number(0, "distance")).isEqualTo(line.distance());
        JsonNode properties = Run.of(PACIFIC, "--format", "geojson").json().at("/features/0/properties");
        assertThat(properties.get("azimuth1").doubleValue()).isEqualTo(line.azimuth1());
    }

    @Test
    void csvHasWktUnlessItsColumnsSayItAll() {
        assertThat(Run.of(PACIFIC, "--format", "csv").rows().get(0).get("wkt"))
                .startsWith("MULTILINESTRING ((139.78 35.55");
        assertThat(Run.of(CommandsTest.WORKED_EXAMPLE, "--format", "csv").rows().get(0))
                .doesNotContainKey("wkt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POINT Z (1.0 2.0 3.0)",
                "POINT EMPTY",
                "MULTIPOINT ((0.1 0.30000000000000004), (0.0000123 1.0E-20))",
                "LINESTRING ZM (0.0 0.0 1.0 2.0, 1.0 1.0 3.0 4.0)",
                "MULTIPOLYGON (((0.0 0.0, 9.0 0.0, 0.0 9.0, 0.0 0.0), (1.0 1.0, 1.0 2.0, 2.0 1.0, 1.0 1.0)))",
                "GEOMETRYCOLLECTION (POINT (1.0 2.0), LINESTRING EMPTY, POLYGON EMPTY)",
                ""
            })
    void aGeometrySurvivesCsvToGeoJsonToCsv(String wkt) {
        String csv = "name,wkt\na,\"" + wkt + "\"\nb,POINT (0 0)\n";
        String geoJson =
                Run.piping(csv, "measure --features - --format geojson").text();
        assertThat(Run.piping(geoJson, "measure --features - --format csv")
                        .rows()
                        .get(0))
                .containsEntry("wkt", wkt);
    }

    @Test
    void aPropertyNamedWktIsKeptBesideTheGeometry() {
        String text = "{\"type\":\"Feature\",\"properties\":{\"wkt\":\"mine\"},\"geometry\":"
                + GeoJsonInputTest.TRIANGLE + "}";
        Map<String, String> row =
                Run.piping(text, "measure --features - --format csv").rows().get(0);
        assertThat(row)
                .containsEntry("input_wkt", "mine")
                .extractingByKey("wkt")
                .asString()
                .startsWith("POLYGON");
    }

    @Test
    void formulasStayTextAndNegativeNumbersStayNumbers() {
        String text = "=h,b,c,d,e,f,lon1,lat1,lon2,lat2\n=1+1,@SUM(A1),-2+3, +A1,-007,\"-1,5\",-1,0,1,1\n";
        assertThat(Run.piping(text, INVERSE, "--format", "csv").text())
                .startsWith("'=h,")
                .contains("\n'=1+1,'@SUM(A1),'-2+3,' +A1,-007,\"-1,5\",-1.0,");
    }

    @Test
    void geoJsonOnAnotherEllipsoidDoesNotPassForWgs84() {
        assertThat(Run.of(PACIFIC, "--format", "geojson").json().has("crs")).isFalse();
        JsonNode mars = Run.of(PACIFIC, "--format", "geojson", "--ellipsoid", "3396190,169.894")
                .json();
        assertThat(mars.at("/crs/properties/name").asText()).contains("3396190", "169.894");
    }

    @Test
    void textIsAnAlignedTableWithUnits() {
        String text = "name,wkt\n\"a\nb\",\"LINESTRING (0 0, 1 0)\"\nlonger,POINT (1 -0.0000001)\n";
        assertThat(Run.piping(text, "measure --features - --unit km").text()).isEqualTo("""
                name    length (km)  area (km2)  geometry
                a b      111.319491    0.000000  LineString of 2 vertices
                longer     0.000000    0.000000  POINT (1.000000 0.000000)
                """);
    }

    @Test
    void svgHasALabelledGraticuleAndBothHalvesOfASplitLine() throws IOException, XPathExpressionException {
        Path map = folder.resolve("map.SVG");
        assertThat(Run.of(PACIFIC, "--output", map).text()).isEmpty();
        String svg = Files.readString(map);
        InputSource xml = new InputSource(new StringReader(svg));
        assertThat(XPathFactory.newInstance().newXPath().evaluate("count(//*[@id='result']/*)", xml))
                .isEqualTo("2");
        assertThat(svg).contains("id=\"graticule\"", ">120°W<", ">180°<", ">30°N<");
    }

    @Test
    void areasAreLabelledByTheirOwnUnit() {
        // 62074670.43 m2, and an acre is 4046.8564224 m2.
        String field = "wkt\n\"POLYGON ((10 60, 10.1 60, 10.1 60.1, 10 60.1, 10 60))\"\n";
        assertThat(Run.piping(field, "measure - --area-unit HA").text()).contains(" 6207.467043 ha\n", " m\n");
        assertThat(Run.piping(field, "measure - --area-unit acre").text()).containsPattern(" 15338\\.98\\d+ acre\n");
    }

    @Test
    void svgHasTitlesAndShowsAnInputThatDiffers() throws XPathExpressionException {
        String text = "name,wkt\n<b>&\u0001,\"LINESTRING (0 50, 90 50)\"\n";
        String dense = Run.piping(text, "densify - --format svg").text();
        String query = "concat(count(//*[@id='input']/*), //*[@id='result']/*/*)";
        assertThat(XPathFactory.newInstance().newXPath().evaluate(query, new InputSource(new StringReader(dense))))
                .isEqualTo("1name: <b>& ");
        assertThat(Run.piping(text, "measure - --format svg").text())
                .contains("length: ")
                .doesNotContain("id=\"input\"");
    }

    @Test
    void svgOfProjectedPointsIsInDegrees() {
        Run run = Run.piping("wkt\nPOINT (1113194.9 0)\n", "measure --features - --crs EPSG:3857 --format svg");
        assertThat(run.text()).contains(">10°E<");
    }

    @Test
    void svgOfARingRoundThePoleReachesThePole() {
        Run run = Run.piping("x,y\n0,0\n", "circle --features - --crs EPSG:3031 --radius 3000km --format svg");
        // The ring is a parallel, so only the way to the pole and back gives the path a second height.
        String path =
                run.text().substring(run.text().lastIndexOf(" d="), run.text().lastIndexOf("<title>"));
        assertThat(Pattern.compile(" [\\d.]+")
                        .matcher(path)
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .hasSize(2);
    }

    @Test
    void rowsKeepTheirOrderAcrossThreads() {
        StringBuilder text = new StringBuilder(HEADER);
        for (int i = 0; i < 15_000; i++) {
            text.append(i).append(",0,0,1,1\n");
        }
        List<Map<String, String>> rows =
                Run.piping(text.toString(), INVERSE, "--format", "csv").rows();
        assertThat(rows)
                .map(row -> Integer.parseInt(row.get("name")))
                .hasSize(15_000)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aBadLastRowLeavesNoOutputAndTheOldFileAlone() throws IOException {
        Path old = Files.writeString(folder.resolve("out.csv"), "old");
        Run.piping(MANY_ROWS + "z,0,0,1,x\n", INVERSE, "--format", "csv").isRefusedWith("line 15002");
        Run.piping(MANY_ROWS + "z,0,0,1,x\n", INVERSE, "--output", old).isRefusedWith("line 15002");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void theOutputMayBeTheInput() throws IOException {
        Path file = Files.writeString(folder.resolve("both.csv"), MANY_ROWS);
        assertThat(Run.of("inverse-features --features", file, "--output", file).text())
                .isEmpty();
        assertThat(Files.readAllLines(file)).hasSize(15_001).first().asString().contains("distance");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsLinkAndItsPermissions() throws IOException {
        Path real = Files.writeString(folder.resolve("real.txt"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), real.getFileName());
        assertThat(Run.of(CommandsTest.WORKED_EXAMPLE, "--output", link).text()).isEmpty();
        assertThat(link).isSymbolicLink();
        assertThat(real).content().contains("48.206878");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @Test
    void anOutputThatCannotBeWrittenIsRefused() {
        Run.of(PACIFIC, "--output", folder).isRefusedWith("it is a folder");
        Run.of(PACIFIC, "--output", folder.resolve("no/map.svg")).isRefusedWith("its folder does not exist");
    }

    @ParameterizedTest
    @ValueSource(strings = {"routes.xlsx", "routes.XLS", "routes.dbf", "routes.parquet", "routes.gpkg.gz", "map.png"})
    void aFormatThatIsNotWrittenIsRefusedAndItsFileKept(String name) throws IOException {
        Path old = Files.writeString(folder.resolve(name), "old");
        Run.of(PACIFIC, "--output", old).isRefusedWith("cannot write", name);
        Run.of(PACIFIC, "--output", old, "--format", "csv").isRefusedWith("cannot write", name);
        assertThat(old).hasContent("old");
    }

    @Test
    void aNameAndAFormatThatContradictEachOtherAreRefused() {
        Run.of(PACIFIC, "--format", "csv", "-o", folder.resolve("a.gpkg")).isRefusedWith("its name says gpkg");
        Run.of(PACIFIC, "--format", "kml", "-o", folder.resolve("a.csv")).isRefusedWith("its name says csv");
        Run.of(PACIFIC, "-o", folder.resolve("a.csv.zip")).isRefusedWith("only a shapefile");
        Run.of(PACIFIC, "--format", "shp").isRefusedWith("several files");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.txt", "out.log", "out", "run.2", "shp"})
    void aNameThatPromisesNoFormatGetsText(String name) {
        Run.of(CommandsTest.WORKED_EXAMPLE, "--output", folder.resolve(name)).text();
        assertThat(folder.resolve(name)).content().contains("  48.206878");
    }

    @Test
    void aFullDiskIsAFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), full, err, false);
        assertThat(Main.run(Run.words(PACIFIC).toArray(String[]::new), console)).isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("No space left")
                .hasLineCount(1);
    }
}
