package org.gtgeodesic.core;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Capsule;
import org.gtgeodesic.core.internal.segment.Foot;
import org.gtgeodesic.core.internal.segment.GeodesicCurve;
import org.gtgeodesic.core.internal.segment.Intersections;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;

/**
 * The shortest line between two points, for finding its closest point to a place and where it meets another. Immutable,
 * thread-safe and serializable.
 *
 * <p>Things touch if they are within 1e-14 of the equatorial radius, which is 64 nm on Earth. So a shared end, or an end
 * that was computed to lie on the other segment, is never missed.
 */
public final class GeodesicSegment implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Spheroid spheroid;
    private final Geodesic line;
    private final transient Surface surface;
    private final transient List<Arc> arcs = new ArrayList<>();

    private GeodesicSegment(Spheroid spheroid, Geodesic line) {
        this.spheroid = spheroid;
        this.line = line;
        surface = new Surface(spheroid);
        Arc.divide(new GeodesicCurve(line, surface), 0, 1, surface, arcs::add);
    }

    /** Returns the segment that {@link GeodesicSolver#inverse} finds between two points. They may be one point. */
    public static GeodesicSegment of(Spheroid spheroid, double lon1, double lat1, double lon2, double lat2) {
        return new GeodesicSegment(spheroid, GeodesicSolver.of(spheroid).inverse(lon1, lat1, lon2, lat2));
    }

    /** Returns the ends, length and azimuths. */
    public Geodesic line() {
        return line;
    }

    /** Returns the point of this segment that is closest to a place. */
    public ClosestPoint closestTo(double lon, double lat) {
        Checks.finite("lon", lon);
        Checks.latitude("lat", lat);
        Vector3 point = surface.point(lon, lat);
        Capsule place = new Capsule(point, point, 0);
        Arc nearestArc = Collections.min(arcs, Comparator.comparingDouble(place::gapTo));
        Foot nearest = Foot.nearest(nearestArc, lon, lat, surface);
        for (Arc arc : arcs) {
            if (!arc.equals(nearestArc)
                    && surface.leastDistance(place.gapTo(arc)) <= nearest.distance() + surface.tolerance()) {
                Foot foot = Foot.nearest(arc, lon, lat, surface);
                if (foot.rank(surface) < nearest.rank(surface)) {
                    nearest = foot;
                    nearestArc = arc;
                }
            }
        }
        return new ClosestPoint(
                Longitudes.reduce(nearest.position().lon()),
                nearest.position().lat(),
                nearestArc.parameter(nearest.u()) * line.distance(),
                nearest.distance() <= surface.tolerance() ? 0 : nearest.offset());
    }

    /**
     * Returns what this segment shares with another: nothing, a point or a stretch. Only segments that join the same two
     * opposite points by different ways share two points.
     *
     * @throws IllegalArgumentException if the other is on another spheroid
     */
    public List<Intersection> intersections(GeodesicSegment other) {
        if (!spheroid.equals(other.spheroid)) {
            throw new IllegalArgumentException(
                    "the segments must be on one spheroid, but are on " + spheroid + " and " + other.spheroid);
        }
        Intersections found = new Intersections(surface);
        for (Arc own : arcs) {
            for (Arc theirs : other.arcs) {
                if (own.gapTo(theirs) <= surface.tolerance()) {
                    found.add(
                            own,
                            own.parameter(0) * line.distance(),
                            theirs,
                            theirs.parameter(0) * other.line.distance());
                }
            }
        }
        return List.copyOf(found.joined());
    }

    private Object readResolve() {
        return new GeodesicSegment(spheroid, line);
    }
}
