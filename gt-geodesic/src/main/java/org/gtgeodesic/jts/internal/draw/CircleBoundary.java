package org.gtgeodesic.jts.internal.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeVertex;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.spacing.AdaptiveStepper;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.Deviation;
import org.gtgeodesic.jts.internal.spacing.VertexEstimate;
import org.locationtech.jts.geom.Coordinate;

/**
 * The boundary of the points within a distance of a centre, traced by azimuth.
 *
 * <p>Near the antipode of a spheroid, geodesics that set off near east or west stop being the shortest before the
 * others do: they meet their mirror images on the <em>cut locus</em>, a stretch of the antipode's parallel. A circle
 * that reaches it keeps only the azimuths near north and south, and what it leaves out is a lens with two corners.
 */
final class CircleBoundary {
    /** With no count or deviation given, a vertex every 5 degrees keeps the outline within 0.1% of the radius. */
    private static final int ROUND_SEGMENTS = 72;

    /** With no count or deviation given, a segment spans at most this much longitude, to stay round near a pole. */
    private static final double ROUND_SWEEP = 10;

    /** The roundness near a pole is worth steps this many times shorter than elsewhere, but no more. */
    private static final double FINEST_ROUNDING = 64;

    /** The corners of the outline that an estimate of its closure uses. */
    private static final int COARSE_SEGMENTS = 16;

    /** In radii: a few times the rounding of a direct and an inverse problem (32 nm on Earth). */
    private static final double LENGTH_ROUNDING = 5e-15;

    /** In radii: a circle that leaves out less than this (6 micrometres on Earth) is the whole globe. */
    private static final double NOTHING_LEFT = 1e-12;

    /** Keeps the rounding that gathers over millions of equal steps from adding one more. */
    private static final double STEP_ROUNDING = 1e-8;

    /** Halvings that take an interval of azimuth down to its last bit. */
    private static final int BISECTIONS = 56;

    private final DensifyContext context;
    private final EdgeVertex centre;
    private final double radius;
    private final double halfMeridian;

    /** How far from north and from south an azimuth may be and still reach the circle by the shortest way. */
    private final double spread;

    CircleBoundary(EdgeVertex centre, double radius, DensifyContext context) {
        this.context = context;
        this.centre = centre;
        this.radius = radius;
        halfMeridian = context.metric().halfMeridian();
        spread = isWholeGlobe() ? 0 : findSpread();
    }

    /** Returns the boundary, counter-clockwise, as edges that need no further vertices. */
    Ring ring() {
        List<EdgeVertex> nodes = new ArrayList<>();
        if (!isWholeGlobe()) {
            AdaptiveStepper stepper = stepper();
            nodes.add(at(0));
            for (double[] arc : arcs()) {
                double[] last = {arc[0]};
                stepper.walk(arc[0], arc[1], azimuth -> {
                    context.checkpoint().run();
                    addSegment(nodes, last[0], azimuth);
                    last[0] = azimuth;
                });
            }
            nodes.set(nodes.size() - 1, nodes.get(0));
        }
        return ringThrough(nodes);
    }

    double estimateVertices() {
        List<EdgeVertex> coarse = new ArrayList<>();
        double vertices = 1;
        if (!isWholeGlobe()) {
            vertices += equalSegments() + arcs().length;
            for (double[] arc : arcs()) {
                vertices += context.spacing().boundsDeviation() ? estimateSteps(arc[0], arc[1]) : 0;
                int corners = COARSE_SEGMENTS / arcs().length;
                for (int i = 0; i < corners; i++) {
                    coarse.add(at(arc[0] + (arc[1] - arc[0]) * i / corners));
                }
            }
            coarse.add(coarse.get(0));
        }
        // Longitude runs through at most two turns, and each step for roundness uses up most of its sweep.
        double nearPole = isRoundedByDefault() && coarse.stream().anyMatch(this::isFarRound) ? 720 / ROUND_SWEEP : 0;
        return vertices + nearPole + VertexEstimate.ofClosure(ringThrough(coarse), context);
    }

    private boolean isFarRound(EdgeVertex node) {
        return Math.abs(Longitudes.reduce(node.x - centre.x)) > 3 * ROUND_SWEEP;
    }

    private double estimateSteps(double start, double end) {
        AdaptiveStepper stepper = stepper();
        double middle = (start + end) / 2;
        return stepper.estimate(start, middle) + stepper.estimate(middle, end);
    }

    private Ring ringThrough(List<EdgeVertex> clockwise) {
        List<Edge> edges = new ArrayList<>();
        Collections.reverse(clockwise);
        for (int i = 1; i < clockwise.size(); i++) {
            edges.add(Edge.shortest(clockwise.get(i - 1), clockwise.get(i), context.metric()));
        }
        double share = Math.pow(Math.sin(Math.PI / 2 * Math.min(1, radius / halfMeridian)), 2);
        return Ring.ofArea(
                edges, share * context.metric().spheroid().surfaceArea(), context.metric(), context.domain());
    }

    private boolean isWholeGlobe() {
        return radius >= halfMeridian - NOTHING_LEFT * context.metric().radius();
    }

    private double findSpread() {
        if (radius < Math.PI * context.metric().spheroid().polarRadius() || isShortest(90)) {
            return 90;
        }
        double good = 0;
        double bad = 90;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (good + bad) / 2;
            if (isShortest(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    private boolean isShortest(double azimuth) {
        return context.metric().distance(centre, at(azimuth))
                >= radius - LENGTH_ROUNDING * context.metric().radius();
    }

    /** Returns the ranges of azimuth. Each ends where the next begins. */
    private double[][] arcs() {
        if (spread == 90 && context.spacing().segments() > 0) {
            return new double[][] {{0, 360}};
        }
        return new double[][] {{0, spread}, {180 - spread, 180}, {180, 180 + spread}, {360 - spread, 360}};
    }

    private EdgeVertex at(double azimuth) {
        Geodesic line = context.metric().solver().direct(centre.x, centre.y, azimuth, radius);
        if (Math.abs(line.lat2()) >= 90 - Longitudes.ROUNDING) {
            return node(centre.x, Math.copySign(90, line.lat2()));
        }
        return node(context.domain().snap(Longitudes.near(line.lon2(), centre.x)), line.lat2());
    }

    private EdgeVertex node(double lon, double lat) {
        return new EdgeVertex(lon, lat, centre.getZ(), centre.getM(), null);
    }

    private boolean isRoundedByDefault() {
        return context.spacing().segments() == 0 && !context.spacing().boundsDeviation();
    }

    private double equalSegments() {
        double fewest =
                isRoundedByDefault() ? ROUND_SEGMENTS : context.spacing().segments() > 0 ? 3 : 8;
        return Math.max(fewest, context.spacing().equalSegments(4 * spread * greatestRate()));
    }

    /** Returns about the greatest length of circle, in metres, for one degree of azimuth. */
    private double greatestRate() {
        double step = spread / 1000;
        double greatest = 0;
        for (double azimuth : new double[] {0, spread / 2, spread - step, 180 - spread / 2, 180 - step}) {
            greatest = Math.max(greatest, context.metric().distance(at(azimuth), at(azimuth + step)) / step);
        }
        return greatest;
    }

    private AdaptiveStepper stepper() {
        double longest = 4 * spread / context.allow(equalSegments()) * (1 + STEP_ROUNDING);
        double shortest = context.spacing().boundsDeviation()
                ? Math.min(longest / FINEST_ROUNDING, context.spacing().maxDeviation() / 2 / greatestRate())
                : longest / FINEST_ROUNDING;
        return new AdaptiveStepper(this::excess, shortest, longest);
    }

    private double excess(double start, double end) {
        EdgeVertex p = at(start);
        EdgeVertex q = at(end);
        double used = context.metric().distance(p, q) / context.spacing().maxLength();
        if (isRoundedByDefault() && !p.isPole() && !q.isPole()) {
            used = Math.max(used, Math.abs(Longitudes.reduce(q.x - p.x)) / ROUND_SWEEP);
        }
        if (!context.spacing().boundsDeviation()) {
            return used * used;
        }
        if (!crossesSeam(p, q)) {
            return Math.max(used * used, deviation(p, q));
        }
        EdgeVertex cut = findCut(start, end);
        return Math.max(used * used, Math.max(deviation(p, cut), deviation(cut, q)));
    }

    private double deviation(EdgeVertex p, EdgeVertex q) {
        // A segment to a pole is drawn along the meridian of its other end.
        double lon1 = p.isPole() ? q.x : p.x;
        double lon2 = Longitudes.near(q.isPole() ? lon1 : q.x, lon1);
        double shift =
                Longitudes.shiftTowards((lon1 + lon2) / 2, context.domain().west() + 180);
        return Deviation.excess(
                context,
                new Coordinate(context.domain().snap(lon1 + shift), p.y),
                new Coordinate(context.domain().snap(lon2 + shift), q.y),
                (point, share) -> Math.abs(context.metric().distance(centre, point) - radius));
    }

    /** Adds the end of a segment, and before it any crossing of the seam, so that this too lies on the circle. */
    private void addSegment(List<EdgeVertex> nodes, double start, double end) {
        EdgeVertex next = at(end);
        if (crossesSeam(nodes.get(nodes.size() - 1), next)) {
            nodes.add(findCut(start, end));
        }
        nodes.add(next);
        context.allow(nodes.size());
    }

    private boolean crossesSeam(EdgeVertex p, EdgeVertex q) {
        MapDomain domain = context.domain();
        double lon1 = domain.wrap(p.x);
        double lon2 = domain.wrap(q.x);
        return domain.cuts()
                && !(p.isPole() || q.isPole() || domain.isSeam(lon1) || domain.isSeam(lon2))
                && Math.abs(lon2 - lon1) > 180 + Longitudes.ROUNDING;
    }

    private EdgeVertex findCut(double start, double end) {
        EdgeVertex first = at(start);
        double before = start;
        double after = end;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (before + after) / 2;
            EdgeVertex node = at(middle);
            if (context.domain().isSeam(context.domain().wrap(node.x))) {
                return node;
            }
            if (Longitudes.reduce(node.x - context.domain().west())
                            * Longitudes.reduce(first.x - context.domain().west())
                    < 0) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return node(context.domain().west(), at(before).y);
    }
}
