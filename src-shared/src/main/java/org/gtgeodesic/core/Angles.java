package org.gtgeodesic.core;

import org.gtgeodesic.core.internal.text.AngleText;
import org.gtgeodesic.core.internal.text.AngleText.Axis;
import org.gtgeodesic.core.internal.text.Decimals;

/**
 * Reads angles as people write them, whatever the JVM's locale.
 *
 * <p>An angle is decimal degrees, with a point or a comma, or degrees, minutes and seconds: {@code 38°53'17.62"N},
 * {@code 38 53 17.62 N}, {@code 38:53:17.62}, {@code N38d53.29'}, {@code -0:59:53}. Typographic primes and minus signs
 * count as the plain ones. Decimal degrees are correctly rounded.
 *
 * <p>With a hemisphere, the digits may run together as they do in aviation: {@code 5338N}, {@code 432551.00N}, {@code
 * W0002741}. A latitude then has two digits of degrees and a longitude three.
 *
 * <p>Anything else is an {@link IllegalArgumentException} that gives the text and the cause: a hemisphere of the other
 * axis, 60 minutes or more, a sign that contradicts the hemisphere, NaN or infinity.
 */
public final class Angles {
    private Angles() {}

    /** Returns the latitude in degrees, from -90 to 90. The text may start or end with N or S, in either case. */
    public static double parseLatitude(String text) {
        double degrees = parse(text, Axis.LATITUDE);
        if (Math.abs(degrees) > 90) {
            throw Decimals.refusal(text, Axis.LATITUDE.noun(), "it must be between -90 and 90 degrees");
        }
        return degrees;
    }

    /** Returns the longitude in degrees, not wrapped. The text may start or end with E or W, in either case. */
    public static double parseLongitude(String text) {
        return parse(text, Axis.LONGITUDE);
    }

    /**
     * Returns the azimuth in degrees clockwise from north, not wrapped. The text may also be a surveyor's quadrant
     * bearing, such as {@code N 45°30' W}.
     */
    public static double parseAzimuth(String text) {
        return parse(text, Axis.AZIMUTH);
    }

    private static double parse(String text, Axis axis) {
        double plain = Decimals.plain(text);
        return Double.isNaN(plain) ? new AngleText(text, axis).degrees() : plain;
    }
}
