package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gtgeodesic.cli.GeoJsonInputTest.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that GDAL made. */
@Timeout(120)
class GdalInputTest {
    /** One degree of the equator, which is a circle of radius 6378137 m. */
    private static final double DEGREE = 6378137 * Math.PI / 180;

    private static final String MEASURE = "measure --format csv";

    @TempDir
    private Path folder;

    private Ogr ogr;

    @BeforeAll
    static void needsGdal() {
        Ogr.assumeInstalled();
    }

    @BeforeEach
    void writeALine() throws IOException {
        ogr = new Ogr(folder);
        write(
                "line.json",
                json("{'type':'Feature','properties':{'name':'Łódź 東京'},"
                        + "'geometry':{'type':'LineString','coordinates':[[0,0],[1,0]]}}"));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.gpkg",
                "a.shp -lco ENCODING=UTF-8",
                "a.shp.zip -lco ENCODING=UTF-8",
                "a.fgb",
                "a.kml",
                "a.kmz",
                "a.gpx"
            })
    void everyFormatGivesTheSameLength(String target) throws Exception {
        ogr.convert(target + " line.json");
        Run run = Run.of(MEASURE, folder.resolve(Run.words(target).get(0)));
        assertThat(run.number(0, "length")).isCloseTo(DEGREE, within(1e-8));
        assertThat(run.rows().get(0)).containsValue("Łódź 東京").hasSizeLessThan(6);
        // GDAL gives the placemarks that it writes ids.
        assertThat(run.err().lines()).allMatch(note -> target.startsWith("a.km") && note.contains("ids of its"));
    }

    @Test
    void valuesKeepTheirTypesAndEveryDigit() throws Exception {
        String properties = "{'text':'007','empty':'','none':null,'lines':'a\\r\\nb','real':0.30000000000000004,"
                + "'long':9007199254740993,'flag':true,'day':'2020-01-02','time':'2020-01-02T03:04:05.678Z'}";
        String feature = json("{'type':'Feature','id':70,'properties':" + properties
                + ",'geometry':{'type':'Point','coordinates':[179.99999999999997,1.2345678901234568E-5,0.1]}}");
        write("typed.json", feature);
        ogr.convert("-preserve_fid typed.gpkg typed.json");
        JsonNode read =
                Run.of("densify --format geojson", folder.resolve("typed.gpkg")).json();
        assertThat(read.at("/features/0")).isEqualTo(new Run(0, feature, "").json());
    }

    @Test
    void measuresCurvesAndOpenRingsSurvive() throws Exception {
        write("shapes.csv", """
                n,WKT
                1,"LINESTRING M (0 0 5,1 0 6)"
                2,"CIRCULARSTRING (0 0,0.5 0,1 0)"
                3,"POLYGON ((10 60,10.1 60,10.1 60.1,10 60.1))"
                """);
        ogr.convert("-a_srs EPSG:4326 -select n shapes.gpkg shapes.csv");
        Run run = Run.of(MEASURE, folder.resolve("shapes.gpkg"));
        assertThat(run.rows().get(0)).containsEntry("wkt", "LINESTRING M (0.0 0.0 5.0, 1.0 0.0 6.0)");
        assertThat(run.number(1, "length")).isCloseTo(DEGREE, within(1e-8));
        assertThat(run.number(2, "area")).isCloseTo(62074670.43, within(0.01));
        assertThat(run.err()).contains("shapes.gpkg, feature 3: a ring did not end");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"EPSG:3857", "EPSG:4269", "'+proj=merc +lon_0=7 +datum=WGS84'", "'+proj=longlat +ellps=GRS80'"})
    void theCrsComesFromTheFile(String crs) throws Exception {
        for (String name : List.of("a.gpkg", "a.shp")) {
            ogr.convert("-t_srs " + crs + " " + name + " line.json -sql 'SELECT 1 AS n FROM line'");
            assertThat(Run.of(MEASURE, folder.resolve(name)).number(0, "length"))
                    .isCloseTo(DEGREE, within(1e-6));
        }
    }

    @Test
    void severalLayersAreListedAndOneIsChosen() throws Exception {
        ogr.convert("two.gpkg line.json -nln roads");
        ogr.convert("-update two.gpkg line.json -nln layer_styles");
        Path file = folder.resolve("two.gpkg");
        assertThat(Run.of(MEASURE, file).rows()).hasSize(1);
        write("point.json", json("{'type':'Point','coordinates':[1,0]}"));
        ogr.convert("-update two.gpkg point.json -nln 'a \"b\".c'");
        write("point.json", json("{'type':'Point','coordinates':[2,0]}"));
        ogr.convert("-update two.gpkg point.json -nln other");
        Run.of(MEASURE, file).isRefusedWith("--layer", "\n  roads", "\n  a \"b\".c");
        Run.of(MEASURE, file, "--layer", "-sql").isRefusedWith("no layer -sql", "\n  roads");
        Run matrix = Run.of("distance-matrix --format csv --targets-layer OTHER --layer", "a \"b\".c", file, file);
        assertThat(matrix.number(0, "distance")).isCloseTo(DEGREE, within(1e-8));
    }

    @Test
    void aZipIsUnpackedUnderOurOwnNames() throws Exception {
        ogr.convert("a.shp line.json -lco ENCODING=UTF-8");
        Path file = folder.resolve("both.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String stem : List.of("../up", "data/-roads", "__MACOSX/data/._-roads")) {
                for (String extension : List.of(".shp", ".shx", ".dbf", ".prj", ".cpg")) {
                    zip.putNextEntry(new ZipEntry(stem + extension));
                    Files.copy(folder.resolve("a" + extension), zip);
                }
            }
        }
        assertThat(Run.of(MEASURE, file).err()).endsWith("--layer:\n  up\n  -roads" + System.lineSeparator());
        assertThat(Run.of(MEASURE, file, "--layer=-roads").rows().get(0)).containsValue("Łódź 東京");
        assertThat(Run.of(MEASURE, file, "--layer", "up").rows()).hasSize(1);
    }

    @Test
    void aShapefileThatSaysLessIsReadWithANoteOrAnOption() throws Exception {
        write("line.json", Files.readString(folder.resolve("line.json")).replace(" 東京", ""));
        ogr.convert("a.shp line.json -lco ENCODING=CP1250");
        Files.delete(folder.resolve("a.cpg"));
        Files.delete(folder.resolve("a.prj"));
        Run run = Run.of(MEASURE, folder.resolve("a.shp"), "--encoding", "windows-1250");
        assertThat(run.rows().get(0)).containsEntry("name", "Łódź");
        assertThat(run.err()).contains("names no CRS");
        Files.delete(folder.resolve("a.shx"));
        Run.of(MEASURE, folder.resolve("a.shp")).isRefusedWith(".shx file is missing");
    }

    @Test
    void aShapefileInAnotherScriptAsksForItsEncoding() throws Exception {
        write("ru.csv", "name,WKT\nМосква,POINT (1 2)\n");
        ogr.convert("a.shp ru.csv -lco ENCODING=CP1251");
        Files.delete(folder.resolve("a.cpg"));
        Run.of(MEASURE, folder.resolve("a.shp")).isRefusedWith("a.shp: it has no .cpg file", "--encoding");
    }

    @Test
    void aSheetKeepsItsTypesAndLosesItsTotals() throws Exception {
        write(
                "legs.csv",
                "name,lon1,lat1,lon2,lat2,code,day\na,0,0,1,0,007,2020-01-02\nb,1,0,3,0,1,2020-01-03\n"
                        + "Total,1,0,4,0,,\n");
        write("legs.csvt", "String,Real,Real,Real,Real,String,Date");
        ogr.convert("legs.xlsx legs.csv");
        Run run = Run.of("inverse-features --format geojson", folder.resolve("legs.xlsx"));
        assertThat(run.json().get("features")).hasSize(2);
        JsonNode first = run.json().at("/features/0/properties");
        assertThat(first.get("distance").doubleValue()).isCloseTo(DEGREE, within(1e-8));
        assertThat(first.toString()).contains(json("'code':'007','day':'2020-01-02'"));
        assertThat(run.err()).contains("line 4: skipped the row of totals");
    }

    @Test
    void theContentDecidesAndTheNameIsOnlyAName() throws Exception {
        ogr.convert("a.gpkg line.json");
        byte[] bytes = Files.readAllBytes(folder.resolve("a.gpkg"));
        assertThat(Run.piping(bytes, MEASURE, "-").rows()).hasSize(1);
        for (String name : List.of("-f $(x); 'a'.gpkg", "@a.dat")) {
            assertThat(Run.of(MEASURE, Files.write(folder.resolve(name), bytes)).rows())
                    .hasSize(1);
        }
        Run.piping(Arrays.copyOf(bytes, bytes.length / 2), MEASURE, "-").isRefusedWith("standard input: GDAL");
    }

    @Test
    void anAttributeNamedFidAndALetterCutInTwoAreRead() throws Exception {
        write("odd.csv", "FID,две колонки,WKT\n,x,POINT (1 2)\n");
        ogr.convert("a.shp odd.csv -oo KEEP_GEOM_COLUMNS=NO -lco ENCODING=UTF-8");
        assertThat(Run.of(MEASURE, folder.resolve("a.shp")).rows().get(0))
                .containsEntry("FID", "")
                .containsValue("x");
    }

    @Test
    void aShapefileCutShortIsRefused() throws Exception {
        ogr.convert("a.shp line.json -lco ENCODING=UTF-8");
        byte[] bytes = Files.readAllBytes(folder.resolve("a.shp"));
        Run.of(MEASURE, Files.write(folder.resolve("a.shp"), Arrays.copyOf(bytes, bytes.length - 8)))
                .isRefusedWith("a.shp: GDAL");
    }

    @Test
    void nothingThatAFileRefersToIsFetched() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 9, InetAddress.getByName("127.0.0.1"))) {
            String url = "http://127.0.0.1:" + server.getLocalPort() + "/a";
            String vrt = "<OGRVRTDataSource><OGRVRTLayer name='a'><SrcDataSource>/vsicurl/" + url
                    + ".csv</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>";
            for (String name : List.of("a.vrt", "a.gpkg", "a.kml", "a.shp", "a.xlsx")) {
                Run.of(MEASURE, write(name, vrt)).isRefusedWith("XML");
            }
            Run.of(MEASURE, "/vsicurl/" + url + ".gpkg").isRefusedWith("no such file");
            String kml = "<!--" + vrt + "--><kml xmlns='http://www.opengis.net/kml/2.2'><Document><NetworkLink><Link>"
                    + "<href>" + url + ".kml</href></Link></NetworkLink><Placemark><name>é</name><styleUrl>" + url
                    + ".kml#s</styleUrl><Point><coordinates>1,2</coordinates></Point></Placemark></Document></kml>";
            Run run = Run.of(MEASURE, Files.writeString(folder.resolve("b.kml"), kml, UTF_16));
            assertThat(run.rows())
                    .singleElement()
                    .satisfies(row -> assertThat(row).containsEntry("Name", "é"));
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }
}
