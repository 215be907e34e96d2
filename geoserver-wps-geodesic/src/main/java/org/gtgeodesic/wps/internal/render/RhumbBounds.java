package org.gtgeodesic.wps.internal.render;

import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.locationtech.jts.geom.Envelope;

/** A rhumb line keeps between the parallels of its ends, and between their meridians. */
record RhumbBounds(SpheroidMetric metric) implements EdgeBounds {
    /** In degrees: a box is within the ball through its corners only if it is less than half a turn wide. */
    private static final double WIDEST_BOX = 179;

    @Override
    public boolean isTheEdgeOfItsEnds(Geodesic line) {
        return metric.edges().breaks(metric.edges().adopt(line)).length == 0;
    }

    @Override
    public boolean misses(BoundingSphere view, CurveVertex from, CurveVertex to) {
        return missesBox(view, new Envelope(from.lon, Longitudes.near(to.lon, from.lon), from.lat, to.lat));
    }

    @Override
    public boolean missesArea(BoundingSphere view, List<CurveVertex> vertices, Envelope degrees) {
        return missesBox(view, degrees);
    }

    private static boolean missesBox(BoundingSphere view, Envelope box) {
        SurfaceNormal centre = SurfaceNormal.at(box.centre().x, box.centre().y);
        SurfaceNormal south = SurfaceNormal.at(box.getMinX(), box.getMinY());
        SurfaceNormal north = SurfaceNormal.at(box.getMinX(), box.getMaxY());
        return view.centre().z() + view.radius() < south.z()
                || view.centre().z() - view.radius() > north.z()
                || (box.getWidth() < WIDEST_BOX
                        && view.misses(centre, Math.max(centre.distance(south), centre.distance(north))));
    }
}
