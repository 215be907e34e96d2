package org.gtgeodesic.jts;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.jts.Course.Leg;
import org.locationtech.jts.geom.Coordinate;

/** Draws a chain of edges in longitude and latitude. It starts a new stroke wherever the chain is cut at the seam. */
final class Pen {
    private static final double[] NO_POSITIONS = {};

    private final Job job;
    private final Layout layout;
    private final List<List<Coordinate>> strokes = new ArrayList<>(2);
    private ArrayList<Coordinate> stroke = new ArrayList<>();
    private double penLon;
    private double drawn = 1;

    private Pen(Job job, Layout layout, double startLon) {
        this.job = job;
        this.layout = layout;
        penLon = startLon;
    }

    static List<List<Coordinate>> draw(List<Edge> edges, Job job, Layout layout) {
        return edges.isEmpty()
                ? List.of()
                : draw(edges, job, layout, edges.get(0).first().x);
    }

    /** Draws a chain that starts, where the chart leaves a choice, as near as it can to the given longitude. */
    static List<List<Coordinate>> draw(List<Edge> edges, Job job, Layout layout, double startLon) {
        Pen pen = new Pen(job, layout, job.chart().cuts() ? job.chart().wrap(startLon) : startLon);
        for (Edge edge : edges) {
            pen.draw(edge);
            edge.forgetLine();
        }
        return pen.strokes;
    }

    private void draw(Edge edge) {
        job.checkpoint().run();
        Division division = Division.of(edge, job);
        drawn += division.segments();
        job.allow(drawn);
        double[] positions = division.segments() > 1 ? division.positions(job.tracer()) : NO_POSITIONS;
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
            stroke.add(end);
            penLon = end.x;
        }
    }

    /** Brings the pen to the start of a leg, and returns the multiple of 360 by which the leg is to be shifted. */
    private double moveTo(Edge edge, Leg leg, boolean startsEdge) {
        Chart chart = job.chart();
        double start = edge.isReversed() ? leg.lon2() : leg.lon1();
        boolean onEitherSide = leg.sweep() == 0 && chart.isSeam(start);
        double shift = !chart.cuts() || onEitherSide ? Longitudes.shiftTowards(start, penLon) : 0;
        if (strokes.isEmpty() || Math.abs(start + shift - penLon) > 180) {
            stroke = new ArrayList<>();
            strokes.add(stroke);
            stroke.add(end(edge, leg, !edge.isReversed(), shift, startsEdge));
        }
        return shift;
    }

    private Coordinate end(Edge edge, Leg leg, boolean first, double shift, boolean endsEdge) {
        double x = job.chart().snap((first ? leg.lon1() : leg.lon2()) + shift);
        if (endsEdge) {
            return (first ? edge.from() : edge.to()).at(x);
        }
        return first ? vertex(edge, leg.start(), x, leg.lat1()) : vertex(edge, leg.end(), x, leg.lat2());
    }

    private void drawStops(Edge edge, Leg leg, double shift, Division division, double[] positions) {
        int first = division.firstStop(leg);
        int last = division.lastStop(leg);
        stroke.ensureCapacity(stroke.size() + last - first + 2);
        boolean flat = Double.isNaN(edge.zAt(0)) && Double.isNaN(edge.mAt(0));
        for (int i = first; i <= last; i++) {
            int stop = edge.isReversed() ? first + last - i : i;
            double x = Longitudes.between(positions[2 * stop], leg.lon1(), leg.lon2()) + shift;
            double y = positions[2 * stop + 1];
            stroke.add(
                    flat ? layout.create(x, y, Double.NaN, Double.NaN) : vertex(edge, division.fraction(stop), x, y));
        }
    }

    private void drawParallel(Edge edge, Leg leg, double shift) {
        int segments = job.allow(Division.parallelSegments(leg, job));
        for (int i = 1; i < segments; i++) {
            double share = (double) (edge.isReversed() ? segments - i : i) / segments;
            double fraction = leg.start() + share * (leg.end() - leg.start());
            stroke.add(vertex(edge, fraction, leg.lon1() + share * leg.sweep() + shift, leg.lat1()));
        }
    }

    private Coordinate vertex(Edge edge, double fraction, double x, double y) {
        return layout.create(x, y, edge.zAt(fraction), edge.mAt(fraction));
    }
}
