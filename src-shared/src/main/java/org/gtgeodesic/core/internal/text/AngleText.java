package org.gtgeodesic.core.internal.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One angle that is more than a plain decimal: hemisphere, sign, then degrees, minutes and seconds. */
public final class AngleText {
    /** What the angle measures, which decides the letters that it may carry. */
    public enum Axis {
        LATITUDE("a latitude", "38.8882 or 38 53 17.62 N"),
        LONGITUDE("a longitude", "-76.8232 or 76 49 23.4 W"),
        AZIMUTH("an azimuth", "315.5 or 315 30 00");

        private final String noun;
        private final String examples;

        Axis(String noun, String examples) {
            this.noun = noun;
            this.examples = examples;
        }

        public String noun() {
            return noun;
        }
    }

    /** Compiled on first use, which decimal degrees never reach. */
    private static final class Grammar {
        private static final String NUMBER = "(\\d++(?:[.,]\\d*+)?+|[.,]\\d++)";
        private static final String HEMISPHERE = "(north|south|east|west|[nsew])";
        private static final String DEGREE_MARK = "(?:\u00B0|\\*|degrees?|deg|d)";
        private static final String MINUTE_MARK = "('|minutes?|min|m)";
        private static final String SECOND_MARK = "(?:\"|''|seconds?|sec)";

        static final Pattern PARTS = Pattern.compile(
                "(?:" + HEMISPHERE + " *+)?([+-]?) *+(.*?) *+" + HEMISPHERE + "?", Pattern.CASE_INSENSITIVE);
        static final Pattern FIELDS = Pattern.compile(
                NUMBER + "(?: *+" + DEGREE_MARK + ")?"
                        + "(?: *+[:-]? *+(?<![\\d.,])" + NUMBER + "(?: *+" + MINUTE_MARK + ")?"
                        + "(?: *+[:-]? *+(?<![\\d.,])" + NUMBER + "(?: *+" + SECOND_MARK + ")?)?)?",
                Pattern.CASE_INSENSITIVE);

        /** Seconds that follow a letter for minutes, and whose own letter is also that of the south. */
        static final Pattern LETTERED_SECONDS =
                Pattern.compile("(.*\\d *+m *+" + NUMBER + ")( *+s)( *+" + HEMISPHERE + ")?", Pattern.CASE_INSENSITIVE);

        static final Pattern JAVA_LITERAL = Pattern.compile("[+-]?[\\d.]++[dD]");
        static final Pattern INFIX_EAST = Pattern.compile("\\d{1,3}[eE]\\d\\d");
        static final Pattern MANY_DIGITS = Pattern.compile("\\d{4}.*");

        /** Aviation's forms: two digits of latitude or three of longitude, two of minutes, and perhaps two of seconds. */
        private static final String PACKED_PARTS = "(?:(\\d\\d)(?=\\d\\d))?(\\d\\d(?:[.,]\\d++)?)";

        static final Pattern PACKED_LATITUDE = Pattern.compile("(\\d{2})" + PACKED_PARTS);
        static final Pattern PACKED_LONGITUDE = Pattern.compile("(\\d{3})" + PACKED_PARTS);
    }

    private final String original;
    private final Axis axis;

    public AngleText(String original, Axis axis) {
        this.original = original;
        this.axis = axis;
    }

    public double degrees() {
        String text = Decimals.normalise(original, axis.noun);
        double decimal = Decimals.general(text);
        if (Double.isNaN(decimal)) {
            return spelledOut(text);
        }
        if (Double.isInfinite(decimal)) {
            throw refusal("it is too large");
        }
        if (Math.abs(decimal) > 360 && Grammar.INFIX_EAST.matcher(text).matches()) {
            throw refusal("the E could be an exponent or east; put a hemisphere first or last");
        }
        return decimal;
    }

    private double spelledOut(String text) {
        Matcher parts = Grammar.PARTS.matcher(withSecondsMarked(text));
        if (!parts.matches() || Grammar.JAVA_LITERAL.matcher(text).matches()) {
            throw unreadable();
        }
        char first = letter(parts, 1);
        char last = letter(parts, 4);
        String sign = parts.group(2);
        String fields = parts.group(3);
        boolean lettered = first != 0 || last != 0;
        // 38-53 with no hemisphere is more likely a range or a date.
        if (!lettered && fields.contains("-")) {
            throw unreadable();
        }
        double size = size(lettered ? unpacked(fields) : fields);
        if (!lettered) {
            return sign.equals("-") ? -size : size;
        }
        if (size > 360
                || (axis == Axis.AZIMUTH && Grammar.MANY_DIGITS.matcher(fields).matches())) {
            throw refusal("it has too many degrees; put spaces between degrees, minutes and seconds");
        }
        return axis == Axis.AZIMUTH ? bearing(first, last, sign, size) : inHemisphere(first, last, sign, size);
    }

    /** Turns the s of 38d53m17s into a mark, so that it is not taken for the south. */
    private String withSecondsMarked(String text) {
        Matcher lettered = Grammar.LETTERED_SECONDS.matcher(text);
        if (!lettered.matches()) {
            return text;
        }
        String hemisphere = lettered.group(4) == null ? "" : lettered.group(4);
        boolean sideIsGiven = !hemisphere.isEmpty() || !Character.isDigit(text.charAt(0));
        if (axis == Axis.LATITUDE && !sideIsGiven && !lettered.group(3).equals("s")) {
            throw refusal("the last letter could mean seconds or south; put N or S first");
        }
        return lettered.group(1) + '"' + hemisphere;
    }

    /** Puts spaces into digits that run together. With a digit more or less, a leading zero or a point may be missing. */
    private String unpacked(String fields) {
        if (axis == Axis.AZIMUTH || !Grammar.MANY_DIGITS.matcher(fields).matches()) {
            return fields;
        }
        boolean latitude = axis == Axis.LATITUDE;
        Matcher packed = (latitude ? Grammar.PACKED_LATITUDE : Grammar.PACKED_LONGITUDE).matcher(fields);
        if (!packed.matches()) {
            throw refusal("digits that run together must be " + (latitude ? "DDMM or DDMMSS" : "DDDMM or DDDMMSS")
                    + "; put spaces between degrees, minutes and seconds");
        }
        return packed.group(1) + (packed.group(2) == null ? "" : " " + packed.group(2)) + " " + packed.group(3);
    }

    private static char letter(Matcher parts, int group) {
        String word = parts.group(group);
        return word == null ? 0 : word.toUpperCase(Locale.ROOT).charAt(0);
    }

    private double size(String text) {
        Matcher fields = Grammar.FIELDS.matcher(text);
        if (!fields.matches()) {
            throw unreadable();
        }
        String minutes = fields.group(2);
        String seconds = fields.group(4);
        if (minutes == null) {
            return Decimals.general(fields.group(1));
        }
        double inMinutes = 60 * whole(fields.group(1), "degrees");
        if (seconds == null) {
            return (inMinutes + belowSixty(Decimals.general(minutes), "minutes")) / 60;
        }
        inMinutes += belowSixty(whole(minutes, "minutes"), "minutes");
        return (60 * inMinutes + belowSixty(Decimals.general(seconds), "seconds")) / 3600;
    }

    private double whole(String number, String name) {
        if (number.contains(".") || number.contains(",")) {
            throw refusal("its " + name + " have a fraction, which only the last part of an angle may have");
        }
        return Decimals.general(number);
    }

    private double belowSixty(double value, String name) {
        if (value >= 60) {
            throw refusal("its " + name + " must be below 60");
        }
        return value;
    }

    private double inHemisphere(char first, char last, String sign, double size) {
        if (first != 0 && last != 0) {
            throw refusal("it has two hemispheres");
        }
        char letter = first != 0 ? first : last;
        if (isNorthOrSouth(letter) != (axis == Axis.LATITUDE)) {
            Axis other = axis == Axis.LATITUDE ? Axis.LONGITUDE : Axis.LATITUDE;
            throw refusal("the hemisphere " + letter + " belongs to " + other.noun);
        }
        boolean negative = letter == 'S' || letter == 'W';
        if (sign.equals(negative ? "+" : "-")) {
            throw refusal("its sign contradicts the hemisphere " + letter);
        }
        return negative ? -size : size;
    }

    private double bearing(char from, char towards, String sign, double size) {
        if (!isNorthOrSouth(from) || (towards != 'E' && towards != 'W') || !sign.isEmpty() || size > 90) {
            throw refusal("an azimuth has no hemisphere; give degrees clockwise from north,"
                    + " or a bearing of at most 90 degrees such as N 45 W");
        }
        if (from == 'N') {
            return towards == 'E' ? size : 360 - size;
        }
        return towards == 'E' ? 180 - size : 180 + size;
    }

    private static boolean isNorthOrSouth(char letter) {
        return letter == 'N' || letter == 'S';
    }

    private IllegalArgumentException unreadable() {
        return refusal("expected degrees such as " + axis.examples);
    }

    private IllegalArgumentException refusal(String cause) {
        return Decimals.refusal(original, axis.noun, cause);
    }
}
