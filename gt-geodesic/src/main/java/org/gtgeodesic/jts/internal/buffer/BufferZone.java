package org.gtgeodesic.jts.internal.buffer;

import java.util.function.Predicate;
import org.gtgeodesic.core.internal.segment.Foot;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;
import org.jspecify.annotations.Nullable;

/** The places within a distance of a skeleton, and those on one side of the boundary that it stands for. */
final class BufferZone implements Zone {
    /** In deviations: how deep a curve must be for no drawn front to uncover it. */
    private static final double BURIED = 1.05;

    /** Chords decide what is buried, unless they leave more than this share of the distance in doubt. */
    private static final double DOUBT = 3e-4;

    private final Skeleton skeleton;
    private final StretchTree tree;
    private final Filling filled;
    private final @Nullable Heartland heartland;
    private final double distance;
    private final BufferContext context;
    private final Surface surface;

    /** The distance from the skeleton within which a place is buried, and the chord that makes sure of that. */
    private final double depth;

    private final double chord;

    /** By how much two distances up to that may differ although their chords are equal. */
    private final double doubt;

    /** The side of the skeleton's rings that belongs to the zone, however far from them. */
    interface Filling {
        boolean covers(double lon, double lat);
    }

    BufferZone(
            Skeleton skeleton, Filling filled, @Nullable Heartland heartland, double distance, BufferContext context) {
        this.skeleton = skeleton;
        this.filled = filled;
        this.heartland = heartland;
        this.distance = distance;
        this.context = context;
        surface = context.surface();
        tree = new StretchTree(skeleton.stretches(), context);
        double radius = surface.leastRadius();
        depth = distance - BURIED * context.deviation();
        chord = 2 * radius * Math.sin(Math.min(Math.PI, depth / radius) / 2);
        doubt = depth - surface.leastDistance(chord);
    }

    @Override
    public void trace(FrontTracer tracer) {
        skeleton.trace(tracer, context);
    }

    /** A capsule is convex, so one that holds the ends of a chord holds all of it. */
    @Override
    public boolean buries(FrontPoint start, FrontPoint end, double bulge) {
        double reach = chord - bulge;
        Predicate<Stretch> holds = stretch -> {
            double within = reach - stretch.arc.radius();
            return stretch.arc.distanceFromAxis(start.point) < within
                    && stretch.arc.distanceFromAxis(end.point) < within
                    && isNearerThanEnds(stretch, start.point, end.point, bulge);
        };
        return (reach > 0 && tree.anyNear(start.point, end.point, reach, holds))
                || (isFar() && buriesFromAfar(start, end, bulge));
    }

    @Override
    public boolean fills(FrontPoint tip, double reach) {
        return reach < chord
                && ((heartland != null && heartland.surrounds(tip.point)) || filled.covers(tip.lon, tip.lat));
    }

    private boolean isFar() {
        return doubt > DOUBT * distance;
    }

    /** Where a point of a line is nearer than both its ends, the distance has a minimum between them. */
    private boolean isNearerThanEnds(Stretch stretch, Vector3 p, Vector3 q, double bulge) {
        FlatLine line = stretch.line;
        if (line == null) {
            return true;
        }
        Vector3 point = stretch.arc.nearest(p.plus(q).times(0.5));
        double lead = 2 * (distance - depth + bulge) + stretch.arc.radius() + doubt;
        return line.chordToEnd(p) - point.distance(p) > lead && line.chordToEnd(q) - point.distance(q) > lead;
    }

    /**
     * Along a geodesic, the distance from a vertex rises above that of both ends by no more than half the length. It
     * rises by far less while it is well short of the vertex's cut locus, where it has a ridge.
     */
    private boolean buriesFromAfar(FrontPoint start, FrontPoint end, double bulge) {
        double length = surface.distance(start.lon, start.lat, end.lon, end.lat);
        double toRidge = context.injectivityRadius() - distance - length;
        double rise = toRidge > length ? length * length / (8 * toRidge) : length / 2;
        double within = depth - rise - 2 * bulge;
        return within > 0
                && tree.anyWithin(
                        start.lon,
                        start.lat,
                        within,
                        stretch -> stretch.line == null
                                && surface.distance(stretch.first.lon(), stretch.first.lat(), start.lon, start.lat)
                                        < within
                                && surface.distance(stretch.first.lon(), stretch.first.lat(), end.lon, end.lat)
                                        < within);
    }

    @Override
    public double clearance(double lon, double lat) {
        if ((heartland != null && heartland.covers(lon, lat))
                || filled.covers(lon, lat)
                || isWithin(lon, lat, distance - context.deviation())) {
            return -1;
        }
        if (!isWithin(lon, lat, distance + context.deviation())) {
            return 1;
        }
        return isWithin(lon, lat, distance) ? -0.5 : 0.5;
    }

    private boolean isWithin(double lon, double lat, double reach) {
        Vector3 point = surface.point(lon, lat);
        Predicate<Stretch> reaches = stretch -> {
            if (surface.leastDistance(stretch.arc.distanceFromAxis(point) - stretch.arc.radius()) > reach) {
                return false;
            }
            Foot foot = Foot.nearest(stretch.arc, lon, lat, surface);
            return foot.distance() <= reach
                    && (stretch.line == null || stretch.line.dipsAt(stretch.index, foot, surface));
        };
        return isFar() ? tree.anyWithin(lon, lat, reach, reaches) : tree.anyNear(point, point, reach, reaches);
    }
}
