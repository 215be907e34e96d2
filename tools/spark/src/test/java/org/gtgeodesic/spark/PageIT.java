package org.gtgeodesic.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the SQL of docs/spark.md, beside Sedona and with the serializer that Sedona asks for. A {@code text} block holds the
 * rows of the statement before it.
 */
class PageIT {
    private static final Pattern BLOCK =
            Pattern.compile("```sql\n(.*?)```\n(?:\\s*```text\n(.*?)```)?", Pattern.DOTALL);
    private static final List<String> OPTIONS = List.of(
            "--master=local[2]",
            "--jars=" + SparkProcesses.TARGET.resolve("sedona.jar") + "," + SparkProcesses.JAR,
            "--conf=spark.sql.extensions=org.apache.sedona.sql.SedonaSqlExtensions,org.gtgeodesic.spark.GeodesicExtensions",
            "--conf=spark.serializer=org.apache.spark.serializer.KryoSerializer",
            "--conf=spark.kryo.registrator=org.apache.sedona.core.serde.SedonaKryoRegistrator");

    @TempDir
    private Path folder;

    @Test
    void everyExampleGivesWhatThePageShows() throws Exception {
        String page = Files.readString(Path.of(System.getProperty("root.directory"), "docs/spark.md"));
        List<MatchResult> blocks = BLOCK.matcher(page).results().toList();
        List<String> statements = new ArrayList<>();
        List<Integer> lastOfBlock = new ArrayList<>();
        for (MatchResult block : blocks) {
            statements.addAll(List.of(block.group(1).split(";\n")));
            lastOfBlock.add(statements.size() - 1);
        }
        try (SparkProcesses spark = new SparkProcesses(folder)) {
            spark.submit(OPTIONS, statements);
            List<String> results = spark.results();
            assertThat(results).hasSameSizeAs(statements).hasSizeGreaterThan(5);
            for (int i = 0; i < blocks.size(); i++) {
                String shown = blocks.get(i).group(2);
                assertThat(results.get(lastOfBlock.get(i)))
                        .as(blocks.get(i).group(1))
                        .isEqualToNormalizingWhitespace(shown == null ? "" : shown);
            }
        }
    }
}
