package org.gtgeodesic.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Guesses which word the user meant to type. */
final class Suggestions {
    private static final int LONGEST_WORD = 60;
    private static final int SHORTEST_PREFIX = 3;

    private Suggestions() {}

    /** Returns a clause that offers the nearest of the words, or nothing if none is near. */
    static String didYouMean(String typed, Collection<String> words) {
        String key = key(typed);
        if (key.isEmpty() || key.length() > LONGEST_WORD) {
            return "";
        }
        return words.stream()
                .filter(word -> isNear(key, key(word)))
                .min(Comparator.comparingInt(word -> edits(key, key(word))))
                .map(word -> "; did you mean " + word + "?")
                .orElse("");
    }

    private static String key(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    private static boolean isNear(String typed, String word) {
        return edits(typed, word) <= Math.max(1, word.length() / 3)
                || (typed.length() >= SHORTEST_PREFIX && word.contains(typed));
    }

    /** Counts the letters added, dropped, changed or swapped with a neighbour. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
