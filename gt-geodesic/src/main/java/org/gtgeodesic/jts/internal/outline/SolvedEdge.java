package org.gtgeodesic.jts.internal.outline;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SourceEdge;
import org.locationtech.jts.geom.Coordinate;

/** An edge that an {@code EdgeSolver} follows, or map frame along a parallel. */
record SolvedEdge(Edge edge, MapDomain domain) implements SourceEdge {
    @Override
    public Coordinate start() {
        return edge.first();
    }

    @Override
    public Coordinate end() {
        return edge.last();
    }

    @Override
    public Position at(double t) {
        return edge.isReversed() ? fromSouth(1 - t).reversed() : fromSouth(t);
    }

    private Position fromSouth(double fraction) {
        if (edge.isParallel()) {
            double lon = edge.from().x + fraction * (edge.to().x - edge.from().x);
            return new Position(fraction == 1 ? edge.to().x : lon, edge.from().y, 90);
        }
        Geodesic line = edge.line();
        if (fraction == 0) {
            return Position.startOf(line);
        }
        return Position.endOf(fraction == 1 ? line : edge.metric().edges().part(line, fraction));
    }

    @Override
    public double length(double from, double to) {
        return (to - from) * edge.length();
    }

    @Override
    public boolean isGeodesic() {
        return !edge.isParallel() && edge.metric().edges().isGeodesic();
    }

    @Override
    public boolean isFrame() {
        return edge.isParallel();
    }

    @Override
    public Coordinate vertex(double t, CoordinateFormat format) {
        if (t == 0 || t == 1) {
            Coordinate end = t == 0 ? start() : end();
            Coordinate placed = domain.place(end);
            return format.create(placed.x, placed.y, end.getZ(), end.getM());
        }
        Position at = at(t);
        double lon = edge.isParallel() ? at.lon() : Longitudes.near(at.lon(), start().x);
        if (lon > 360 || (lon < 0 && end().x > 180)) {
            lon = Longitudes.near(lon, end().x);
        }
        // Data that runs on past the edge of the map, such as from 0 to 360, keeps its longitudes.
        boolean isOnMap = domain.wrap(start().x) == start().x && domain.wrap(end().x) == end().x;
        Coordinate placed = domain.frame().fromUnwrapped(isOnMap ? domain.wrap(lon) : lon, at.lat());
        double fraction = edge.isReversed() ? 1 - t : t;
        return format.create(placed.x, placed.y, edge.zAt(fraction), edge.mAt(fraction));
    }
}
