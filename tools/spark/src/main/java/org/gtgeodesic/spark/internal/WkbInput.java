package org.gtgeodesic.spark.internal;

import java.util.HexFormat;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads ISO or extended WKB in longitude and latitude. */
final class WkbInput {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private static final int MAX_BYTES = 128 << 20;
    private static final int BYTES_SHOWN = 24;

    private static final CoordinateFilter POSITION_CHECK = Positions::check;

    private WkbInput() {}

    /** Returns the geometry, or refuses it by the name of its argument. */
    static Geometry read(String name, byte[] wkb) {
        if (wkb.length > MAX_BYTES) {
            throw new IllegalArgumentException(
                    name + " must have at most " + MAX_BYTES + " bytes, but has " + wkb.length);
        }
        Geometry geometry = parse(name, wkb);
        try {
            geometry.apply(POSITION_CHECK);
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException("in " + name + ", " + refusal.getMessage(), refusal);
        }
        return geometry;
    }

    private static Geometry parse(String name, byte[] wkb) {
        try {
            WkbCheck.check(wkb);
            return new WKBReader(FACTORY).read(wkb);
        } catch (ParseException | IllegalArgumentException fault) {
            String start = HexFormat.of().withUpperCase().formatHex(wkb, 0, Math.min(wkb.length, BYTES_SHOWN));
            throw new IllegalArgumentException(
                    name + " must be WKB, but is X'" + start + (wkb.length > BYTES_SHOWN ? "...' (" : "' (")
                            + fault.getMessage() + ")",
                    fault);
        }
    }
}
