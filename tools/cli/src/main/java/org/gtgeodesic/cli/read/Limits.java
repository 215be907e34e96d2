package org.gtgeodesic.cli.read;

/** The sizes beyond which input is refused, so that a damaged file ends in a message and not in a full heap. */
final class Limits {
    /** Levels of JSON arrays and objects, or of WKT brackets. */
    static final int NESTING = 100;

    /** Characters in a CSV cell other than WKT, or in a JSON string. */
    static final int FIELD = 1_000_000;

    /** Characters in a CSV row. */
    static final int ROW = 4_000_000;

    /** Characters in a CSV row that has WKT, or in a GeoJSON feature: room for two million vertices. */
    static final int ROW_WITH_GEOMETRY = 128_000_000;

    /** CSV columns, or distinct GeoJSON properties; as many as a spreadsheet has. */
    static final int COLUMNS = 16_384;

    private Limits() {}
}
