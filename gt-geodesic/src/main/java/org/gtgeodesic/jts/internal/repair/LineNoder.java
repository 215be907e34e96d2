package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Cuts lines wherever they meet. It gives what JTS's union of them does, and leaves to that the lines that need snapping. */
final class LineNoder {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private LineNoder() {}

    /** Returns lines that meet only at their ends, and no stretch twice. */
    static List<Coordinate[]> node(List<Coordinate[]> lines) {
        List<NodedSegmentString> whole = lines.stream()
                .map(CoordinateArrays::removeRepeatedPoints)
                .filter(line -> line.length > 1)
                .map(line -> new NodedSegmentString(line, null))
                .toList();
        SegmentPairs.visit(whole, 0, new IntersectionAdder(new RobustLineIntersector()));
        List<SegmentString> pieces = new ArrayList<>();
        NodedSegmentString.getNodedSubstrings(whole, pieces);
        // A crossing is rounded, which can take a piece across a line that its segment missed.
        NodingIntersectionFinder missed = new NodingIntersectionFinder(new RobustLineIntersector());
        SegmentPairs.visit(pieces, 0, missed);
        return missed.hasIntersection() ? snapped(lines) : distinct(pieces);
    }

    /** Pieces that share a segment are the same all along. */
    private static List<Coordinate[]> distinct(List<SegmentString> pieces) {
        Set<LineSegment> starts = new HashSet<>();
        List<Coordinate[]> distinct = new ArrayList<>();
        for (SegmentString piece : pieces) {
            Coordinate[] line = CoordinateArrays.removeRepeatedPoints(piece.getCoordinates());
            int first = CoordinateArrays.increasingDirection(line) > 0 ? 0 : line.length - 2;
            if (line.length > 1 && starts.add(key(line[first], line[first + 1]))) {
                distinct.add(line);
            }
        }
        return distinct;
    }

    /** Returns a segment that is fit to be a key, whichever way it runs. */
    static LineSegment key(Coordinate from, Coordinate to) {
        LineSegment segment = new LineSegment(WindingPolygonizer.key(from), WindingPolygonizer.key(to));
        segment.normalize();
        return segment;
    }

    private static List<Coordinate[]> snapped(List<Coordinate[]> lines) {
        Geometry union = OverlayNGRobust.union(FACTORY.createMultiLineString(
                lines.stream().map(FACTORY::createLineString).toArray(LineString[]::new)));
        return Geometries.parts(union).stream()
                .map(line -> CoordinateArrays.removeRepeatedPoints(line.getCoordinates()))
                .filter(line -> line.length > 1)
                .toList();
    }
}
