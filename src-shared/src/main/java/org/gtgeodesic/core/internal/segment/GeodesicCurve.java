package org.gtgeodesic.core.internal.segment;

import org.gtgeodesic.core.Geodesic;

/** A shortest geodesic that has been solved. */
public record GeodesicCurve(Geodesic line, Surface surface) implements Curve {
    @Override
    public Position at(double t) {
        Position start = Position.startOf(line);
        return t == 0 ? start : t == 1 ? Position.endOf(line) : surface.advance(start, t * line.distance());
    }

    @Override
    public double length(double from, double to) {
        return (to - from) * line.distance();
    }

    @Override
    public boolean isGeodesic() {
        return true;
    }
}
