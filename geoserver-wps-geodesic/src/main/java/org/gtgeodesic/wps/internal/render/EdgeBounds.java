package org.gtgeodesic.wps.internal.render;

import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.locationtech.jts.geom.Envelope;

/** Where edges of one type can run, known from their ends alone. When in doubt, an edge does not miss. */
interface EdgeBounds {
    static EdgeBounds of(SpheroidMetric metric) {
        return metric.edges().isGeodesic() ? new GeodesicBounds(metric.spheroid()) : new RhumbBounds(metric);
    }

    /** Tells whether a solved line is surely the one that an edge between its ends follows. */
    boolean isTheEdgeOfItsEnds(Geodesic line);

    /** Tells whether an edge keeps outside a view. */
    boolean misses(BoundingSphere view, CurveVertex from, CurveVertex to);

    /** Tells whether a polygon, whose vertices fill a box well under half a turn wide, keeps outside a view. */
    boolean missesArea(BoundingSphere view, List<CurveVertex> vertices, Envelope degrees);
}
