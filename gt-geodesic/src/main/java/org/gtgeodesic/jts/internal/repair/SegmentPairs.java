package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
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

    private final List<Envelope> boxes = new ArrayList<>();

    private SegmentPairs(double margin, SegmentIntersector intersector) {
        this.margin = margin;
        this.intersector = intersector;
        action = new SegmentOverlapAction(intersector);
    }

    /** Shows the intersector, until it is done, each two segments that could be within the margin of each other. */
    static void visit(List<? extends SegmentString> lines, double margin, SegmentIntersector intersector) {
        SegmentPairs pairs = new SegmentPairs(margin, intersector);
        lines.forEach(pairs::add);
        if (!intersector.isDone()) {
            new BoxTree(pairs.boxes).pairs(pairs::visitBetween);
        }
    }

    /** Adds a line's boxes, and visits the pairs within each. */
    private void add(SegmentString line) {
        List<MonotoneChain> own = chainsOf(line);
        if (line.size() > SHORT) {
            own.forEach(chain -> add(line, chain, chain.getEnvelope(margin)));
            return;
        }
        for (int i = 1; i < own.size(); i++) {
            visit(own.subList(0, i), own.get(i));
        }
        Envelope box = CoordinateArrays.envelope(line.getCoordinates());
        box.expandBy(margin);
        add(line, null, box);
    }

    private void add(SegmentString line, @Nullable MonotoneChain chain, Envelope box) {
        lines.add(line);
        chains.add(chain);
        boxes.add(box);
    }

    /** The box of a shell's side may hold thousands of holes, whose chains are not worth finding. */
    private boolean visitBetween(int box, int later) {
        boolean isLarger = boxes.get(box).getArea() > boxes.get(later).getArea();
        if (reaches(isLarger ? box : later, boxes.get(isLarger ? later : box))) {
            List<MonotoneChain> earlier = chainsIn(box);
            for (MonotoneChain chain : chainsIn(later)) {
                visit(earlier, chain);
            }
        }
        return !intersector.isDone();
    }

    /** Tells whether the box of any segment in one box comes within the margin of another. */
    private boolean reaches(int box, Envelope other) {
        Envelope widened = other.copy();
        widened.expandBy(margin);
        Coordinate[] line = lines.get(box).getCoordinates();
        MonotoneChain chain = chains.get(box);
        if (chain != null) {
            return reaches(line, chain.getStartIndex(), chain.getEndIndex(), widened);
        }
        for (int i = 1; i < line.length; i++) {
            if (widened.intersects(line[i - 1], line[i])) {
                return true;
            }
        }
        return false;
    }

    /** The ends of a part of a monotone chain span its box. */
    private static boolean reaches(Coordinate[] line, int from, int to, Envelope box) {
        int middle = (from + to) >>> 1;
        return box.intersects(line[from], line[to])
                && (middle == from || reaches(line, from, middle, box) || reaches(line, middle, to, box));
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
