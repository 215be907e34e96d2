package org.gtgeodesic.core.internal.math;

/** The way east from one longitude to another, without rounding: the sum of {@link #rounded} and {@link #error}. */
public final class LongitudeDifference {
    private LongitudeDifference() {}

    /**
     * Returns the difference in [-180, 180]. Half a turn is signed so that the exact difference is in that range too;
     * an exact half turn or zero has the sign of lon2 - lon1.
     */
    public static double rounded(double lon1, double lon2) {
        double from = Trig.normalize(lon1);
        double to = Trig.normalize(lon2);
        double difference = Trig.normalize(to - from) + Trig.sumError(to, -from);
        if (difference != 0 && Math.abs(difference) != 180) {
            return Trig.normalize(difference);
        }
        double error = error(lon1, lon2);
        return Math.copySign(difference, error == 0 ? lon2 - lon1 : -error);
    }

    public static double error(double lon1, double lon2) {
        double from = Trig.normalize(lon1);
        double to = Trig.normalize(lon2);
        return Trig.sumError(Trig.normalize(to - from), Trig.sumError(to, -from));
    }
}
