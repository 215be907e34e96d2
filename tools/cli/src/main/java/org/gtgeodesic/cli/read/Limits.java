package org.gtgeodesic.cli.read;

import org.gtgeodesic.cli.shape.ShapeLimits;

/** The sizes beyond which input is refused, so that a damaged file ends in a message and not in a full heap. */
final class Limits {
    /** Levels of JSON arrays and objects, or of XML elements. */
    static final int NESTING = ShapeLimits.NESTING;

    /** Characters in a CSV cell other than WKT, or in a JSON string. */
    static final int FIELD = 1_000_000;

    /** Characters in a CSV row. */
    static final int ROW = 4_000_000;

    /** Characters of one feature as GDAL passes it on, which spells out every ordinate in full. */
    static final int GDAL_ROW = (int) Math.min(1_000_000_000, 160_000 * ShapeLimits.HEAP_MB);

    /** Characters in a CSV row that has a geometry, or in a GeoJSON feature. */
    static final int ROW_WITH_GEOMETRY = (int) Math.min(128_000_000, 125_000 * ShapeLimits.HEAP_MB);

    /** Arrays, numbers and other values in a GeoJSON feature: a position is at most five. */
    static final long JSON_VALUES = 5 * ShapeLimits.VERTICES;

    /** CSV columns, or distinct GeoJSON properties; as many as a spreadsheet has. */
    static final int COLUMNS = 16_384;

    /** Bytes that one compressed file may unpack to, unless they are within {@link #UNPACKED_RATIO} times its size. */
    static final long UNPACKED = 1_000_000_000;

    static final int UNPACKED_RATIO = 200;

    private Limits() {}
}
