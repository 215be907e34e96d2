package org.gtgeodesic.core;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtgeodesic.core.internal.text.Decimals;

/**
 * Reads lengths as people write them, whatever the JVM's locale: {@code 1000 mi}, {@code 2,5km}, {@code 1e6},
 * {@code 1,234.5 nautical miles}, {@code 1 000 m}.
 *
 * <p>A lone point is a decimal point. A lone comma is a decimal comma, except where it could also separate thousands:
 * {@code 1,000} is refused. Besides every {@link LengthUnit}, a length may be in mm, cm, yd or US survey feet (ftUS).
 */
public final class Lengths {
    private static final String KIND = "a length";

    /** Compiled on first use, which plain numbers never reach. */
    private static final class Grammar {
        static final Pattern NUMBER_AND_UNIT =
                Pattern.compile("([+-]?) *+((?:[\\d.,]|[ '](?=\\d))++(?:[eE][+-]?\\d++)?+) *+(\\D*+)");
        static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

        /** Groups of three digits with one separator throughout, then perhaps a fraction after another. */
        static final Pattern GROUPED =
                Pattern.compile("([1-9]\\d{0,2}([., '])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)[.,](\\d++))?");
    }

    private Lengths() {}

    /**
     * Returns the length in metres, which may be zero or negative.
     *
     * @param text a number, with or without a unit
     * @param bareNumbers the unit of a number that carries none
     * @throws IllegalArgumentException with the text and the cause, if it is not a finite length or is ambiguous
     */
    public static double parse(String text, LengthUnit bareNumbers) {
        double plain = Decimals.plain(text);
        return Double.isNaN(plain) ? spelledOut(text, bareNumbers) : plain * bareNumbers.metres();
    }

    private static double spelledOut(String text, LengthUnit bareNumbers) {
        Matcher parts = Grammar.NUMBER_AND_UNIT.matcher(Decimals.normalise(text, KIND));
        double number = parts.matches() ? number(parts.group(2), text) : Double.NaN;
        if (Double.isNaN(number)) {
            throw Decimals.refusal(text, KIND, "expected a number and perhaps a unit, such as 2500 or 2.5 km");
        }
        String unit = parts.group(3);
        double metres = number * (unit.isEmpty() ? bareNumbers.metres() : metresIn(unit, text));
        if (Double.isInfinite(metres)) {
            throw Decimals.refusal(text, KIND, "it is too large");
        }
        return parts.group(1).equals("-") ? -metres : metres;
    }

    private static double number(String digits, String text) {
        if (Grammar.AMBIGUOUS.matcher(digits).matches()) {
            throw Decimals.refusal(
                    text,
                    KIND,
                    "it is ambiguous, as the comma could separate thousands or decimals; write "
                            + digits.replace(",", "") + " or " + digits.replace(',', '.'));
        }
        double value = Decimals.general(digits);
        if (!Double.isNaN(value)) {
            return value;
        }
        Matcher grouped = Grammar.GROUPED.matcher(digits);
        if (!grouped.matches()) {
            return Double.NaN;
        }
        String whole = grouped.group(1).replace(grouped.group(2), "");
        return Decimals.general(grouped.group(3) == null ? whole : whole + "." + grouped.group(3));
    }

    private static double metresIn(String name, String text) {
        if (name.equals("M")) {
            throw Decimals.refusal(text, KIND, "it is ambiguous, as M is the nautical mile on charts; write m or nmi");
        }
        if (name.equals("Mm")) {
            throw Decimals.refusal(text, KIND, "it is ambiguous, as Mm is the megametre; write mm or km");
        }
        LengthUnit unit = LengthUnit.find(name);
        if (unit != null) {
            return unit.metres();
        }
        return switch (LengthUnit.key(name)) {
            case "mm", "millimetre", "millimetres", "millimeter", "millimeters" -> 0.001;
            case "cm", "centimetre", "centimetres", "centimeter", "centimeters" -> 0.01;
            case "yd", "yds", "yard", "yards" -> 0.9144;
            case "ftus", "usft", "ussurveyfoot", "ussurveyfeet" -> 1200.0 / 3937;
            default -> throw Decimals.refusal(text, KIND, "the unit " + name + " is unknown; use m, km, mi, nmi or ft");
        };
    }
}
