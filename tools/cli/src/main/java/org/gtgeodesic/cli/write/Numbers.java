package org.gtgeodesic.cli.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/**
 * Writes numbers, whatever the locale.
 *
 * <p>That is most of the work of a long run. Jackson makes a string for each number and writes 12000 km as 1.2E7, so it
 * is left with the very small and very large ones, and the others go straight into the caller's bytes.
 */
final class Numbers {
    /** No exact text is longer. */
    static final int MAX_LENGTH = 32;

    /** Enough significant digits for any double. */
    private static final int DIGITS = 17;

    private static final int FRACTION_BITS = 52;
    private static final long[] POWER_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(DIGITS + 2).toArray();

    private Numbers() {}

    /** Returns the shortest text that reads back as the same double, with an exponent only at extremes. */
    static String exact(double value) {
        byte[] text = new byte[MAX_LENGTH];
        return new String(text, 0, exact(value, text, 0), ISO_8859_1);
    }

    /** Writes that text in ASCII, and returns where it ends. */
    static int exact(double value, byte[] text, int offset) {
        double size = Math.abs(value);
        if (!(size >= 0.01 && size < 1e15)) {
            return rare(value, text, offset);
        }
        long whole = (long) size;
        text[offset] = '-';
        int start = offset + (int) (Double.doubleToRawLongBits(value) >>> (Long.SIZE - 1));
        int point = NumberOutput.outputLong(whole, text, start);
        int places = whole > 0 ? DIGITS - (point - start) : size < 0.1 ? DIGITS + 1 : DIGITS;
        // A leading 1 keeps the fraction's leading zeros, and then makes way for the point.
        int end = NumberOutput.outputLong(scaled(size, places) - (whole - 1) * POWER_OF_TEN[places], text, point);
        text[point] = '.';
        while (text[end - 1] == '0' && end > point + 2) {
            end--;
        }
        return end;
    }

    /**
     * Returns size times 10^places, which has 17 digits, rounded to the first of 15, 16 or 17 that reads back the same.
     *
     * <p>That product is exactly mantissa * 5^places / 2^shift, and the neighbouring doubles are 5^places away in its
     * numerator. The one below a power of two is nearer, but in this range a power of two has 15 digits at most.
     */
    private static long scaled(double size, int places) {
        long mantissa = (Double.doubleToRawLongBits(size) & ((1L << FRACTION_BITS) - 1)) | (1L << FRACTION_BITS);
        int shift = FRACTION_BITS - Math.getExponent(size) - places;
        long fives = POWER_OF_TEN[places] >> places;
        long low = mantissa * fives;
        long floor = (Math.multiplyHigh(mantissa, fives) << (Long.SIZE - shift)) | (low >>> shift);
        long rest = low & ((1L << shift) - 1);

        long hundreds = (floor + 50) / 100 * 100;
        if (2 * Math.abs(((hundreds - floor) << shift) - rest) < fives) {
            return hundreds;
        }
        long tens = (floor + 5) / 10 * 10;
        return 2 * Math.abs(((tens - floor) << shift) - rest) < fives ? tens : floor + (rest >> (shift - 1));
    }

    private static int rare(double value, byte[] text, int offset) {
        String number = NumberOutput.toString(value, true);
        if (Math.abs(value) >= 1e-7 && Math.abs(value) < 1e-3) {
            number = new BigDecimal(number).stripTrailingZeros().toPlainString();
        }
        System.arraycopy(number.getBytes(ISO_8859_1), 0, text, offset, number.length());
        return offset + number.length();
    }

    /** Returns the number rounded to so many decimals, with no minus sign before zero. */
    static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }
}
