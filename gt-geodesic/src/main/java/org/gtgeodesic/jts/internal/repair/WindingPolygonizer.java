package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.Warning;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Turns rings, whole or in pieces, into valid polygons. The lines divide the plane into faces, and a face is kept if
 * the shell winds round it and no hole does. That one rule closes cut rings along the seam and the poles, and repairs
 * rings that cross.
 */
public final class WindingPolygonizer {
    /** A repair that moves less than this share of the area changes no figure, and is not worth a warning. */
    static final double NEGLIGIBLE = 1e-10;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final FaceTracer tracer;

    /** From south to north. */
    private final List<Face> faces = new ArrayList<>();

    private final BoxTree insides;
    private final double west;

    /**
     * The lines of one ring.
     *
     * @param above the ring's winding number above all its lines
     */
    public record Loop(List<Coordinate[]> lines, int above) {}

    private record Face(int number, Coordinate inside, double area) {}

    /** Hears a loop's winding number round a face, where that is not zero. */
    private interface Windings {
        void accept(int face, int winding);
    }

    private WindingPolygonizer(FaceTracer tracer, double west) {
        this.tracer = tracer;
        this.west = west;
        for (Polygon polygon : tracer.faces()) {
            double area = polygon.getArea();
            faces.add(new Face(faces.size(), InnerPoint.of(polygon, area), area));
        }
        faces.sort(Comparator.comparingDouble(face -> face.inside().y));
        insides = new BoxTree(
                faces.stream().map(face -> new Envelope(face.inside())).toList());
    }

    /**
     * Returns what the first loop covers and the others do not. Only x and y of the result count, and it shares vertices with the loops and within itself.
     *
     * @param frame the edge of the map, on which the lines of open loops end
     * @param repairs receives the ways in which the loops contradict each other
     */
    public static List<Polygon> covered(
            List<Loop> loops, @Nullable Envelope frame, Runnable checkpoint, Warnings repairs) {
        return covered(new LoneHoles(loops, frame, checkpoint), frame, checkpoint, repairs);
    }

    private static List<Polygon> covered(
            LoneHoles lone, @Nullable Envelope frame, Runnable checkpoint, Warnings repairs) {
        List<Loop> loops = lone.others();
        WindingPolygonizer plane = of(loops, frame, checkpoint);
        int[] shells = new int[plane.faces.size()];
        int[] holes = new int[shells.length];
        double crossed = 0;
        for (int i = 0; i < loops.size(); i++) {
            checkpoint.run();
            crossed += plane.count(loops.get(i), i == 0 ? shells : holes);
        }
        IntPredicate isKept = face -> shells[face] > 0 && holes[face] == 0;
        BitSet numbers = new BitSet();
        plane.select(isKept).forEach(face -> numbers.set(face.number()));
        List<Polygon> kept = lone.punch(plane.tracer.dissolve(numbers).stream()
                .map(polygon -> CoordinateFormat.PLAIN.polygon(NormalForm.rings(polygon, false)))
                .sorted()
                .toList());
        if (kept == null) {
            return covered(lone, frame, checkpoint, repairs);
        }
        double negligible = NEGLIGIBLE * Math.max(0, plane.area(isKept) - lone.area());
        if (crossed > negligible) {
            repairs.add(Warning.RING_CROSSES_ITSELF);
        }
        if (plane.area(face -> shells[face] == 0 && holes[face] > 0) > negligible) {
            repairs.add(Warning.HOLE_OUTSIDE_SHELL);
        }
        if (plane.area(face -> holes[face] > 1) > negligible) {
            repairs.add(Warning.HOLES_OVERLAP);
        }
        return kept;
    }

    /** Counts a loop on the faces that it covers, and returns the area that it winds round twice or the wrong way. */
    private double count(Loop loop, int[] counts) {
        double[] clockwiseCounterAndTwice = new double[3];
        wind(loop, (face, winding) -> {
            counts[face]++;
            clockwiseCounterAndTwice[Math.abs(winding) > 1 ? 2 : winding > 0 ? 1 : 0] +=
                    faces.get(face).area();
        });
        return Math.min(clockwiseCounterAndTwice[0], clockwiseCounterAndTwice[1]) + clockwiseCounterAndTwice[2];
    }

    private Stream<Face> select(IntPredicate which) {
        return IntStream.range(0, faces.size()).filter(which).mapToObj(faces::get);
    }

    private double area(IntPredicate which) {
        return select(which).mapToDouble(Face::area).sum();
    }

    /** Merges polygons. The result is normalised, as JTS orders rings and vertices differently on each run. */
    static List<Polygon> union(List<Polygon> polygons) {
        return polygons.isEmpty()
                ? polygons
                : Geometries.polygons(
                        OverlayNGRobust.union(new ArrayList<Geometry>(polygons)).norm());
    }

    private static WindingPolygonizer of(List<Loop> loops, @Nullable Envelope frame, Runnable checkpoint) {
        List<Coordinate[]> lines = new ArrayList<>();
        for (Loop loop : loops) {
            lines.addAll(loop.lines());
        }
        if (frame != null) {
            lines.add(FACTORY.toGeometry(frame).getCoordinates());
        }
        checkpoint.run();
        List<Coordinate[]> noded = LineNoder.node(lines);
        checkpoint.run();
        return new WindingPolygonizer(
                new FaceTracer(noded), frame == null ? Double.NEGATIVE_INFINITY : frame.getMinX());
    }

    /**
     * Finds the faces that a loop winds round. The count goes down the west edge, past the lines that end there, and
     * then east to the face. The seam stacks faces from south to north, so each segment is level with few of them.
     */
    private void wind(Loop loop, Windings windings) {
        int[] near = facesNear(loop);
        int[] eastward = new int[near.length];
        int[] downward = new int[near.length + 1];
        for (Coordinate[] line : loop.lines()) {
            for (int i = 1; i < line.length; i++) {
                countCrossings(line[i - 1], line[i], near, eastward);
            }
            if (line[0].x <= west) {
                downward[firstFrom(line[0].y, near)]--;
            }
            if (line[line.length - 1].x <= west) {
                downward[firstFrom(line[line.length - 1].y, near)]++;
            }
        }
        int atWestEdge = loop.above();
        for (int f = near.length - 1; f >= 0; f--) {
            atWestEdge += downward[f + 1];
            if (atWestEdge + eastward[f] != 0) {
                windings.accept(near[f], atWestEdge + eastward[f]);
            }
        }
    }

    /** Returns, from south to north, the faces within a loop's extent, or all of them if it winds round a pole. */
    private int[] facesNear(Loop loop) {
        Envelope extent = new Envelope();
        int below = loop.above();
        for (Coordinate[] line : loop.lines()) {
            Arrays.stream(line).forEach(extent::expandToInclude);
            below += (line[line.length - 1].x <= west ? 1 : 0) - (line[0].x <= west ? 1 : 0);
        }
        if (loop.above() != 0 || below != 0) {
            return IntStream.range(0, faces.size()).toArray();
        }
        IntStream.Builder near = IntStream.builder();
        insides.query(extent, near);
        return near.build().sorted().toArray();
    }

    /** Adds a segment's share to the winding number of each of some faces. */
    private void countCrossings(Coordinate from, Coordinate to, int[] near, int[] windings) {
        int end = firstFrom(Math.max(from.y, to.y), near);
        for (int f = firstFrom(Math.min(from.y, to.y), near); f < end; f++) {
            windings[f] += RingIndex.crossing(from, to, faces.get(near[f]).inside());
        }
    }

    /** Returns the place, among some faces, of the first whose inner point is not below y. */
    private int firstFrom(double y, int[] near) {
        int low = 0;
        int high = near.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (faces.get(near[middle]).inside().y < y) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
