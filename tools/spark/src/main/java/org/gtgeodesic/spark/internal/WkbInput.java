package org.gtgeodesic.spark.internal;

import java.util.HexFormat;
import java.util.Set;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBConstants;
import org.locationtech.jts.io.WKBReader;

/** Reads ISO or extended WKB in longitude and latitude. */
final class WkbInput {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private static final int MAX_BYTES = 128 << 20;
    private static final int MAX_DEPTH = 100;
    private static final String TOO_DEEP = "collections are nested more than " + MAX_DEPTH + " deep";
    private static final int BYTES_SHOWN = 24;

    /** None, and WGS 84 in two and three dimensions. Any other may be a projection, whose metres can pass for degrees. */
    private static final Set<Integer> SRIDS = Set.of(0, 4326, 4979);

    private static final CoordinateFilter POSITION_CHECK = LonLatFrame.of(null)::toLonLat;

    private WkbInput() {}

    /** Returns the geometry, or refuses it by the name of its argument. */
    static Geometry read(String name, byte[] wkb) {
        if (wkb.length > MAX_BYTES) {
            throw new IllegalArgumentException(
                    name + " must have at most " + MAX_BYTES + " bytes, but has " + wkb.length);
        }
        Geometry geometry = parse(name, wkb);
        if (!SRIDS.contains(geometry.getSRID())) {
            throw new IllegalArgumentException(
                    name + " must have the SRID 4326 or none, but has " + geometry.getSRID());
        }
        try {
            geometry.apply(POSITION_CHECK);
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException("in " + name + ", " + refusal.getMessage(), refusal);
        }
        return geometry;
    }

    private static Geometry parse(String name, byte[] wkb) {
        try {
            // JTS would guess a byte order, and so now and then make a geometry of other bytes.
            if (wkb.length == 0 || (wkb[0] != WKBConstants.wkbXDR && wkb[0] != WKBConstants.wkbNDR)) {
                throw new ParseException("it does not begin with a byte order");
            }
            return readShallow(wkb);
        } catch (ParseException | IllegalArgumentException fault) {
            String start = HexFormat.of().withUpperCase().formatHex(wkb, 0, Math.min(wkb.length, BYTES_SHOWN));
            throw new IllegalArgumentException(
                    name + " must be WKB, but is X'" + start + (wkb.length > BYTES_SHOWN ? "...' (" : "' (")
                            + fault.getMessage() + ")",
                    fault);
        }
    }

    /** JTS reads collections by recursion, and has no limit of its own. */
    private static Geometry readShallow(byte[] wkb) throws ParseException {
        try {
            Geometry geometry = new WKBReader(FACTORY).read(wkb);
            if (depth(geometry) > MAX_DEPTH) {
                throw new ParseException(TOO_DEEP);
            }
            return geometry;
        } catch (StackOverflowError overflow) {
            throw new ParseException(TOO_DEEP);
        }
    }

    private static int depth(Geometry geometry) {
        int depth = 0;
        if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                depth = Math.max(depth, 1 + depth(geometry.getGeometryN(i)));
            }
        }
        return depth;
    }
}
