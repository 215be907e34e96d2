package org.gtgeodesic.jts;

import java.util.Locale;

/**
 * Which of the two sides of a ring of geodesics is inside it. Under either rule, a polygon with map frame stays as drawn.
 */
public enum Interior {
    /**
     * The side with less area, whichever way the ring winds. The equator bounds the northern hemisphere. A ring that
     * keeps clear of the poles and the edge of the map bounds what it encloses there, with a warning if that is larger.
     */
    SMALLER,
    /**
     * The side to the left of someone walking along the ring, whatever the axis order. A clockwise shell bounds the
     * rest of the globe. A hole takes away its right side, unless that is larger than the shell.
     */
    LEFT;

    /** Returns the name as processes spell it, such as {@code smaller}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
