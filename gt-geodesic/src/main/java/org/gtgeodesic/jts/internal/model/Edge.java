package org.gtgeodesic.jts.internal.model;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.math.Trig;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The path between two vertices: a line of the metric's {@link EdgeSolver}, or map frame along a parallel.
 *
 * <p>It is always worked out from its more southerly end, and {@link #isReversed} tells whether the geometry runs the
 * other way. That is why an edge gets the same vertices, bit for bit, in either direction.
 */
public final class Edge {
    /** An edge that spans less longitude than this cannot pass over a pole, whatever the rounding. */
    public static final double ORDINARY_SWEEP = 179;

    /** In degrees: an edge of a box that is this near to a half turn is meant as one, as in a tile in whole metres. */
    static final double HALF_TURN_HAIR = 1e-3;

    /** An azimuth this near north or south, in degrees, misses the pole by at most 11 nm on Earth. */
    private static final double MERIDIAN_AZIMUTH = 1e-13;

    private final SpheroidMetric metric;
    private final EdgeVertex from;
    private final EdgeVertex to;
    private final boolean reversed;
    private final Kind kind;

    /** Solved on demand, since areas and ready-made vertices do not need it. */
    private @Nullable Geodesic line;

    private enum Kind {
        /** Map frame. */
        PARALLEL,
        /** A line that can neither touch a pole nor be mistaken for the other way round. */
        ORDINARY,
        /** Any other line: only its azimuth tells its course. */
        STEERED
    }

    private Edge(SpheroidMetric metric, EdgeVertex from, EdgeVertex to, boolean reversed, Kind kind) {
        this.metric = metric;
        this.from = from;
        this.to = to;
        this.reversed = reversed;
        this.kind = kind;
    }

    static Edge parallel(EdgeVertex start, EdgeVertex end, SpheroidMetric metric) {
        boolean reversed = end.x < start.x;
        return new Edge(metric, reversed ? end : start, reversed ? start : end, reversed, Kind.PARALLEL);
    }

    /** Returns the edge between two vertices of a drawing, where one that keeps to a parallel for a half turn is frame. */
    public static Edge asDrawn(EdgeVertex start, EdgeVertex end, SpheroidMetric metric) {
        return isDrawnAsFrame(start, end) ? parallel(start, end, metric) : shortest(start, end, metric);
    }

    /** Tells whether a segment of a drawing is map frame. No geodesic is left in so wide a piece. */
    public static boolean isDrawnAsFrame(Coordinate p, Coordinate q) {
        return p.y == q.y && (Math.abs(p.y) == 90 || Math.abs(p.x - q.x) >= 180 - HALF_TURN_HAIR);
    }

    /** Tells whether an edge that is not frame is worked out from its end. */
    public static boolean runsBackwards(Coordinate start, Coordinate end) {
        return start.y == end.y ? Longitudes.canonical(end.x) < Longitudes.canonical(start.x) : end.y < start.y;
    }

    public static Edge shortest(EdgeVertex start, EdgeVertex end, SpheroidMetric metric) {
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

    /** Returns roughly how far from the equator a shortest line gets, by Clairaut's relation on a sphere. */
    public static double highestLatitude(Geodesic line) {
        boolean passesVertex = (Math.abs(line.azimuth1()) < 90) != (Math.abs(line.azimuth2()) < 90);
        return passesVertex
                ? Math.toDegrees(Math.acos(Math.abs(Trig.sin(line.azimuth1())) * Trig.cos(line.lat1())))
                : Math.max(Math.abs(line.lat1()), Math.abs(line.lat2()));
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
    public static Edge along(Geodesic solved, SpheroidMetric metric, MapDomain domain) {
        check(solved);
        Geodesic line = metric.edges().adopt(solved);
        EdgeVertex start = new EdgeVertex(domain.snap(line.lon1()), line.lat1(), Double.NaN, Double.NaN, null);
        EdgeVertex end = new EdgeVertex(domain.snap(line.lon2()), line.lat2(), Double.NaN, Double.NaN, null);
        Edge edge = new Edge(metric, start, end, false, line.distance() == 0 ? Kind.ORDINARY : Kind.STEERED);
        edge.line = line;
        return edge;
    }

    public SpheroidMetric metric() {
        return metric;
    }

    public EdgeVertex from() {
        return from;
    }

    public EdgeVertex to() {
        return to;
    }

    public boolean isReversed() {
        return reversed;
    }

    /** Returns the end that comes first in the geometry. */
    public EdgeVertex first() {
        return reversed ? to : from;
    }

    public EdgeVertex last() {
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

    /** Tells whether this is an ordinary line that keeps within the map, and off its sides. */
    public boolean isClearOfSeam(MapDomain domain) {
        double west = Math.min(from.x, to.x);
        double east = Math.max(from.x, to.x);
        return isOrdinary()
                && east - west < ORDINARY_SWEEP
                && west > domain.west() + Longitudes.ROUNDING
                && east < domain.east() - Longitudes.ROUNDING;
    }

    /** Tells whether this line keeps to a meridian and may touch a pole. */
    boolean isMeridional() {
        if (kind != Kind.STEERED) {
            return false;
        }
        double azimuth = Math.abs(line().azimuth1());
        return from.isPole() || to.isPole() || Math.min(azimuth, 180 - azimuth) <= MERIDIAN_AZIMUTH;
    }

    public Geodesic line() {
        if (line == null) {
            line = metric.edges().between(solvedLon(from), from.y, solvedLon(to), to.y);
        }
        return line;
    }

    /** Returns the area between the equator and an edge that is neither frame nor a meridian, from south to north. */
    double areaToEquator() {
        return metric.edges().areaToEquator(solvedLon(from), from.y + 0.0, solvedLon(to), to.y + 0.0);
    }

    /** A geodesic is the same by any name of its meridians. A rhumb line of half a turn goes the way that it is drawn. */
    private double solvedLon(EdgeVertex end) {
        boolean namesCount = !metric.edges().isGeodesic() && kind == Kind.STEERED;
        return namesCount ? end.x : Longitudes.canonical(end.x);
    }

    /** Frees the solution, which would be the largest part of a ring of a million edges. */
    public void forgetLine() {
        if (isOrdinary()) {
            line = null;
        }
    }

    public double length() {
        if (isParallel()) {
            return metric.parallelRadius(from.y) * Math.toRadians(parallelSweep());
        }
        return Math.abs(line().distance());
    }

    /** Returns, with no geodesy, a length that an edge between vertices does not exceed. */
    public double lengthBound() {
        double east = isParallel() ? to.x - from.x : Longitudes.reduce(to.x - from.x);
        double north = to.y - from.y;
        return Trig.norm(east, north) * metric.longestDegree();
    }

    /** Returns the degrees of longitude that map frame spans. */
    double parallelSweep() {
        double sweep = to.x - from.x;
        double halfTurns = 180 * Math.rint(sweep / 180);
        return from.isPole() || Math.abs(sweep - halfTurns) > 2 * MapDomain.PROJECTED_ROUNDING ? sweep : halfTurns;
    }

    public double zAt(double fraction) {
        return from.getZ() + fraction * (to.getZ() - from.getZ());
    }

    public double mAt(double fraction) {
        return from.getM() + fraction * (to.getM() - from.getM());
    }
}
