package org.gtgeodesic.cli.shape;

import static org.gtgeodesic.cli.shape.ShapeBuilder.FACTORY;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;

/** Reads hex WKB, in ISO's dialect or PostGIS's. JTS's reader knows no curves, and mends rings without saying so. */
final class HexWkb {
    /** PostgreSQL puts {@code \x} before bytes, and other databases {@code 0x}. */
    private static final Pattern HEX = Pattern.compile("(?:[\\\\0]x)?(0[01]\\p{XDigit}{16,}+)");

    private static final int HAS_Z = 0x80000000;
    private static final int HAS_M = 0x40000000;
    private static final int HAS_SRID = 0x20000000;

    /** The digits of the byte order, the type and the SRID. */
    private static final int HEAD_DIGITS = 18;

    private final ByteBuffer bytes;
    private final ShapeBuilder builder;

    private HexWkb(ByteBuffer bytes, ShapeBuilder builder) {
        this.bytes = bytes;
        this.builder = builder;
    }

    static boolean isHex(String text) {
        return HEX.matcher(text).matches();
    }

    static @Nullable String srid(String text) {
        Matcher hex = HEX.matcher(text);
        if (!hex.matches()) {
            return null;
        }
        ByteBuffer head = ByteBuffer.wrap(HexFormat.of().parseHex(text, hex.start(1), hex.start(1) + HEAD_DIGITS));
        int srid = (type(head) & HAS_SRID) == 0 ? 0 : head.getInt();
        return srid == 0 ? null : Integer.toString(srid);
    }

    static Geometry read(String text, ShapeBuilder builder) {
        if (text.length() % 2 != 0) {
            throw endsTooSoon();
        }
        ByteBuffer bytes = ByteBuffer.wrap(HexFormat.of().parseHex(text, text.charAt(1) == 'x' ? 2 : 0, text.length()));
        try {
            Geometry geometry = new HexWkb(bytes, builder).geometry(0);
            if (bytes.hasRemaining()) {
                throw new IllegalArgumentException("bytes follow the geometry");
            }
            return geometry;
        } catch (BufferUnderflowException e) {
            throw endsTooSoon();
        }
    }

    private static int type(ByteBuffer bytes) {
        return bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt();
    }

    private Geometry geometry(int depth) {
        if (depth > ShapeLimits.NESTING) {
            throw new IllegalArgumentException("its parts are nested more than " + ShapeLimits.NESTING + " deep");
        }
        int type = type(bytes);
        if ((type & HAS_SRID) != 0) {
            bytes.getInt();
        }
        // ISO adds 1000 for Z, 2000 for M and 3000 for both.
        int code = type & ~(HAS_Z | HAS_M | HAS_SRID);
        boolean z = (type & HAS_Z) != 0 || code / 1000 % 2 == 1;
        boolean m = (type & HAS_M) != 0 || code >= 2000;
        WellKnownType kind = WellKnownType.numbered(code < 4000 ? code % 1000 : code);
        return switch (kind) {
            case POINT -> point(position(z, m));
            case LINESTRING -> FACTORY.createLineString(positions(z, m));
            case CIRCULARSTRING -> builder.arcs(positions(z, m));
            default -> {
                List<Geometry> parts = new ArrayList<>();
                for (int left = count(Integer.BYTES); left > 0; left--) {
                    parts.add(kind == WellKnownType.POLYGON ? builder.ring(positions(z, m)) : geometry(depth + 1));
                }
                yield builder.assemble(kind, parts);
            }
        };
    }

    private static Geometry point(Coordinate position) {
        return Double.isNaN(position.x) && Double.isNaN(position.y)
                ? FACTORY.createPoint()
                : FACTORY.createPoint(position);
    }

    private Coordinate[] positions(boolean z, boolean m) {
        Coordinate[] positions = new Coordinate[count(2 * Double.BYTES)];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = position(z, m);
        }
        return positions;
    }

    private Coordinate position(boolean z, boolean m) {
        double x = bytes.getDouble();
        double y = bytes.getDouble();
        double height = z ? bytes.getDouble() : Double.NaN;
        if (!m) {
            return new Coordinate(x, y, height);
        }
        return z ? new CoordinateXYZM(x, y, height, bytes.getDouble()) : new CoordinateXYM(x, y, bytes.getDouble());
    }

    /** A damaged count must not claim the heap. */
    private int count(int leastBytesEach) {
        int count = bytes.getInt();
        if (count < 0 || count > bytes.remaining() / leastBytesEach) {
            throw endsTooSoon();
        }
        return count;
    }

    private static IllegalArgumentException endsTooSoon() {
        return new IllegalArgumentException("it ends too soon");
    }
}
