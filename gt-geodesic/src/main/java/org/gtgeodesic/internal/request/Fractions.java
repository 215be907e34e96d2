package org.gtgeodesic.internal.request;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a share of a whole, as people write it. */
public final class Fractions {
    private static final Pattern SHARE =
            Pattern.compile("\\s*+\\+?(\\d{0,20}[.,]?\\d{1,20}(?:[eE]-?\\d{1,3})?)\\s*+(%?)\\s*+");

    private Fractions() {}

    /** Returns a number from 0 to 1, given as such or in per cent. */
    public static double parse(String text) {
        Matcher share = SHARE.matcher(text);
        double fraction = share.matches()
                ? Double.parseDouble(share.group(1).replace(',', '.'))
                        / (share.group(2).isEmpty() ? 1 : 100)
                : Double.NaN;
        if (!(fraction <= 1)) {
            throw new IllegalArgumentException(text + " is not a fraction from 0 to 1, or from 0% to 100%");
        }
        return fraction;
    }
}
