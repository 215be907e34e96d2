package org.gtgeodesic.jts.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Tells an ordinary crossing of the antimeridian from a ring that may have been meant as drawn, the long way round.
 * There is doubt only if the ring is a valid polygon on the flat map too, and looks more like one than like a crossing.
 */
final class ShortWayCheck {
    /** In degrees: an edge that is still this wide the short way is not much less likely the long way. */
    private static final double WIDE_EITHER_WAY = 90;

    /** In degrees: a box up to this height is a map sheet or a scene, even if it is somewhat taller than wide. */
    private static final double SHEET = 10;

    private static final double TALL = 3;

    /** In degrees: so long an edge or side does not belong to an outline that was traced across the seam. */
    private static final double SPARSE = 30;

    private ShortWayCheck() {}

    static boolean isInDoubt(FlatPath ring, BitSet frame) {
        int[] crossings = IntStream.range(0, ring.edges())
                .filter(i -> ring.isWide(i) && !frame.get(i))
                .toArray();
        boolean hasFrame = frame.stream().anyMatch(i -> !ring.isAlongPole(i));
        boolean circlesAPole = crossings.length % 2 == 1;
        return Arrays.stream(crossings).anyMatch(i -> hasFrame || looksDrawn(ring, i, circlesAPole))
                && ring.isPolygon();
    }

    private static boolean looksDrawn(FlatPath ring, int edge, boolean circlesAPole) {
        double width = ring.shortSpan(edge);
        double side = ring.sideHeight(edge);
        if (side > 0) {
            return width > SPARSE || side > Math.max(width, Math.min(SHEET, TALL * width)) || ring.span(edge) > 360;
        }
        if (ring.edges() <= 4 && ring.extent().getHeight() > Math.max(SPARSE, TALL * width)) {
            return true;
        }
        if (ring.isSeamPair(edge)) {
            double east =
                    Math.max(Math.abs(ring.eastToNeighbour(edge, -1)), Math.abs(ring.eastToNeighbour(edge + 1, 1)));
            return circlesAPole && east > SPARSE && isLong(ring, edge, east);
        }
        if (ring.isLevel(edge)) {
            // Clipping leaves such an edge.
            return width > (circlesAPole ? SHEET : SPARSE);
        }
        return width > (circlesAPole ? SPARSE : WIDE_EITHER_WAY) && isLong(ring, edge, width);
    }

    /** Beside a pole, even the edges of a small cell span much longitude. */
    private static boolean isLong(FlatPath ring, int edge, double width) {
        double lat = Math.min(Math.abs(ring.vertex(edge).y), Math.abs(ring.vertex(edge + 1).y));
        return width * Math.cos(Math.toRadians(lat)) > SHEET;
    }
}
