package org.gtgeodesic.core.internal.math;

/** Argument checks whose messages name the input and its value. */
public final class Checks {
    private Checks() {}

    public static double latitude(String name, double value) {
        if (!(Math.abs(value) <= 90)) {
            throw refusal(name, "between -90 and 90 degrees", value);
        }
        return value;
    }

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(name, "a finite number", value);
        }
        return value;
    }

    /** Checks the two ends of a line. */
    public static void ends(double lon1, double lat1, double lon2, double lat2) {
        finite("lon1", lon1);
        latitude("lat1", lat1);
        finite("lon2", lon2);
        latitude("lat2", lat2);
    }

    public static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw refusal(name, "a finite number above zero", value);
        }
        return value;
    }

    public static void allLatitudes(String name, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(Math.abs(values[i]) <= 90)) {
                latitude(name + "[" + i + "]", values[i]);
            }
        }
    }

    public static void allFinite(String name, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Double.isFinite(values[i])) {
                finite(name + "[" + i + "]", values[i]);
            }
        }
    }

    public static void sameLength(String name, double[] values, String otherName, int length) {
        if (values.length != length) {
            throw new IllegalArgumentException(
                    name + " must have the length of " + otherName + ", " + length + ", but has " + values.length);
        }
    }

    private static IllegalArgumentException refusal(String name, String wanted, double value) {
        return new IllegalArgumentException(name + " must be " + wanted + ", but is " + value);
    }
}
