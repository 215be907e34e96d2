package org.gtgeodesic.cli.write;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes WKT with our own number formats. JTS's writer is tied to DecimalFormat, which is many times slower. */
final class Wkt {
    private final StringBuilder out;
    private final DoubleFunction<String> number;
    private boolean hasZ;
    private boolean hasM;

    private Wkt(StringBuilder out, DoubleFunction<String> number) {
        this.out = out;
        this.number = number;
    }

    static void append(StringBuilder out, Geometry geometry, DoubleFunction<String> number) {
        new Wkt(out, number).tagged(geometry);
    }

    private void tagged(Geometry geometry) {
        for (Coordinate position : geometry.getCoordinates()) {
            hasZ |= !Double.isNaN(position.getZ());
            hasM |= !Double.isNaN(position.getM());
        }
        out.append(
                geometry instanceof LineString
                        ? "LINESTRING"
                        : geometry.getGeometryType().toUpperCase(Locale.ROOT));
        out.append(hasZ || hasM ? " " : "").append(hasZ ? "Z" : "").append(hasM ? "M " : " ");
        body(geometry);
    }

    private void body(Geometry geometry) {
        if (geometry instanceof GeometryCollection ? geometry.getNumGeometries() == 0 : geometry.isEmpty()) {
            out.append("EMPTY");
            return;
        }
        out.append('(');
        if (geometry instanceof Point point) {
            positions(point.getCoordinateSequence());
        } else if (geometry instanceof LineString line) {
            positions(line.getCoordinateSequence());
        } else if (geometry instanceof Polygon polygon) {
            body(polygon.getExteriorRing());
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                out.append(", ");
                body(polygon.getInteriorRingN(i));
            }
        } else {
            parts(geometry);
        }
        out.append(')');
    }

    private void parts(Geometry collection) {
        boolean mixed = collection.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION);
        for (int i = 0; i < collection.getNumGeometries(); i++) {
            out.append(i == 0 ? "" : ", ");
            if (mixed) {
                append(out, collection.getGeometryN(i), number);
            } else {
                body(collection.getGeometryN(i));
            }
        }
    }

    private void positions(CoordinateSequence positions) {
        for (int i = 0; i < positions.size(); i++) {
            out.append(i == 0 ? "" : ", ").append(number.apply(positions.getX(i)));
            out.append(' ').append(number.apply(positions.getY(i)));
            if (hasZ) {
                out.append(' ').append(number.apply(positions.getZ(i)));
            }
            if (hasM) {
                out.append(' ').append(number.apply(positions.getM(i)));
            }
        }
    }
}
