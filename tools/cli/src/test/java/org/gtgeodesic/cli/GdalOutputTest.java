package org.gtgeodesic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.cli.GeoJsonInputTest.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that GDAL judges. Densify leaves points as they are, and so serves to copy. */
@Timeout(120)
class GdalOutputTest {
    private static final String COPY = "densify - --output";
    private static final String POINT = "name,wkt\na,POINT (1 2)\n";
    private static final String TYPED = json("""
            {'type':'FeatureCollection','features':[
            {'type':'Feature','id':5,'geometry':{'type':'Point','coordinates':[0.30000000000000004,0.012345678901234567,5.5]},
             'properties':{'label':'東京 <&>','real':0.30000000000000004,'long':9007199254740993,'flag':true,
                           'day':'2020-01-02','slashes':'2020/01/02','nested':{'a':[1]},'end':'LHR'}},
            {'type':'Feature','id':9,'geometry':{'type':'Point','coordinates':[179.99999999999997,2.0,0.0]},
             'properties':{'label':'','real':1.2345678901234568E12,'long':null,'flag':false,
                           'day':null,'slashes':null,'nested':null,'end':null}}]}
            """);

    @TempDir
    private Path folder;

    private Ogr ogr;

    @BeforeAll
    static void needsGdal() {
        Ogr.assumeInstalled();
    }

    @BeforeEach
    void start() {
        ogr = new Ogr(folder);
    }

    private Run write(String input, String name, String... options) {
        Run run = Run.piping(input, COPY + " '" + folder.resolve(name) + "' " + String.join(" ", options));
        assertThat(run.text()).isEmpty();
        return run;
    }

    @Test
    void aGeoPackageLosesNothing() throws Exception {
        assertThat(write(TYPED, "a.gpkg").err()).isEmpty();
        assertThat(ogr.info("-al a.gpkg"))
                .contains("Layer name: a\n", "Geometry: 3D Point", "ID[\"EPSG\",4326]", "OGRFeature(a):9")
                .contains("long (Integer64) = 9007199254740993", "flag (Integer(Boolean)) = 1", "day: Date")
                .contains(
                        "slashes: String",
                        "label (String) = 東京 <&>",
                        "label (String) = \n",
                        "long (Integer64) = (null)");
        assertThat(Run.of("densify --format geojson", folder.resolve("a.gpkg")).json())
                .isEqualTo(new Run(0, TYPED, "").json());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.shp", "a.shp.zip", "a.fgb", "a.kml"})
    void theOthersKeepEveryDigitAndSayWhatTheyLose(String name) throws Exception {
        assertThat(write(TYPED, name).err()).contains("became text", "nested");
        assertThat(ogr.info("-al " + name)).contains("Feature Count: 2", "東京 <&>", "POINT Z");
        Map<String, String> row =
                Run.of("densify --format csv", folder.resolve(name)).rows().get(0);
        assertThat(row)
                .containsAllEntriesOf(Map.of(
                        "id", "5",
                        "real", "0.30000000000000004",
                        "long", "9007199254740993",
                        "flag", "true",
                        "day", "2020-01-02",
                        "end", "LHR",
                        "wkt", "POINT Z (0.30000000000000004 0.012345678901234567 5.5)"));
    }

    @Test
    void gpxHoldsWaypointsWithTheirHeightAndTracks() throws Exception {
        assertThat(write("time,wkt\n5 h,POINT Z (1 2 30)\nnone,\n", "a.gpx").err())
                .contains("time (now time_2)", "1 was left out");
        assertThat(ogr.info("a.gpx waypoints")).contains("ele (Real) = 30", "POINT (1 2)");
        assertThat(folder.resolve("a.gpx")).content().contains(">5 h<");
        write("wkt\n\"LINESTRING (0 0, 1 0)\"\n\"LINESTRING (179 0, -179 0)\"\n", "b.gpx");
        assertThat(ogr.info("-so b.gpx tracks")).contains("Feature Count: 2");
        Run.piping(GeoJsonInputTest.TRIANGLE, COPY, folder.resolve("c.gpx"))
                .isRefusedWith("GPX cannot hold", "Polygon");
    }

    @Test
    void theCrsAndMeasuresAreKeptOrTheChangeIsTold() throws Exception {
        String grid = "wkt\nSRID=3857;POINT M (111319.49079327357 0 7)\n";
        for (String name : new String[] {"a.gpkg", "a.shp", "a.fgb"}) {
            assertThat(write(grid, name).err()).isEmpty();
            assertThat(ogr.info("-al " + name))
                    .contains("ID[\"EPSG\",3857]", "POINT M (111319.490793274 0.0 7)")
                    .doesNotContain("(String)", "(Real)");
        }
        assertThat(write(grid, "a.kml").err()).contains("transformed", "no M");
        assertThat(ogr.info("-al a.kml")).containsPattern("POINT \\(1(\\.0)? 0");
    }

    @Test
    void namesAndMixedTypesAreWarnedAbout() throws Exception {
        String point = "'geometry':{'type':'Point','coordinates':[1,2]}}";
        String text = json("{'type':'Feature','properties':{'население':1,'population_1':2,'population_2':3}," + point
                + "{'type':'Feature','properties':{'население':'many'}," + point);
        assertThat(write(text, "a.shp").err())
                .contains("население (now насел)", "population_2 (now populati_2)", "became text: насел");
        assertThat(ogr.info("-al a.shp")).contains("насел (String) = many", "populati_2 (Integer) = 3");
    }

    @Test
    void aGeoPackageKeepsItsOtherLayers() throws Exception {
        Files.writeString(folder.resolve("old.json"), GeoJsonInputTest.TRIANGLE);
        ogr.convert("data.gpkg old.json -nln zones");
        assertThat(write(POINT, "data.gpkg").err()).isEmpty();
        write(POINT, "data.gpkg", "--output-layer", "more");
        assertThat(write(POINT + "b,POINT (3 4)\n", "data.gpkg").err()).contains("replacing its layer data");
        assertThat(ogr.info("-q data.gpkg")).contains("zones (Polygon)", "more (Point)", "data (Point)");
        assertThat(ogr.info("-so data.gpkg data")).contains("Feature Count: 2");
        assertThat(ogr.info("data.gpkg zones")).contains("POLYGON ((0 0,9 0,0 9,0 0))");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gpkg", "a.zip", "a.shp", "a.fgb"})
    void anInputIsNotReplacedUnasked(String name) throws IOException {
        write(POINT, name);
        Path file = folder.resolve(name);
        byte[] before = Files.readAllBytes(file);
        Run.of("measure", file, "-o", file).isRefusedWith("it is an input");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void anInputMayGainALayer() throws Exception {
        write(POINT, "a.gpkg");
        Path file = folder.resolve("a.gpkg");
        Run.of("measure --output-layer measured", file, "-o", file).text();
        assertThat(ogr.info("-q a.gpkg")).contains("a (Point)", "measured (Point)");
    }

    @Test
    void aZipKeepsItsOtherMembers() throws Exception {
        Path file = folder.resolve("a.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String member : new String[] {"docs/notes.txt", "a.qix"}) {
                zip.putNextEntry(new ZipEntry(member));
                zip.write('x');
            }
        }
        write(POINT, "a.zip", "--output-layer", "other");
        write(POINT, "a.zip");
        assertThat(write(POINT + "b,POINT (3 4)\n", "a.zip").err()).contains("replacing its layer a");
        assertThat(ogr.info("-so /vsizip/a.zip a")).contains("Feature Count: 2");
        assertThat(ogr.info("-so /vsizip/a.zip other")).contains("Feature Count: 1");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("docs/notes.txt"))).hasContent("x");
            assertThat(zip.getEntry("a.qix")).isNull();
        }
        Run.piping(POINT, COPY, Files.writeString(file, "PK damaged")).isRefusedWith("cannot be kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.shp", "a.kml"})
    void numbersTooLongToSpellBecomeTextAndPaddingIsToldOf(String name) {
        String text = json("{'type':'Feature','geometry':{'type':'Point','coordinates':[1,2]},'properties':"
                + "{'huge':1.7976931348623157e308,'tiny':1.5e-100,'wide':-1.5e70,'padded':' a '}}");
        assertThat(write(text, name).err())
                .contains("became text: huge, tiny" + System.lineSeparator(), "spaces around a text");
        Run run = Run.of("densify --format csv", folder.resolve(name));
        assertThat(run.number(0, "huge")).isEqualTo(Double.MAX_VALUE);
        assertThat(run.number(0, "tiny")).isEqualTo(1.5e-100);
        assertThat(run.number(0, "wide")).isEqualTo(-1.5e70);
    }

    @Test
    void polygonsAmongMultiPolygonsMakeALayerOfThose() throws Exception {
        write("wkt\n\"POLYGON ((0 0,1 0,0 1,0 0))\"\n\"MULTIPOLYGON (((0 0,1 0,0 1,0 0)))\"\n", "a.gpkg");
        assertThat(ogr.info("-al a.gpkg")).contains("Geometry: Multi Polygon").doesNotContain(" POLYGON");
    }

    @Test
    void aGeoPackageThatIsOpenOrDamagedIsLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.gpkg"), "SQLite format 3\0 damaged");
        Run.piping(POINT, COPY, file).isRefusedWith("a.gpkg");
        Files.writeString(folder.resolve("a.gpkg-wal"), "");
        Run.piping(POINT, COPY, file).isRefusedWith("another program has it open");
        assertThat(file).hasContent("SQLite format 3\0 damaged");
    }

    @Test
    void aShapefileIsReplacedWholeOrNotAtAll() throws IOException {
        for (String name : new String[] {"a.shp", "a.DBF", "a.qix", "a.sbn", "a.qml"}) {
            Files.writeString(folder.resolve(name), "old");
        }
        Path file = folder.resolve("a.shp");
        Run.piping(POINT + "b,POINT (x)\n", COPY, file).isRefusedWith("line 3");
        Run.piping(POINT + "b,\"LINESTRING (0 0, 1 1)\"\n", COPY, file).isRefusedWith("LineString and Point");
        Files.createDirectory(folder.resolve("a.cpg"));
        Run.piping(POINT, COPY, file).isRefusedWith("cannot replace a.cpg");
        Files.delete(folder.resolve("a.cpg"));
        assertThat(folder.toFile().listFiles())
                .hasSize(5)
                .allSatisfy(old -> assertThat(old).hasContent("old"));
        write(POINT, "a.shp");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("a.shp", "a.shx", "a.dbf", "a.prj", "a.cpg", "a.qml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.gpkg", "a.shp", "a.fgb"})
    void anEmptyResultKeepsItsColumns(String name) throws Exception {
        Run.piping("lon1,lat1,lon2,lat2\n", "inverse-features - -o", folder.resolve(name))
                .text();
        assertThat(ogr.info("-al " + name)).contains("distance: Real").doesNotContain("OGRFeature");
    }
}
