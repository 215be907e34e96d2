package org.gtgeodesic.core.internal.rhumb;

import org.gtgeodesic.core.internal.math.Trig;

/** A latitude with its sine and cosine. */
record Latitude(double degrees, double sin, double cos) {
    static Latitude of(double degrees) {
        double quadrant = Trig.quadrant(degrees);
        double rest = Trig.fma(quadrant, -90, degrees);
        double sinRest = Trig.smallSin(rest);
        double versineRest = Trig.smallVersine(rest);
        return new Latitude(
                degrees, Trig.sin(quadrant, sinRest, versineRest), Trig.cos(quadrant, sinRest, versineRest));
    }

    boolean isPole() {
        return cos == 0;
    }

    /** Returns this latitude for a sign of 1, and its like in the other hemisphere for -1. */
    Latitude times(double sign) {
        return new Latitude(sign * degrees, sign * sin, cos);
    }

    /** Returns 1 - sin, with its full relative accuracy near the north pole. */
    double coversine() {
        return sin > 0.5 ? cos * cos / (1 + sin) : 1 - sin;
    }
}
