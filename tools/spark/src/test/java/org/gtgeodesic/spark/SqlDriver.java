package org.gtgeodesic.spark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Runs each argument as SQL, and writes its rows to a file. */
public final class SqlDriver {
    private SqlDriver() {}

    public static void main(String[] statements) throws IOException {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            for (int i = 0; i < statements.length; i++) {
                Files.writeString(
                        Path.of(resultFile(i)),
                        spark.sql(statements[i]).collectAsList().stream()
                                .map(row -> row.mkString("\t"))
                                .collect(joining("\n")));
            }
        }
    }

    static String resultFile(int statement) {
        return "result-" + statement + ".txt";
    }
}
