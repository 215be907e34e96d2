package org.gtgeodesic.core.internal.text;

import java.math.BigInteger;
import java.util.regex.Pattern;

/** Reads decimal numbers, correctly rounded, and holds what the angle and length parsers share. */
public final class Decimals {
    /** Longer than any angle or length that a person or a program writes; it bounds the work of a refusal. */
    private static final int MAX_TEXT_LENGTH = 200;

    private static final int MAX_SHOWN_LENGTH = 60;
    private static final Pattern GENERAL = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");

    /** Below this, one more digit still fits in a long. */
    private static final long ROOM_FOR_A_DIGIT = Long.MAX_VALUE / 10;

    /** The largest k for which 10^k is exactly a double. */
    private static final int MAX_PLACES = 22;

    private static final double[] POWER_OF_TEN = new double[MAX_PLACES + 1];

    /** 10^-k is (RECIPROCAL[k] + less than one) / 2^RECIPROCAL_SHIFT[k]. */
    private static final long[] RECIPROCAL = new long[MAX_PLACES + 1];

    private static final int[] RECIPROCAL_SHIFT = new int[MAX_PLACES + 1];

    static {
        for (int k = 0; k <= MAX_PLACES; k++) {
            BigInteger power = BigInteger.TEN.pow(k);
            int shift = 62 + power.subtract(BigInteger.ONE).bitLength();
            POWER_OF_TEN[k] = power.doubleValue();
            RECIPROCAL[k] = BigInteger.ONE.shiftLeft(shift).divide(power).longValueExact();
            RECIPROCAL_SHIFT[k] = shift;
        }
    }

    private Decimals() {}

    /**
     * Reads a sign, digits and a decimal point without allocating. Returns NaN for any other text, and for the few
     * numbers that need {@link #general}.
     */
    public static double plain(String text) {
        int length = text.length();
        boolean negative = length > 0 && text.charAt(0) == '-';
        int start = negative ? 1 : 0;
        int point = -1;
        long digits = 0;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && digits < ROOM_FOR_A_DIGIT) {
                digits = 10 * digits + (c - '0');
            } else if (c == '.' && point < 0) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        int places = point < 0 ? 0 : length - 1 - point;
        if (length - start == (point < 0 ? 0 : 1) || places > MAX_PLACES) {
            return Double.NaN;
        }
        // Up to 2^53 both operands are exact, so the division is the only rounding.
        double value = digits <= 1L << 53 ? (double) digits / POWER_OF_TEN[places] : wideQuotient(digits, places);
        return negative ? -value : value;
    }

    /**
     * Returns digits / 10^places, or NaN. The product has at least 61 bits, and each of its two truncations loses less
     * than one unit. Rounding is monotonic, so where both ends of that range give the same double, it is the answer.
     */
    private static double wideQuotient(long digits, int places) {
        int shift = Long.numberOfLeadingZeros(digits) - 1;
        long product = Math.multiplyHigh(digits << shift, RECIPROCAL[places]);
        double rounded = (double) product;
        return rounded == (double) (product + 2)
                ? Math.scalb(rounded, 64 - shift - RECIPROCAL_SHIFT[places])
                : Double.NaN;
    }

    /** Reads a number with a decimal point or comma and perhaps an exponent. Returns NaN for any other text. */
    public static double general(String text) {
        double value = plain(text.replace(',', '.'));
        if (Double.isNaN(value) && GENERAL.matcher(text).matches()) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        return value;
    }

    /** Trims the text, and replaces the dashes, primes and spaces of word processors with those of a keyboard. */
    public static String normalise(String text, String kind) {
        if (text.length() > MAX_TEXT_LENGTH) {
            throw refusal(text, kind, "it is longer than " + MAX_TEXT_LENGTH + " characters");
        }
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = onKeyboard(chars[i]);
        }
        String result = new String(chars).strip();
        if (result.isEmpty()) {
            throw new IllegalArgumentException("cannot read an empty value as " + kind);
        }
        return result;
    }

    private static char onKeyboard(char c) {
        return switch (c) {
            case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\uFE63', '\uFF0D' -> '-';
            case '\u2032', '\u2018', '\u2019', '\u00B4', '\u02B9', '\u02BC', '`' -> '\'';
            case '\u2033', '\u201C', '\u201D', '\u02BA', '\u02DD' -> '"';
            case '\u00BA', '\u02DA', '\u2070', '\u2218' -> '\u00B0';
            case '\t', '\u200B', '\u200E', '\u200F', '\uFEFF' -> ' ';
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }

    public static IllegalArgumentException refusal(String text, String kind, String cause) {
        String shown = text.length() > MAX_SHOWN_LENGTH ? text.substring(0, MAX_SHOWN_LENGTH) + "..." : text;
        return new IllegalArgumentException("cannot read " + shown.strip() + " as " + kind + ": " + cause);
    }
}
