package org.gtgeodesic.jts.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;

/**
 * Turns the vertices of a line or ring into edges. Each is the short way between its ends, unless the shape on the map
 * shows that it is frame: a stretch of a pole, the top or bottom of a band, or that of a box of half the world.
 */
public final class EdgeReader {
    /** In degrees: a box this near to the whole width can be a band, as the bounds of a global grid's centres are. */
    private static final double BAND_HAIR = 1;

    /** Such a box is a band if its sides are this many times its gap, and this many degrees. Less is a field. */
    private static final double BAND_HEIGHT_PER_GAP = 100;

    private static final double LEAST_BAND_HEIGHT = 0.1;

    /** In degrees: a strip narrower than this (1 km on Earth) is too unlikely a reading to be worth a warning. */
    private static final double UNLIKELY_STRIP = 0.01;

    /** In degrees: geodesics turn a wider box into a shape that its author would not know. */
    static final double WIDE_BOX = 120;

    private final FlatPath path;
    private final BitSet frame = new BitSet();
    private final Warnings warnings;

    private EdgeReader(FlatPath path, Warnings warnings) {
        this.path = path;
        this.warnings = warnings;
    }

    /** Reads a line, in which the short way round is never in doubt. */
    public static List<Edge> read(CoordinateSequence sequence, SpheroidMetric metric, MapDomain domain) {
        return read(sequence, metric, domain, Warnings.ignored());
    }

    static List<Edge> read(CoordinateSequence sequence, SpheroidMetric metric, MapDomain domain, Warnings warnings) {
        EdgeVertex[] nodes = new EdgeVertex[sequence.size()];
        boolean hasWideEdge = false;
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = domain.read(sequence, i);
            hasWideEdge |= i > 0 && Math.abs(nodes[i].x - nodes[i - 1].x) > WIDE_BOX;
        }
        EdgeReader reader = new EdgeReader(new FlatPath(nodes, domain.rounding()), warnings);
        if (hasWideEdge && !domain.isSeamless()) {
            reader.findFrame(metric.edges().isGeodesic());
            reader.trimToOneTurn(nodes, domain);
        }
        return reader.edges(metric);
    }

    private List<Edge> edges(SpheroidMetric metric) {
        List<Edge> edges = new ArrayList<>(Math.max(0, path.edges()));
        for (int i = 0; i < path.edges(); i++) {
            EdgeVertex start = path.vertex(i);
            EdgeVertex end = path.vertex(i + 1);
            if (frame.get(i) || path.isAlongPole(i)) {
                edges.add(Edge.parallel(start, end, metric));
            } else if (!isOnePoint(start, end)) {
                edges.add(Edge.shortest(start, end, metric));
            }
        }
        return edges;
    }

    /** Tells whether two vertices are exactly one point under two names, and so need no edge between them. */
    private static boolean isOnePoint(EdgeVertex p, EdgeVertex q) {
        return p.x != q.x && p.y == q.y && Longitudes.canonical(p.x) == Longitudes.canonical(q.x);
    }

    private void findFrame(boolean bendsParallels) {
        if (!path.isClosed()) {
            boolean goesNowhereElse = path.keepsToOneMeridian();
            mark(i -> path.isSeamPair(i) && (goesNowhereElse || path.sideHeight(i) > 0));
            return;
        }
        mark(this::boundsABand);
        if (any(i -> frame.get(i) && path.span(i) < 360 - UNLIKELY_STRIP && !path.isAlongPole(i))) {
            warnings.add(Warning.TAKEN_AS_A_BAND);
        }
        if (!frame.isEmpty() && any(i -> path.isWide(i) && !frame.get(i)) && path.isPolygon()) {
            // A ring with one edge that was drawn on the map was drawn there altogether.
            mark(i -> path.isWide(i) && path.isLevel(i));
        }
        if (!any(this::goesRoundTheBack) && any(path::isSeamPair) && (path.keepsToOneMeridian() || path.isPolygon())) {
            mark(path::isSeamPair);
        }
        boolean isOnTheMap =
                !frame.isEmpty() || any(i -> path.isSeamPair(i) || (path.isAlongPole(i) && path.span(i) > 0));
        if (isOnTheMap || path.isRectilinear()) {
            // Over the pole, such an edge would run back along the sides of its own box.
            mark(i -> path.isLevel(i) && Math.abs(path.span(i) - 180) <= Edge.HALF_TURN_HAIR);
        }
        if (warnings.areWanted() && ShortWayCheck.isInDoubt(path, frame)) {
            warnings.add(Warning.TAKEN_THE_SHORT_WAY);
        } else if (warnings.areWanted() && bendsParallels && any(this::isBentTopOfABox) && path.isRectilinear()) {
            warnings.add(Warning.BOX_OF_GEODESICS);
        }
    }

    private boolean isBentTopOfABox(int edge) {
        double lat = Math.abs(path.vertex(edge).y);
        return !frame.get(edge)
                && path.shortSpan(edge) > WIDE_BOX
                && lat > 0
                && lat < 90
                && path.isLevel(edge)
                && path.sideHeight(edge) > 0;
    }

    private boolean boundsABand(int edge) {
        double gap = Math.abs(path.span(edge) - 360);
        if (gap > BAND_HAIR || !path.isLevel(edge)) {
            return false;
        }
        double height = path.sideHeight(edge);
        return path.isSeamPair(edge) ? height > 0 : height >= Math.max(LEAST_BAND_HEIGHT, BAND_HEIGHT_PER_GAP * gap);
    }

    /** Tells whether the ring plainly crosses the seam here: it arrives from one side, and carries on to the other. */
    private boolean goesRoundTheBack(int edge) {
        if (frame.get(edge) || !path.isWide(edge)) {
            return false;
        }
        return !path.isSeamPair(edge) || path.eastToNeighbour(edge, -1) * path.eastToNeighbour(edge + 1, 1) < 0;
    }

    /** A band a hair too wide would overlap itself, so what lies beyond one turn is moved onto its sides. */
    private void trimToOneTurn(EdgeVertex[] nodes, MapDomain domain) {
        if (!any(i -> frame.get(i) && path.span(i) > 360 && !path.isSeamPair(i))) {
            return;
        }
        Envelope extent = path.extent();
        double seam = Longitudes.near(domain.frame().outline().west(), extent.getMinX());
        double west = seam >= extent.getMinX() && seam + 360 <= extent.getMaxX() ? seam : extent.getMinX();
        for (int i = 0; i < nodes.length && extent.getWidth() <= 360 + BAND_HAIR; i++) {
            EdgeVertex node = nodes[i];
            double lon = Math.max(west, Math.min(west + 360, node.x));
            nodes[i] = lon == node.x ? node : new EdgeVertex(lon, node.y, node.getZ(), node.getM(), null);
        }
    }

    private boolean any(IntPredicate edges) {
        return IntStream.range(0, path.edges()).anyMatch(edges);
    }

    private void mark(IntPredicate edges) {
        IntStream.range(0, path.edges()).filter(edges).forEach(frame::set);
    }
}
