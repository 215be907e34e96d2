package org.gtgeodesic.wps.internal.render;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Spheroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/** Tells, with no tracing, that a curve cannot show on a map. When in doubt it says that it can. */
final class VisibilityFilter {
    /** In degrees of longitude: an edge this wide may be map frame, which goes the long way round. */
    private static final double ALMOST_ALL_ROUND = 355;

    /** A ball with a larger radius is close to a hemisphere, and need not hold the edges between its points. */
    private static final double WIDEST_CONVEX = 1.2;

    /** In radians: a geodesic no longer than this is the shortest between its ends. */
    private static final double SURELY_SHORTEST = 2.5;

    private final BoundingSphere view;
    private final Curves curves;
    private final double turnPerMetre;
    private final double flatness;
    private final double slack;

    /** What is drawn may lie so many metres from its curve. */
    VisibilityFilter(BoundingSphere view, Curves curves, Spheroid spheroid, double stray) {
        this.view = view;
        this.curves = curves;
        double a = spheroid.equatorialRadius();
        double b = spheroid.polarRadius();
        turnPerMetre = Math.max(a / (b * b), b / (a * a));
        flatness = Math.abs(a * a - b * b) / Math.min(a * a, b * b);
        slack = stray * turnPerMetre;
    }

    boolean isShortest(Geodesic line) {
        return Math.abs(line.distance()) * turnPerMetre < SURELY_SHORTEST;
    }

    boolean misses(Geodesic line) {
        return isShortest(line)
                && misses(SurfaceNormal.at(line.lon1(), line.lat1()), SurfaceNormal.at(line.lon2(), line.lat2()));
    }

    boolean missesCircles(Geometry centres, double radius) {
        for (Coordinate centre : centres.getCoordinates()) {
            if (!view.misses(curves.vertex(centre).normal(), radius * turnPerMetre + slack)) {
                return false;
            }
        }
        return true;
    }

    /** Takes edges as geodesics, and the smaller side of a ring as its inside. */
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
            if (Math.abs(to.lon - from.lon) > ALMOST_ALL_ROUND || !misses(from.normal(), to.normal())) {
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
        SurfaceNormal centre = SurfaceNormal.at(degrees.centre().x, degrees.centre().y);
        double radius = 0;
        for (CurveVertex vertex : vertices) {
            radius = Math.max(radius, centre.distance(vertex.normal()));
        }
        return degrees.getWidth() < 170
                && radius < WIDEST_CONVEX
                && view.misses(centre, radius + bulge(2 * radius, 1 - radius * radius / 2) + slack);
    }

    boolean misses(SurfaceNormal from, SurfaceNormal to) {
        return view.missesArc(from, to, bulge(from.distance(to), from.mean(to).length()) + slack);
    }

    /**
     * Bounds how far the normals of a geodesic stray from the great circle between its ends. They curve by at most some
     * 1.5 e'², so a short line strays by under 0.2 e'² chord². Towards the antipode that grows as the ends cease to fix
     * a plane, with the inverse cosine of half the arc. The factor of 1.5 leaves room several times over.
     */
    private double bulge(double chord, double cosineOfHalf) {
        return 1.5 * flatness * chord * chord / cosineOfHalf;
    }
}
