package org.gtgeodesic.core.internal.text;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtgeodesic.core.Spheroid;

/** Reads a spheroid as users spell it, as far as that needs no EPSG database: a common name, or {@code a,1/f}. */
public final class SpheroidText {
    private static final String NUMBER = "([-+]?\\d{1,20}(?:\\.\\d{0,30})?(?:[eE][-+]?\\d{1,3})?)";
    private static final Pattern AXIS_AND_FLATTENING = Pattern.compile(NUMBER + " *, *(?:1 */ *)?" + NUMBER);

    private static final Map<String, Spheroid> COMMON = Map.of(
            "wgs84", Spheroid.WGS84,
            "grs80", Spheroid.of(6378137, 1 / 298.257222101),
            "grs1980", Spheroid.of(6378137, 1 / 298.257222101),
            "international1924", Spheroid.of(6378388, 1 / 297.0),
            "clarke1866", Spheroid.ofAxes(6378206.4, 6356583.8));

    private SpheroidText() {}

    /** Returns nothing if the text is neither. */
    public static Optional<Spheroid> parse(String text) {
        Matcher numbers = AXIS_AND_FLATTENING.matcher(text);
        return numbers.matches()
                ? Optional.of(
                        ofNumbers(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2)), text))
                : Optional.ofNullable(COMMON.get(key(text)));
    }

    private static Spheroid ofNumbers(double radius, double inverseFlattening, String text) {
        boolean looksLikePolarRadius =
                radius > 1000 && inverseFlattening >= 0.3 * radius && inverseFlattening <= radius;
        if (looksLikePolarRadius || (inverseFlattening > 0 && inverseFlattening < 1)) {
            throw new IllegalArgumentException("in " + text + " the second number looks like "
                    + (looksLikePolarRadius ? "the polar radius" : "the flattening")
                    + "; give the inverse flattening, as in 6378388,297, or 0 for a sphere");
        }
        return Spheroid.of(radius, inverseFlattening == 0 ? 0 : 1 / inverseFlattening);
    }

    /** Returns a name without its case, spaces and punctuation. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
