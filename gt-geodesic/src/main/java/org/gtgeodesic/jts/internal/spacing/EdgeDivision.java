package org.gtgeodesic.jts.internal.spacing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gtgeodesic.core.Waypoints;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeSolver;
import org.gtgeodesic.jts.internal.model.EdgeSplitter;
import org.gtgeodesic.jts.internal.model.EdgeSplitter.Leg;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.jspecify.annotations.Nullable;

/** Where along an edge its vertices go. Stop 0 is the edge's start and stop {@link #segments} its end. */
public final class EdgeDivision {
    /** An even stop this near a cut or a pole, in radii (0.06 mm on Earth), would make a segment of no real length. */
    private static final double TOO_CLOSE = 1e-11;

    /** A line this much longer than the shortest, in radii, is another geodesic. Vincenty's error is 50 times less. */
    private static final double DETOUR = 1e-9;

    /** In polar radii: just under pi, up to which every geodesic is the shortest and spans less than 180 degrees. */
    private static final double ALWAYS_SHORTEST = 3.14;

    /** A parallel that is curved on the map has a vertex at least this often, in degrees. */
    private static final double PARALLEL_STEP = 1;

    private final Edge edge;
    private final List<Leg> legs;
    private final int segments;

    /** Null when the stops are evenly spaced. */
    private final double @Nullable [] fractions;

    private EdgeDivision(Edge edge, List<Leg> legs, int segments, double @Nullable [] fractions) {
        this.edge = edge;
        this.legs = legs;
        this.segments = segments;
        this.fractions = fractions;
    }

    public static EdgeDivision of(Edge edge, DensifyContext context) {
        EdgeDivision even = even(edge, context);
        return even.needsWalk(context) ? even.walked(context) : even;
    }

    /** Tells whether an edge is drawn as it was read: one segment, clear of the seam. Most edges of real data are. */
    public static boolean isLeftAsItIs(Edge edge, DensifyContext context) {
        return edge.isClearOfSeam(context.domain()) && context.spacing().leavesWhole(edge.lengthBound());
    }

    /** Returns the number of vertices that an edge adds to its start, with no tracing. */
    static double estimate(Edge edge, DensifyContext context) {
        if (isLeftAsItIs(edge, context)) {
            return 1;
        }
        if (!edge.isParallel() && !context.spacing().leavesWhole(edge.lengthBound())) {
            double count = context.spacing().equalSegments(edge.length());
            if (edge.length() > 0 && count >= context.maxVertices()) {
                // Dividing it would refuse at once, and name this edge's need as that of the whole geometry.
                return count;
            }
        }
        EdgeDivision even = even(edge, context);
        double vertices = even.segments + 2.0 * (even.legs.size() - 1);
        for (Leg leg : even.legs) {
            if (leg.parallel()) {
                vertices += parallelSegments(leg, context) - 1;
            } else if (even.needsWalk(context) && leg.end() > leg.start()) {
                vertices += even.stepper(leg, context).estimate(leg.start(), leg.end()) - 1;
            }
        }
        return vertices;
    }

    /** Returns the waypoints of a line. Unlike a drawing, they need no extra stops to show which way it goes. */
    public static Waypoints waypoints(Edge edge, DensifyContext context) {
        EdgeSolver solver = edge.metric().edges();
        EdgeDivision division = context.spacing().boundsDeviation() ? of(edge, context) : null;
        if (division == null || division.fractions == null) {
            return solver.waypoints(edge.line(), context.allow(context.spacing().equalSegments(edge.length()) + 1) - 1);
        }
        return solver.waypoints(edge.line(), division.distances(division.fractions));
    }

    private static EdgeDivision even(Edge edge, DensifyContext context) {
        if (edge.isParallel() || (edge.isOrdinary() && context.spacing().leavesWhole(edge.lengthBound()))) {
            return new EdgeDivision(edge, EdgeSplitter.of(edge, context.domain()), 1, null);
        }
        double length = edge.length();
        double count = length == 0 ? 1 : context.spacing().equalSegments(length);
        double reach = reach(context.metric());
        if (length <= reach || !context.metric().edges().isGeodesic() || isShortest(edge)) {
            return new EdgeDivision(edge, EdgeSplitter.of(edge, context.domain()), context.allow(count + 1) - 1, null);
        }
        // A segment means the shortest way between its ends, so none may be longer than that.
        int segments = context.allow(count * Spacing.steps(length / count, reach) + 1) - 1;
        int stride = (int) Math.max(1, reach / length * segments);
        return new EdgeDivision(edge, EdgeSplitter.of(edge, context.domain(), segments, stride), segments, null);
    }

    /** Returns a length up to which every geodesic is the shortest. */
    public static double reach(SpheroidMetric metric) {
        return ALWAYS_SHORTEST * metric.spheroid().polarRadius();
    }

    private static boolean isShortest(Edge edge) {
        SpheroidMetric metric = edge.metric();
        return edge.length() <= metric.distance(edge.from(), edge.to()) + DETOUR * metric.radius();
    }

    private boolean needsWalk(DensifyContext context) {
        return context.spacing().boundsDeviation() && !edge.isParallel() && edge.length() > 0;
    }

    private EdgeDivision walked(DensifyContext context) {
        DoubleStream.Builder stops = DoubleStream.builder().add(0);
        int[] count = {1};
        for (Leg leg : legs) {
            stepper(leg, context).walk(leg.start(), leg.end(), fraction -> {
                context.checkpoint().run();
                context.allow(++count[0]);
                stops.add(fraction);
            });
        }
        return new EdgeDivision(edge, legs, count[0] - 1, stops.build().toArray());
    }

    private AdaptiveStepper stepper(Leg leg, DensifyContext context) {
        // No segment strays by more than twice its own length, even beside a pole.
        double shortest = context.spacing().maxDeviation() / 2 / edge.length();
        return new AdaptiveStepper(
                (start, end) -> Deviation.excess(context, edge, leg, start, end), shortest, 1.0 / segments);
    }

    /** Returns the number of segments for map frame: one, unless the map bends it or the seam has cut it. */
    public static double parallelSegments(Leg leg, DensifyContext context) {
        MapDomain domain = context.domain();
        double sweep = Math.abs(leg.sweep());
        boolean pole = Math.abs(leg.lat1()) == 90;
        boolean uncut = sweep > 360 - PARALLEL_STEP || leg.end() - leg.start() == 1;
        if (domain.isPointPole(leg.lat1()) || (domain.repeats() && (pole || uncut))) {
            return 1;
        }
        double radius = context.metric().parallelRadius(leg.lat1());
        double count = Math.max(
                Spacing.steps(sweep, PARALLEL_STEP),
                Spacing.steps(radius * Math.toRadians(sweep), context.spacing().maxLength()));
        // A chord of angle t strays by r t^2 / 8 from a circle of radius r. Half of that leaves room for distortion.
        return Math.max(
                count,
                Spacing.steps(
                        Math.toRadians(sweep), Math.sqrt(4 * context.spacing().maxDeviation() / radius)));
    }

    public List<Leg> legs() {
        return legs;
    }

    public int segments() {
        return segments;
    }

    public double fraction(int stop) {
        return fractions == null ? (double) stop / segments : fractions[stop];
    }

    /** Returns the longitude and latitude of every stop in turn. */
    public double[] positions() {
        EdgeSolver solver = edge.metric().edges();
        return fractions == null
                ? solver.positions(edge.line(), segments)
                : solver.positions(edge.line(), distances(fractions));
    }

    private double[] distances(double[] stops) {
        return Arrays.stream(stops)
                .map(stop -> stop * edge.line().distance() + 0.0)
                .toArray();
    }

    /** Returns the first stop strictly inside a leg. */
    public int firstStop(Leg leg) {
        if (fractions != null) {
            return Arrays.binarySearch(fractions, leg.start()) + 1;
        }
        return (int) Math.floor(leg.start() * segments + clearance()) + 1;
    }

    /** Returns the last stop strictly inside a leg, which is before the first if there is none. */
    public int lastStop(Leg leg) {
        if (fractions != null) {
            return Arrays.binarySearch(fractions, leg.end()) - 1;
        }
        return (int) Math.ceil(leg.end() * segments - clearance()) - 1;
    }

    /** Returns, in segments, how far a stop must be from the end of a leg. */
    private double clearance() {
        return Math.min(0.25, Math.max(TOO_CLOSE * edge.metric().radius() / edge.length(), 1e-15) * segments);
    }
}
