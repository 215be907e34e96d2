package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Tells the simple rings that keep clear of every other line, which no overlay can change, from all the other lines. */
final class Contacts implements SegmentIntersector {
    /** Among this many lines or fewer, it saves no time to set any aside. */
    static final int FEW = 16;

    /** As a share of the largest ordinate: more than an overlay moves a line by rounding its crossings. */
    private static final double CLEARANCE = 1e-11;

    private final BitSet inContact = new BitSet();
    private final double clearance;
    private final Runnable checkpoint;

    private Contacts(double clearance, Runnable checkpoint) {
        this.clearance = clearance;
        this.checkpoint = checkpoint;
    }

    /** Returns the numbers of the lines that are no rings, or that meet or nearly meet themselves or another. */
    static BitSet among(List<Coordinate[]> lines, Runnable checkpoint) {
        Contacts contacts = new Contacts(CLEARANCE * largestOrdinate(lines), checkpoint);
        if (!Double.isFinite(contacts.clearance)) {
            contacts.inContact.set(0, lines.size());
            return contacts.inContact;
        }
        List<SegmentString> strings = new ArrayList<>(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            Coordinate[] line = CoordinateArrays.removeRepeatedPoints(lines.get(i));
            if (!CoordinateArrays.isRing(line) || contacts.isFlatTriangle(line)) {
                contacts.inContact.set(i);
            }
            // A line that has shrunk to a point still has a segment, and so can meet others.
            strings.add(new BasicSegmentString(line.length > 1 ? line : lines.get(i), i));
        }
        SegmentPairs.visit(strings, contacts.clearance, contacts);
        return contacts.inContact;
    }

    private static double largestOrdinate(List<Coordinate[]> lines) {
        double largest = 0;
        for (Coordinate[] line : lines) {
            for (Coordinate vertex : line) {
                largest = Math.max(largest, Math.max(Math.abs(vertex.x), Math.abs(vertex.y)));
            }
        }
        return largest;
    }

    /** Every two segments of a triangle are neighbours, so nothing else would show that it is flat. */
    private boolean isFlatTriangle(Coordinate[] ring) {
        return ring.length == 4
                && (Distance.pointToSegment(ring[0], ring[1], ring[2]) <= clearance
                        || Distance.pointToSegment(ring[1], ring[2], ring[0]) <= clearance
                        || Distance.pointToSegment(ring[2], ring[0], ring[1]) <= clearance);
    }

    @Override
    public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
        checkpoint.run();
        int first = (Integer) one.getData();
        int second = (Integer) other.getData();
        boolean areNeighbours = first == second && (Math.abs(i - j) == 1 || Math.abs(i - j) == one.size() - 2);
        if (areNeighbours || (inContact.get(first) && inContact.get(second))) {
            return;
        }
        double gap = Distance.segmentToSegment(
                one.getCoordinate(i), one.getCoordinate(i + 1), other.getCoordinate(j), other.getCoordinate(j + 1));
        if (gap <= clearance) {
            inContact.set(first);
            inContact.set(second);
        }
    }

    @Override
    public boolean isDone() {
        return false;
    }
}
