package org.gtgeodesic.wps.internal.render;

/** The places whose normals lie within a straight distance of a centre. */
record BoundingSphere(SurfaceNormal centre, double radius) {
    static final BoundingSphere EVERYWHERE = new BoundingSphere(new SurfaceNormal(0, 0, 0), Double.POSITIVE_INFINITY);
    static final BoundingSphere NOWHERE = new BoundingSphere(new SurfaceNormal(0, 0, 0), Double.NEGATIVE_INFINITY);

    /** Below this the ends of an arc are too close, or too nearly opposite, to fix its plane. */
    private static final double SMALLEST_SINE = 1e-6;

    /** Tells whether all that is within a distance of a point lies outside. */
    boolean misses(SurfaceNormal point, double distance) {
        return centre.distance(point) - distance > radius;
    }

    /**
     * Tells whether all that is within a distance of the shorter arc of a great circle lies outside. That arc is within
     * half its chord of the chord's middle, and in one plane with the sphere's centre.
     */
    boolean missesArc(SurfaceNormal from, SurfaceNormal to, double distance) {
        SurfaceNormal pole = from.cross(to);
        double sine = pole.length();
        return misses(from.mean(to), from.distance(to) / 2 + distance)
                || (sine > SMALLEST_SINE && Math.abs(centre.dot(pole)) > sine * (radius + distance));
    }
}
