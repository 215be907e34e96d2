package org.gtgeodesic.jts.internal.buffer;

import java.util.stream.IntStream;

/** Numbers that are merged into sets, each known by one of its members. */
final class DisjointSets {
    private final int[] parents;

    DisjointSets(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Merges the set of a member into that of another, which keeps its name. */
    void merge(int member, int into) {
        parents[find(member)] = find(into);
    }
}
