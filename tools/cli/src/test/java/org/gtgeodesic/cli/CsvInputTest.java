package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvInputTest {
    private static final String INVERSE = "inverse-features --features - --format csv";
    private static final String MEASURE = "measure --features - --format csv";
    private static final String HEADER = "name,lon1,lat1,lon2,lat2\n";
    private static final String CLEAN = HEADER + "Zürich’s,-0.5,0,0.5,0\n007,8.5,47.25,-3.5,40.5\n";

    /** One degree of the equator, which is a circle of radius 6378137 m. */
    private static final double DEGREE = 6378137 * Math.PI / 180;

    private static void assertReadsAsClean(Run run) {
        assertThat(run.number(0, "distance")).isCloseTo(DEGREE, within(1e-8));
        assertThat(run.rows()).extracting(row -> row.get("name")).containsExactly("Zürich’s", "007");
        assertThat(run.text()).isEqualTo(Run.piping(CLEAN, INVERSE).text());
    }

    static List<String> savedForms() {
        String semicolons = CLEAN.replace(',', ';').replace('.', ',');
        return List.of(
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", ", "),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\""),
                semicolons,
                "sep=;\n" + semicolons,
                "Routes, by distance\nExported;2026\n\n" + semicolons,
                "Distance,,,,\n,,,,\n" + CLEAN,
                "\n\n" + CLEAN.replace("\n", "\n,,,,\n \n"),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replaceAll("(?m)^", ","),
                CLEAN.replace(HEADER, " name , LON1 ,Lat1,\u00A0lon2,lat2 \n"),
                CLEAN + "\032");
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everySavedFormGivesTheCleanResult(String text) {
        assertReadsAsClean(Run.piping(text, INVERSE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAndWithoutAMark(String name) {
        assertReadsAsClean(Run.piping(CLEAN.getBytes(Charset.forName(name)), INVERSE));
        assertReadsAsClean(Run.piping(("\uFEFF" + CLEAN).getBytes(Charset.forName(name)), INVERSE));
    }

    @Test
    void saysWhenItAssumesACodePage() {
        Run run = Run.piping(CLEAN.getBytes(Charset.forName("windows-1252")), INVERSE);
        assertReadsAsClean(run);
        assertThat(run.err()).contains("read as Windows-1252");
        byte[] polish = (HEADER + "Łódź,0,0,1,1\n").getBytes(Charset.forName("windows-1250"));
        assertThat(Run.piping(polish, INVERSE, "--encoding", "cp1250").text()).contains("Łódź");
    }

    @Test
    void anAccentFarIntoTheFileStillDecidesTheEncoding() {
        byte[] late = (HEADER + "a,0,0,1,1\n".repeat(20_000) + "é,0,0,1,1\n").getBytes(ISO_8859_1);
        assertThat(Run.piping(late, INVERSE).text()).contains("\né,");
    }

    @Test
    void refusesDamagedAndBinaryFiles() {
        byte[] damaged = CLEAN.getBytes(UTF_8);
        damaged[damaged.length - 5] = (byte) 0xE9;
        Run.piping(damaged, INVERSE).isRefusedWith("line 3", "not valid UTF-8");
        Run.piping((HEADER + "Москва,0,0,1,1\n").getBytes(Charset.forName("windows-1251")), INVERSE)
                .isRefusedWith("line 2", "--encoding");
        Run.piping("PK\3\4\0\0\0\0 sheet", INVERSE).isRefusedWith("cannot unpack");
        Run.piping((HEADER + "\353 D\303\242m\303\264,0,0,1,1\n").getBytes(ISO_8859_1), INVERSE)
                .isRefusedWith("line 2", "not valid UTF-8");
        Run.piping("<gml/>", INVERSE).isRefusedWith("XML");
    }

    @Test
    void anErrorGivesTheLineThatAnEditorShows() {
        Run.piping("Title\n\n" + HEADER + "\"two\nlines\",0,0,1,1\n\nb,0,95,1,1\n", INVERSE)
                .isRefusedWith("standard input, line 7, row 2: column lat1", "95");
    }

    @Test
    void refusesRowsThatCouldBeMisread() {
        Run.piping(HEADER + "a,0,5,0,1,1\n", INVERSE).isRefusedWith("line 2", "6 cells, but the header has 5");
        Run.piping(CLEAN + "\"a,0,0,1,1\n\"b\",0,0,1,1\n", INVERSE).isRefusedWith("line 4", "quote");
        Run.piping("lon1,lat1,lon2,lat2,lat2\n0,0,1,1,2\n", INVERSE).isRefusedWith("two columns are named lat2");
        Run.piping("lon1,lat1,lon2\n0,0,1\n", INVERSE)
                .isRefusedWith("standard input has no column lat2 (--lat2-column)");
        Run.piping("lon;lat;azimuth;distance\n0,5;0;90;1.500\n", "direct-features --features -")
                .isRefusedWith("line 2", "column distance: 1.500 is ambiguous");
    }

    @Test
    void keepsColumnsThatHaveNoNameOrTheSameName() {
        Run run = Run.piping(",note,note,lon1,lat1,lon2,lat2,last\n7,a,b,0,0,1,1\n", INVERSE);
        assertThat(run.rows().get(0))
                .containsAllEntriesOf(Map.of("column_1", "7", "note", "a", "note_2", "b", "last", ""));
        assertThat(run.err()).contains("line 2: the row has 7 cells");
    }

    @Test
    void findsAHeaderOfOwnNamesBelowATitle() {
        Run run = Run.piping(
                "Survey;of;May;2026;by;hand\nA;B;C;D\n0;0;1;0\n",
                INVERSE + " --lon1-column a --lat1-column b --lon2-column c --lat2-column d");
        assertThat(run.number(0, "distance")).isCloseTo(DEGREE, within(1e-8));
    }

    @Test
    void aHeaderAloneGivesAHeaderAlone() {
        assertThat(Run.piping(HEADER, INVERSE).text()).startsWith("name,lon1").hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "WKT\n\"LINESTRING (0 0, 1 0)\"",
                "id;the_geom\n1;linestring z(0 0 5,1 0 6)",
                "shape,route\nround,\"SRID=4326;MULTILINESTRING((0 0,1 0))\"",
                "wkt\nLINESTRING(0 0,1 0)"
            })
    void findsTheWktColumn(String text) {
        assertThat(Run.piping(text, MEASURE).number(0, "length")).isCloseTo(DEGREE, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"POINT (1)", "POINT (1 2) POINT (3 4)", "POLYGON ((0 0, 1 0))", "SRID=3857;POINT (1 2)"})
    void badWktIsABadRow(String wkt) {
        String text = "wkt\nPOINT (0 0)\n\"" + wkt + "\"\n";
        Run.piping(text, MEASURE).isRefusedWith("line 3, row 2: column wkt", wkt);
        List<Map<String, String>> kept =
                Run.piping(text, MEASURE, "--bad-rows", "keep").rows();
        assertThat(kept.get(0).get("error")).isEmpty();
        assertThat(kept.get(1).get("error")).contains(wkt);
    }

    @Test
    void xAndYArePositionsInAProjectedCrs() {
        String text = "X;Y;azimuth;distance\n111319,49079327357;0;90;0\n";
        String command = "direct-features --features - --format csv --crs";
        assertThat(Run.piping(text, command, "EPSG:3857").number(0, "lon1")).isCloseTo(1, within(1e-12));
        Run.piping(text.replace(";0;", ";5 km;"), command, "3857").isRefusedWith("line 2", "column Y: 5 km");
        Run.piping(text, command, "EPSG:1").isRefusedWith("--crs", "EPSG:1");
        Run.piping(text, command, "EPSG:4978").isRefusedWith("--crs", "EPSG:4978", "geographic or projected");
        Run inGrads = Run.piping("x,y,x2,y2\n0,50,0,50\n", INVERSE, "--crs", "EPSG:4807");
        assertThat(inGrads.number(0, "lat1")).isCloseTo(45, within(1e-12));
        assertThat(inGrads.err()).contains("x2 is read as degrees");
    }

    @Test
    void aGeographicCrsGivesATableItsEllipsoid() {
        Run run = Run.piping("lon,lat,lon2,lat2\n0,0,1,0\n", INVERSE, "--crs", "EPSG:4230");
        assertThat(run.number(0, "distance")).isCloseTo(6378388 * Math.PI / 180, within(1e-8));
    }

    @Test
    void sizesHaveLimits() {
        Run.piping(HEADER + "x".repeat(1_000_001) + ",0,0,1,1\n", INVERSE)
                .isRefusedWith("line 2", "column name is longer than 1000000");
        Run.piping(CLEAN + "\"" + "x\n".repeat(2_100_000), INVERSE).isRefusedWith("line 4", "longer than 4000000");
        Run.piping("lon,lat" + ",c".repeat(20_000), INVERSE).isRefusedWith("more than 16384 columns");
        Run.piping("wkt\n" + "GEOMETRYCOLLECTION(".repeat(50_000), MEASURE).isRefusedWith("nested more than 100");
    }

    @Property(seed = "8", tries = 100)
    void anyCellPassesThroughAsTyped(
            @ForAll @Size(min = 1, max = 3)
                    List<
                                    @StringLength(max = 6)
                                    @Chars({'0', 'x', 'é', ' ', ',', ';', '\t', '"', '\n', '\r', '=', '-', '|', '\0'})
                                    String>
                            names,
            @ForAll @IntRange(max = 2) int dialect) {
        char separator = ",;\t".charAt(dialect);
        CSVFormat format = CSVFormat.EXCEL.builder().setDelimiter(separator).get();
        StringBuilder text = new StringBuilder(HEADER.replace(',', separator));
        names.forEach(name -> text.append(format.format(name, 0, 0, 1, 0)).append('\n'));
        // Once through our own CSV, guard and all, and then out as JSON.
        String ours = Run.piping(text.toString(), INVERSE).text();
        assertThat(Run.piping(ours, "inverse-features --features - --format geojson")
                        .json()
                        .findValuesAsText("name"))
                .isEqualTo(names);
    }

    @Property(seed = "8", tries = 200)
    void anyDamageEndsInAResultOrAMessage(
            @ForAll @StringLength(max = 25) @Chars({'0', '1', ',', ';', '"', '\n', '\r', ' ', '\0', '\'', '{'})
                    String noise,
            @ForAll boolean before) {
        Run run = Run.piping(before ? noise + CLEAN : CLEAN + noise, INVERSE);
        assertThat(run.status()).as(run.err()).isIn(0, 2);
    }
}
