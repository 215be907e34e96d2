package org.gtgeodesic.cli.write;

import java.util.regex.Pattern;

/** Puts an apostrophe before CSV text that a spreadsheet would run as a formula, and takes it off again. */
public final class FormulaGuard {
    private static final Pattern NUMBER = Pattern.compile("[+-](\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d++)?\\s*+|-");

    private FormulaGuard() {}

    static String apply(String text) {
        return isFormula(text, 0) ? "'" + text : text;
    }

    /** Undoes the guard, so that our own CSV reads back in. Any other apostrophe stays. */
    public static String remove(String text) {
        return !text.isEmpty() && text.charAt(0) == '\'' && isFormula(text, 1) ? text.substring(1) : text;
    }

    /** Some spreadsheets trim a cell first. A signed number, and the lone dash for no value, are harmless. */
    private static boolean isFormula(String text, int start) {
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '+' || c == '-') {
                return !NUMBER.matcher(text).region(i, text.length()).matches();
            }
            if (c > ' ') {
                return c == '=' || c == '@';
            }
        }
        return false;
    }
}
