package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.gtgeodesic.cli.read.LayerChoice;
import org.gtgeodesic.cli.read.LayerFile;
import org.gtgeodesic.cli.read.ReadOptions;
import org.gtgeodesic.internal.request.Caller;
import org.junit.jupiter.api.Test;

class WarningSummaryTest {
    private static LayerFile thousandRows() throws IOException {
        byte[] text = ("wkt\n\n" + "POINT (0 0)\n".repeat(1000)).getBytes(UTF_8);
        ReadOptions.WantedColumns none = new ReadOptions.WantedColumns(List.of(), List.of());
        ReadOptions options = new ReadOptions(null, null, new LayerChoice("--layer", null), none, false, note -> {});
        return LayerFile.open("-", new ByteArrayInputStream(text), options);
    }

    @Test
    void eachKindHasItsCountAndItsFirstRowsAndNamesOptions() throws IOException {
        try (LayerFile layer = thousandRows()) {
            Caller caller = new CommandLineCaller(true, (warning, row) -> layer.note(row, warning));
            for (long row = 1000; row >= 1; row--) {
                caller.warn(row, "it was taken the short way; line_type=straight takes it as drawn");
            }
            caller.warn(7, "its edges cross");
            assertThat(layer.summary())
                    .containsExactly(
                            "standard input, 1000 rows (line 3, line 4, line 5, line 6, line 7, line 8, line 9, line 10,"
                                    + " line 11, line 12 and 990 more): it was taken the short way;"
                                    + " --line-type straight takes it as drawn",
                            "standard input, line 9: its edges cross");
        }
    }

    @Test
    void aGuessIsToldAndTheRunSucceeds() {
        String box = "\"POLYGON((-170 -50,170 -50,170 60,-170 60,-170 -50))\"\n";
        Run run = Run.piping("wkt\n" + box + "POINT (0 0)\n" + box, "measure - --format csv");
        assertThat(run.rows()).hasSize(3);
        assertThat(run.err())
                .startsWith("geodesic: standard input, 2 rows (line 2, line 4): ")
                .contains("--line-type straight")
                .hasLineCount(1);
    }

    @Test
    void featuresThatShareALineAreNamedByNumber() {
        String feature = "{\"type\":\"Feature\",\"properties\":{},\"geometry\":{\"type\":\"Polygon\","
                + "\"coordinates\":[[[0,0],[1,1],[1,0],[0,1],[0,0]]]}}";
        String json = "{\"type\":\"FeatureCollection\",\"features\":[" + feature + "," + feature + "]}";
        assertThat(Run.piping(json, "measure - --format csv").err()).contains("2 rows (line 1, feature 2)");
    }

    @Test
    void theKindsAreBoundedToo() throws IOException {
        try (LayerFile layer = thousandRows()) {
            for (long row = 1; row <= 1000; row++) {
                layer.note(row, "kind " + row);
            }
            assertThat(layer.summary()).hasSize(51).last().asString().contains("950 rows", "further kinds");
        }
    }
}
