package org.gtgeodesic.wps.internal.render;

import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.SineTable;

/**
 * The ellipsoid's normal at a place, as a point on the unit sphere. Straight distances between such points obey the
 * triangle inequality and need no trigonometry, which makes them a cheap test of what is near what.
 */
record SurfaceNormal(double x, double y, double z) {
    static SurfaceNormal at(double lon, double lat) {
        double across = SineTable.cos(lat);
        return new SurfaceNormal(across * SineTable.cos(lon), across * SineTable.sin(lon), SineTable.sin(lat));
    }

    /** Returns the most that the normal turns, in radians, for each metre travelled: on a meridian, at the equator. */
    static double turnPerMetre(Spheroid spheroid) {
        return spheroid.equatorialRadius() / (spheroid.polarRadius() * spheroid.polarRadius());
    }

    double distance(SurfaceNormal other) {
        return new SurfaceNormal(x - other.x, y - other.y, z - other.z).length();
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double dot(SurfaceNormal other) {
        return x * other.x + y * other.y + z * other.z;
    }

    SurfaceNormal cross(SurfaceNormal other) {
        return new SurfaceNormal(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the middle of the chord, which lies inside the sphere. */
    SurfaceNormal mean(SurfaceNormal other) {
        return new SurfaceNormal((x + other.x) / 2, (y + other.y) / 2, (z + other.z) / 2);
    }
}
