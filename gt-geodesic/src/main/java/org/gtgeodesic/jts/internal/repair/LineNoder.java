package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Cuts lines wherever they meet. It gives what JTS's union of them does, and leaves to that the lines that need snapping. */
final class LineNoder implements SegmentIntersector {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final LineIntersector intersector = new RobustLineIntersector();

    /** The lines that another meets away from their ends. */
    private final IdentityHashMap<SegmentString, NodedSegmentString> cut = new IdentityHashMap<>();

    private boolean hasRounded;
    private boolean hasOverlaps;

    private LineNoder() {}

    /** Returns lines that meet only at their ends, and no stretch twice. */
    static List<Coordinate[]> node(List<Coordinate[]> lines) {
        List<BasicSegmentString> whole = lines.stream()
                .map(CoordinateArrays::removeRepeatedPoints)
                .filter(line -> line.length > 1)
                .map(line -> new BasicSegmentString(line, null))
                .toList();
        LineNoder noder = new LineNoder();
        SegmentPairs.visit(whole, 0, noder);
        List<SegmentString> pieces = new ArrayList<>();
        whole.forEach(line -> noder.addPieces(line, pieces));
        if (noder.hasRounded) {
            // That can take a piece across a line that its segment missed.
            NodingIntersectionFinder missed = new NodingIntersectionFinder(new RobustLineIntersector());
            SegmentPairs.visit(pieces, 0, missed);
            if (missed.hasIntersection()) {
                return snapped(lines);
            }
        }
        Stream<Coordinate[]> vertices = pieces.stream()
                .map(piece -> CoordinateArrays.removeRepeatedPoints(piece.getCoordinates()))
                .filter(line -> line.length > 1);
        return noder.hasRounded || noder.hasOverlaps ? distinct(vertices.toList()) : vertices.toList();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Two lines may have the same vertices.
    public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
        intersector.computeIntersection(
                one.getCoordinate(i), one.getCoordinate(i + 1), other.getCoordinate(j), other.getCoordinate(j + 1));
        int meetings = intersector.getIntersectionNum();
        if (meetings == 1 && one == other && Math.abs(i - j) == 1) {
            return;
        }
        hasRounded |= intersector.isProper();
        hasOverlaps |= meetings > 1;
        for (int meeting = 0; meeting < meetings; meeting++) {
            cut(one, i, intersector.getIntersection(meeting));
            cut(other, j, intersector.getIntersection(meeting));
        }
    }

    @Override
    public boolean isDone() {
        return false;
    }

    private void cut(SegmentString line, int segment, Coordinate node) {
        boolean isEnd = (segment == 0 && node.equals2D(line.getCoordinate(0)))
                || (segment == line.size() - 2 && node.equals2D(line.getCoordinate(segment + 1)));
        if (!isEnd) {
            cut.computeIfAbsent(line, unused -> new NodedSegmentString(line.getCoordinates(), null))
                    .addIntersection(node, segment);
        }
    }

    private void addPieces(SegmentString line, List<SegmentString> pieces) {
        NodedSegmentString noded = cut.get(line);
        if (noded == null) {
            pieces.add(line);
        } else {
            noded.getNodeList().addSplitEdges(pieces);
        }
    }

    /** Pieces that share a segment are the same all along. */
    private static List<Coordinate[]> distinct(List<Coordinate[]> pieces) {
        Set<LineSegment> starts = new HashSet<>();
        List<Coordinate[]> distinct = new ArrayList<>();
        for (Coordinate[] line : pieces) {
            int first = CoordinateArrays.increasingDirection(line) > 0 ? 0 : line.length - 2;
            if (starts.add(key(line[first], line[first + 1]))) {
                distinct.add(line);
            }
        }
        return distinct;
    }

    /** Returns a segment that is fit to be a key, whichever way it runs. */
    private static LineSegment key(Coordinate from, Coordinate to) {
        LineSegment segment = new LineSegment(flat(from), flat(to));
        segment.normalize();
        return segment;
    }

    /** Returns a copy in x and y alone, as JTS's overlay needs it. */
    static Coordinate[] flat(Coordinate[] line) {
        return Arrays.stream(line).map(LineNoder::flat).toArray(Coordinate[]::new);
    }

    /** Minus zero would have a hash code of its own. */
    private static Coordinate flat(Coordinate vertex) {
        return new Coordinate(vertex.x + 0.0, vertex.y + 0.0);
    }

    private static List<Coordinate[]> snapped(List<Coordinate[]> lines) {
        Geometry union = OverlayNGRobust.union(FACTORY.createMultiLineString(lines.stream()
                .map(LineNoder::flat)
                .map(FACTORY::createLineString)
                .toArray(LineString[]::new)));
        return Geometries.parts(union).stream()
                .map(line -> CoordinateArrays.removeRepeatedPoints(line.getCoordinates()))
                .filter(line -> line.length > 1)
                .toList();
    }
}
