package org.gtgeodesic.jts.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;

/**
 * The path between two vertices: a geodesic, or map frame along a parallel.
 *
 * <p>It is always worked out from its more southerly end, and {@link #isReversed} tells whether the geometry runs the
 * other way. That is why an edge gets the same vertices, bit for bit, in either direction.
 */
public final class Edge {
    /** An edge that spans less longitude than this cannot pass over a pole, whatever the rounding. */
    public static final double ORDINARY_SWEEP = 179;

    /** An azimuth this near north or south, in degrees, misses the pole by at most 11 nm on Earth. */
    private static final double MERIDIAN_AZIMUTH = 1e-13;

    private final SpheroidMetric metric;
    private final Node from;
    private final Node to;
    private final boolean reversed;
    private final Kind kind;

    /** Solved on demand, since areas and ready-made vertices do not need it. */
    private @Nullable Geodesic line;

    private enum Kind {
        /** Map frame. */
        PARALLEL,
        /** A shortest geodesic that can neither touch a pole nor be mistaken for the other way round. */
        ORDINARY,
        /** Any other geodesic: only its azimuth tells its course. */
        STEERED
    }

    private Edge(SpheroidMetric metric, Node from, Node to, boolean reversed, Kind kind) {
        this.metric = metric;
        this.from = from;
        this.to = to;
        this.reversed = reversed;
        this.kind = kind;
    }

    public static List<Edge> of(CoordinateSequence sequence, SpheroidMetric metric, MapDomain domain) {
        List<Edge> edges = new ArrayList<>(sequence.size());
        Node last = null;
        for (int i = 0; i < sequence.size(); i++) {
            Node next = domain.read(sequence, i);
            if (last != null) {
                edges.add(between(last, next, metric, domain));
            }
            last = next;
        }
        if (isFramedRing(edges, domain)) {
            edges.replaceAll(Edge::alongParallelIfHalfTurn);
        }
        return edges;
    }

    private static boolean isFramedRing(List<Edge> edges, MapDomain domain) {
        return edges.stream().anyMatch(edge -> edge.isFrame(domain))
                && edges.get(0).first().equals2D(edges.get(edges.size() - 1).last());
    }

    /** In a box of half the world, the geodesic would run over the pole and back along the box's own sides. */
    private Edge alongParallelIfHalfTurn() {
        return from.y == to.y && Math.abs(to.x - from.x) == 180 ? parallel(first(), last(), metric) : this;
    }

    private static Edge parallel(Node start, Node end, SpheroidMetric metric) {
        boolean reversed = end.x < start.x;
        return new Edge(metric, reversed ? end : start, reversed ? start : end, reversed, Kind.PARALLEL);
    }

    /** Returns the edge between two vertices of a geometry, which may be map frame. */
    public static Edge between(Node start, Node end, SpheroidMetric metric, MapDomain domain) {
        boolean spansMap = Math.abs(Math.abs(end.x - start.x) - 360) <= 2 * domain.rounding()
                && Math.abs(end.y - start.y) <= domain.rounding()
                && !domain.isSeamless();
        if (spansMap || (start.isPole() && start.y == end.y)) {
            return parallel(start, end, metric);
        }
        return shortest(start, end, metric);
    }

    /** Tells whether a geodesic edge is worked out from its end. */
    public static boolean runsBackwards(Coordinate start, Coordinate end) {
        return start.y == end.y ? Longitudes.canonical(end.x) < Longitudes.canonical(start.x) : end.y < start.y;
    }

    public static Edge shortest(Node start, Node end, SpheroidMetric metric) {
        boolean reversed = runsBackwards(start, end);
        boolean ordinary =
                !start.isPole() && !end.isPole() && Math.abs(Longitudes.reduce(end.x - start.x)) < ORDINARY_SWEEP;
        return new Edge(
                metric,
                reversed ? end : start,
                reversed ? start : end,
                reversed,
                ordinary ? Kind.ORDINARY : Kind.STEERED);
    }

    /** Refuses a line that no solver could have given. */
    public static void check(Geodesic line) {
        double sum = line.lon1() + line.lon2() + line.azimuth1() + line.azimuth2();
        boolean onGlobe = Math.abs(line.lat1()) <= 90 && Math.abs(line.lat2()) <= 90;
        if (!onGlobe || !Double.isFinite(sum) || !Double.isFinite(line.distance())) {
            throw new IllegalArgumentException(
                    "the line must have finite values and latitudes between -90 and 90, but is " + line);
        }
    }

    /** Returns the edge that follows a solved line, which need not be the shortest. */
    public static Edge along(Geodesic line, SpheroidMetric metric, MapDomain domain) {
        check(line);
        Node start = new Node(domain.snap(line.lon1()), line.lat1(), Double.NaN, Double.NaN, null);
        Node end = new Node(domain.snap(line.lon2()), line.lat2(), Double.NaN, Double.NaN, null);
        Edge edge = new Edge(metric, start, end, false, line.distance() == 0 ? Kind.ORDINARY : Kind.STEERED);
        edge.line = line;
        return edge;
    }

    public SpheroidMetric metric() {
        return metric;
    }

    public Node from() {
        return from;
    }

    public Node to() {
        return to;
    }

    public boolean isReversed() {
        return reversed;
    }

    /** Returns the end that comes first in the geometry. */
    public Node first() {
        return reversed ? to : from;
    }

    private Node last() {
        return reversed ? from : to;
    }

    /** Tells whether this edge is map frame that has a length on the map. */
    boolean isFrame(MapDomain domain) {
        return isParallel() && from.x != to.x && !domain.isPointPole(from.y);
    }

    public boolean isParallel() {
        return kind == Kind.PARALLEL;
    }

    public boolean isOrdinary() {
        return kind == Kind.ORDINARY;
    }

    /** Tells whether this geodesic keeps to a meridian and may touch a pole. */
    boolean isMeridional() {
        if (kind != Kind.STEERED) {
            return false;
        }
        double azimuth = Math.abs(line().azimuth1());
        return from.isPole() || to.isPole() || Math.min(azimuth, 180 - azimuth) <= MERIDIAN_AZIMUTH;
    }

    public Geodesic line() {
        if (line == null) {
            line = solve(Longitudes.canonical(from.x), Longitudes.canonical(to.x));
        }
        return line;
    }

    /** Frees the solution, which would be the largest part of a ring of a million edges. */
    public void forgetLine() {
        if (isOrdinary()) {
            line = null;
        }
    }

    private Geodesic solve(double lon1, double lon2) {
        boolean antipodal =
                from.y == -to.y && (from.isPole() || Math.abs(Math.abs(lon2 - lon1) - 180) <= 2 * Math.ulp(180.0));
        if (antipodal) {
            double finalAzimuth = from.isPole() ? Longitudes.reduce(lon2 - lon1) : 180;
            return new Geodesic(lon1, from.y, lon2, to.y, metric.halfMeridian(), 0, finalAzimuth);
        }
        return metric.solver().inverse(lon1, from.y + 0.0, lon2, to.y + 0.0);
    }

    public double length() {
        if (isParallel()) {
            return metric.parallelRadius(from.y) * Math.toRadians(parallelSweep());
        }
        return Math.abs(line().distance());
    }

    /** Returns the degrees of longitude that map frame spans. */
    double parallelSweep() {
        return from.isPole() ? to.x - from.x : 180 * Math.rint((to.x - from.x) / 180);
    }

    public double zAt(double fraction) {
        return from.getZ() + fraction * (to.getZ() - from.getZ());
    }

    public double mAt(double fraction) {
        return from.getM() + fraction * (to.getM() - from.getM());
    }
}
