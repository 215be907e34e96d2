package org.gtgeodesic.core.internal.precise;

import static org.gtgeodesic.core.internal.math.Trig.fma;

/**
 * The length of a geodesic of up to about 75 km on a nearly round spheroid, from its chord, with no iteration.
 *
 * <p>In equatorial radii, let c be the chord and u the chord between the same beta and lambda on the unit sphere. A
 * geodesic curves only as the surface does, and k = u^4 / (c^2 (1 + e'^2 m)), with m = sin beta1 sin beta2, is the squared
 * angle through which it turns. Its length is that of the circular arc, less a term for the change of curvature:
 *
 * <pre>c (1 + k / 24 + 3 k^2 / 640 + 5 k^3 / 7168 - e^2 c^2 (m c^2 / 240 + rise^2 / 60)),</pre>
 *
 * where the rise is the change in sin beta. The terms left out, in e^4 c^5, come to less than 1 nm on Earth. VectorInverse
 * does the same arithmetic in the same order: change both together. The symbols are those of {@link AuxiliarySphere}.
 */
public final class ShortLine {
    /** Below this difference in latitude, in degrees, its sine is not found by a subtraction that would cancel. */
    public static final double CLOSE_LATITUDES = 0.5;

    /** The greatest cos beta1 cos beta2 (1 - cos lambda) of a short line: about half a degree along a parallel. */
    public static final double MAX_ACROSS = 3.5e-5;

    private ShortLine() {}

    static boolean isShort(double latDifference, double across) {
        return Math.abs(latDifference) < CLOSE_LATITUDES && across < MAX_ACROSS;
    }

    /** Returns the versine of an angle of up to half a degree, from its sine. */
    static double versine(double sin) {
        double z = sin * sin;
        return z * fma(fma(fma(z, 5.0 / 128, 1.0 / 16), z, 1.0 / 8), z, 0.5);
    }

    /** Returns the change in sin beta, without cancellation. */
    static double rise(double sinBeta1, double cosBeta1, double sinDifference, double versineDifference) {
        return fma(cosBeta1, sinDifference, -(sinBeta1 * versineDifference));
    }

    /** Returns metres, given u^2 / 2, the rise and m. */
    static double length(double halfU2, double rise, double m, Series series) {
        double u2 = 2 * halfU2;
        double rise2 = rise * rise;
        double c2 = fma(rise2, -series.eccentricity2, u2);
        double k = u2 * u2 / fma(c2, fma(m, series.secondEccentricity2, 1), Double.MIN_NORMAL);
        double change = fma(m * c2, 1.0 / 240, rise2 * (1.0 / 60)) * (c2 * -series.eccentricity2);
        double chord = Math.sqrt(c2) * series.radius;
        return fma(chord, fma(k, fma(fma(k, 5.0 / 7168, 3.0 / 640), k, 1.0 / 24), change), chord);
    }
}
