package org.gtgeodesic.cli.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes WKT with our own number formats, which JTS's writer cannot be given. */
final class Wkt {
    private static final int EXACT = -1;

    private final TextBuffer out;
    private final int decimals;
    private boolean hasZ;
    private boolean hasM;

    private Wkt(TextBuffer out, int decimals) {
        this.out = out;
        this.decimals = decimals;
    }

    static void exact(Geometry geometry, TextBuffer out) throws IOException {
        new Wkt(out, EXACT).tagged(geometry);
    }

    static String rounded(Geometry geometry, int decimals) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TextBuffer text = new TextBuffer(bytes, Numbers.MAX_LENGTH);
        new Wkt(text, decimals).tagged(geometry);
        text.flush();
        return bytes.toString(UTF_8);
    }

    private void tagged(Geometry geometry) throws IOException {
        for (Coordinate position : geometry.getCoordinates()) {
            hasZ |= !Double.isNaN(position.getZ());
            hasM |= !Double.isNaN(position.getM());
        }
        String type = geometry instanceof LineString ? Geometry.TYPENAME_LINESTRING : geometry.getGeometryType();
        out.text(type.toUpperCase(Locale.ROOT));
        out.text(hasZ ? (hasM ? " ZM " : " Z ") : (hasM ? " M " : " "));
        body(geometry);
    }

    private void body(Geometry geometry) throws IOException {
        if (geometry instanceof GeometryCollection ? geometry.getNumGeometries() == 0 : geometry.isEmpty()) {
            out.text("EMPTY");
            return;
        }
        out.ascii('(');
        if (geometry instanceof Point point) {
            positions(point.getCoordinateSequence());
        } else if (geometry instanceof LineString line) {
            positions(line.getCoordinateSequence());
        } else if (geometry instanceof Polygon polygon) {
            body(polygon.getExteriorRing());
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                commaBefore(1 + i);
                body(polygon.getInteriorRingN(i));
            }
        } else {
            parts(geometry);
        }
        out.ascii(')');
    }

    private void parts(Geometry collection) throws IOException {
        boolean mixed = collection.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION);
        for (int i = 0; i < collection.getNumGeometries(); i++) {
            commaBefore(i);
            if (mixed) {
                new Wkt(out, decimals).tagged(collection.getGeometryN(i));
            } else {
                body(collection.getGeometryN(i));
            }
        }
    }

    private void positions(CoordinateSequence positions) throws IOException {
        for (int i = 0; i < positions.size(); i++) {
            commaBefore(i);
            number(positions.getX(i));
            out.ascii(' ');
            number(positions.getY(i));
            if (hasZ) {
                out.ascii(' ');
                number(positions.getZ(i));
            }
            if (hasM) {
                out.ascii(' ');
                number(positions.getM(i));
            }
        }
    }

    private void commaBefore(int item) throws IOException {
        if (item > 0) {
            out.ascii(',');
            out.ascii(' ');
        }
    }

    private void number(double ordinate) throws IOException {
        if (decimals == EXACT) {
            out.exact(ordinate);
        } else {
            out.text(Numbers.fixed(ordinate, decimals));
        }
    }
}
