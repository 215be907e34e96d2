package org.gtgeodesic.core.internal.math;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import java.util.stream.IntStream;

/**
 * Sines and cosines of up to 1e6 degrees, turned from the nearest entry of a table. That is half the work of {@link Trig}'s
 * polynomials for one angle, but more for a vector of them. They are within 3 units in the last place, and multiples of 90 degrees give exactly 0 and 1.
 */
public final class SineTable {
    private static final int ENTRIES = 2048;

    /** The degrees from one entry to the next. The number has six bits, so its multiples are exact. */
    public static final double SPACING = 360.0 / ENTRIES;

    private static final double[] SINES =
            IntStream.range(0, ENTRIES).mapToDouble(i -> Trig.sin(i * SPACING)).toArray();

    private SineTable() {}

    /** Returns the whole number of spacings that is nearest to a value times a scale. */
    public static double entry(double value, double entriesPerUnit) {
        return fma(value, entriesPerUnit, Trig.ROUNDER) - Trig.ROUNDER;
    }

    public static double sinAt(double entry) {
        return SINES[index(entry) & (ENTRIES - 1)];
    }

    public static double cosAt(double entry) {
        return SINES[(index(entry) + ENTRIES / 4) & (ENTRIES - 1)];
    }

    /** The last bits of this sum are the whole number, with none of the tests that a cast makes. */
    private static int index(double entry) {
        return (int) Double.doubleToRawLongBits(entry + Trig.ROUNDER);
    }

    public static double sin(double degrees) {
        double entry = entry(degrees, 1 / SPACING);
        double rest = rest(degrees, entry);
        return sinAt(entry) + fma(cosAt(entry), Trig.tinySin(rest), -(sinAt(entry) * versine(rest)));
    }

    public static double cos(double degrees) {
        double entry = entry(degrees, 1 / SPACING);
        double rest = rest(degrees, entry);
        return cosAt(entry) - fma(sinAt(entry), Trig.tinySin(rest), cosAt(entry) * versine(rest));
    }

    /** Returns the radians from an entry to an angle. */
    private static double rest(double degrees, double entry) {
        return fma(entry, -SPACING, degrees) * Trig.RADIAN;
    }

    /** Serves up to half a spacing, where the next term is 2e-20. */
    private static double versine(double radians) {
        double z = radians * radians;
        return z * fma(z, -1.0 / 24, 0.5);
    }
}
