package org.gtgeodesic.jts.internal.distance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Capsule;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.jspecify.annotations.Nullable;

/**
 * A binary tree of capsules over the arcs of some outlines. Each node is a tree too, and a leaf is one arc. Immutable.
 *
 * @param owner the number of the outline that all arcs below belong to, or {@link #MIXED}
 * @param number a leaf's place among the arcs of its outline
 */
record ArcTree(
        Capsule bounds, @Nullable ArcTree left, @Nullable ArcTree right, int owner, int number) {
    static final int MIXED = -1;

    /** Returns the tree of some outlines, or null if they have no arcs. */
    static @Nullable ArcTree of(List<Outline> outlines, Runnable checkpoint) {
        List<ArcTree> leaves = new ArrayList<>();
        for (int owner = 0; owner < outlines.size(); owner++) {
            List<Arc> arcs = outlines.get(owner).arcs();
            for (int number = 0; number < arcs.size(); number++) {
                leaves.add(new ArcTree(arcs.get(number), null, null, owner, number));
            }
        }
        return leaves.isEmpty() ? null : over(leaves, checkpoint);
    }

    private static ArcTree over(List<ArcTree> leaves, Runnable checkpoint) {
        if (leaves.size() == 1) {
            return leaves.get(0);
        }
        checkpoint.run();
        CapsuleFit fit = new CapsuleFit(leaves, ArcTree::bounds);
        int before = 0;
        for (int i = 0; i < leaves.size(); i++) {
            if (fit.isInFirstHalf(leaves.get(i).bounds)) {
                Collections.swap(leaves, i, before++);
            }
        }
        // Arcs that share one middle are parted as they come.
        int split = before == 0 || before == leaves.size() ? leaves.size() / 2 : before;
        ArcTree left = over(leaves.subList(0, split), checkpoint);
        ArcTree right = over(leaves.subList(split, leaves.size()), checkpoint);
        return new ArcTree(fit.capsule(), left, right, left.owner == right.owner ? left.owner : MIXED, 0);
    }

    boolean isLeaf() {
        return left == null;
    }

    ArcTree first() {
        return Objects.requireNonNull(left);
    }

    ArcTree second() {
        return Objects.requireNonNull(right);
    }

    Arc arc() {
        return (Arc) bounds;
    }

    /** Tells whether this is the node to open, of two that are compared and are not both leaves. */
    boolean opensBefore(ArcTree other) {
        return other.isLeaf() || (!isLeaf() && size() > other.size());
    }

    private double size() {
        return bounds.chord() + 2 * bounds.radius();
    }
}
