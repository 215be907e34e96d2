package org.gtgeodesic.core.internal.rhumb;

import org.gtgeodesic.core.internal.math.Trig;

/**
 * The band between two parallels, which may be the same.
 *
 * @param height the difference of the latitudes, in radians
 * @param sinc the sine of the height over the height
 */
record Zone(Latitude south, Latitude north, double height, double sinc) {
    /** In radians: up to here the first term that the series for the sinc leaves out is below 1e-19. */
    private static final double LOW = 0.013;

    /** Returns the zone, or its mirror image if the first latitude is the greater: that takes no branch. */
    static Zone between(Latitude one, Latitude other) {
        double sign = Math.copySign(1.0, other.degrees() - one.degrees());
        double degrees = Math.abs(other.degrees() - one.degrees());
        double height = degrees * Trig.RADIAN;
        double z = height * height;
        double sinc = height < LOW ? 1 - z * (1.0 / 6 - z * (1.0 / 120 - z / 5040)) : Trig.sin(degrees) / height;
        return new Zone(one.times(sign), other.times(sign), height, sinc);
    }

    double cosHeight() {
        return Trig.fma(south.cos(), north.cos(), south.sin() * north.sin());
    }

    /** Returns the difference of the sines of the latitudes over the height. */
    double meanCos() {
        if (height > Math.PI / 2) {
            return (north.sin() - south.sin()) / height;
        }
        // The difference of the sines is the sum of the cosines times the tangent of half the height.
        return (south.cos() + north.cos()) * sinc / (1 + cosHeight());
    }

    /** Returns the difference of the sines of the latitudes. */
    double rise() {
        return meanCos() * height;
    }
}
