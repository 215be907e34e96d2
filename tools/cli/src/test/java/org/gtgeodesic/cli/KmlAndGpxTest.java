package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What GDAL, left to itself, would change or lose in these formats. */
@Timeout(120)
class KmlAndGpxTest {
    private static final String COPY = "densify --max-segment-length 1000km --format csv";
    private static final String WAYPOINT = "<wpt lat='1' lon='2'/>";
    private static final String TRACK = "<trk><trkseg><trkpt lat='1' lon='2'><ele>1500</ele>"
            + "<time>2020-01-02T03:04:05Z</time></trkpt><trkpt lat='1.5' lon='2'/></trkseg></trk>";
    private static final String PLACEMARK = """
            <Placemark id='p1'><name>own</name><ExtendedData>
            <Data name='名前'><value>東</value></Data><Data name='住所'><value>京</value></Data>
            <Data name='a b'><value>007</value></Data><Data name='a-b'><value><![CDATA[<&>]]></value></Data>
            <Data name='name'><value>other</value></Data>
            </ExtendedData><Point><coordinates>1,2</coordinates></Point></Placemark>""";
    private static final Map<String, String> FIELDS =
            Map.of("Name", "own", "名前", "東", "住所", "京", "a b", "007", "a-b", "<&>", "name", "other");

    @TempDir
    private Path folder;

    @BeforeAll
    static void needsGdal() {
        Ogr.assumeInstalled();
    }

    private Path gpx(String content) throws IOException {
        return Files.writeString(
                folder.resolve("a.gpx"),
                "<gpx version='1.1' xmlns='http://www.topografix.com/GPX/1/1' xmlns:a='urn:a'>" + content + "</gpx>");
    }

    private static String kml(String content) {
        return "<kml xmlns='http://www.opengis.net/kml/2.2'><Document>" + content + "</Document></kml>";
    }

    @Test
    void kmlFieldsKeepTheirNamesAndStayApart() throws IOException {
        Run run = Run.piping(kml(PLACEMARK), COPY, "-");
        assertThat(run.rows().get(0)).containsAllEntriesOf(FIELDS);
        assertThat(run.err()).contains("ids of its placemarks are not read");
    }

    @Test
    void soDoThoseOfAKmzWithSeveralDocuments() throws IOException {
        Path file = folder.resolve("a.kmz");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : new String[] {"doc", "more"}) {
                zip.putNextEntry(new ZipEntry(name + ".kml"));
                zip.write(kml("<name>" + name + "</name>" + PLACEMARK).getBytes(UTF_8));
            }
        }
        assertThat(Run.of(COPY, file, "--layer", "doc").rows().get(0)).containsAllEntriesOf(FIELDS);
    }

    @Test
    void theTimesOfAKmlTrackAreToldOf() {
        String track = "<Placemark><gx:Track xmlns:gx='http://www.google.com/kml/ext/2.2'>"
                + "<when>2020-01-02T03:04:05Z</when><when>2020-01-02T03:04:06Z</when>"
                + "<gx:coord>1 2 3</gx:coord><gx:coord>1 3 3</gx:coord></gx:Track></Placemark>";
        Run run = Run.piping(kml(track), COPY, "-");
        assertThat(run.rows()).hasSize(1);
        assertThat(run.err()).contains("without the times of their points");
    }

    @Test
    void gpxExtensionsStayAsTyped() throws IOException {
        Path file = gpx("<wpt lat='1' lon='2'><extensions><a:id>11234567890</a:id><a:depth>12 ft</a:depth>"
                + "<a:code>007</a:code><a:pulse><a:hr>120</a:hr></a:pulse></extensions></wpt>");
        assertThat(Run.of(COPY, file).rows().get(0))
                .containsAllEntriesOf(Map.of(
                        "a_id", "11234567890",
                        "a_depth", "12 ft",
                        "a_code", "007",
                        "a_pulse", "<a:hr>120</a:hr>",
                        "wkt", "POINT (2.0 1.0)"));
    }

    @Test
    void aMissingHeightIsNotZeroAndTimesAreToldOf() throws IOException {
        Path file = gpx(TRACK);
        Run run = Run.of("measure --format geojson", file);
        assertThat(run.json().at("/features/0/geometry/coordinates")).hasToString("[[[2.0,1.0,1500.0],[2.0,1.5]]]");
        assertThat(run.err()).contains("points' time; --layer track_points");
        Run points = Run.of(COPY, file, "--layer", "track_points");
        assertThat(points.rows().get(0)).containsEntry("time", "2020-01-02T03:04:05Z");
        assertThat(points.rows().get(1)).containsEntry("ele", "");
        assertThat(points.err()).isEmpty();
        assertThat(Run.of("measure", file, "-o", folder.resolve("b.gpx")).err()).contains("only some vertices");
        assertThat(folder.resolve("b.gpx")).content().doesNotContain("<ele>");
    }

    @Test
    void aSegmentOfOnePointHasNoLength() throws IOException {
        Run run = Run.of(
                "measure --format csv",
                gpx("<trk><trkseg><trkpt lat='0' lon='0'/><trkpt lat='0' lon='1'/></trkseg><trkseg/>"
                        + "<trkseg><trkpt lat='0' lon='5'/></trkseg></trk>"));
        assertThat(run.rows().get(0).get("length")).startsWith("111319.49079");
        assertThat(run.rows().get(0).get("wkt")).startsWith("MULTILINESTRING (").contains("(5.0 0.0, 5.0 0.0)");
        assertThat(run.err()).contains("only one point");
    }

    @Test
    void otherLayersAndInputsAreNotOverwritten() throws IOException {
        String point = "wkt\nPOINT (3 4)\n";
        Run.piping(point, "densify - -o", gpx(WAYPOINT + TRACK)).isRefusedWith("waypoints and tracks would be lost");
        Run.piping(point, "densify - -o", gpx(TRACK)).isRefusedWith("tracks would be lost");
        Path file = gpx(TRACK);
        Run.of("measure", file, "-o", folder.resolve("./a.gpx")).isRefusedWith("it is an input");
        assertThat(file).content().contains(TRACK);
        Run.piping(point, "densify - -o", gpx(WAYPOINT)).text();
        assertThat(file).content().contains("lat=\"4.0\"");
        Path folders = Files.writeString(
                folder.resolve("a.kml"),
                kml("<Folder><name>A</name>" + PLACEMARK + "</Folder><Folder><name>B</name>" + PLACEMARK
                        + "</Folder>"));
        Run.piping(point, "densify - -o", folders).isRefusedWith("A and B would be lost");
    }
}
