package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Azimuths;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;
import org.jspecify.annotations.Nullable;

/**
 * A vertex of the source, with the fronts that join the offsets of the arcs that meet there.
 *
 * <p>Each arc has a <em>ray</em> to either side, where its offsets end, and shades the half turn between the two. A fan is
 * needed where no arc shades, since the vertex is the nearest point there. One is also needed where several do, to keep
 * the fronts closed. That one rule serves lone points, ends, bends, hairpins and junctions.
 *
 * <p>Inside a bend the two offsets mostly cross, and can both stop there. That spares a loop which would be buried anyway,
 * but on a smooth curve too shallowly to be left out, so that it would cross hundreds of others.
 */
final class Corner {
    /** In degrees: rays this close share a tip, unless the deviation asks for less. */
    private static final double SAME_RAY = 5e-4;

    /** The share of the deviation by which a shared tip may be out of place. */
    private static final double SAME_TIP = 0.02;

    /** In degrees: a bend any sharper is left to cross itself. */
    private static final double SHARPEST_MITRE = 150;

    /** Spokes are cut up, so that the parts of them that are buried can be left out. */
    private static final int SPOKE_PARTS = 8;

    private final Place place;
    private final boolean flat;
    private final List<Rays> arcs = new ArrayList<>(2);
    private boolean isClosed;

    /** A perpendicular to an arc, and the gap that follows it counter-clockwise. */
    final class Ray {
        private final double azimuth;
        private final Stretch stretch;

        /** Whether the offset that ends here follows its arc forwards. */
        private final boolean forwards;

        /** Whether its arc leaves the corner on its left, and so shades the gap. */
        private final boolean departs;

        private @Nullable FrontPoint tip;
        private @Nullable Ray next;
        private double gap;
        private int shades;

        /** The share of its offset's course at which the tip is. */
        double stop;

        private Ray(double azimuth, Stretch stretch, boolean atStart, boolean departs) {
            this.azimuth = azimuth;
            this.stretch = stretch;
            this.departs = departs;
            forwards = departs == atStart;
            stop = departs ? 0 : 1;
        }

        /** Returns the share of its offset's course that is a length from the corner, or NaN if the arc is shorter. */
        private double stopAt(double length) {
            double share = length / stretch.arc.length();
            return share > 1 || !stretch.arc.curve().isGeodesic() ? Double.NaN : departs ? share : 1 - share;
        }

        FrontPoint tip() {
            return Objects.requireNonNull(tip);
        }

        /** Traces what joins this ray's tip to the next. */
        void traceGap(double distance, FrontTracer tracer, Surface surface) {
            Ray other = Objects.requireNonNull(next);
            if (gap == 0 || shades == 1) {
                return;
            }
            if (flat && (shades > 1 || arcs.size() == 1)) {
                traceSpoke(distance, tracer, surface);
                other.traceSpoke(distance, tracer, surface);
            } else {
                tracer.trace(new Front.Fan(place.facing(azimuth), -gap, distance, surface), tip(), other.tip());
            }
        }

        private void traceSpoke(double distance, FrontTracer tracer, Surface surface) {
            Front spoke = new Front.Spoke(place.facing(azimuth), 0, distance, departs, SPOKE_PARTS, surface);
            Position end = new Position(tip().lon, tip().lat, spoke.at(1).azimuth());
            tracer.trace(spoke, tracer.tip(place.facing(azimuth + (departs ? 90 : -90))), tracer.tip(end));
        }
    }

    /** The rays of one arc: where its offset starts if it is followed from here, and where it ends if followed to here. */
    final class Rays {
        private final Stretch stretch;
        private final boolean atStart;
        private final Corner farEnd;
        private @Nullable Ray departure;
        private @Nullable Ray arrival;

        private Rays(Stretch stretch, boolean atStart, Corner farEnd) {
            this.stretch = stretch;
            this.farEnd = farEnd;
            this.atStart = atStart;
        }

        private void cast(List<Ray> rays) {
            Position leaving = atStart ? stretch.first : stretch.last.reversed();
            double right = Azimuths.compass(Trig.normalize(Place.azimuthOf(leaving) + 90));
            departure = new Ray(right, stretch, atStart, true);
            arrival = new Ray(right < 180 ? right + 180 : right - 180, stretch, atStart, false);
            rays.add(departure);
            rays.add(arrival);
        }

        /** Lets the rays go once they are traced. A corner that has grown old on the heap would keep them there. */
        void release() {
            departure = null;
            arrival = null;
        }

        Corner corner() {
            return Corner.this;
        }

        Ray departure() {
            return Objects.requireNonNull(departure);
        }

        Ray arrival() {
            return Objects.requireNonNull(arrival);
        }
    }

    /** Makes a corner. A flat one has spokes where a round one has a cap, or a fan in the shade. */
    Corner(Place place, boolean flat) {
        this.place = place;
        this.flat = flat;
    }

    /** Adds an arc that starts or ends here. */
    Rays add(Stretch stretch, boolean atStart, Corner farEnd) {
        Rays added = new Rays(stretch, atStart, farEnd);
        arcs.add(added);
        return added;
    }

    /** Tells whether a geodesic already runs between this corner and another. */
    @SuppressWarnings("ReferenceEquality") // A place has one corner.
    boolean hasGeodesicTo(Corner other) {
        if (other.arcs.size() < arcs.size()) {
            return other.hasGeodesicTo(this);
        }
        for (Rays arc : arcs) {
            if (arc.farEnd == other && arc.stretch.arc.curve().isGeodesic()) {
                return true;
            }
        }
        return false;
    }

    boolean isLone() {
        return arcs.isEmpty();
    }

    /** Finds the tips and gaps once every arc is added, or traces the circle of a lone point. A second call does nothing. */
    void close(double distance, FrontTracer tracer, BufferContext context) {
        if (isClosed) {
            return;
        }
        isClosed = true;
        context.checkpoint().run();
        if (isLone()) {
            Front circle = new Front.Fan(place.facing(0), -360, distance, context.surface());
            FrontPoint north = tracer.tip(circle.at(0));
            tracer.trace(circle, north, north);
            return;
        }
        List<Ray> rays = new ArrayList<>(2 * arcs.size());
        int shades = 0;
        for (Rays arc : arcs) {
            arc.cast(rays);
            shades += arc.departure().azimuth < 180 ? 1 : 0;
        }
        rays.sort((one, other) -> Double.compare(other.azimuth, one.azimuth));
        int widest = 0;
        for (int i = 0; i < rays.size(); i++) {
            Ray ray = rays.get(i);
            ray.next = rays.get((i + 1) % rays.size());
            ray.gap = ray.azimuth - ray.next.azimuth + (i == rays.size() - 1 ? 360 : 0);
            shades += ray.departs ? 1 : -1;
            ray.shades = shades;
            widest = ray.gap > rays.get(widest).gap ? i : widest;
        }
        Collections.rotate(rays, -1 - widest);
        placeTips(rays, distance, tracer, context);
    }

    private void placeTips(List<Ray> rays, double distance, FrontTracer tracer, BufferContext context) {
        double same = Math.min(SAME_RAY, Math.toDegrees(SAME_TIP * context.deviation() / distance));
        Ray previous = null;
        double spread = 0;
        for (Ray ray : rays) {
            if (!flat && rays.size() == 4 && ray.shades == 2 && ray.gap > same && ray.gap < SHARPEST_MITRE) {
                mitre(ray, Objects.requireNonNull(ray.next), distance, tracer, context);
            }
            if (ray.tip != null) {
                previous = null;
            } else if (previous != null && spread + previous.gap <= same) {
                spread += previous.gap;
                previous.gap = 0;
                ray.tip = previous.tip;
                previous = ray;
            } else {
                spread = 0;
                ray.tip = tracer.tip(context.surface().advance(place.facing(ray.azimuth), distance));
                previous = ray;
            }
        }
    }

    /** Stops two offsets where they would cross on the osculating sphere, if they do meet there. */
    private void mitre(Ray one, Ray other, double distance, FrontTracer tracer, BufferContext context) {
        Spheroid spheroid = context.metric().spheroid();
        double sin = Trig.sin(place.lat());
        double radius = spheroid.polarRadius() / (1 - spheroid.flattening() * (2 - spheroid.flattening()) * sin * sin);
        double length = radius * Math.asin(Math.tan(distance / radius) * Math.tan(Math.toRadians(one.gap / 2)));
        double first = one.stopAt(length);
        double second = other.stopAt(length);
        if (!(distance < radius && first >= 0 && second >= 0)) {
            return;
        }
        Surface surface = context.surface();
        FrontPoint tip = tracer.tip(new Front.Offset(one.stretch, one.forwards, distance, surface).at(first));
        Position twin = new Front.Offset(other.stretch, other.forwards, distance, surface).at(second);
        boolean isClearOfPole = Math.abs(Trig.normalize(twin.lon() - tip.lon)) < SAME_RAY;
        if (isClearOfPole
                && tip.point.distance(surface.point(twin.lon(), twin.lat())) <= SAME_TIP * context.deviation()) {
            one.gap = 0;
            one.stop = first;
            other.stop = second;
            one.tip = tip;
            other.tip = tracer.tip(new Position(tip.lon, tip.lat, twin.azimuth()));
        }
    }
}
