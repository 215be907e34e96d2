package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/** Cuts strokes wherever they meet. Where rounding defeats that, vertices that nearly touch are snapped together. */
final class StrokeNoder {
    /** In degrees: from 0.1 micrometre to 0.1 mm on Earth. */
    private static final double[] SNAP_DISTANCES = {1e-12, 1e-11, 1e-10, 1e-9};

    /** In degrees: more than all the snapping together moves a vertex. */
    static final double GREATEST_SHIFT = 1e-8;

    private StrokeNoder() {}

    static List<Stroke> node(List<Stroke> strokes, BufferContext context) {
        IntersectionAdder adder = new IntersectionAdder(new RobustLineIntersector());
        List<Stroke> noded = cut(strokes, new MCIndexNoder(watched(adder, () -> {
            context.checkpoint().run();
            if (adder.numInteriorIntersections > context.maxPieces()) {
                throw new IllegalArgumentException("the offsets of the edges cross more than " + context.maxPieces()
                        + " times, which is too often; simplify the geometry, or buffer its parts one by one");
            }
        })));
        for (int attempt = 0; !isNoded(noded, context); attempt++) {
            if (attempt == SNAP_DISTANCES.length) {
                throw new TopologyException("the offsets of the edges could not be cut where they cross");
            }
            noded = cut(noded, new SnappingNoder(SNAP_DISTANCES[attempt]));
        }
        return noded;
    }

    private static List<Stroke> cut(List<Stroke> strokes, Noder noder) {
        noder.computeNodes(strings(strokes));
        List<Stroke> pieces = new ArrayList<>();
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) noded;
            Coordinate[] vertices = CoordinateArrays.removeRepeatedPoints(piece.getCoordinates());
            if (vertices.length > 1) {
                pieces.add(new Stroke(vertices, (Integer) piece.getData()));
            }
        }
        return pieces;
    }

    private static boolean isNoded(List<Stroke> strokes, BufferContext context) {
        NodingIntersectionFinder finder = new NodingIntersectionFinder(new RobustLineIntersector());
        new MCIndexNoder(watched(finder, context.checkpoint())).computeNodes(strings(strokes));
        return !finder.hasIntersection();
    }

    private static List<NodedSegmentString> strings(List<Stroke> strokes) {
        return strokes.stream()
                .map(stroke -> new NodedSegmentString(stroke.vertices(), stroke.facing()))
                .toList();
    }

    private static SegmentIntersector watched(SegmentIntersector intersector, Runnable watch) {
        return new SegmentIntersector() {
            @Override
            public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
                watch.run();
                intersector.processIntersections(one, i, other, j);
            }

            @Override
            public boolean isDone() {
                return intersector.isDone();
            }
        };
    }
}
