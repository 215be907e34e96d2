package org.gtgeodesic.internal.request;

import java.math.BigDecimal;

/**
 * The limits that an administrator can set. As with GeoServer's own settings, a system property wins over the
 * environment variable of the same name.
 */
public enum Limit {
    /** Cutting a polygon takes some 400 bytes for each vertex, so a heap below 2 GB gets a lower default. */
    GEOMETRY_VERTICES(Math.min(2_000_000, Runtime.getRuntime().maxMemory() / 1024 / 1024 * 1000)),
    VERTICES(100_000_000),
    ROWS(20_000_000),
    TARGETS(500_000),
    /** A vertex of an indexed line takes some 500 bytes. */
    TARGET_VERTICES(Runtime.getRuntime().maxMemory() / 1024 / 1024 * 1000),
    STEPS(1_000_000_000),
    TEMPORARY_BYTES(8_000_000_000L);

    private final long fallback;

    Limit(long fallback) {
        this.fallback = fallback;
    }

    /** Returns the name of the system property or environment variable. */
    public String setting() {
        return "GEODESIC_MAX_" + name();
    }

    /** Returns the limit in force. */
    public long value() {
        String text = System.getProperty(setting(), System.getenv(setting()));
        if (text == null || text.isBlank()) {
            return fallback;
        }
        try {
            long value = new BigDecimal(text.strip()).longValueExact();
            if (value > 0) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw badSetting(text);
        }
        throw badSetting(text);
    }

    /** Returns the limit in force, capped at what an array can hold. */
    public int intValue() {
        return (int) Math.min(value(), Integer.MAX_VALUE / 4);
    }

    /** Returns the clause that ends a refusal. */
    public String advice() {
        return "the setting " + setting() + " changes this limit";
    }

    private IllegalArgumentException badSetting(String text) {
        return new IllegalArgumentException(
                "the setting " + setting() + " must be a whole number above zero, but is " + text);
    }
}
