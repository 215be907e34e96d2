package org.gtgeodesic.wps.internal.render;

import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Spheroid;
import org.locationtech.jts.geom.Envelope;

/** The normals along a geodesic keep close to a great circle. */
final class GeodesicBounds implements EdgeBounds {
    /** A ball with a larger radius is close to a hemisphere, and need not hold the edges between its points. */
    private static final double WIDEST_CONVEX = 1.2;

    /** In radians: a geodesic no longer than this is the shortest between its ends. */
    private static final double SURELY_SHORTEST = 2.5;

    private final double turnPerMetre;
    private final double flatness;

    GeodesicBounds(Spheroid spheroid) {
        double a = spheroid.equatorialRadius();
        double b = spheroid.polarRadius();
        turnPerMetre = SurfaceNormal.turnPerMetre(spheroid);
        flatness = (a * a - b * b) / (b * b);
    }

    @Override
    public boolean isTheEdgeOfItsEnds(Geodesic line) {
        return Math.abs(line.distance()) * turnPerMetre < SURELY_SHORTEST;
    }

    @Override
    public boolean misses(BoundingSphere view, CurveVertex from, CurveVertex to) {
        SurfaceNormal start = from.normal();
        SurfaceNormal end = to.normal();
        return view.missesArc(
                start, end, bulge(start.distance(end), start.mean(end).length()));
    }

    @Override
    public boolean missesArea(BoundingSphere view, List<CurveVertex> vertices, Envelope degrees) {
        SurfaceNormal centre = SurfaceNormal.at(degrees.centre().x, degrees.centre().y);
        double radius = 0;
        for (CurveVertex vertex : vertices) {
            radius = Math.max(radius, centre.distance(vertex.normal()));
        }
        return radius < WIDEST_CONVEX && view.misses(centre, radius + bulge(2 * radius, 1 - radius * radius / 2));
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
