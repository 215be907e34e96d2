package org.gtgeodesic.jts;

import java.io.Serializable;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.core.internal.math.Longitudes;

/**
 * The places between two distances from a centre, and between two azimuths as seen from it.
 *
 * @param innerRadius in metres; zero for a sector that reaches its centre
 * @param radius in metres; one that equals the inner radius leaves nothing
 * @param startAzimuth in degrees clockwise from north
 * @param endAzimuth reached clockwise from the start, so 350 to 10 spans 20 degrees; the same direction means all round
 */
public record Sector(double innerRadius, double radius, double startAzimuth, double endAzimuth)
        implements Serializable {
    /** Checks that all are finite, and the radii in order. */
    public Sector {
        Checks.finite("the start azimuth", startAzimuth);
        Checks.finite("the end azimuth", endAzimuth);
        Checks.finite("the radius", radius);
        if (!(innerRadius >= 0 && innerRadius <= radius)) {
            throw new IllegalArgumentException(
                    "the inner radius must be from zero to the radius of " + radius + " m, but is " + innerRadius);
        }
    }

    /** Returns the ring between two distances. */
    public static Sector ring(double innerRadius, double radius) {
        return new Sector(innerRadius, radius, 0, 360);
    }

    /** Returns the angle that it spans: above 0 degrees, and up to 360. */
    public double sweep() {
        double sweep = Longitudes.reduce(Longitudes.reduce(endAzimuth) - Longitudes.reduce(startAzimuth));
        return Math.abs(sweep) <= Longitudes.ROUNDING ? 360 : sweep < 0 ? sweep + 360 : sweep;
    }
}
