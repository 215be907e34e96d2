package org.gtgeodesic.core;

import java.io.Serializable;
import org.gtgeodesic.core.internal.math.Checks;
import org.jspecify.annotations.Nullable;

/** A sphere, or an oblate ellipsoid of revolution with a flattening of at most 0.7. */
public final class Spheroid implements Serializable {
    /** The ellipsoid of GPS and of EPSG:4326. */
    public static final Spheroid WGS84 = of(6378137, 1 / 298.257223563);

    private static final long serialVersionUID = 1L;
    private static final double MAX_FLATTENING = 0.7;

    private final double equatorialRadius;
    private final double flattening;

    private Spheroid(double equatorialRadius, double flattening) {
        this.equatorialRadius = equatorialRadius;
        this.flattening = flattening;
    }

    /**
     * Returns the spheroid of the given size and shape.
     *
     * @param equatorialRadius the semi-major axis a, in metres
     * @param flattening (a - b) / a, from 0 (a sphere) to 0.7; not its inverse
     */
    public static Spheroid of(double equatorialRadius, double flattening) {
        Checks.positive("the equatorial radius", equatorialRadius);
        if (!(flattening >= 0 && flattening <= MAX_FLATTENING)) {
            throw new IllegalArgumentException("the flattening must be from 0 (a sphere) to " + MAX_FLATTENING
                    + ", but is " + flattening + (flattening < 0 ? ", that of a prolate ellipsoid" : ""));
        }
        return new Spheroid(equatorialRadius, Math.abs(flattening));
    }

    /** Returns the spheroid with the semi-major axis a and the semi-minor axis b, both in metres. */
    public static Spheroid ofAxes(double equatorialRadius, double polarRadius) {
        return of(equatorialRadius, (equatorialRadius - polarRadius) / equatorialRadius);
    }

    /** Returns the semi-major axis a, in metres. */
    public double equatorialRadius() {
        return equatorialRadius;
    }

    /** Returns the semi-minor axis b, in metres. */
    public double polarRadius() {
        return equatorialRadius * (1 - flattening);
    }

    /** Returns (a - b) / a. */
    public double flattening() {
        return flattening;
    }

    /** Returns the area of the whole surface, in square metres. */
    public double surfaceArea() {
        double e = Math.sqrt(flattening * (2 - flattening));
        double atanhOverE = e == 0 ? 1 : Math.log1p(2 * e / (1 - e)) / (2 * e);
        double b = polarRadius();
        return 2 * Math.PI * (equatorialRadius * equatorialRadius + b * b * atanhOverE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spheroid that
                && equatorialRadius == that.equatorialRadius
                && flattening == that.flattening;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(equatorialRadius) + Double.hashCode(flattening);
    }

    @Override
    public String toString() {
        return "Spheroid[a=" + equatorialRadius + ", f=" + flattening + "]";
    }
}
