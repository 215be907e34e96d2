package org.gtgeodesic.jts.internal.repair;

import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Refuses a scribble: n edges can cross n squared times, and a repair takes memory for each crossing. */
public final class CrossingLimit implements SegmentIntersector {
    private static final int MAX_CROSSINGS = 100_000;

    private final LineIntersector intersector = new RobustLineIntersector();
    private final Runnable checkpoint;
    private int crossings;

    private CrossingLimit(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    public static void check(List<Coordinate[]> lines, Runnable checkpoint) {
        SegmentPairs.visit(
                lines.stream().map(line -> new BasicSegmentString(line, null)).toList(),
                0,
                new CrossingLimit(checkpoint));
    }

    @Override
    public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
        checkpoint.run();
        intersector.computeIntersection(
                one.getCoordinate(i), one.getCoordinate(i + 1), other.getCoordinate(j), other.getCoordinate(j + 1));
        if (intersector.isProper() && ++crossings > MAX_CROSSINGS) {
            throw new IllegalArgumentException("the rings of the polygon cross more than " + MAX_CROSSINGS
                    + " times, which is too often to repair");
        }
    }

    @Override
    public boolean isDone() {
        return false;
    }
}
