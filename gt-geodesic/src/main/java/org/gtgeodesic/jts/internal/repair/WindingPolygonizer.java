package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gtgeodesic.jts.internal.model.Geometries;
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
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<Face> faces;
    private final double west;

    /**
     * The lines of one ring.
     *
     * @param above the ring's winding number above all its lines
     */
    public record Loop(List<Coordinate[]> lines, int above) {}

    private record Face(Polygon polygon, Coordinate inside) {}

    private WindingPolygonizer(List<Face> faces, double west) {
        this.faces = faces;
        this.west = west;
    }

    /**
     * Returns what the first loop covers and the others do not, in x and y only.
     *
     * @param frame the edge of the map, on which the lines of open loops end
     */
    public static List<Polygon> covered(List<Loop> loops, @Nullable Envelope frame, Runnable checkpoint) {
        WindingPolygonizer faces = of(loops, frame, checkpoint);
        boolean[] inShell = new boolean[faces.faces.size()];
        boolean[] inHole = new boolean[inShell.length];
        for (int i = 0; i < loops.size(); i++) {
            checkpoint.run();
            faces.mark(loops.get(i), i == 0 ? inShell : inHole);
        }
        List<Polygon> kept = new ArrayList<>();
        for (int i = 0; i < inShell.length; i++) {
            if (inShell[i] && !inHole[i]) {
                kept.add(faces.faces.get(i).polygon());
            }
        }
        return union(kept);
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
            faces.add(new Face(polygon, InteriorPointArea.getInteriorPoint(polygon)));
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
     * Marks the faces that a loop winds round. The count goes down the west edge, past the lines that end there, and
     * then east to the face. The seam stacks faces from south to north, so each segment is level with few of them.
     */
    private void mark(Loop loop, boolean[] marks) {
        Envelope extent = new Envelope();
        loop.lines().forEach(line -> Arrays.stream(line).forEach(extent::expandToInclude));
        boolean isBounded = loop.above() == 0 && extent.getMinX() > west;
        int first = isBounded ? firstFrom(extent.getMinY()) : 0;
        int end = isBounded ? firstFrom(extent.getMaxY()) : marks.length;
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
            marks[first + f] |= atWestEdge + eastward[f] != 0;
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
