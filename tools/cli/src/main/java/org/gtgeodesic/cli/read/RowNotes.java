package org.gtgeodesic.cli.read;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongFunction;

/** Gathers what there is to say about the rows of one file, in constant memory: each note, its count, its first rows. */
final class RowNotes {
    private static final int NAMED_ROWS = 10;
    private static final int KINDS = 50;
    private static final String OTHER_KINDS = "there were warnings of further kinds";

    private static final class Tally {
        final SortedSet<Long> first = new TreeSet<>();
        long count;
    }

    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    /** Adds a note about a row, counted from 1. Rows may come in any order. */
    synchronized void add(long row, String note) {
        String kind = tallies.size() < KINDS || tallies.containsKey(note) ? note : OTHER_KINDS;
        Tally tally = tallies.computeIfAbsent(kind, unused -> new Tally());
        if (tally.first.add(row)) {
            tally.count++;
        }
        if (tally.first.size() > NAMED_ROWS) {
            tally.first.remove(tally.first.last());
        }
    }

    /** Returns the rows that the summary will name. */
    synchronized SortedSet<Long> namedRows() {
        SortedSet<Long> rows = new TreeSet<>();
        tallies.values().forEach(tally -> rows.addAll(tally.first));
        return rows;
    }

    /** Returns a message for each note, given the name of the file and the place in it of each named row. */
    synchronized List<String> summary(String file, LongFunction<String> place) {
        List<String> messages = new ArrayList<>();
        tallies.forEach((note, tally) -> {
            String places = tally.first.stream().map(place::apply).collect(joining(", "));
            long more = tally.count - tally.first.size();
            messages.add(
                    tally.count == 1
                            ? file + ", " + places + ": " + note
                            : file + ", " + tally.count + " rows (" + places
                                    + (more > 0 ? " and " + more + " more" : "") + "): " + note);
        });
        return messages;
    }
}
