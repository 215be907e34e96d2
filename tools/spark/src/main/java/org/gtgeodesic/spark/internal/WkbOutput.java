package org.gtgeodesic.spark.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBConstants;

/** Writes ISO WKB, which GeoParquet requires. JTS marks Z and M only in PostGIS's way. */
final class WkbOutput {
    private static final int WITH_Z = 1000;
    private static final int WITH_M = 2000;

    private boolean hasZ;
    private boolean hasM;
    private ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);

    private WkbOutput(Coordinate[] vertices) {
        for (Coordinate vertex : vertices) {
            hasZ |= !Double.isNaN(vertex.getZ());
            hasM |= !Double.isNaN(vertex.getM());
        }
    }

    static byte[] write(Geometry geometry) {
        WkbOutput output = new WkbOutput(geometry.getCoordinates());
        output.geometry(geometry);
        return Arrays.copyOf(output.bytes.array(), output.bytes.position());
    }

    private void geometry(Geometry geometry) {
        if (geometry instanceof Point point) {
            header(WKBConstants.wkbPoint);
            vertex(point.isEmpty() ? new Coordinate(Double.NaN, Double.NaN) : point.getCoordinate());
        } else if (geometry instanceof LineString line) {
            header(WKBConstants.wkbLineString);
            vertices(line);
        } else if (geometry instanceof Polygon polygon) {
            header(WKBConstants.wkbPolygon);
            int rings = polygon.isEmpty() ? 0 : 1 + polygon.getNumInteriorRing();
            count(rings);
            for (int i = 0; i < rings; i++) {
                vertices(i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1));
            }
        } else {
            header(collectionType(geometry));
            count(geometry.getNumGeometries());
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                geometry(geometry.getGeometryN(i));
            }
        }
    }

    private static int collectionType(Geometry collection) {
        if (collection instanceof MultiPoint) {
            return WKBConstants.wkbMultiPoint;
        }
        if (collection instanceof MultiLineString) {
            return WKBConstants.wkbMultiLineString;
        }
        return collection instanceof MultiPolygon ? WKBConstants.wkbMultiPolygon : WKBConstants.wkbGeometryCollection;
    }

    private void header(int type) {
        room(1 + Integer.BYTES)
                .put((byte) WKBConstants.wkbNDR)
                .putInt(type + (hasZ ? WITH_Z : 0) + (hasM ? WITH_M : 0));
    }

    private void count(int count) {
        room(Integer.BYTES).putInt(count);
    }

    private void vertices(LineString line) {
        count(line.getNumPoints());
        for (Coordinate vertex : line.getCoordinates()) {
            vertex(vertex);
        }
    }

    private void vertex(Coordinate vertex) {
        room(4 * Double.BYTES).putDouble(vertex.x).putDouble(vertex.y);
        if (hasZ) {
            bytes.putDouble(vertex.getZ());
        }
        if (hasM) {
            bytes.putDouble(vertex.getM());
        }
    }

    private ByteBuffer room(int needed) {
        if (bytes.remaining() < needed) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity())
                    .order(bytes.order())
                    .put(bytes.flip());
        }
        return bytes;
    }
}
