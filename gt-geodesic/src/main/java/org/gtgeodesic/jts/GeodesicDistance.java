package org.gtgeodesic.jts;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Intersection;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.internal.distance.Chainage;
import org.gtgeodesic.jts.internal.distance.LineExtractor;
import org.gtgeodesic.jts.internal.distance.Match;
import org.gtgeodesic.jts.internal.distance.OutlineIndex;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.gtgeodesic.jts.internal.outline.OutlineReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * The distance on the ellipsoid between two geometries of any types in one CRS, by the {@linkplain org.gtgeodesic.jts
 * rules of this package}. Immutable, thread-safe and serializable.
 *
 * <p>A distance is the length of the shortest geodesic from any point of one to any point of the other, whatever the type
 * of their edges. It is zero inside a polygon, and where the two come within 1e-14 of the radius (64 nm on Earth). Where a
 * polygon is cut at the antimeridian, or runs along a pole, it has no boundary. {@link GeodesicMeasure#measure} tells
 * whether reading a geometry takes a guess.
 */
public final class GeodesicDistance implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The most points and pieces of stretches that one call holds. */
    private static final int MOST_INTERSECTIONS = 2_000_000;

    static final Runnable UNINTERRUPTED = () -> {};

    private final LonLatFrame frame;
    private final Spheroid spheroid;
    private final Interior interior;
    private final LineType lineType;
    private final transient OutlineReader reader;

    private GeodesicDistance(LonLatFrame frame, Spheroid spheroid, Interior interior, LineType lineType) {
        this.frame = frame;
        this.spheroid = spheroid;
        this.interior = interior;
        this.lineType = lineType;
        reader = new OutlineReader(frame, SpheroidMetric.of(spheroid), interior, lineType);
    }

    /** Returns distances for geometries in a CRS, on its ellipsoid. Null means longitude and latitude on WGS 84. */
    public static GeodesicDistance of(@Nullable CoordinateReferenceSystem crs) {
        LonLatFrame frame = LonLatFrame.of(crs);
        return new GeodesicDistance(frame, frame.spheroid(), Interior.SMALLER, LineType.GEODESIC);
    }

    /** Returns distances that take the same longitudes and latitudes to be on another spheroid. */
    public GeodesicDistance withSpheroid(Spheroid other) {
        return new GeodesicDistance(frame, other, interior, lineType);
    }

    /** Returns distances with another rule for the inside of a ring. The default is {@link Interior#SMALLER}. */
    public GeodesicDistance withInterior(Interior rule) {
        return new GeodesicDistance(frame, spheroid, Objects.requireNonNull(rule, "rule"), lineType);
    }

    /** Returns distances that take edges to be of another type. The default is {@link LineType#GEODESIC}. */
    public GeodesicDistance withLineType(LineType type) {
        return new GeodesicDistance(frame, spheroid, interior, Objects.requireNonNull(type, "type"));
    }

    /**
     * Returns the distance in metres.
     *
     * @throws IllegalArgumentException if either geometry is empty
     */
    public double distance(Geometry from, Geometry to) {
        if (from instanceof Point one && to instanceof Point other && !one.isEmpty() && !other.isEmpty()) {
            Coordinate start = frame.toLonLat(one.getCoordinate());
            Coordinate end = frame.toLonLat(other.getCoordinate());
            return surface().distance(start.x, start.y, end.x, end.y);
        }
        return nearest(indexOf(from), indexOf(to)).distance();
    }

    /**
     * Returns the point of each geometry that is nearest to the other, in the CRS, with Z and M where it is on an edge.
     *
     * @throws IllegalArgumentException if either geometry is empty
     */
    public Coordinate[] nearestPoints(Geometry from, Geometry to) {
        OutlineIndex query = indexOf(from);
        OutlineIndex target = indexOf(to);
        Match match = nearest(query, target);
        return new Coordinate[] {
            point(from, query.outline(), match.queryArc(), match.link().u(), match.line()),
            point(to, target.outline(), match.targetArc(), match.link().v(), match.line())
        };
    }

    /** Tells whether the distance is at most so many metres. It is not, if either geometry is empty. */
    public boolean isWithinDistance(Geometry from, Geometry to, double metres) {
        return !indexOf(to)
                .nearest(indexOf(from), 1, checkedDistance(metres), UNINTERRUPTED)
                .isEmpty();
    }

    /** Tells whether the geometries share a point. */
    public boolean intersects(Geometry one, Geometry other) {
        return isWithinDistance(one, other, 0);
    }

    /**
     * Returns each point and stretch that the lines and boundaries of two geometries share, in order along the first.
     *
     * @throws IllegalArgumentException if they meet more than two million times
     */
    public List<Intersection> intersections(Geometry one, Geometry other) {
        OutlineIndex query = indexOf(one);
        OutlineIndex target = indexOf(other);
        Chainage alongTarget = chainage(target.outline());
        return List.copyOf(target.intersections(
                        query, chainage(query.outline()), unused -> alongTarget, MOST_INTERSECTIONS, UNINTERRUPTED)
                .getOrDefault(0, List.of()));
    }

    /** Returns an index for many queries of the same targets. They must not be changed while it is in use. */
    public GeodesicIndex index(List<? extends Geometry> targets) {
        return new GeodesicIndex(this, List.copyOf(targets));
    }

    /** Returns positions along a line, or along the boundary of a polygon. It must not be changed while they are in use. */
    public GeodesicPath along(Geometry line) {
        return new GeodesicPath(this, line);
    }

    static double checkedDistance(double metres) {
        if (!(metres >= 0)) {
            throw new IllegalArgumentException("the distance must not be negative, but is " + metres);
        }
        return metres;
    }

    Surface surface() {
        return reader.surface();
    }

    Outline outlineOf(Geometry geometry) {
        return reader.read(geometry, UNINTERRUPTED);
    }

    OutlineIndex indexOf(Geometry geometry) {
        return OutlineIndex.of(outlineOf(geometry), surface(), UNINTERRUPTED);
    }

    Chainage chainage(Outline outline) {
        return new Chainage(outline, surface(), UNINTERRUPTED);
    }

    private static Match nearest(OutlineIndex query, OutlineIndex target) {
        return target.nearest(query, UNINTERRUPTED)
                .orElseThrow(() -> new IllegalArgumentException("there is no distance to or from an empty geometry"));
    }

    private Coordinate point(Geometry source, Outline outline, int arc, double u, Geodesic inside) {
        return arc < 0
                ? frame.fromLonLat(inside.lon1(), inside.lat1())
                : LineExtractor.vertex(outline.arcs().get(arc), u, source);
    }

    private Object readResolve() {
        return new GeodesicDistance(frame, spheroid, interior, lineType);
    }
}
