package org.gtgeodesic.core;

/** Trigonometry in degrees, exact at right angles. */
final class PlainTrig {
    private PlainTrig() {}

    static double sin(double degrees) {
        double x = wrap(degrees);
        return Math.sin(Math.toRadians(Math.abs(x) > 90 ? Math.copySign(180, x) - x : x));
    }

    static double cos(double degrees) {
        return sin(90 - Math.abs(wrap(degrees)));
    }

    static double atan2(double y, double x) {
        return Math.toDegrees(Math.atan2(y, x));
    }

    static double wrap(double degrees) {
        return Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360);
    }
}
