package org.gtgeodesic.cli.read;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which layer of a file to read.
 *
 * @param option the option that names it
 * @param name its name, or null if the user gave none
 */
public record LayerChoice(String option, @Nullable String name) {
    private static final int LISTED = 100;

    /** Returns the place of the layer that was named, or else of the only one that holds the file's data. */
    int among(List<String> layers, IntPredicate holdsData, InputFile file) {
        if (layers.isEmpty()) {
            throw file.refusal("it has no layer of features");
        }
        if (name != null && layers.contains(name)) {
            return layers.indexOf(name);
        }
        int[] candidates = IntStream.range(0, layers.size())
                .filter(name == null ? holdsData : i -> layers.get(i).equalsIgnoreCase(name))
                .toArray();
        if (candidates.length == 1 || (name == null && candidates.length == 0)) {
            return candidates.length == 0 ? 0 : candidates[0];
        }
        String listing = String.join("\n  ", layers.subList(0, Math.min(LISTED, layers.size())))
                + (layers.size() > LISTED ? "\n  and " + (layers.size() - LISTED) + " more" : "");
        throw file.refusal((name == null ? "it has several layers" : "it has no layer " + name) + "; choose one with "
                + option + ":\n  " + listing);
    }
}
