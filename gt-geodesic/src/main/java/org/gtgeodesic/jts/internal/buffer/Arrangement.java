package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gtgeodesic.core.internal.math.Trig;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The faces into which strokes divide a frame. A face is bounded by <em>circuits</em> of sides: one round it, and one round
 * each connected group of strokes within it.
 */
final class Arrangement {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Envelope frame;
    private final Runnable checkpoint;
    private final List<Side> sides;
    private final List<Circuit> circuits = new ArrayList<>();

    /** The circuits of each connected group of strokes. */
    private final DisjointSets groups;

    /** In degrees of a great circle. */
    private final double deviation;

    /**
     * A face: its outer ring and any others, and the length of front that faces it or has its back to it.
     *
     * @param area roughly that within its outer ring, in squares of the deviation
     */
    record Face(List<Coordinate[]> rings, double faced, double backed, double area) {}

    private static final class Circuit {
        /** An index of a ring costs about as much as this many walks round it. */
        private static final int WALKS = 32;

        final int number;
        final Coordinate[] ring;
        final Envelope extent;

        /** Positive if the face is within. */
        final double area;

        final List<Circuit> islands = new ArrayList<>(0);
        double faced;
        double backed;
        boolean surroundsGroup;
        int walks;

        @Nullable
        IndexedPointInAreaLocator locator;

        Circuit(int number, List<Side> sides) {
            this.number = number;
            ring = Side.ring(sides);
            extent = CoordinateArrays.envelope(ring);
            area = Area.ofRingSigned(ring);
            for (Side side : sides) {
                faced += side.facing() > 0 ? side.length() : 0;
                backed += side.facing() < 0 ? side.length() : 0;
            }
        }

        boolean encloses(Coordinate point) {
            if (walks++ < WALKS) {
                return PointLocation.locateInRing(point, ring) == Location.INTERIOR;
            }
            if (locator == null) {
                locator = new IndexedPointInAreaLocator(FACTORY.createLinearRing(ring));
            }
            return locator.locate(point) == Location.INTERIOR;
        }

        /** Returns roughly the area on the ground, in square degrees. It errs on the high side. */
        double groundArea() {
            return area * Trig.cos(Math.max(0, Math.max(extent.getMinY(), -extent.getMaxY())));
        }

        Face face(double deviation) {
            List<Coordinate[]> rings = new ArrayList<>(1 + islands.size());
            rings.add(ring);
            double allFaced = faced;
            double allBacked = backed;
            for (Circuit island : islands) {
                rings.add(island.ring);
                allFaced += island.faced;
                allBacked += island.backed;
            }
            return new Face(rings, allFaced, allBacked, groundArea() / (deviation * deviation));
        }
    }

    Arrangement(List<Stroke> strokes, MapFrame frame, BufferContext context) {
        this.frame = frame.box();
        checkpoint = context.checkpoint();
        deviation = Math.toDegrees(context.deviation() / context.metric().radius());
        List<Stroke> framed = new ArrayList<>(List.of(frame.stroke()));
        framed.addAll(strokes);
        sides = Side.graphOf(StrokeNoder.node(framed, context), checkpoint);
        sides.forEach(this::followCircuit);
        groups = new DisjointSets(circuits.size());
        findOuterCircuits();
        placeIslands();
    }

    private void followCircuit(Side first) {
        checkpoint.run();
        if (first.circuit < 0) {
            List<Side> path = new ArrayList<>();
            for (Side side = first; side.circuit < 0; side = side.following()) {
                side.circuit = circuits.size();
                path.add(side);
            }
            circuits.add(new Circuit(circuits.size(), path));
        }
    }

    /** One circuit of each group runs round its outside. The least area shows it, even where rounding hides the sign. */
    private void findOuterCircuits() {
        sides.forEach(side -> groups.merge(side.circuit, side.opposite().circuit));
        Map<Integer, Circuit> outer = new HashMap<>();
        for (Circuit circuit : circuits) {
            outer.merge(groups.find(circuit.number), circuit, (one, other) -> one.area <= other.area ? one : other);
        }
        outer.values().forEach(circuit -> circuit.surroundsGroup = true);
    }

    private void placeIslands() {
        STRtree shells = new STRtree();
        for (Circuit circuit : circuits) {
            if (!circuit.surroundsGroup && circuit.area > 0) {
                shells.insert(circuit.extent, circuit);
            }
        }
        for (Circuit island : circuits) {
            if (island.surroundsGroup) {
                checkpoint.run();
                Coordinate point = island.ring[0];
                List<Circuit> near = new ArrayList<>();
                shells.query(new Envelope(point), shell -> near.add((Circuit) shell));
                near.sort(Comparator.comparingDouble(shell -> shell.area));
                // The island's own faces have the point on their boundary at most.
                near.stream()
                        .filter(shell -> shell.encloses(point))
                        .findFirst()
                        .ifPresent(shell -> shell.islands.add(island));
            }
        }
    }

    /** Returns the faces in the frame that fail a test, or else those that pass it, merged into valid polygons. */
    List<Polygon> union(Predicate<Face> isOutside, boolean wantsOutside) {
        boolean[] inside = new boolean[circuits.size()];
        List<Circuit> faces = circuits.stream()
                .filter(circuit -> !circuit.surroundsGroup && isInFrame(circuit))
                .toList();
        for (Circuit face : faces) {
            checkpoint.run();
            inside[face.number] = !isOutside.test(face.face(deviation));
        }
        dropSpecks(faces, inside);
        boolean[] kept = marked(faces, face -> inside[face.number] != wantsOutside);
        return new RegionTracer(frame, kept, checkpoint).polygons(sides, regions(kept));
    }

    /** Marks the circuits of the faces that pass a test. */
    private boolean[] marked(List<Circuit> faces, Predicate<Circuit> test) {
        boolean[] marks = new boolean[circuits.size()];
        for (Circuit face : faces) {
            marks[face.number] = test.test(face);
            face.islands.forEach(island -> marks[island.number] = marks[face.number]);
        }
        return marks;
    }

    /** Merges the marked circuits that bound one face, or lie on the two sides of a stroke. */
    private DisjointSets regions(boolean[] marks) {
        DisjointSets regions = new DisjointSets(circuits.size());
        for (Circuit circuit : circuits) {
            circuit.islands.forEach(island -> regions.merge(island.number, circuit.number));
        }
        for (Side side : sides) {
            if (marks[side.circuit] && marks[side.opposite().circuit]) {
                regions.merge(side.circuit, side.opposite().circuit);
            }
        }
        return regions;
    }

    /**
     * A small loop in the fronts can poke out of the zone by less than the deviation, and hang from it by a corner. Such
     * a speck is a thin region, clear of the frame, that strokes link to a thick one.
     */
    private void dropSpecks(List<Circuit> faces, boolean[] inside) {
        boolean[] marks = marked(faces, face -> inside[face.number]);
        DisjointSets regions = regions(marks);
        double[] thickness = new double[circuits.size()];
        for (Circuit face : faces) {
            thickness[regions.find(face.number)] += 2 * face.groundArea() / deviation;
        }
        for (Side side : sides) {
            if (marks[side.circuit] && !marks[side.opposite().circuit]) {
                thickness[regions.find(side.circuit)] += side.facing() == 0 ? Double.POSITIVE_INFINITY : -side.length();
            }
        }
        boolean[] hasThick = new boolean[circuits.size()];
        for (Circuit circuit : circuits) {
            hasThick[groups.find(circuit.number)] |=
                    marks[circuit.number] && thickness[regions.find(circuit.number)] > 0;
        }
        for (Circuit face : faces) {
            inside[face.number] &= thickness[regions.find(face.number)] > 0 || !hasThick[groups.find(face.number)];
        }
    }

    /** Allows for a frame that snapping has bent by a hair. */
    private boolean isInFrame(Circuit circuit) {
        Envelope widened = new Envelope(frame);
        widened.expandBy(StrokeNoder.GREATEST_SHIFT);
        return widened.covers(circuit.extent);
    }
}
