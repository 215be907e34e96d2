package org.gtgeodesic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The outcome of one command line. */
record Run(int status, String out, String err) {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    /** Splits at spaces outside single quotes. */
    static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .toList();
    }

    static Run of(String line, Object... more) {
        return piping("", line, more);
    }

    static Run piping(String input, String line, Object... more) {
        return piping(input.getBytes(UTF_8), line, more);
    }

    /** Runs in this JVM. Each further argument, such as a path, is one word. */
    static Run piping(byte[] input, String line, Object... more) {
        String[] args = Stream.concat(words(line).stream(), Stream.of(more).map(String::valueOf))
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(args, new Console(new ByteArrayInputStream(input), out, err, false));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Returns the output of a run that must have succeeded. */
    String text() {
        assertThat(status).as(err).isZero();
        return out;
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(text());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Map<String, String>> rows() {
        try (CSVParser csv =
                CSVParser.parse(text(), CSVFormat.RFC4180.builder().setHeader().get())) {
            return csv.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double number(int row, String column) {
        return Double.parseDouble(rows().get(row).get(column));
    }

    void isRefusedWith(String... parts) {
        assertThat(err).startsWith("geodesic: ").contains(parts).doesNotContain("Exception", "\tat ");
        assertThat(status).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
