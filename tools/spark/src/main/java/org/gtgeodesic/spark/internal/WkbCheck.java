package org.gtgeodesic.spark.internal;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBConstants;

/** Refuses the malformed WKB that JTS would repair, guess at or skip without a word. */
final class WkbCheck {
    /** JTS reads collections by recursion, and has no limit of its own. */
    private static final int MAX_DEPTH = 100;

    /** None, and WGS 84 in two and three dimensions. Any other may be a projection, whose metres can pass for degrees. */
    private static final Set<Integer> SRIDS = Set.of(0, 4326, 4979);

    // Extended WKB has flags in the type, where ISO adds 1000 for Z, 2000 for M and 3000 for both.
    private static final int Z_FLAG = 0x80000000;
    private static final int M_FLAG = 0x40000000;
    private static final int SRID_FLAG = 0x20000000;

    private final ByteBuffer bytes;

    private WkbCheck(byte[] wkb) {
        bytes = ByteBuffer.wrap(wkb);
    }

    static void check(byte[] wkb) throws ParseException {
        WkbCheck check = new WkbCheck(wkb);
        try {
            check.geometry(0);
        } catch (BufferUnderflowException end) {
            throw new ParseException("it ends too soon");
        }
        if (check.bytes.hasRemaining()) {
            throw new ParseException(
                    "the geometry ends after " + check.bytes.position() + " of " + wkb.length + " bytes");
        }
    }

    private void geometry(int depth) throws ParseException {
        if (depth > MAX_DEPTH) {
            throw new ParseException("collections are nested more than " + MAX_DEPTH + " deep");
        }
        byteOrder();
        int type = bytes.getInt();
        int iso = type & ~(Z_FLAG | M_FLAG | SRID_FLAG);
        int kind = iso % 1000;
        int thousands = iso / 1000;
        if (thousands > 3 || kind < WKBConstants.wkbPoint || kind > WKBConstants.wkbGeometryCollection) {
            throw new ParseException("the type " + iso + " is not a point, line, polygon or collection");
        }
        if ((type & SRID_FLAG) != 0) {
            srid();
        }
        boolean hasZ = (type & Z_FLAG) != 0 || thousands % 2 == 1;
        boolean hasM = (type & M_FLAG) != 0 || thousands >= 2;
        int vertexSize = Double.BYTES * (2 + (hasZ ? 1 : 0) + (hasM ? 1 : 0));
        switch (kind) {
            case WKBConstants.wkbPoint -> point(vertexSize);
            case WKBConstants.wkbLineString -> line(vertexSize);
            case WKBConstants.wkbPolygon -> {
                for (long rings = count(); rings > 0; rings--) {
                    ring(vertexSize);
                }
            }
            default -> {
                for (long members = count(); members > 0; members--) {
                    geometry(depth + 1);
                }
            }
        }
    }

    private void byteOrder() throws ParseException {
        switch (bytes.get()) {
            case WKBConstants.wkbXDR -> bytes.order(ByteOrder.BIG_ENDIAN);
            case WKBConstants.wkbNDR -> bytes.order(ByteOrder.LITTLE_ENDIAN);
            default -> throw new ParseException("a geometry does not begin with a byte order");
        }
    }

    private void srid() throws ParseException {
        int srid = bytes.getInt();
        if (!SRIDS.contains(srid)) {
            throw new ParseException("the SRID must be 4326, 4979 or none, but is " + srid);
        }
    }

    /** An empty point has NaN for both ordinates. */
    private void point(int vertexSize) throws ParseException {
        int start = skip(vertexSize);
        if (Double.isNaN(x(start)) != Double.isNaN(y(start))) {
            throw new ParseException("the point (" + x(start) + ", " + y(start) + ") lacks an ordinate");
        }
    }

    private void line(int vertexSize) throws ParseException {
        long vertices = count();
        skip(vertices * vertexSize);
        if (vertices == 1) {
            throw new ParseException("a line has only one point");
        }
    }

    private void ring(int vertexSize) throws ParseException {
        long vertices = count();
        if (vertices == 0) {
            return;
        }
        int first = skip(vertices * vertexSize);
        int last = bytes.position() - vertexSize;
        if (x(first) != x(last) || y(first) != y(last)) {
            throw new ParseException("the ring from (" + x(first) + ", " + y(first) + ") is not closed");
        }
        if (vertices < 4) {
            throw new ParseException("a ring has fewer than four points");
        }
    }

    private long count() {
        return Integer.toUnsignedLong(bytes.getInt());
    }

    /** Returns where the skipped bytes begin. */
    private int skip(long length) {
        if (length > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        int start = bytes.position();
        bytes.position(start + (int) length);
        return start;
    }

    private double x(int vertex) {
        return bytes.getDouble(vertex);
    }

    private double y(int vertex) {
        return bytes.getDouble(vertex + Double.BYTES);
    }
}
