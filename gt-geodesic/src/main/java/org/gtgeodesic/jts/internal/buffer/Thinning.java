package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.GeodesicCurve;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Takes out of a source the detail that its buffer would not show. Without this, the fronts of all the vertices within a
 * hundredth of the distance of each other would run within the deviation of the boundary, and each cross all the rest.
 */
final class Thinning {
    /** The shares of the deviation for leaving out vertices, which may happen twice, and for filling in between them. */
    private static final double STRAIGHTENING = 0.2;

    private static final double FILLING = 0.55;

    /** A cell with more short arcs than this is replaced by their convex hull. */
    private static final int CROWD = 8;

    private final BufferContext context;
    private final Surface surface;
    private final double tolerance;

    /** Up to this length, a geodesic keeps to a plane within a small part of the tolerance. */
    private final double longest;

    /** A gap this wide between two points leaves a notch in their buffer that is too shallow to matter. */
    private final double widestGap;

    private record Cell(long x, long y, long z) {}

    Thinning(double distance, BufferContext context) {
        this.context = context;
        surface = context.surface();
        double radius = surface.leastRadius();
        tolerance = STRAIGHTENING * context.deviation();
        longest = Math.min(0.05 * radius, Math.cbrt(tolerance * radius * radius));
        widestGap = Math.min(longest, Math.sqrt(8 * Math.min(distance, radius) * FILLING * context.deviation()));
    }

    /** Returns arcs with nearly the same buffer as some chains. */
    List<Arc> of(List<List<Arc>> chains) {
        List<Arc> straightened = new ArrayList<>();
        chains.forEach(chain -> straighten(chain, straightened));
        Map<Cell, List<Arc>> cells = new LinkedHashMap<>();
        for (Arc arc : straightened) {
            if (isCrumb(arc)) {
                context.checkpoint().run();
                cells.computeIfAbsent(cellOf(arc), cell -> new ArrayList<>()).add(arc);
            }
        }
        cells.values().removeIf(crumbs -> crumbs.size() <= CROWD);
        straightened.removeIf(arc -> isCrumb(arc) && cells.containsKey(cellOf(arc)));
        cells.values().forEach(crumbs -> straighten(hull(crumbs), straightened));
        return straightened;
    }

    /** The cells are so small that all the crumbs which start in one are within the widest gap of each other. */
    private boolean isCrumb(Arc arc) {
        return arc.chord() <= widestGap / 5 && sway(arc) <= tolerance / 4;
    }

    private Cell cellOf(Arc arc) {
        Vector3 scaled = arc.start().times(3 / widestGap);
        return new Cell(Math.round(scaled.x()), Math.round(scaled.y()), Math.round(scaled.z()));
    }

    /** Returns how far an arc may be from the geodesic between its ends. */
    private static double sway(Arc arc) {
        return arc.curve().isGeodesic() ? 0 : arc.radius();
    }

    /** Halves a chain until each part is one arc, or as good as one geodesic. */
    private void straighten(List<Arc> chain, List<Arc> result) {
        context.checkpoint().run();
        if (chain.size() == 1) {
            result.add(chain.get(0));
        } else if (isStraight(chain)) {
            result.addAll(
                    geodesic(chain.get(0).at(0), chain.get(chain.size() - 1).at(1), surface));
        } else {
            straighten(chain.subList(0, chain.size() / 2), result);
            straighten(chain.subList(chain.size() / 2, chain.size()), result);
        }
    }

    private boolean isStraight(List<Arc> chain) {
        Vector3 start = chain.get(0).start();
        Vector3 axis = chain.get(chain.size() - 1).end().minus(start);
        double length = axis.length();
        if (length > longest) {
            return false;
        }
        Vector3 up = upAt(start.plus(axis.times(0.5)));
        for (Arc arc : chain) {
            Vector3 offset = arc.end().minus(start);
            double share = length == 0 ? 0 : Math.max(0, Math.min(1, offset.dot(axis) / (length * length)));
            Vector3 aside = offset.minus(axis.times(share));
            if (aside.minus(up.times(aside.dot(up))).length() + sway(arc) > tolerance || aside.length() > longest) {
                return false;
            }
        }
        return true;
    }

    private Vector3 upAt(Vector3 point) {
        double axisRatio = 1 - context.metric().spheroid().flattening();
        Vector3 normal = new Vector3(point.x(), point.y(), point.z() / (axisRatio * axisRatio));
        return normal.times(1 / normal.length());
    }

    /** Returns the chain round the ends of some arcs, as seen from above. */
    private List<Arc> hull(List<Arc> crumbs) {
        Position origin = crumbs.get(0).at(0);
        Vector3 centre = crumbs.get(0).start();
        Vector3 east = surface.tangent(new Position(origin.lon(), origin.lat(), 90));
        Vector3 north = surface.tangent(new Position(origin.lon(), origin.lat(), 0));
        Coordinate[] ends = new Coordinate[2 * crumbs.size()];
        for (int i = 0; i < ends.length; i++) {
            Arc arc = crumbs.get(i / 2);
            Vector3 offset = (i % 2 == 0 ? arc.start() : arc.end()).minus(centre);
            // Z carries the number of the end.
            ends[i] = new Coordinate(offset.dot(east), offset.dot(north), i);
        }
        List<Position> corners = Arrays.stream(new ConvexHull(ends, new GeometryFactory())
                        .getConvexHull()
                        .getCoordinates())
                .map(end -> crumbs.get((int) end.z / 2).at((int) end.z % 2))
                .toList();
        List<Arc> chain = new ArrayList<>();
        for (int i = 0; i < Math.max(1, corners.size() - 1); i++) {
            chain.addAll(geodesic(corners.get(i), corners.get((i + 1) % corners.size()), surface));
        }
        return chain;
    }

    /** Returns the arcs of the geodesic between two positions. */
    static List<Arc> geodesic(Position from, Position to, Surface surface) {
        List<Arc> arcs = new ArrayList<>(1);
        Arc.divide(
                new GeodesicCurve(surface.inverse(from.lon(), from.lat(), to.lon(), to.lat()), surface),
                surface.point(from.lon(), from.lat()),
                surface.point(to.lon(), to.lat()),
                surface,
                arcs::add);
        return arcs;
    }
}
