package org.gtgeodesic.core.internal.math;

/** Arithmetic on azimuths, in degrees. */
public final class Azimuths {
    private Azimuths() {}

    /** Turns an azimuth in [-180, 180] into one in [0, 360), with no negative zero. */
    public static double compass(double azimuth) {
        double turned = azimuth < 0 ? azimuth + 360 : Math.abs(azimuth);
        return turned == 360 ? 0 : turned;
    }
}
