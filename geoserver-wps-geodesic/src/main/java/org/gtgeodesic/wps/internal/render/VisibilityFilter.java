package org.gtgeodesic.wps.internal.render;

import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Puntal;

/** Tells, with no tracing, that a curve cannot show on a map. When in doubt it says that it can. */
final class VisibilityFilter {
    /** In degrees of longitude: an edge this wide may be map frame, which goes the long way round. */
    private static final double ALMOST_ALL_ROUND = 355;

    /** In degrees of longitude: a polygon this wide may have another inside than its vertices suggest. */
    private static final double WIDEST_AREA = 170;

    private final BoundingSphere view;
    private final Curves curves;
    private final EdgeBounds bounds;
    private final double turnPerMetre;

    /** What is drawn may lie so many metres from its curve. */
    VisibilityFilter(BoundingSphere view, Curves curves, SpheroidMetric metric, double stray) {
        this.curves = curves;
        bounds = EdgeBounds.of(metric);
        turnPerMetre = SurfaceNormal.turnPerMetre(metric.spheroid());
        this.view = new BoundingSphere(view.centre(), view.radius() + stray * turnPerMetre);
    }

    private VisibilityFilter(VisibilityFilter narrower, double metres) {
        curves = narrower.curves;
        bounds = narrower.bounds;
        turnPerMetre = narrower.turnPerMetre;
        view = new BoundingSphere(narrower.view.centre(), narrower.view.radius() + metres * turnPerMetre);
    }

    /** Takes the smaller side of a ring as its inside. */
    boolean missesBuffer(Geometry geometry, double distance) {
        double reach = Math.max(0, distance);
        return geometry instanceof Puntal
                ? missesCircles(geometry, reach)
                : new VisibilityFilter(this, reach).misses(geometry);
    }

    boolean isTheEdgeOfItsEnds(Geodesic line) {
        return bounds.isTheEdgeOfItsEnds(line);
    }

    boolean misses(Geodesic line) {
        return isTheEdgeOfItsEnds(line) && misses(new LineSegment(line.lon1(), line.lat1(), line.lon2(), line.lat2()));
    }

    /** The ends are in longitude and latitude. */
    boolean misses(LineSegment ends) {
        return bounds.misses(
                view, new CurveVertex(ends.p0, ends.p0.x, ends.p0.y), new CurveVertex(ends.p1, ends.p1.x, ends.p1.y));
    }

    boolean missesCircles(Geometry centres, double radius) {
        for (Coordinate centre : centres.getCoordinates()) {
            if (!view.misses(curves.vertex(centre).normal(), radius * turnPerMetre)) {
                return false;
            }
        }
        return true;
    }

    /** Takes the smaller side of a ring as its inside. */
    boolean misses(Geometry geometry) {
        if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                if (!misses(geometry.getGeometryN(i))) {
                    return false;
                }
            }
            return true;
        }
        Coordinate[] positions = geometry.getCoordinates();
        return positions.length > 1 && (geometry instanceof Polygon ? missesArea(positions) : missesPath(positions));
    }

    private boolean missesPath(Coordinate[] positions) {
        CurveVertex from = curves.vertex(positions[0]);
        for (int i = 1; i < positions.length; i++) {
            CurveVertex to = curves.vertex(positions[i]);
            if (Math.abs(to.lon - from.lon) > ALMOST_ALL_ROUND || !bounds.misses(view, from, to)) {
                return false;
            }
            from = to;
        }
        return true;
    }

    private boolean missesArea(Coordinate[] positions) {
        CurveVertex[] vertices = new CurveVertex[positions.length];
        Envelope degrees = new Envelope();
        for (int i = 0; i < positions.length; i++) {
            vertices[i] = curves.vertex(positions[i]);
            degrees.expandToInclude(vertices[i].lon, vertices[i].lat);
        }
        return degrees.getWidth() < WIDEST_AREA && bounds.missesArea(view, List.of(vertices), degrees);
    }
}
