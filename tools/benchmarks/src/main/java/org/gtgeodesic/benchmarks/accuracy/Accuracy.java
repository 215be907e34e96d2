package org.gtgeodesic.benchmarks.accuracy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;

/**
 * Prints the largest error of each method on each body as a Markdown table, and plots error against distance on WGS 84.
 * Run it from the project's root; the one argument is the SVG file to write.
 */
public final class Accuracy {
    private static final Path TABLES = Path.of("src-shared/src/test/resources/reference");
    private static final List<String> BODIES = List.of("WGS 84", "Sphere", "Mars", "Jupiter", "Saturn", "Eros");
    private static final List<String> UNITS = List.of("nm", "µm", "mm", "m", "km");

    private Accuracy() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 1 || !Files.isDirectory(TABLES)) {
            System.err.println("run this from the project's root, with one argument: the SVG file to write");
            System.exit(2);
        }
        System.setProperty("java.awt.headless", "true");
        List<Body> bodies = new ArrayList<>();
        for (String name : BODIES) {
            bodies.add(Body.read(TABLES, name));
        }
        Body plotted = bodies.get(0);
        ErrorPlot plot = new ErrorPlot(plotted);
        System.out.println("| Method | Problem | " + String.join(" | ", BODIES) + " |");
        System.out.println("|---".repeat(2 + BODIES.size()) + "|");
        for (Contender contender : Contender.ALL) {
            StringJoiner row = new StringJoiner(" | ", "| ", " |");
            row.add(contender.method()).add(contender.problem());
            for (Body body : bodies) {
                double[] errors = contender.errors(body);
                row.add(cell(errors));
                if (body.equals(plotted) && contender.isPlotted()) {
                    plot.add(contender.method(), errors);
                }
            }
            System.out.println(row);
        }
        plot.write(Path.of(args[0]));
    }

    /** Returns the largest error, and the number of lines refused if there were any. */
    static String cell(double[] errors) {
        DoubleSummaryStatistics answered =
                Arrays.stream(errors).filter(error -> !Double.isNaN(error)).summaryStatistics();
        long refused = errors.length - answered.getCount();
        if (refused == errors.length) {
            return "refused";
        }
        return length(answered.getMax()) + (refused == 0 ? "" : " (" + refused + " refused)");
    }

    /** Returns a length to two significant figures, in the unit that suits it. */
    static String length(double metres) {
        BigDecimal value = BigDecimal.valueOf(metres).round(new MathContext(2)).movePointRight(9);
        int unit = 0;
        while (unit < UNITS.size() - 1 && value.doubleValue() >= 1000) {
            value = value.movePointLeft(3);
            unit++;
        }
        return value.stripTrailingZeros().toPlainString() + " " + UNITS.get(unit);
    }
}
