package org.gtgeodesic.jts.internal.buffer;

import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Vector3;

/** A point of a front, which faces away from the zone behind it. */
final class FrontPoint {
    final double lon;
    final double lat;
    final Vector3 point;
    final Vector3 outward;

    /** The metres gained outwards by a degree of longitude, and by one of latitude. */
    private final double perLon;

    private final double perLat;

    FrontPoint(Position position, BufferContext context) {
        lon = position.lon();
        lat = position.lat();
        point = context.surface().point(lon, lat);
        outward = context.surface().tangent(position);
        double azimuth = Trig.normalize(position.azimuth());
        perLon = Trig.RADIAN * Trig.norm(point.x(), point.y()) * Trig.sin(azimuth);
        perLat = Trig.RADIAN * meridianRadius(context.metric().spheroid(), lat) * Trig.cos(azimuth);
    }

    static double meridianRadius(Spheroid spheroid, double lat) {
        double eccentricitySquared = spheroid.flattening() * (2 - spheroid.flattening());
        double sin = Trig.sin(lat);
        double squared = 1 - eccentricitySquared * sin * sin;
        return spheroid.equatorialRadius() * (1 - eccentricitySquared) / (squared * Math.sqrt(squared));
    }

    /** Returns the metres that a step on the map would gain outwards, at the rate that it has here. */
    double gain(double east, double north) {
        return east * perLon + north * perLat;
    }

    /** Tells whether this faces to the right of a step on the map. */
    boolean facesRightOf(double east, double north) {
        return gain(north, -east) > 0;
    }
}
