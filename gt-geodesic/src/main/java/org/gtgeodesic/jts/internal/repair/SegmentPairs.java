package org.gtgeodesic.jts.internal.repair;

import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.jspecify.annotations.Nullable;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.index.chain.MonotoneChain;
import org.locationtech.jts.index.chain.MonotoneChainBuilder;
import org.locationtech.jts.noding.MCIndexNoder.SegmentOverlapAction;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Finds the segments that may meet, as JTS's noder does, but with a {@link BoxTree}. */
final class SegmentPairs {
    /** A line of up to this many vertices has one box, and its monotone chains are found again when that meets another. */
    private static final int SHORT = 8;

    private final double margin;
    private final SegmentIntersector intersector;
    private final SegmentOverlapAction action;

    /** For each box, its line, and the one chain in it unless the line is short. */
    private final List<SegmentString> lines = new ArrayList<>();

    private final List<@Nullable MonotoneChain> chains = new ArrayList<>();

    private SegmentPairs(double margin, SegmentIntersector intersector) {
        this.margin = margin;
        this.intersector = intersector;
        action = new SegmentOverlapAction(intersector);
    }

    /** Shows the intersector, until it is done, each two segments that could be within the margin of each other. */
    static void visit(List<? extends SegmentString> lines, double margin, SegmentIntersector intersector) {
        SegmentPairs pairs = new SegmentPairs(margin, intersector);
        BoxTree boxes = new BoxTree(pairs.box(lines));
        if (!intersector.isDone()) {
            boxes.pairs(pairs::visitBetween);
        }
    }

    /** Returns the boxes, having visited the pairs within each. */
    private List<Envelope> box(List<? extends SegmentString> all) {
        List<Envelope> boxes = new ArrayList<>();
        for (SegmentString line : all) {
            List<MonotoneChain> own = chainsOf(line);
            if (line.size() > SHORT) {
                for (MonotoneChain chain : own) {
                    lines.add(line);
                    chains.add(chain);
                    boxes.add(chain.getEnvelope(margin));
                }
                continue;
            }
            for (int i = 1; i < own.size(); i++) {
                visit(own.subList(0, i), own.get(i));
            }
            Envelope box = CoordinateArrays.envelope(line.getCoordinates());
            box.expandBy(margin);
            lines.add(line);
            chains.add(null);
            boxes.add(box);
        }
        return boxes;
    }

    private boolean visitBetween(int box, int later) {
        List<MonotoneChain> earlier = chainsIn(box);
        for (MonotoneChain chain : chainsIn(later)) {
            visit(earlier, chain);
        }
        return !intersector.isDone();
    }

    private void visit(List<MonotoneChain> earlier, MonotoneChain chain) {
        for (int i = 0; i < earlier.size() && !intersector.isDone(); i++) {
            earlier.get(i).computeOverlaps(chain, margin, action);
        }
    }

    private List<MonotoneChain> chainsIn(int box) {
        MonotoneChain kept = chains.get(box);
        return kept != null ? List.of(kept) : chainsOf(lines.get(box));
    }

    @SuppressWarnings("unchecked") // JTS returns a raw list.
    private static List<MonotoneChain> chainsOf(SegmentString line) {
        return MonotoneChainBuilder.getChains(line.getCoordinates(), line);
    }
}
