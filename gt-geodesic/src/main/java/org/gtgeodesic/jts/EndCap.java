package org.gtgeodesic.jts;

import java.util.Locale;

/** How a buffer ends at the ends of a line. Points and closed lines have no ends, and are the same under either. */
public enum EndCap {
    /** With a half circle, so that the buffer is all that is within the distance. */
    ROUND,
    /** Along the perpendicular through the end, so that the buffer is what the perpendiculars of the line sweep. */
    FLAT;

    /** Returns the name as processes spell it, such as {@code flat}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
