package org.gtgeodesic.jts.internal.outline;

import org.gtgeodesic.jts.internal.model.MapDomain;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** What a valid polygon with straight edges encloses on its map. */
final class DrawnRegion implements Region {
    /** In degrees of a great circle: a place that comes back from the map further off than this is not on it. */
    private static final double ROUND_TRIP = 0.01;

    private final IndexedPointInAreaLocator locator;
    private final MapDomain domain;

    DrawnRegion(Polygon polygon, MapDomain domain) {
        this.domain = domain;
        locator = new IndexedPointInAreaLocator(polygon);
        // The first query builds the index, which is not safe in two threads at once.
        locator.locate(polygon.getCoordinate());
    }

    @Override
    public boolean covers(double lon, double lat) {
        double meridian = domain.wrap(lon);
        return domain.isSeam(meridian) ? holds(domain.west(), lat) || holds(domain.east(), lat) : holds(meridian, lat);
    }

    private boolean holds(double lon, double lat) {
        try {
            Coordinate position = domain.frame().fromUnwrapped(lon, lat);
            return locator.locate(position) != Location.EXTERIOR
                    && Math.abs(domain.frame().toUnwrapped(position).y - lat) <= ROUND_TRIP;
        } catch (IllegalArgumentException offTheMap) {
            return false;
        }
    }
}
