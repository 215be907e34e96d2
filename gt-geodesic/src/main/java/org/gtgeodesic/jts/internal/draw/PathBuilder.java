package org.gtgeodesic.jts.internal.draw;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeSplitter.Leg;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.EdgeDivision;
import org.locationtech.jts.geom.Coordinate;

/** Draws a chain of edges in longitude and latitude. It starts a new path wherever the chain is cut at the seam. */
final class PathBuilder {
    private static final double[] NO_POSITIONS = {};

    private final DensifyContext context;
    private final CoordinateFormat format;
    private final List<List<Coordinate>> paths = new ArrayList<>(2);
    private ArrayList<Coordinate> path = new ArrayList<>();
    private double currentLon;
    private double drawn = 1;

    private PathBuilder(DensifyContext context, CoordinateFormat format, double startLon) {
        this.context = context;
        this.format = format;
        currentLon = startLon;
    }

    static List<List<Coordinate>> draw(List<Edge> edges, DensifyContext context, CoordinateFormat format) {
        return edges.isEmpty()
                ? List.of()
                : draw(edges, context, format, edges.get(0).first().x);
    }

    /** Draws a chain that starts, where the domain leaves a choice, as near as it can to the given longitude. */
    static List<List<Coordinate>> draw(
            List<Edge> edges, DensifyContext context, CoordinateFormat format, double startLon) {
        PathBuilder builder = new PathBuilder(
                context, format, context.domain().cuts() ? context.domain().wrap(startLon) : startLon);
        for (Edge edge : edges) {
            builder.draw(edge);
            edge.forgetLine();
        }
        return builder.paths;
    }

    private void draw(Edge edge) {
        context.checkpoint().run();
        if (edge.first().x == currentLon && EdgeDivision.isLeftAsItIs(edge, context)) {
            extend(edge);
        } else {
            divide(edge);
        }
    }

    private void extend(Edge edge) {
        context.allow(++drawn);
        if (paths.isEmpty()) {
            paths.add(path);
            path.add(edge.first());
        }
        path.add(edge.last());
        currentLon = edge.last().x;
    }

    private void divide(Edge edge) {
        EdgeDivision division = EdgeDivision.of(edge, context);
        drawn += division.segments();
        context.allow(drawn);
        double[] positions = division.segments() > 1 ? division.positions() : NO_POSITIONS;
        List<Leg> legs = division.legs();
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(edge.isReversed() ? legs.size() - 1 - i : i);
            double shift = moveTo(edge, leg, i == 0);
            if (leg.parallel()) {
                drawParallel(edge, leg, shift);
            } else if (division.segments() > 1) {
                drawStops(edge, leg, shift, division, positions);
            }
            Coordinate end = end(edge, leg, edge.isReversed(), shift, i == legs.size() - 1);
            path.add(end);
            currentLon = end.x;
        }
    }

    /** Moves to the start of a leg, and returns the multiple of 360 by which the leg is to be shifted. */
    private double moveTo(Edge edge, Leg leg, boolean startsEdge) {
        MapDomain domain = context.domain();
        double start = edge.isReversed() ? leg.lon2() : leg.lon1();
        boolean onEitherSide = leg.sweep() == 0 && domain.isSeam(start);
        double shift = !domain.cuts() || onEitherSide ? Longitudes.shiftTowards(start, currentLon) : 0;
        if (paths.isEmpty() || Math.abs(start + shift - currentLon) > 180) {
            path = new ArrayList<>();
            paths.add(path);
            path.add(end(edge, leg, !edge.isReversed(), shift, startsEdge));
        }
        return shift;
    }

    private Coordinate end(Edge edge, Leg leg, boolean first, double shift, boolean endsEdge) {
        double x = context.domain().snap((first ? leg.lon1() : leg.lon2()) + shift);
        if (endsEdge) {
            return (first ? edge.from() : edge.to()).at(x);
        }
        return first ? vertex(edge, leg.start(), x, leg.lat1()) : vertex(edge, leg.end(), x, leg.lat2());
    }

    private void drawStops(Edge edge, Leg leg, double shift, EdgeDivision division, double[] positions) {
        int first = division.firstStop(leg);
        int last = division.lastStop(leg);
        path.ensureCapacity(path.size() + last - first + 2);
        boolean flat = Double.isNaN(edge.zAt(0)) && Double.isNaN(edge.mAt(0));
        for (int i = first; i <= last; i++) {
            int stop = edge.isReversed() ? first + last - i : i;
            double x = Longitudes.between(positions[2 * stop], leg.lon1(), leg.lon2()) + shift;
            double y = positions[2 * stop + 1];
            path.add(flat ? format.create(x, y, Double.NaN, Double.NaN) : vertex(edge, division.fraction(stop), x, y));
        }
    }

    private void drawParallel(Edge edge, Leg leg, double shift) {
        int segments = context.allow(EdgeDivision.parallelSegments(leg, context));
        for (int i = 1; i < segments; i++) {
            double share = (double) (edge.isReversed() ? segments - i : i) / segments;
            double fraction = leg.start() + share * (leg.end() - leg.start());
            path.add(vertex(edge, fraction, leg.lon1() + share * leg.sweep() + shift, leg.lat1()));
        }
    }

    private Coordinate vertex(Edge edge, double fraction, double x, double y) {
        return format.create(x, y, edge.zAt(fraction), edge.mAt(fraction));
    }
}
