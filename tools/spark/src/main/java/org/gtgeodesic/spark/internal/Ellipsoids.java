package org.gtgeodesic.spark.internal;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtgeodesic.core.Spheroid;

/** Reads an ellipsoid as the processes spell it, as far as that needs no EPSG database. */
final class Ellipsoids {
    static final String CHOICES = "WGS84, GRS80, International1924, Clarke1866, or a,1/f such as '6378388,297'";

    private static final String NUMBER = "([-+]?\\d{1,20}(?:\\.\\d{0,30})?(?:[eE][-+]?\\d{1,3})?)";
    private static final Pattern AXIS_AND_FLATTENING = Pattern.compile(NUMBER + " *, *(?:1 */ *)?" + NUMBER);
    private static final Map<String, Spheroid> NAMED = Map.of(
            "wgs84", Spheroid.WGS84,
            "grs80", Spheroid.of(6378137, 1 / 298.257222101),
            "grs1980", Spheroid.of(6378137, 1 / 298.257222101),
            "international1924", Spheroid.of(6378388, 1 / 297.0),
            "clarke1866", Spheroid.ofAxes(6378206.4, 6356583.8));

    private Ellipsoids() {}

    static Spheroid parse(String text) {
        Matcher numbers = AXIS_AND_FLATTENING.matcher(text);
        if (numbers.matches()) {
            return ofNumbers(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2)), text);
        }
        Spheroid named = NAMED.get(text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""));
        if (named == null) {
            throw new IllegalArgumentException("ellipsoid must be " + CHOICES + ", but is " + text);
        }
        return named;
    }

    private static Spheroid ofNumbers(double radius, double inverseFlattening, String text) {
        boolean looksLikePolarRadius =
                radius > 1000 && inverseFlattening >= 0.3 * radius && inverseFlattening <= radius;
        if (looksLikePolarRadius || (inverseFlattening > 0 && inverseFlattening < 1)) {
            throw new IllegalArgumentException("in the ellipsoid " + text + " the second number looks like "
                    + (looksLikePolarRadius ? "the polar radius" : "the flattening")
                    + "; give the inverse flattening, as in 6378388,297, or 0 for a sphere");
        }
        return Spheroid.of(radius, inverseFlattening == 0 ? 0 : 1 / inverseFlattening);
    }
}
