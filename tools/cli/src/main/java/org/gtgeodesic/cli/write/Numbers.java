package org.gtgeodesic.cli.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers, whatever the locale. */
final class Numbers {
    private Numbers() {}

    /** Returns the shortest text that reads back as the same double, with an exponent only at extremes. */
    static String exact(double value) {
        String text = NumberOutput.toString(value, true);
        double size = Math.abs(value);
        if (size >= 1e7 && size < 1e16) {
            return withPointMoved(text);
        }
        return size >= 1e-7 && size < 1e-3
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** Turns 1.25E7 into 12500000.0. Half of all distances on Earth come this way, so it avoids BigDecimal. */
    private static String withPointMoved(String text) {
        int point = text.indexOf('.');
        int end = text.lastIndexOf('E');
        int newPoint = point + Integer.parseInt(text, end + 1, text.length(), 10);
        StringBuilder digits = new StringBuilder(24).append(text, 0, point).append(text, point + 1, end);
        while (digits.length() <= newPoint) {
            digits.append('0');
        }
        return digits.insert(newPoint, '.').toString();
    }

    /** Returns the number rounded to so many decimals, with no minus sign before zero. */
    static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }
}
