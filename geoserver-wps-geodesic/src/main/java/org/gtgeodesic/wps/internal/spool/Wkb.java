package org.gtgeodesic.wps.internal.spool;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;

/**
 * Little-endian well-known binary, with Z and M as ISO 13249 codes them. JTS has a writer of its own, but in the
 * version that GeoTools 30 ships it leaves out M.
 */
public final class Wkb {
    /** A type's code is its place here, counted from 1. */
    private static final List<Class<?>> TYPES = List.of(
            Point.class,
            LineString.class,
            Polygon.class,
            MultiPoint.class,
            MultiLineString.class,
            MultiPolygon.class,
            GeometryCollection.class);

    private static final int WITH_Z = 1000;
    private static final int WITH_M = 2000;
    private static final int HEADER_BYTES = 9;
    private static final byte LITTLE_ENDIAN = 1;
    private static final int MAX_DEPTH = 32;

    private Wkb() {}

    /** Tells whether a geometry would be read back as it is, which a curve, a lone ring or NaN would not. */
    static boolean preserves(Geometry geometry) {
        return preserves(geometry, 0);
    }

    private static boolean preserves(Geometry geometry, int depth) {
        boolean isPlain = depth <= MAX_DEPTH && TYPES.contains(geometry.getClass());
        if (geometry instanceof Point point && !point.isEmpty()) {
            return isPlain && !Double.isNaN(point.getX());
        }
        for (int i = 0; isPlain && geometry instanceof GeometryCollection && i < geometry.getNumGeometries(); i++) {
            isPlain = preserves(geometry.getGeometryN(i), depth + 1);
        }
        return isPlain;
    }

    public static byte[] write(Geometry geometry) {
        Ordinates ordinates = Ordinates.of(geometry);
        ByteBuffer out = ByteBuffer.allocate(size(geometry, ordinates)).order(ByteOrder.LITTLE_ENDIAN);
        write(geometry, ordinates, out);
        return out.array();
    }

    /** Throws {@link IllegalArgumentException} unless the bytes are one geometry. */
    public static Geometry read(byte[] bytes, GeometryFactory factory) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        try {
            Geometry geometry = read(in, factory, 0);
            require(!in.hasRemaining());
            return geometry;
        } catch (BufferUnderflowException | ArrayStoreException e) {
            throw malformed();
        }
    }

    private static int size(Geometry geometry, Ordinates ordinates) {
        int vertexBytes = ordinates.count() * Double.BYTES;
        if (geometry instanceof Point) {
            return HEADER_BYTES - Integer.BYTES + vertexBytes;
        }
        if (geometry instanceof GeometryCollection) {
            int size = HEADER_BYTES;
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                size += size(geometry.getGeometryN(i), ordinates);
            }
            return size;
        }
        int rings = geometry instanceof Polygon polygon ? ringCount(polygon) : 0;
        return HEADER_BYTES + rings * Integer.BYTES + geometry.getNumPoints() * vertexBytes;
    }

    private static int ringCount(Polygon polygon) {
        return polygon.isEmpty() ? 0 : 1 + polygon.getNumInteriorRing();
    }

    private static void write(Geometry geometry, Ordinates ordinates, ByteBuffer out) {
        int type = 1;
        while (!TYPES.get(type - 1).isInstance(geometry)) {
            type++;
        }
        out.put(LITTLE_ENDIAN).putInt(type + (ordinates.z() ? WITH_Z : 0) + (ordinates.m() ? WITH_M : 0));
        if (geometry instanceof Point point) {
            for (int i = 0; point.isEmpty() && i < ordinates.count(); i++) {
                out.putDouble(Double.NaN);
            }
            write(point.getCoordinateSequence(), ordinates, out);
        } else if (geometry instanceof LineString line) {
            write(line.getCoordinateSequence(), ordinates, out.putInt(line.getNumPoints()));
        } else if (geometry instanceof Polygon polygon) {
            out.putInt(ringCount(polygon));
            for (int i = 0; i < ringCount(polygon); i++) {
                LinearRing ring = i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1);
                write(ring.getCoordinateSequence(), ordinates, out.putInt(ring.getNumPoints()));
            }
        } else {
            out.putInt(geometry.getNumGeometries());
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                write(geometry.getGeometryN(i), ordinates, out);
            }
        }
    }

    private static void write(CoordinateSequence vertices, Ordinates ordinates, ByteBuffer out) {
        for (int i = 0; i < vertices.size(); i++) {
            out.putDouble(vertices.getX(i)).putDouble(vertices.getY(i));
            if (ordinates.z()) {
                out.putDouble(Ordinates.z(vertices, i));
            }
            if (ordinates.m()) {
                out.putDouble(Ordinates.m(vertices, i));
            }
        }
    }

    private static Geometry read(ByteBuffer in, GeometryFactory factory, int depth) {
        require(depth <= MAX_DEPTH && in.get() == LITTLE_ENDIAN);
        int code = in.getInt();
        require(code > 0 && code < 2 * WITH_M);
        Ordinates ordinates = new Ordinates(code % WITH_M >= WITH_Z, code >= WITH_M);
        Supplier<Geometry> part = () -> read(in, factory, depth + 1);
        return switch (code % WITH_Z) {
            case 1 -> point(vertices(in, 1, ordinates), factory);
            case 2 -> factory.createLineString(vertices(in, count(in), ordinates));
            case 3 ->
                polygon(
                        parts(
                                in,
                                LinearRing[]::new,
                                () -> factory.createLinearRing(vertices(in, count(in), ordinates))),
                        factory);
            case 4 -> factory.createMultiPoint(parts(in, Point[]::new, part));
            case 5 -> factory.createMultiLineString(parts(in, LineString[]::new, part));
            case 6 -> factory.createMultiPolygon(parts(in, Polygon[]::new, part));
            case 7 -> factory.createGeometryCollection(parts(in, Geometry[]::new, part));
            default -> throw malformed();
        };
    }

    private static Point point(CoordinateSequence vertex, GeometryFactory factory) {
        return Double.isNaN(vertex.getX(0)) && Double.isNaN(vertex.getY(0))
                ? factory.createPoint()
                : factory.createPoint(vertex);
    }

    private static Polygon polygon(LinearRing[] rings, GeometryFactory factory) {
        return rings.length == 0
                ? factory.createPolygon()
                : factory.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    private static <T extends Geometry> T[] parts(ByteBuffer in, IntFunction<T[]> array, Supplier<Geometry> part) {
        T[] parts = array.apply(count(in));
        Arrays.<Geometry>setAll(parts, i -> part.get());
        return parts;
    }

    /** Whatever is counted takes four bytes or more, so a false count cannot claim much memory. */
    private static int count(ByteBuffer in) {
        int count = in.getInt();
        require(count >= 0 && count <= in.remaining() / Integer.BYTES);
        return count;
    }

    private static CoordinateSequence vertices(ByteBuffer in, int count, Ordinates ordinates) {
        Coordinate[] vertices = new Coordinate[count];
        for (int i = 0; i < count; i++) {
            double x = in.getDouble();
            double y = in.getDouble();
            double z = ordinates.z() ? in.getDouble() : Double.NaN;
            if (ordinates.m()) {
                double m = in.getDouble();
                vertices[i] = ordinates.z() ? new CoordinateXYZM(x, y, z, m) : new CoordinateXYM(x, y, m);
            } else {
                vertices[i] = new Coordinate(x, y, z);
            }
        }
        return new CoordinateArraySequence(vertices);
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw malformed();
        }
    }

    private static IllegalArgumentException malformed() {
        return new IllegalArgumentException("the geometry is not little-endian ISO WKB");
    }
}
