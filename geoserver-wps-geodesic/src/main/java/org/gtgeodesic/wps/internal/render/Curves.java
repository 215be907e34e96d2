package org.gtgeodesic.wps.internal.render;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.crs.MapOutline;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeSolver;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The true paths between two vertices of a layer. None of them may cross the edge of the layer's map. */
final class Curves {
    /** A vertex is on a circle if its distance from the centre is right to this share of the body's radius. */
    private static final double ON_CIRCLE = 1e-7;

    /** In degrees: vertices further apart round a circle have a corner between them, as near the antipode. */
    private static final double WIDEST_ARC = 45;

    private static final double ON_MERIDIAN = 1e-9;

    private final LonLatFrame frame;
    private final MapOutline outline;
    private final GeodesicSolver solver;
    private final EdgeSolver edges;

    /** A path from one vertex to another. */
    interface Curve {
        /** Returns the point at a share of the way, between 0 and 1. */
        CurveVertex at(double share);
    }

    /** Chooses the path for each segment of a geometry. */
    interface Rule {
        Curve between(CurveVertex from, CurveVertex to);
    }

    Curves(LonLatFrame frame, SpheroidMetric metric) {
        this.frame = frame;
        solver = metric.solver();
        edges = metric.edges();
        outline = frame.outline();
    }

    CurveVertex vertex(Coordinate position) {
        Coordinate lonLat = frame.toUnwrapped(position);
        return new CurveVertex(new Coordinate(position.x, position.y), lonLat.x, lonLat.y);
    }

    /** Tells whether a segment is the same edge by any reading, and is drawn with no cut at a pole or the map's edge. */
    boolean isPlain(CurveVertex from, CurveVertex to) {
        return Math.abs(to.lon - from.lon) < Edge.ORDINARY_SWEEP && isInside(from) && isInside(to);
    }

    Curve straight(CurveVertex from, CurveVertex to) {
        Coordinate start = from.position;
        Coordinate end = to.position;
        return share ->
                vertex(new Coordinate(start.x + share * (end.x - start.x), start.y + share * (end.y - start.y)));
    }

    /** Returns the geodesic or rhumb line. Where a map shows a pole as a line, a path that reaches it runs along that. */
    Curve edge(CurveVertex from, CurveVertex to) {
        if (isAtPole(from) && from.lat == to.lat) {
            return straight(from, to);
        }
        return new Curve() {
            // Most segments of a detailed geometry are never divided, and need no solving.
            private @Nullable Geodesic line;

            @Override
            public CurveVertex at(double share) {
                if (line == null) {
                    line = edges.between(from.lon, from.lat, to.lon, to.lat);
                }
                Geodesic part = edges.part(line, share);
                double lon = outline.kind() == MapOutline.Kind.SEAMLESS
                        ? part.lon2()
                        : Longitudes.between(part.lon2(), from.lon, to.lon);
                return vertex(lon, part.lat2());
            }
        };
    }

    /** For a geometry whose edges have all been halved, so that only a parallel still keeps its latitude. */
    Curve edgeOrFrame(CurveVertex from, CurveVertex to) {
        return from.lat == to.lat && outline.kind() != MapOutline.Kind.SEAMLESS ? parallel(from, to) : edge(from, to);
    }

    /** For the outline of a circle, which is arcs of that circle and stretches of the map's edge. */
    Rule around(CurveVertex centre, double radius) {
        return (from, to) -> {
            Geodesic first = solver.inverse(centre.lon, centre.lat, from.lon, from.lat);
            Geodesic last = solver.inverse(centre.lon, centre.lat, to.lon, to.lat);
            double turn = Longitudes.reduce(last.azimuth1() - first.azimuth1());
            double miss = Math.max(Math.abs(first.distance() - radius), Math.abs(last.distance() - radius));
            if (miss > ON_CIRCLE * solver.spheroid().equatorialRadius()
                    || Math.abs(turn) > WIDEST_ARC
                    || (isAtPole(from) && isAtPole(to))
                    || isAlongCut(from, to)) {
                return edge(from, to);
            }
            return share -> {
                Geodesic spoke = solver.direct(centre.lon, centre.lat, first.azimuth1() + share * turn, radius);
                return vertex(Longitudes.near(spoke.lon2(), (from.lon + to.lon) / 2), spoke.lat2());
            };
        };
    }

    private Curve parallel(CurveVertex from, CurveVertex to) {
        return share -> vertex(from.lon + share * (to.lon - from.lon), from.lat);
    }

    private CurveVertex vertex(double lon, double lat) {
        double shown =
                Math.max(outline.south().limit(), Math.min(outline.north().limit(), lat));
        return new CurveVertex(
                outline.kind() == MapOutline.Kind.REPEATING || Math.abs(lon - outline.west() - 180) <= 180
                        ? frame.fromUnwrapped(lon, shown)
                        : frame.fromLonLat(lon, shown),
                lon,
                shown);
    }

    private boolean isInside(CurveVertex vertex) {
        return Math.abs(vertex.lon - outline.west() - 180) <= 180 && !isAtPole(vertex);
    }

    private boolean isAtPole(CurveVertex vertex) {
        return Math.abs(vertex.lat) >= Math.abs(outline.poleNear(vertex.lat).limit()) - ON_MERIDIAN;
    }

    private boolean isAlongCut(CurveVertex from, CurveVertex to) {
        return Math.abs(from.lon - to.lon) < ON_MERIDIAN
                && Math.abs(Math.IEEEremainder(from.lon - outline.west(), 180)) < ON_MERIDIAN;
    }
}
