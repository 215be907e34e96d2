package org.gtgeodesic.core.internal.segment;

import java.util.List;
import java.util.function.Consumer;

/**
 * A part of a curve that is short and turns little, with the capsule round its chord that holds it. It has a parameter of
 * its own, from 0 to 1. An arc may be a single point.
 */
public final class Arc extends Capsule {
    /** The most that an arc turns in space, in radians. On Earth that makes a geodesic one at most 634 km long. */
    private static final double MOST_BEND = 0.1;

    /** A curve with a kink never turns gently, so it is halved only this often. */
    private static final int MOST_HALVINGS = 16;

    /** Where a curve is sampled between its ends: not halfway, where one that goes round twice is back at its start. */
    private static final double SAMPLE = 0.47;

    private final Curve curve;
    private final double from;
    private final double to;
    private final double bend;

    private Arc(Curve curve, double from, double to, Vector3 start, Vector3 end, double bulge, double bend) {
        super(start, end, bulge);
        this.curve = curve;
        this.from = from;
        this.to = to;
        this.bend = bend;
    }

    /** Passes on the arcs of a curve, in order. Given its ends, a short geodesic does not have to be solved. */
    public static void divide(Curve curve, Vector3 start, Vector3 end, Surface surface, Consumer<Arc> arcs) {
        if (curve.isGeodesic() && start.distance(end) <= MOST_BEND * surface.leastRadius()) {
            arcs.accept(geodesic(curve, 0, 1, start, end, surface));
        } else {
            divide(curve, 0, 1, surface, arcs);
        }
    }

    /** Passes on the arcs of a curve between two parameters, in order. */
    public static void divide(Curve curve, double from, double to, Surface surface, Consumer<Arc> arcs) {
        if (!curve.isGeodesic()) {
            halve(curve, from, to, surface, MOST_HALVINGS, arcs);
            return;
        }
        int count = Math.max(1, (int) Math.ceil(curve.length(from, to) / (MOST_BEND * surface.leastRadius())));
        double t = from;
        Vector3 start = point(curve.at(from), surface);
        for (int i = 1; i <= count; i++) {
            double next = i == count ? to : from + (to - from) * i / count;
            Vector3 end = point(curve.at(next), surface);
            arcs.accept(geodesic(curve, t, next, start, end, surface));
            t = next;
            start = end;
        }
    }

    /** A geodesic curves only as the surface does, so it keeps within the sagitta of the tightest circle, or nearly. */
    private static Arc geodesic(Curve curve, double from, double to, Vector3 start, Vector3 end, Surface surface) {
        double chord = start.distance(end);
        double bend = chord / surface.leastRadius();
        return new Arc(curve, from, to, start, end, 1.01 * chord * bend / 8, bend);
    }

    private static void halve(Curve curve, double from, double to, Surface surface, int halvings, Consumer<Arc> arcs) {
        List<Position> samples = List.of(curve.at(from), curve.at(from + SAMPLE * (to - from)), curve.at(to));
        Vector3 start = point(samples.get(0), surface);
        Vector3 within = point(samples.get(1), surface);
        Vector3 end = point(samples.get(2), surface);
        double path = start.distance(within) + within.distance(end);
        Vector3 direction = end.minus(start).times(1 / Math.max(Double.MIN_NORMAL, start.distance(end)));
        double slant = 0;
        for (Position sample : samples) {
            slant = Math.max(slant, surface.tangent(sample).distance(direction));
        }
        double bend = Math.max(2 * slant, path / surface.leastRadius());
        boolean isMostlyRounding = path < 100 * surface.tolerance();
        if (bend <= MOST_BEND || halvings == 0 || isMostlyRounding) {
            arcs.accept(new Arc(curve, from, to, start, end, path * slant / 2, Math.min(bend, MOST_BEND)));
        } else {
            halve(curve, from, (from + to) / 2, surface, halvings - 1, arcs);
            halve(curve, (from + to) / 2, to, surface, halvings - 1, arcs);
        }
    }

    private static Vector3 point(Position position, Surface surface) {
        return surface.point(position.lon(), position.lat());
    }

    public Curve curve() {
        return curve;
    }

    /** Returns the curve's parameter for one of this arc. */
    public double parameter(double u) {
        return u == 1 ? to : from + u * (to - from);
    }

    public Position at(double u) {
        return curve.at(parameter(u));
    }

    public double length() {
        return lengthTo(1);
    }

    public double lengthTo(double u) {
        return u == 0 ? 0 : curve.length(from, parameter(u));
    }

    /** Returns about how far it turns in space, in radians. */
    double bend() {
        return bend;
    }
}
