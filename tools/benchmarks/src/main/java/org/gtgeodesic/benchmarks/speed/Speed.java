package org.gtgeodesic.benchmarks.speed;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gtgeodesic.benchmarks.speed.Row.Peer;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks and prints, as a Markdown table, how many times as fast as each peer we are. */
public final class Speed {
    private static final String QUICK = "--quick";

    private final Map<Trial, Double> nanoseconds = new HashMap<>();
    private final boolean quick;

    private Speed(boolean quick) {
        this.quick = quick;
    }

    /** Takes {@code --quick} for shorter runs, and words that a row's name must contain. */
    public static void main(String[] args) throws RunnerException {
        List<String> words = Arrays.stream(args)
                .filter(arg -> !arg.equals(QUICK))
                .map(Speed::lowerCase)
                .toList();
        List<Row> rows = Row.all().stream()
                .filter(row -> words.stream().allMatch(lowerCase(row.work())::contains))
                .toList();
        if (rows.isEmpty()) {
            System.err.println("usage: java -jar benchmarks.jar [" + QUICK + "] [WORD ...]");
            System.err.println("Runs the rows whose names contain every WORD:");
            Row.all().forEach(row -> System.err.println("  " + row.work()));
            System.exit(2);
        }
        new Speed(words.size() < args.length).run(rows);
    }

    private void run(List<Row> rows) throws RunnerException {
        List<String> table = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            System.err.printf("[%d/%d] %s%n", i + 1, rows.size(), row.work());
            if (row.ours().workload() == Workload.ROUTES && !Files.exists(Workload.ROUTES_FILE)) {
                System.err.println("  skipped: the OpenFlights routes are not at " + Workload.ROUTES_FILE);
            } else {
                table.add(measure(row));
            }
        }
        System.out.printf(
                "%s %s, %s, %d processors%n%n",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        List<String> headings =
                Arrays.stream(Peer.values()).map(peer -> peer.heading).toList();
        System.out.println("| Work | Ours, ns a line | " + String.join(" | ", headings) + " |");
        System.out.println("|---|--:|" + "--:|".repeat(headings.size()));
        table.forEach(System.out::println);
    }

    private String measure(Row row) throws RunnerException {
        double ours = time(row.ours());
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "| %s | %,.0f |", row.work(), ours));
        for (Peer peer : Peer.values()) {
            Trial trial = row.peers().get(peer);
            text.append(trial == null ? " |" : String.format(Locale.ROOT, " %.1f |", time(trial) / ours));
        }
        return text.toString();
    }

    /** A peer's trial serves several rows, and is run once. */
    private double time(Trial trial) throws RunnerException {
        Double known = nanoseconds.get(trial);
        double time = known == null ? trial.measure(quick) : known;
        nanoseconds.put(trial, time);
        return time;
    }

    private static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
