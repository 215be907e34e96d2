package org.gtgeodesic.wps.internal.render;

/**
 * The ellipsoid's normal at a place, as a point on the unit sphere. Straight distances between such points obey the
 * triangle inequality and need no trigonometry, which makes them a cheap test of what is near what.
 */
record Normal(double x, double y, double z) {
    static Normal at(double lon, double lat) {
        double across = Math.cos(Math.toRadians(lat));
        return new Normal(
                across * Math.cos(Math.toRadians(lon)),
                across * Math.sin(Math.toRadians(lon)),
                Math.sin(Math.toRadians(lat)));
    }

    double distance(Normal other) {
        return new Normal(x - other.x, y - other.y, z - other.z).length();
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double dot(Normal other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Normal cross(Normal other) {
        return new Normal(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the middle of the chord, which lies inside the sphere. */
    Normal mean(Normal other) {
        return new Normal((x + other.x) / 2, (y + other.y) / 2, (z + other.z) / 2);
    }
}
