package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.index.chain.MonotoneChain;
import org.locationtech.jts.index.chain.MonotoneChainBuilder;
import org.locationtech.jts.noding.MCIndexNoder.SegmentOverlapAction;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Finds the segments that may meet, as JTS's noder does, but with a {@link BoxTree}. */
final class SegmentPairs {
    private SegmentPairs() {}

    /** Shows the intersector, until it is done, each two segments that could be within the margin of each other. */
    static void visit(List<? extends SegmentString> lines, double margin, SegmentIntersector intersector) {
        List<MonotoneChain> chains = new ArrayList<>();
        for (SegmentString line : lines) {
            for (Object chain : MonotoneChainBuilder.getChains(line.getCoordinates(), line)) {
                chains.add((MonotoneChain) chain);
            }
        }
        SegmentOverlapAction action = new SegmentOverlapAction(intersector);
        new BoxTree(chains.stream().map(chain -> chain.getEnvelope(margin)).toList()).pairs((one, later) -> {
            chains.get(one).computeOverlaps(chains.get(later), margin, action);
            return !intersector.isDone();
        });
    }
}
