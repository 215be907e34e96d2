package org.gtgeodesic.jts.internal.straight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.repair.PolygonRepairer;
import org.gtgeodesic.jts.internal.repair.VertexRestorer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Brings what was drawn beyond the edge of a repeating map back onto it. The copies of the map are numbered along the
 * axis that holds longitude, and copy 0 is the domain itself. On any other map, nothing lies beyond the edge.
 */
final class SeamCutter {
    private final MapDomain domain;
    private final CoordinateFormat format;
    private final int axis;
    private final double low;
    private final double high;

    /** How far beyond the seam a vertex may be, in the CRS, and still count as on it. */
    private final double rounding;

    SeamCutter(MapDomain domain, CoordinateFormat format) {
        this.domain = domain;
        this.format = format;
        Coordinate west = domain.repeats() ? domain.frame().fromUnwrapped(domain.west(), 0) : new Coordinate();
        Coordinate east = domain.repeats() ? domain.frame().fromUnwrapped(domain.east(), 0) : new Coordinate();
        axis = Math.abs(east.x - west.x) >= Math.abs(east.y - west.y) ? Coordinate.X : Coordinate.Y;
        low = Math.min(west.getOrdinate(axis), east.getOrdinate(axis));
        high = Math.max(west.getOrdinate(axis), east.getOrdinate(axis));
        rounding = (high - low) / 360 * domain.rounding();
    }

    /** Returns the pieces of a line. */
    List<Coordinate[]> cut(Coordinate[] line) {
        if (!domain.cuts() || isOnMap(CoordinateArrays.envelope(line))) {
            return List.<Coordinate[]>of(line);
        }
        Coordinate[] vertices = withCrossings(line);
        List<Coordinate[]> pieces = new ArrayList<>();
        int start = 0;
        int copy = copyOf(vertices[0], vertices[1], 0);
        for (int i = 1; i < vertices.length; i++) {
            int next = i + 1 < vertices.length ? copyOf(vertices[i], vertices[i + 1], copy) : copy + 1;
            if (next != copy) {
                pieces.add(home(Arrays.copyOfRange(vertices, start, i + 1), copy));
                start = i;
                copy = next;
            }
        }
        return pieces;
    }

    /** Tells whether valid polygons must be cut: because the domain asks for it, or as they may overlap on the globe. */
    boolean mustCut(List<Polygon> polygons) {
        Envelope extent = new Envelope();
        polygons.forEach(polygon -> extent.expandToInclude(polygon.getEnvelopeInternal()));
        return !isOnMap(extent) && (domain.cuts() || max(extent) - min(extent) > high - low + 2 * rounding);
    }

    /** Returns the pieces of a valid polygon. They may overlap, or share an edge. */
    List<Polygon> cut(Polygon polygon, Runnable checkpoint) {
        List<Coordinate[]> rings = Geometries.rings(polygon).stream()
                .map(ring -> withCrossings(ring.toCoordinateArray()))
                .toList();
        Envelope extent = CoordinateArrays.envelope(rings.get(0));
        int first = copyAt(min(extent) + rounding);
        int last = Math.max(first, copyAt(max(extent) - rounding));
        if (first == last) {
            return List.of(
                    format.polygon(rings.stream().map(ring -> home(ring, first)).toList()));
        }
        VertexRestorer known = new VertexRestorer(rings, format, Coordinate::distance);
        Geometry whole = new CoordinateFormat(new GeometryFactory(), format.hasZ(), format.hasM()).polygon(rings);
        boolean counterClockwise = PolygonRepairer.isCounterClockwise(polygon);
        List<Polygon> pieces = new ArrayList<>();
        for (int copy = first; copy <= last; copy++) {
            int from = copy;
            Geometry map = whole.getFactory().toGeometry(outline(copy, extent));
            for (Polygon piece : Geometries.polygons(
                    OverlayNGRobust.overlay(whole, map, OverlayNG.INTERSECTION).norm())) {
                pieces.add(format.polygon(known.restore(piece, counterClockwise, checkpoint).stream()
                        .map(ring -> home(ring, from))
                        .toList()));
            }
        }
        return pieces;
    }

    private Envelope outline(int copy, Envelope extent) {
        return axis == Coordinate.X
                ? new Envelope(seam(copy), seam(copy + 1), extent.getMinY() - 1, extent.getMaxY() + 1)
                : new Envelope(extent.getMinX() - 1, extent.getMaxX() + 1, seam(copy), seam(copy + 1));
    }

    /** Returns the vertices with one more wherever an edge crosses a seam, and those beside a seam moved onto it. */
    private Coordinate[] withCrossings(Coordinate[] line) {
        List<Coordinate> vertices = new ArrayList<>(line.length + 2);
        for (Coordinate input : line) {
            double nearest = seam(copyAt(input.getOrdinate(axis) + (high - low) / 2));
            Coordinate vertex = at(
                    input, Math.abs(input.getOrdinate(axis) - nearest) <= rounding ? nearest : input.getOrdinate(axis));
            if (!vertices.isEmpty()) {
                vertices.addAll(crossings(vertices.get(vertices.size() - 1), vertex));
            }
            vertices.add(vertex);
        }
        return vertices.toArray(new Coordinate[0]);
    }

    /** They are worked out from the lower end, so that an edge is cut at the same points in either direction. */
    private List<Coordinate> crossings(Coordinate p, Coordinate q) {
        boolean reversed = q.getOrdinate(axis) < p.getOrdinate(axis);
        StraightEdge edge = new StraightEdge(reversed ? q : p, reversed ? p : q, domain.frame());
        double start = edge.from().getOrdinate(axis);
        double end = edge.to().getOrdinate(axis);
        List<Coordinate> crossings = new ArrayList<>(0);
        for (int copy = copyAt(start); seam(copy) < end; copy++) {
            if (seam(copy) > start) {
                crossings.add(
                        reversed ? 0 : crossings.size(),
                        at(edge.vertex((seam(copy) - start) / (end - start), format), seam(copy)));
            }
        }
        return crossings;
    }

    /** Returns the copy that holds a segment. One along a seam is in two, and keeps to the preferred if it can. */
    private int copyOf(Coordinate p, Coordinate q, int preferred) {
        double middle = (p.getOrdinate(axis) + q.getOrdinate(axis)) / 2;
        return middle >= seam(preferred) && middle <= seam(preferred + 1) ? preferred : copyAt(middle);
    }

    private Coordinate[] home(Coordinate[] vertices, int copy) {
        Coordinate[] moved = new Coordinate[vertices.length];
        for (int i = 0; i < moved.length; i++) {
            double value = vertices[i].getOrdinate(axis);
            moved[i] = at(
                    vertices[i],
                    value == seam(copy) ? low : value == seam(copy + 1) ? high : value - copy * (high - low));
            format.precision().makePrecise(moved[i]);
        }
        return moved;
    }

    private Coordinate at(Coordinate vertex, double alongAxis) {
        Coordinate copy = format.create(vertex.x, vertex.y, vertex.getZ(), vertex.getM());
        copy.setOrdinate(axis, alongAxis);
        return copy;
    }

    private boolean isOnMap(Envelope extent) {
        return !domain.repeats()
                || extent.isNull()
                || (min(extent) >= low - rounding && max(extent) <= high + rounding);
    }

    /** Returns where a copy begins. */
    private double seam(int copy) {
        return copy == 1 ? high : low + copy * (high - low);
    }

    private int copyAt(double value) {
        return (int) Math.floor((value - low) / (high - low));
    }

    private double min(Envelope extent) {
        return axis == Coordinate.X ? extent.getMinX() : extent.getMinY();
    }

    private double max(Envelope extent) {
        return axis == Coordinate.X ? extent.getMaxX() : extent.getMaxY();
    }
}
