package org.gtgeodesic.jts.internal.buffer;

import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Position;
import org.jspecify.annotations.Nullable;

/** An arc of the source, with what buffering asks of it again and again. */
final class Stretch {
    final Arc arc;
    final Position first;
    final Position last;

    /** How far it turns on the ground at most, in radians. */
    final double turn;

    /** The line of which it is part, if that ends flat nearby. Otherwise the zone holds all that is within reach of it. */
    final @Nullable FlatLine line;

    /** Its number in that line. */
    final int index;

    Stretch(Arc arc) {
        this(arc, null, 0);
    }

    Stretch(Arc arc, @Nullable FlatLine line, int index) {
        this.arc = arc;
        this.line = line;
        this.index = index;
        first = arc.at(0);
        last = arc.at(1);
        // The radius of an arc is half its length times the greatest angle between it and its chord.
        turn = arc.curve().isGeodesic() || arc.isPoint() ? 0 : Math.min(0.1, 4 * arc.radius() / arc.chord());
    }
}
