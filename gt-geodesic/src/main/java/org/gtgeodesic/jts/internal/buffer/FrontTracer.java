package org.gtgeodesic.jts.internal.buffer;

import java.util.List;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Vector3;

/**
 * Divides fronts into segments that keep within the deviation, both when drawn straight in longitude and latitude and when
 * read as geodesics, and leaves out those that the zone buries.
 *
 * <p>A segment starts and ends on the front, and the direction in which each end faces gives the rate at which it leaves
 * the front there. The cubic with those slopes stays within a quarter of the greater, whether it makes one hump or two.
 */
final class FrontTracer {
    /** In degrees: the most longitude or latitude in which a straight line on the map is like a cubic. */
    private static final double WIDEST = 8;

    /** Covers the terms beyond the cubic. */
    private static final double MARGIN = 1.02;

    /** Parts are made this much finer than predicted, so that few just fail and are halved. */
    private static final double PRUDENCE = 1.03;

    /** A share of a front that is always accepted, so that the work gets past a break in a projected source. */
    private static final double LEAST_SHARE = 1e-12;

    private final Zone zone;
    private final MapFrame frame;
    private final BufferContext context;
    private final StrokeBuilder builder;

    private FrontTracer(Zone zone, MapFrame frame, BufferContext context) {
        this.zone = zone;
        this.frame = frame;
        this.context = context;
        builder = new StrokeBuilder(frame.west(), context);
    }

    static List<Stroke> strokesOf(Zone zone, MapFrame frame, BufferContext context) {
        FrontTracer tracer = new FrontTracer(zone, frame, context);
        zone.trace(tracer);
        return tracer.builder.finish();
    }

    FrontPoint tip(Position position) {
        return new FrontPoint(position, context);
    }

    /** Traces a front between the tips that it shares with its neighbours. */
    void trace(Front front, FrontPoint start, FrontPoint end) {
        int parts = Math.max(1, front.leastParts());
        FrontPoint last = start;
        for (int i = 1; i <= parts; i++) {
            FrontPoint next = i == parts ? end : tip(front.at((double) i / parts));
            trace(front, (i - 1.0) / parts, last, (double) i / parts, next, true);
            last = next;
        }
    }

    /** Only a whole part is tried for being filled, since what is not seldom has a half that is. */
    private void trace(Front front, double from, FrontPoint start, double to, FrontPoint end, boolean isWhole) {
        context.checkpoint().run();
        double chord = start.point.distance(end.point);
        double parts = to - from < LEAST_SHARE ? 1 : parts(start, end, chord);
        // A finished segment may be taken for the geodesic between its ends.
        double bulge = parts <= 1 ? chord * chord / (7 * context.surface().leastRadius()) : front.bulge(to - from);
        if (frame.misses(start.point, chord + bulge + context.deviation())
                || zone.buries(start, end, bulge)
                || (isWhole && zone.fills(start, chord + bulge))) {
            return;
        }
        if (parts <= 1) {
            builder.draw(start, end);
            return;
        }
        double count = Math.ceil(PRUDENCE * parts);
        double t = from + (to - from) * Math.floor(count / 2) / count;
        FrontPoint middle = tip(front.at(t));
        trace(front, from, start, t, middle, false);
        trace(front, t, middle, to, end, false);
    }

    /** Returns about how many segments the front needs between two tips. One or less means that it needs no more. */
    private double parts(FrontPoint start, FrontPoint end, double chord) {
        double forLength = context.boundsLength()
                ? context.surface().distance(start.lon, start.lat, end.lon, end.lat) / context.maxLength()
                : 0;
        if (chord <= context.deviation() / 2) {
            return forLength;
        }
        double east = Trig.normalize(end.lon - start.lon);
        double north = end.lat - start.lat;
        Vector3 step = end.point.minus(start.point);
        double onMap = Math.max(Math.abs(start.gain(east, north)), Math.abs(end.gain(east, north)));
        double onGround = Math.max(Math.abs(step.dot(start.outward)), Math.abs(step.dot(end.outward)));
        double forDeviation = Math.sqrt(MARGIN * Math.max(onMap, onGround) / 4 / context.deviation());
        return Math.max(Math.max(forLength, forDeviation), Math.max(Math.abs(east), Math.abs(north)) / WIDEST);
    }
}
