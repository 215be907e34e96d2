package org.gtgeodesic.core;

import java.util.Locale;
import org.gtgeodesic.core.internal.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A unit in which lengths are given and returned. */
public enum LengthUnit {
    /** The metre, m. */
    METRE("m", 1),
    /** The kilometre, km. */
    KILOMETRE("km", 1000),
    /** The international statute mile of 1609.344 m, mi. */
    MILE("mi", 1609.344),
    /** The international nautical mile of 1852 m, nmi. */
    NAUTICAL_MILE("nmi", 1852),
    /** The international foot of 0.3048 m, ft. */
    FOOT("ft", 0.3048);

    private final String symbol;
    private final double metres;

    LengthUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    /**
     * Returns the unit with this symbol or name, in any case, singular or plural, in British or American spelling.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static LengthUnit parse(String text) {
        LengthUnit unit = find(Decimals.normalise(text, "a unit"));
        if (unit == null) {
            throw Decimals.refusal(text, "a unit", "expected m, km, mi, nmi or ft");
        }
        return unit;
    }

    static @Nullable LengthUnit find(String name) {
        return switch (key(name)) {
            case "m", "metre", "metres", "meter", "meters" -> METRE;
            case "km", "kms", "kilometre", "kilometres", "kilometer", "kilometers" -> KILOMETRE;
            case "mi", "mile", "miles", "statutemile", "statutemiles" -> MILE;
            case "nmi", "nm", "nauticalmile", "nauticalmiles" -> NAUTICAL_MILE;
            case "ft", "foot", "feet", "'" -> FOOT;
            default -> null;
        };
    }

    /** Returns the name in lower case, without what may stand between or after its words. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replace("_", "")
                .replace("-", "")
                .replace(".", "");
    }

    /** Returns the length of one unit in metres. */
    public double metres() {
        return metres;
    }

    /** Returns the symbol: m, km, mi, nmi or ft. */
    @Override
    public String toString() {
        return symbol;
    }
}
