package org.gtgeodesic.jts.internal.spacing;

import java.util.function.DoubleUnaryOperator;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeSplitter.Leg;
import org.gtgeodesic.jts.internal.model.EdgeVertex;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.locationtech.jts.geom.Coordinate;

/**
 * Measures how far, on the ground, a straight segment in the output CRS strays from the curve that it stands for.
 *
 * <p>The midpoint alone will not do: a segment across the equator strays to both sides and not at all in the middle,
 * and one that ends near a pole strays most close to one end. So the segment is probed at even intervals, and every
 * peak among the probes is then climbed.
 */
public final class Deviation {
    private static final int INTERVALS = 8;

    /** Each halves the interval around a peak. Three leave a sine-shaped hump of half the segment 0.2% short. */
    private static final int CLIMBS = 3;

    /** Covers what the climb leaves, and the curvature ignored in the last step towards an edge. */
    private static final double MARGIN = 1.01;

    /** The search for the nearest point of an edge stops at a step of this share of the distance, or of a radius. */
    private static final double LAST_STEP = 0.01;

    /** A line that turns may leave its tangent, in that last step, by this share of the distance or of that allowed. */
    private static final double LAST_BEND = 0.001;

    private static final int MAX_STEPS = 8;

    private Deviation() {}

    /** The distance to a curve from a point, in longitude and latitude, that is some share of the way along it. */
    public interface Offset {
        double from(Coordinate point, double share);
    }

    /** Returns the deviation of the segment between two fractions of an edge, as a share of what is allowed. */
    static double excess(DensifyContext context, Edge edge, Leg leg, double start, double end) {
        return excess(
                context,
                pointOf(edge, leg, start),
                pointOf(edge, leg, end),
                (point, share) -> distanceToEdge(context, edge, point, start + share * (end - start), start, end));
    }

    /** Returns the deviation of the segment between two points of a curve, as a share of what is allowed. */
    public static double excess(DensifyContext context, Coordinate start, Coordinate end, Offset offset) {
        return excessOnMap(
                context, context.domain().place(start), context.domain().place(end), offset);
    }

    /** Returns the deviation of a segment in the CRS from the geodesic between its ends, as a share of that allowed. */
    public static double excessOfStraight(DensifyContext context, Coordinate p, Coordinate q) {
        LonLatFrame frame = context.domain().frame();
        Edge edge = Edge.shortest(
                EdgeVertex.of(frame.toUnwrapped(p)), EdgeVertex.of(frame.toUnwrapped(q)), context.metric());
        return excessOnMap(
                context,
                p,
                q,
                (point, share) -> edge.length() == 0
                        ? context.metric().distance(edge.from(), point)
                        : distanceToEdge(context, edge, point, edge.isReversed() ? 1 - share : share, 0, 1));
    }

    private static double excessOnMap(DensifyContext context, Coordinate p, Coordinate q, Offset offset) {
        double greatest = greatest(share -> {
            Coordinate point;
            try {
                point = context.domain()
                        .frame()
                        .toUnwrapped(new Coordinate(p.x + share * (q.x - p.x), p.y + share * (q.y - p.y)));
            } catch (IllegalArgumentException offTheMap) {
                return Double.POSITIVE_INFINITY;
            }
            return offset.from(point, share);
        });
        return MARGIN * greatest / context.spacing().maxDeviation();
    }

    private static double greatest(DoubleUnaryOperator offset) {
        double[] probes = new double[INTERVALS + 1];
        for (int i = 1; i < INTERVALS; i++) {
            probes[i] = offset.applyAsDouble((double) i / INTERVALS);
        }
        double greatest = 0;
        for (int i = 1; i < INTERVALS; i++) {
            if (probes[i] > probes[i - 1] && probes[i] >= probes[i + 1]) {
                greatest = Math.max(greatest, climb(offset, (double) i / INTERVALS, probes[i]));
            }
        }
        return greatest;
    }

    private static double climb(DoubleUnaryOperator offset, double start, double startHeight) {
        double at = start;
        double height = startHeight;
        double step = 1.0 / INTERVALS;
        for (int i = 0; i < CLIMBS; i++) {
            step /= 2;
            double before = offset.applyAsDouble(at - step);
            double after = offset.applyAsDouble(at + step);
            if (Math.max(before, after) > height) {
                at += before > after ? -step : step;
                height = Math.max(before, after);
            }
        }
        return height;
    }

    private static Coordinate pointOf(Edge edge, Leg leg, double fraction) {
        if (fraction <= leg.start()) {
            return new Coordinate(leg.lon1(), leg.lat1());
        }
        if (fraction >= leg.end()) {
            return new Coordinate(leg.lon2(), leg.lat2());
        }
        Geodesic part = edge.metric().edges().part(edge.line(), fraction);
        return new Coordinate(Longitudes.between(part.lon2(), leg.lon1(), leg.lon2()), part.lat2());
    }

    /** Slides along the edge, within two fractions, until the point is abeam. */
    private static double distanceToEdge(
            DensifyContext context, Edge edge, Coordinate point, double guess, double start, double end) {
        SpheroidMetric metric = edge.metric();
        double at = guess;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_STEPS; i++) {
            Geodesic part = metric.edges().part(edge.line(), at);
            Geodesic sight = metric.solver().inverse(part.lon2(), part.lat2(), point.x, point.y);
            double bearing = Math.toRadians(sight.azimuth1() - part.azimuth2());
            double ahead = sight.distance() * Math.cos(bearing);
            double abeam = sight.distance() * Math.abs(Math.sin(bearing));
            double next = at + ahead / edge.line().distance();
            double bend = Math.abs(metric.edges().curvatureAtEnd(part)) * ahead * ahead / 2;
            boolean abeamWithin = next >= start && next <= end;
            if (abeamWithin
                    && sight.distance() <= LAST_STEP * metric.spheroid().polarRadius()
                    && bend <= LAST_BEND * Math.max(abeam, context.spacing().maxDeviation())) {
                return abeam;
            }
            nearest = Math.min(nearest, sight.distance());
            next = Math.max(start, Math.min(end, next));
            if (Math.abs(next - at) * edge.length() <= LAST_STEP * sight.distance()) {
                break;
            }
            at = next;
        }
        return nearest;
    }
}
