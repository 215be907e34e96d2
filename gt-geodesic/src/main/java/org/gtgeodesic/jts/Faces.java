package org.gtgeodesic.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
final class Faces {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<Face> faces;

    /**
     * The lines of one ring.
     *
     * @param above the ring's winding number above all its lines
     */
    record Loop(List<Coordinate[]> lines, int above) {}

    private record Face(Polygon polygon, Coordinate inside) {}

    private Faces(List<Face> faces) {
        this.faces = faces;
    }

    /**
     * Returns what the first loop covers and the others do not, in x and y only.
     *
     * @param frame the edge of the map, on which the lines of open loops end
     */
    static List<Polygon> covered(List<Loop> loops, @Nullable Envelope frame, Runnable checkpoint) {
        Faces faces = of(loops, frame, checkpoint);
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

    private static Faces of(List<Loop> loops, @Nullable Envelope frame, Runnable checkpoint) {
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
        faces.sort(Comparator.comparingDouble(face -> face.inside().x));
        return new Faces(faces);
    }

    private static LineString flat(Coordinate[] line) {
        return FACTORY.createLineString(Arrays.stream(line).map(Faces::key).toArray(Coordinate[]::new));
    }

    /** Returns the x and y of a vertex, fit to be a key: minus zero has a hash code of its own. */
    static Coordinate key(Coordinate vertex) {
        return new Coordinate(vertex.x + 0.0, vertex.y + 0.0);
    }

    /** Marks the faces that a loop winds round, by counting the segments that pass above each. */
    private void mark(Loop loop, boolean[] marks) {
        Envelope extent = new Envelope();
        loop.lines().forEach(line -> Arrays.stream(line).forEach(extent::expandToInclude));
        int first = loop.above() == 0 ? firstFrom(extent.getMinX()) : 0;
        int end = loop.above() == 0 ? firstFrom(extent.getMaxX()) : marks.length;
        int[] windings = new int[Math.max(0, end - first)];
        for (Coordinate[] line : loop.lines()) {
            for (int i = 1; i < line.length; i++) {
                boolean eastwards = line[i].x > line[i - 1].x;
                Coordinate left = line[eastwards ? i - 1 : i];
                Coordinate right = line[eastwards ? i : i - 1];
                for (int f = firstFrom(left.x); f < end && faces.get(f).inside().x < right.x; f++) {
                    if (Orientation.index(left, right, faces.get(f).inside()) == Orientation.RIGHT) {
                        windings[f - first] += eastwards ? -1 : 1;
                    }
                }
            }
        }
        for (int f = first; f < end; f++) {
            marks[f] |= loop.above() + windings[f - first] != 0;
        }
    }

    /** Returns the index of the first face whose inner point is not left of x. */
    private int firstFrom(double x) {
        int low = 0;
        int high = faces.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (faces.get(middle).inside().x < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
