package org.gtgeodesic.jts.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A line or ring as it looks on a flat map of longitude and latitude. Edge {@code i} joins vertex {@code i} to the next.
 * These are the clues from which {@link EdgeReader} tells what the author meant.
 */
final class FlatPath {
    /** An edge that moves east or west by less than this share of its height runs up or down the map. */
    private static final double STEEP = 0.01;

    /** In degrees: an edge that rises by less than this is level, whatever a transformation has left in its digits. */
    private static final double LEVEL = 1e-9;

    private final EdgeVertex[] nodes;
    private final double rounding;
    private final boolean closed;
    private @Nullable Boolean isPolygon;

    FlatPath(EdgeVertex[] nodes, double rounding) {
        this.nodes = nodes;
        this.rounding = rounding;
        closed = nodes.length > 2 && nodes[0].equals2D(nodes[nodes.length - 1]);
    }

    int edges() {
        return nodes.length - 1;
    }

    EdgeVertex vertex(int i) {
        return nodes[i];
    }

    boolean isClosed() {
        return closed;
    }

    /** Returns the width of an edge as it is written. */
    double span(int edge) {
        return Math.abs(nodes[edge + 1].x - nodes[edge].x);
    }

    /** Returns the width of an edge that goes the short way round. */
    double shortSpan(int edge) {
        return Math.abs(Longitudes.reduce(span(edge)));
    }

    boolean isLevel(int edge) {
        return Math.abs(nodes[edge + 1].y - nodes[edge].y) <= Math.max(rounding, LEVEL);
    }

    boolean isAlongPole(int edge) {
        return nodes[edge].isPole() && nodes[edge].y == nodes[edge + 1].y;
    }

    /** Tells whether the ends of an edge are one point, written on both sides of the map. */
    boolean isSeamPair(int edge) {
        return Math.abs(span(edge) - 360) <= 2 * rounding
                && Math.abs(nodes[edge + 1].y - nodes[edge].y) <= rounding
                && isWide(edge);
    }

    /** Tells whether an edge is written the long way round. The longitude of a pole says nothing about that. */
    boolean isWide(int edge) {
        return span(edge) > 180 && !nodes[edge].isPole() && !nodes[edge + 1].isPole();
    }

    private boolean isSteep(EdgeVertex p, EdgeVertex q) {
        return Math.abs(q.x - p.x) <= STEEP * Math.abs(q.y - p.y) + rounding;
    }

    /** Tells whether every edge is level or steep, as those of a box are, and some is steep. */
    boolean isRectilinear() {
        return IntStream.range(0, edges()).allMatch(i -> isLevel(i) || isSteep(nodes[i], nodes[i + 1]))
                && !IntStream.range(0, edges()).allMatch(this::isLevel);
    }

    /**
     * If an edge is the top or bottom of a box, with a side that rises or falls the same way from each of its ends,
     * returns the height of the shorter side. Otherwise returns zero.
     */
    double sideHeight(int edge) {
        double before = steepRun(edge, -1);
        double after = steepRun(edge + 1, 1);
        return before * after > 0 ? Math.min(Math.abs(before), Math.abs(after)) : 0;
    }

    private double steepRun(int start, int step) {
        double rise = 0;
        int at = start;
        for (int count = 0, next = beside(at, step); next >= 0 && count < edges(); count++) {
            double more = nodes[next].y - nodes[at].y;
            if (!isSteep(nodes[at], nodes[next]) || more * rise < 0) {
                break;
            }
            rise += more;
            at = next;
            next = beside(at, step);
        }
        return rise;
    }

    /** Returns how far east, the short way, the nearest different vertex before or after one is; zero if none is. */
    double eastToNeighbour(int vertex, int step) {
        int at = beside(vertex, step);
        for (int count = 0; at >= 0 && count < edges() && nodes[at].equals2D(nodes[vertex]); count++) {
            at = beside(at, step);
        }
        double east = at < 0 || nodes[at].isPole() ? 0 : Longitudes.reduce(nodes[at].x - nodes[vertex].x);
        return Math.abs(east) <= rounding || Math.abs(east) >= 180 - rounding ? 0 : east;
    }

    /** Returns the index of the next or the previous vertex, or -1 at the end of a line. */
    private int beside(int vertex, int step) {
        int next = vertex + step;
        return closed ? Math.floorMod(next, edges()) : next < nodes.length ? next : -1;
    }

    /** Tells whether every vertex is on one meridian, under any of its names. */
    boolean keepsToOneMeridian() {
        return Arrays.stream(nodes).allMatch(node -> Math.abs(Longitudes.reduce(node.x - nodes[0].x)) <= 2 * rounding);
    }

    /** Tells whether the path, with straight edges, is the outline of a valid polygon. */
    boolean isPolygon() {
        if (isPolygon == null) {
            isPolygon = closed
                    && nodes.length > 3
                    && new GeometryFactory().createPolygon(nodes).isValid();
        }
        return isPolygon;
    }

    Envelope extent() {
        return CoordinateArrays.envelope(nodes);
    }
}
