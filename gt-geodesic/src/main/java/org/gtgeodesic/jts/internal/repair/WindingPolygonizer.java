package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.Warning;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Turns rings, whole or in pieces, into valid polygons. The lines divide the plane into faces, and a face is kept if
 * the shell winds round it and no hole does. That one rule closes cut rings along the seam and the poles, and repairs
 * rings that cross.
 */
public final class WindingPolygonizer {
    /** A repair that moves less than this share of the area changes no figure, and is not worth a warning. */
    static final double NEGLIGIBLE = 1e-10;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<Face> faces;
    private final double west;

    /**
     * The lines of one ring.
     *
     * @param above the ring's winding number above all its lines
     */
    public record Loop(List<Coordinate[]> lines, int above) {}

    private record Face(Polygon polygon, Coordinate inside, double area) {}

    /** Hears a loop's winding number round a face, where that is not zero. */
    private interface Windings {
        void accept(int face, int winding);
    }

    private WindingPolygonizer(List<Face> faces, double west) {
        this.faces = faces;
        this.west = west;
    }

    /**
     * Returns what the first loop covers and the others do not, in x and y only.
     *
     * @param frame the edge of the map, on which the lines of open loops end
     * @param repairs receives the ways in which the loops contradict each other
     */
    public static List<Polygon> covered(
            List<Loop> loops, @Nullable Envelope frame, Runnable checkpoint, Warnings repairs) {
        WindingPolygonizer plane = of(loops, frame, checkpoint);
        int[] shells = new int[plane.faces.size()];
        int[] holes = new int[shells.length];
        double crossed = 0;
        for (int i = 0; i < loops.size(); i++) {
            checkpoint.run();
            crossed += plane.count(loops.get(i), i == 0 ? shells : holes);
        }
        double negligible = NEGLIGIBLE * plane.area(face -> shells[face] > 0 && holes[face] == 0);
        if (crossed > negligible) {
            repairs.add(Warning.RING_CROSSES_ITSELF);
        }
        if (plane.area(face -> shells[face] == 0 && holes[face] > 0) > negligible) {
            repairs.add(Warning.HOLE_OUTSIDE_SHELL);
        }
        if (plane.area(face -> holes[face] > 1) > negligible) {
            repairs.add(Warning.HOLES_OVERLAP);
        }
        return union(plane.select(face -> shells[face] > 0 && holes[face] == 0)
                .map(Face::polygon)
                .toList());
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
        List<LineString> lines = new ArrayList<>();
        for (Loop loop : loops) {
            loop.lines().forEach(line -> lines.add(flat(line)));
        }
        if (frame != null) {
            lines.add(flat(FACTORY.toGeometry(frame).getCoordinates()));
        }
        Polygonizer polygonizer = new Polygonizer();
        checkpoint.run();
        polygonizer.add(OverlayNGRobust.union(FACTORY.createMultiLineString(lines.toArray(new LineString[0]))));
        checkpoint.run();
        List<Face> faces = new ArrayList<>();
        for (Polygon polygon : Geometries.polygons(polygonizer.getGeometry())) {
            faces.add(new Face(polygon, InteriorPointArea.getInteriorPoint(polygon), polygon.getArea()));
        }
        faces.sort(Comparator.comparingDouble(face -> face.inside().y));
        return new WindingPolygonizer(faces, frame == null ? Double.NEGATIVE_INFINITY : frame.getMinX());
    }

    private static LineString flat(Coordinate[] line) {
        return FACTORY.createLineString(
                Arrays.stream(line).map(WindingPolygonizer::key).toArray(Coordinate[]::new));
    }

    /** Returns the x and y of a vertex, fit to be a key: minus zero has a hash code of its own. */
    static Coordinate key(Coordinate vertex) {
        return new Coordinate(vertex.x + 0.0, vertex.y + 0.0);
    }

    /**
     * Finds the faces that a loop winds round. The count goes down the west edge, past the lines that end there, and
     * then east to the face. The seam stacks faces from south to north, so each segment is level with few of them.
     */
    private void wind(Loop loop, Windings windings) {
        Envelope extent = new Envelope();
        loop.lines().forEach(line -> Arrays.stream(line).forEach(extent::expandToInclude));
        boolean isBounded = loop.above() == 0 && extent.getMinX() > west;
        int first = isBounded ? firstFrom(extent.getMinY()) : 0;
        int end = isBounded ? firstFrom(extent.getMaxY()) : faces.size();
        int[] eastward = new int[end - first];
        int[] downward = new int[end - first + 1];
        for (Coordinate[] line : loop.lines()) {
            for (int i = 1; i < line.length; i++) {
                countCrossings(line[i - 1], line[i], eastward, first);
            }
            if (line[0].x <= west) {
                downward[firstFrom(line[0].y)]--;
            }
            if (line[line.length - 1].x <= west) {
                downward[firstFrom(line[line.length - 1].y)]++;
            }
        }
        int atWestEdge = loop.above();
        for (int f = end - first - 1; f >= 0; f--) {
            atWestEdge += downward[f + 1];
            if (atWestEdge + eastward[f] != 0) {
                windings.accept(first + f, atWestEdge + eastward[f]);
            }
        }
    }

    /** Adds a segment's share to the winding number of each face that lies east of it. */
    private void countCrossings(Coordinate from, Coordinate to, int[] windings, int first) {
        boolean northwards = to.y > from.y;
        Coordinate low = northwards ? from : to;
        Coordinate high = northwards ? to : from;
        for (int f = firstFrom(low.y); f < faces.size() && faces.get(f).inside().y < high.y; f++) {
            if (Orientation.index(low, high, faces.get(f).inside()) == Orientation.RIGHT) {
                windings[f - first] += northwards ? -1 : 1;
            }
        }
    }

    /** Returns the index of the first face whose inner point is not below y. */
    private int firstFrom(double y) {
        int low = 0;
        int high = faces.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (faces.get(middle).inside().y < y) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
