package org.gtgeodesic.jts.internal.outline;

import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.SourceEdge;
import org.locationtech.jts.geom.Coordinate;

/** A point, as an edge of no length, with its place in the CRS. */
record PointEdge(double lon, double lat, Coordinate source) implements SourceEdge {
    @Override
    public Coordinate start() {
        return new Coordinate(lon, lat);
    }

    @Override
    public Coordinate end() {
        return start();
    }

    @Override
    public Position at(double t) {
        return new Position(lon, lat, 0);
    }

    @Override
    public double length(double from, double to) {
        return 0;
    }

    @Override
    public boolean isGeodesic() {
        return true;
    }

    @Override
    public Coordinate vertex(double t, CoordinateFormat format) {
        return format.create(source.x, source.y, source.getZ(), source.getM());
    }
}
