package org.gtgeodesic.benchmarks.speed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.gtgeodesic.benchmarks.speed.Row.Peer;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks and prints, as Markdown tables, how many times as fast as each peer we are and what other work costs. */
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
        Predicate<String> isWanted = work -> words.stream().allMatch(lowerCase(work)::contains);
        List<Row> rows =
                Row.all().stream().filter(row -> isWanted.test(row.work())).toList();
        List<Cost> costs =
                Cost.all().stream().filter(cost -> isWanted.test(cost.work())).toList();
        if (rows.isEmpty() && costs.isEmpty()) {
            System.err.println("usage: java -jar benchmarks.jar [" + QUICK + "] [WORD ...]");
            System.err.println("Runs the rows whose names contain every WORD:");
            Row.all().forEach(row -> System.err.println("  " + row.work()));
            Cost.all().forEach(cost -> System.err.println("  " + cost.work()));
            System.exit(2);
        }
        new Speed(words.size() < args.length).run(rows, costs);
    }

    private void run(List<Row> rows, List<Cost> costs) throws RunnerException {
        List<String> ratios = new ArrayList<>();
        for (Row row : rows) {
            if (begin(row.work(), row.ours().data())) {
                ratios.add(measure(row));
            }
        }
        List<String> multiples = new ArrayList<>();
        for (Cost cost : costs) {
            if (begin(cost.work(), cost.ours().data())) {
                multiples.add(measure(cost));
            }
        }
        System.out.printf(
                "%s %s, %s, %d processors%n",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        List<String> headings =
                Arrays.stream(Peer.values()).map(peer -> peer.heading).toList();
        print(
                "| Work | Ours, ns | " + String.join(" | ", headings) + " |",
                "|---|--:|" + "--:|".repeat(headings.size()),
                ratios);
        print("| Work | Ours, µs | Times as long | As |", "|---|--:|--:|---|", multiples);
    }

    /** Announces a row, and tells whether the data that it needs is there. */
    private static boolean begin(String work, @Nullable Path data) {
        boolean hasData = data == null || Files.exists(data);
        System.err.println(hasData ? work : work + ": skipped, as there is no " + data);
        return hasData;
    }

    private static void print(String headings, String rule, List<String> table) {
        if (!table.isEmpty()) {
            System.out.printf("%n%s%n%s%n", headings, rule);
            table.forEach(System.out::println);
        }
    }

    private String measure(Cost cost) throws RunnerException {
        double ours = time(cost.ours());
        return String.format(
                Locale.ROOT,
                ours < 1e5 ? "| %s | %.1f | %.1f | %s |" : "| %s | %,.0f | %.1f | %s |",
                cost.work(),
                ours / 1000,
                ours / time(cost.other()),
                cost.yardstick());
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
