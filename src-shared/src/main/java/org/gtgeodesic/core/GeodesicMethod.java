package org.gtgeodesic.core;

import java.util.Locale;

/** A way to compute a geodesic. All solve the direct problem and trace; the first two also solve the inverse. */
public enum GeodesicMethod {
    /** Accurate to round-off for every line on every spheroid. The default for solving. */
    PRECISE,
    /** Vincenty's formulae of 1975: good to about 0.1 mm on Earth, and refused near the antipode. */
    VINCENTY,
    /** Fourth-order Runge-Kutta on equations with no singular point. The default for tracing. */
    RK4,
    /** Thomas and Featherstone's fourth-order extension of Kivioja's method, at a fixed step. */
    KIVIOJA,
    /** Kivioja's second-order method, at a fixed step. It refuses a line that reaches a vertex. */
    KIVIOJA_1971;

    /** Returns the name as processes and messages spell it, such as {@code kivioja_1971}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
