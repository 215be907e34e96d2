package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Quadrant;

/**
 * Finds the faces into which noded lines divide the plane, as JTS's polygonizer does at many times the cost. Line n has
 * two sides: 2n runs along it and 2n + 1 back. Each side has its face on the left.
 */
final class FaceTracer {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<Coordinate[]> lines;

    /** For each side, the node that it leaves and the side that follows it round its face. */
    private final int[] origin;

    private final int[] next;

    /** For each node, another of the same connected network. Following them leads to one node for each network. */
    private final int[] linked;

    /** For each node, how many sides the walk had when it left there, or -1. */
    private final int[] leftAt;

    private final BitSet walked = new BitSet();

    private final List<Polygon> faces = new ArrayList<>();

    /** For each side, the number of its face, or -1 if that is the outside of all. */
    private final int[] faceOf;

    /** The simple rings of one walk round a face, from its first side. That round the outside of a network has no shell. */
    private record Walk(int first, int network, List<LinearRing> shells, List<LinearRing> holes) {}

    /** Takes lines that meet only at their ends and repeat no vertex or stretch. */
    FaceTracer(List<Coordinate[]> lines) {
        this.lines = lines;
        origin = new int[2 * lines.size()];
        next = new int[origin.length];
        faceOf = new int[origin.length];
        VertexNumbers nodes = new VertexNumbers(origin.length);
        Arrays.setAll(origin, side -> nodes.add(vertex(side, 0)));
        linkRoundNodes(nodes.size());
        linked = IntStream.range(0, nodes.size()).toArray();
        for (int side = 0; side < origin.length; side += 2) {
            int network = network(origin[side]);
            linked[network(origin[side + 1])] = network;
        }
        leftAt = new int[nodes.size()];
        Arrays.fill(leftAt, -1);
        trace();
    }

    private void linkRoundNodes(int nodes) {
        int[] last = new int[nodes];
        int[] earlier = new int[origin.length];
        Arrays.fill(last, -1);
        for (int side = 0; side < origin.length; side++) {
            earlier[side] = last[origin[side]];
            last[origin[side]] = side;
        }
        List<Integer> star = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            star.clear();
            for (int side = last[node]; side >= 0; side = earlier[side]) {
                star.add(side);
            }
            star.sort(this::compareDirections);
            for (int i = 0; i < star.size(); i++) {
                next[star.get((i + 1) % star.size()) ^ 1] = star.get(i);
            }
        }
    }

    private void trace() {
        Arrays.fill(faceOf, -1);
        List<Walk> insides = new ArrayList<>();
        List<Walk> outsides = new ArrayList<>();
        for (int side = 0; side < origin.length; side = walked.nextClearBit(side)) {
            Walk walk = walk(side);
            if (walk.shells().isEmpty()) {
                outsides.add(walk);
            } else {
                label(walk, insides.size());
                insides.add(walk);
            }
        }
        if (outsides.size() > 1) {
            nest(outsides, insides);
        }
        for (Walk face : insides) {
            faces.add(FACTORY.createPolygon(face.shells().get(0), face.holes().toArray(new LinearRing[0])));
        }
    }

    private void label(Walk walk, int face) {
        for (int side = walk.first(); faceOf[side] < 0; side = next[side]) {
            faceOf[side] = face;
        }
    }

    List<Polygon> faces() {
        return faces;
    }

    /**
     * Returns some of the faces, with those that share a line merged by tracing them again without it. That takes no
     * arithmetic, so a sliver cannot upset it.
     */
    List<Polygon> dissolve(BitSet kept) {
        IntPredicate isKept = side -> faceOf[side] >= 0 && kept.get(faceOf[side]);
        if (IntStream.range(0, lines.size()).noneMatch(line -> isKept.test(2 * line) && isKept.test(2 * line + 1))) {
            return kept.stream().mapToObj(faces::get).toList();
        }
        int[] bounding = IntStream.range(0, origin.length)
                .filter(side -> isKept.test(side) && !isKept.test(side ^ 1))
                .toArray();
        FaceTracer merged = new FaceTracer(
                IntStream.of(bounding).mapToObj(side -> lines.get(side / 2)).toList());
        return IntStream.range(0, bounding.length)
                .map(line -> merged.faceOf[2 * line + bounding[line] % 2])
                .filter(face -> face >= 0)
                .distinct()
                .mapToObj(merged.faces::get)
                .toList();
    }

    /** Makes each network a hole in the smallest face of another that surrounds it. */
    private void nest(List<Walk> outsides, List<Walk> insides) {
        List<Coordinate[]> shells = insides.stream()
                .map(face -> face.shells().get(0).getCoordinates())
                .toList();
        double[] areas = shells.stream().mapToDouble(Area::ofRing).toArray();
        RingIndex index = new RingIndex(shells);
        for (Walk outside : outsides) {
            if (outside.holes().isEmpty()) {
                continue;
            }
            int[] smallest = {-1};
            index.around(outside.holes().get(0).getCoordinate(), face -> {
                if (insides.get(face).network() != outside.network()
                        && (smallest[0] < 0 || areas[face] < areas[smallest[0]])) {
                    smallest[0] = face;
                }
            });
            if (smallest[0] >= 0) {
                insides.get(smallest[0]).holes().addAll(outside.holes());
                label(outside, smallest[0]);
            }
        }
    }

    /** Goes once round a face, and takes off a ring each time that it comes back to a node. */
    private Walk walk(int first) {
        Walk walk = new Walk(first, network(origin[first]), new ArrayList<>(1), new ArrayList<>(0));
        List<Integer> sides = new ArrayList<>();
        for (int side = first; !walked.get(side); side = next[side]) {
            walked.set(side);
            leftAt[origin[side]] = sides.size();
            sides.add(side);
            int start = leftAt[origin[side ^ 1]];
            if (start >= 0) {
                List<Integer> closed = sides.subList(start, sides.size());
                // There and back along one line is no ring.
                if (closed.get(0) != (side ^ 1)) {
                    Coordinate[] ring = join(closed);
                    (Orientation.isCCW(ring) ? walk.shells() : walk.holes()).add(FACTORY.createLinearRing(ring));
                }
                closed.forEach(done -> leftAt[origin[done]] = -1);
                closed.clear();
            }
        }
        return walk;
    }

    private Coordinate[] join(List<Integer> sides) {
        List<Coordinate> ring = new ArrayList<>();
        ring.add(vertex(sides.get(0), 0));
        for (int side : sides) {
            for (int i = 1; i < lines.get(side / 2).length; i++) {
                ring.add(vertex(side, i));
            }
        }
        return ring.toArray(new Coordinate[0]);
    }

    private Coordinate vertex(int side, int i) {
        Coordinate[] line = lines.get(side / 2);
        return line[side % 2 == 0 ? i : line.length - 1 - i];
    }

    /** Orders the sides that leave one node counter-clockwise. */
    private int compareDirections(int side, int other) {
        Coordinate node = vertex(side, 0);
        int quadrants = Quadrant.quadrant(node, vertex(side, 1)) - Quadrant.quadrant(node, vertex(other, 1));
        return quadrants != 0 ? quadrants : Orientation.index(node, vertex(other, 1), vertex(side, 1));
    }

    private int network(int node) {
        int reached = node;
        while (linked[reached] != reached) {
            linked[reached] = linked[linked[reached]];
            reached = linked[reached];
        }
        return reached;
    }
}
