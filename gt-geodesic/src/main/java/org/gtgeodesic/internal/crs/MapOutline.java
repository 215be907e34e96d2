package org.gtgeodesic.internal.crs;

/**
 * How a CRS lays the globe out flat.
 *
 * @param kind what happens at the meridian opposite the map's centre
 * @param west the longitude of the map's west edge; the east edge is 360 more
 * @param north how the north pole is shown
 * @param south how the south pole is shown
 */
public record MapOutline(Kind kind, double west, Pole north, Pole south) {
    static final MapOutline GEOGRAPHIC =
            new MapOutline(Kind.REPEATING, -180, new Pole(90, false), new Pole(-90, false));

    /** What happens at the meridian opposite the map's centre. */
    public enum Kind {
        /** The map is a rectangle whose copies fit side by side: geographic and cylindrical ones. */
        REPEATING,
        /** The map ends there: conic and pseudocylindrical ones. */
        BOUNDED,
        /** Nothing: the two sides meet, as in azimuthal ones. */
        SEAMLESS
    }

    /**
     * How a pole is shown.
     *
     * @param limit the latitude that stands for the pole: its own, or the nearest that the map can show
     * @param isPoint whether the pole is one point on the map, and not a line or out of reach
     */
    public record Pole(double limit, boolean isPoint) {}

    /** Returns the pole of the hemisphere that has this latitude. */
    public Pole poleNear(double lat) {
        return lat > 0 ? north : south;
    }
}
