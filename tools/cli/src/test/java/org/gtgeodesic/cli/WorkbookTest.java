package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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

/** Cells whose format gives their number its meaning. Day 43832 is 2 January 2020, and so is 42370 from 1904. */
@Timeout(120)
class WorkbookTest {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
    private static final String COPY = "inverse-features --format csv";

    /** The format is a code, or the number of a built-in one. */
    private record Cell(String header, double value, String format) {}

    @TempDir
    private Path folder;

    @BeforeAll
    static void needsGdal() {
        Ogr.assumeInstalled();
    }

    private Path workbook(boolean from1904, Cell... cells) throws IOException {
        StringBuilder formats = new StringBuilder();
        StringBuilder styles = new StringBuilder();
        StringBuilder header = new StringBuilder();
        StringBuilder row = new StringBuilder();
        for (int i = 0; i < cells.length; i++) {
            boolean builtIn = cells[i].format.matches("[1-9]\\d");
            formats.append("<numFmt numFmtId='%s' formatCode='%s'/>".formatted(164 + i, cells[i].format));
            styles.append("<xf numFmtId='%s'/>".formatted(builtIn ? cells[i].format : 164 + i));
            header.append("<c r='%c1' t='inlineStr'><is><t>%s</t></is></c>".formatted('A' + i, cells[i].header));
            String value = Double.toString(cells[i].value).replaceFirst("\\.0$", "");
            row.append("<c r='%c2' s='%s'><v>%s</v></c>".formatted('A' + i, i + 1, value));
        }
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/worksheets/sheet1.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml'/></Types>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + SCHEMAS
                        + "officeDocument/2006/relationships/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + SCHEMAS
                        + "officeDocument/2006/relationships'><workbookPr date1904='" + from1904
                        + "'/><sheets><sheet name='legs' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><numFmts>" + formats + "</numFmts><cellXfs><xf numFmtId='0'/>" + styles
                        + "</cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                "<worksheet" + MAIN + "><sheetData><row r='1'>" + header + "</row><row r='2'>" + row
                        + "</row></sheetData></worksheet>");
        Path file = folder.resolve("legs.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private Path leg(boolean from1904, Cell... more) throws IOException {
        Cell[] cells = new Cell[4 + more.length];
        cells[0] = new Cell("lon1", 13.405 / 24, "[h]\"°\"mm\\:ss\" W\"");
        cells[1] = new Cell("lat1", 0, "46");
        cells[2] = new Cell("lon2", 37.6175 / 24, "h:mm:ss");
        cells[3] = new Cell("lat2", 0, "0.0 \"deg\"");
        System.arraycopy(more, 0, cells, 4, more.length);
        return workbook(from1904, cells);
    }

    @Test
    void anAngleKeptAsATimeHasADegreeForEachHour() throws IOException {
        Run run = Run.of(COPY, leg(false, new Cell("south", -0.5125 / 24, "[h]:mm:ss")));
        assertThat(run.number(0, "distance")).isCloseTo(6378137 * Math.toRadians(13.405 + 37.6175), within(1e-6));
        assertThat(run.rows().get(0).get("south")).endsWith("-00:30:45");
    }

    @Test
    void datesAndDurationsKeepTheirValueInAnyFormat() throws Exception {
        Path file = leg(
                false,
                new Cell("day", 43832, "14"),
                new Cell("minutes", 43832.75, "m/d/yy h:mm"),
                new Cell("hidden", 43832.5, "[$-409]DD/MM/YYYY;@"),
                new Cell("early", 1, "yyyy"),
                new Cell("duration", 1.25, "46"),
                new Cell("yards", 1500.5, "0.0 \"yds\""),
                new Cell("count", 7, "000_ ;[Red]\\-000"));
        assertThat(Run.of(COPY, file).rows().get(0))
                .containsAllEntriesOf(Map.of(
                        "day", "2020-01-02",
                        "minutes", "2020-01-02T18:00:00",
                        "hidden", "2020-01-02T12:00:00",
                        "early", "1900-01-01",
                        "duration", "30:00:00",
                        "yards", "1500.5"));
        Run.of("inverse-features", file, "-o", folder.resolve("a.gpkg")).text();
        assertThat(new Ogr(folder).info("-so a.gpkg a")).contains("day: Date ", "minutes: DateTime", "count: Integer");
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        assertThat(Run.of(COPY, leg(true, new Cell("day", 42370, "14"))).rows().get(0))
                .containsEntry("day", "2020-01-02");
    }
}
