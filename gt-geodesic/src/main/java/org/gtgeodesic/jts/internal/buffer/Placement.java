package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.PolygonRepairer;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.Deviation;
import org.gtgeodesic.jts.internal.spacing.Spacing;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Moves polygons from longitude and latitude, where they are cut at the seam, to their CRS. */
final class Placement {
    /** In degrees: the step along a pole that the map draws as a curved line. */
    private static final double POLE_STEP = 1;

    /** A segment that is still too far out after so many halvings runs into a break in the map. */
    private static final int MOST_HALVINGS = 40;

    private final MapDomain domain;
    private final CoordinateFormat format;
    private final BufferContext context;
    private final DensifyContext densifying;
    private long vertices;

    Placement(MapDomain domain, CoordinateFormat format, BufferContext context) {
        this.domain = domain;
        this.format = format;
        this.context = context;
        densifying = DensifyContext.of(
                context.metric(),
                domain,
                Spacing.UNSET.withMaxDeviation(context.deviation()),
                Interior.SMALLER,
                context.maxVertices(),
                context.checkpoint(),
                Warnings.ignored());
    }

    /**
     * Returns valid polygons in the CRS.
     *
     * @param mayOverlap whether the polygons may fail to be the valid parts of a multipolygon
     */
    List<Polygon> place(List<Polygon> lonLat, boolean mayOverlap) {
        List<Polygon> placed = new ArrayList<>(lonLat.size());
        for (Polygon polygon : lonLat) {
            placed.add(format.polygon(Geometries.rings(polygon).stream()
                    .map(ring -> format.place(refined(ring.toCoordinateArray()), domain, context.checkpoint()))
                    .toList()));
        }
        boolean isUnchanged = domain.frame().isLonLat() && !format.rounds();
        if ((isUnchanged && !mayOverlap) || PolygonRepairer.areValid(placed)) {
            return placed;
        }
        Coordinate anywhere = lonLat.get(0).getCoordinate();
        return PolygonRepairer.of(
                placed, domain.handednessNear(anywhere) > 0, format, context.checkpoint(), Warnings.ignored());
    }

    private List<Coordinate> refined(Coordinate[] ring) {
        vertices += ring.length;
        context.allow(vertices);
        if (domain.frame().isGeographic()) {
            return Arrays.asList(ring);
        }
        List<Coordinate> path = new ArrayList<>(ring.length);
        path.add(named(ring[0]));
        for (int i = 1; i < ring.length; i++) {
            Coordinate from = ring[i - 1];
            Coordinate to = ring[i];
            if (from.y == to.y && Math.abs(to.y) == 90) {
                followPole(from, to, path);
            } else if (from.x == to.x && domain.isSeam(to.x)) {
                followSeam(from, to, path);
            } else {
                refine(from, to, MOST_HALVINGS, path);
            }
            path.add(named(to));
        }
        return path;
    }

    /** Where the two sides of the seam meet on the map, they get one name, and so the very same position. */
    private Coordinate named(Coordinate vertex) {
        return domain.isSeamless() && vertex.x == domain.east() ? at(vertex, domain.west(), vertex.y) : vertex;
    }

    private void followPole(Coordinate from, Coordinate to, List<Coordinate> path) {
        boolean isCurved = !domain.repeats() && !domain.isPointPole(to.y);
        double steps = isCurved ? Math.ceil(Math.abs(to.x - from.x) / POLE_STEP) : 1;
        for (int i = 1; i < steps; i++) {
            path.add(at(from, from.x + (to.x - from.x) * i / steps, to.y));
        }
    }

    /** Works northwards whichever way the ring runs, so that both sides of the seam get the same vertices. */
    private void followSeam(Coordinate from, Coordinate to, List<Coordinate> path) {
        if (!domain.repeats()) {
            int start = path.size();
            refine(named(from.y < to.y ? from : to), named(from.y < to.y ? to : from), MOST_HALVINGS, path);
            if (from.y > to.y) {
                Collections.reverse(path.subList(start, path.size()));
            }
        }
    }

    /** Adds the vertices that keep a segment, drawn straight in the CRS, near its course in longitude and latitude. */
    private void refine(Coordinate from, Coordinate to, int halvings, List<Coordinate> path) {
        context.checkpoint().run();
        if (Deviation.excess(densifying, from, to, (point, share) -> offset(point, from, to)) <= 1
                || isTiny(from, to)) {
            return;
        }
        if (halvings == 0) {
            throw new IllegalArgumentException("the area covers a point that the CRS cannot show, near longitude "
                    + (float) from.x + ", latitude " + (float) from.y + "; use a geographic CRS");
        }
        Coordinate middle = at(from, (from.x + to.x) / 2, (from.y + to.y) / 2);
        context.allow(++vertices);
        refine(from, middle, halvings - 1, path);
        path.add(middle);
        refine(middle, to, halvings - 1, path);
    }

    /** Tells whether a segment is too short to stray, on the ground and on a map that has no break there. */
    private boolean isTiny(Coordinate from, Coordinate to) {
        return context.metric().distance(from, to) <= context.deviation()
                && (!domain.isSeamless()
                        || domain.place(from).distance(domain.place(to))
                                < context.metric().radius() / 2);
    }

    /** Returns the distance on the ground from a point to a segment that passes near it. */
    private double offset(Coordinate point, Coordinate from, Coordinate to) {
        double perLon = Trig.RADIAN * context.metric().parallelRadius(point.y);
        double perLat = Trig.RADIAN * FrontPoint.meridianRadius(context.metric().spheroid(), point.y);
        double lon = Longitudes.near(point.x, (from.x + to.x) / 2);
        return Distance.pointToSegment(
                new Coordinate(0, 0),
                new Coordinate((from.x - lon) * perLon, (from.y - point.y) * perLat),
                new Coordinate((to.x - lon) * perLon, (to.y - point.y) * perLat));
    }

    /** Returns a vertex with the Z and M of another. */
    private static Coordinate at(Coordinate vertex, double lon, double lat) {
        Coordinate moved = vertex.copy();
        moved.x = lon;
        moved.y = lat;
        return moved;
    }
}
