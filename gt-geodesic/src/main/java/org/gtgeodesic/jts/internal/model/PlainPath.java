package org.gtgeodesic.jts.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.geotools.geometry.jts.CurvedGeometry;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * A line or ring as bare longitudes and latitudes, in which no rule of reading has a say: it is clear of the poles, and no
 * edge is wide enough to be frame or to go round the back of the map. Most data is so, and needs no {@link Edge}s.
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are the point.
public record PlainPath(double[] lon, double[] lat) {
    /** A vertex beyond this latitude may be the pole, once rounded. */
    private static final double CLEAR_OF_POLE = 90 - 1e-9;

    /** Returns a line whose coordinates are longitude and latitude, or null if it is not plain. */
    public static @Nullable PlainPath ofLine(CoordinateSequence line) {
        return of(line, Edge.ORDINARY_SWEEP);
    }

    /**
     * Returns the rings of each polygon, shell first, or null unless every ring is plain and bounds what it encloses on the
     * map, which is then its smaller side.
     */
    public static @Nullable List<List<PlainPath>> ofPolygons(Geometry polygonal) {
        List<List<PlainPath>> parts = new ArrayList<>(polygonal.getNumGeometries());
        for (int i = 0; i < polygonal.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) polygonal.getGeometryN(i);
            List<PlainPath> rings = new ArrayList<>(1 + polygon.getNumInteriorRing());
            for (int hole = -1; hole < polygon.getNumInteriorRing(); hole++) {
                PlainPath path = ofRing(hole < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(hole));
                if (path == null) {
                    return null;
                }
                rings.add(path);
            }
            parts.add(rings);
        }
        return parts;
    }

    /** Returns one such ring, or null. */
    public static @Nullable PlainPath ofRing(LineString ring) {
        PlainPath path = ring instanceof CurvedGeometry ? null : of(ring.getCoordinateSequence(), EdgeReader.WIDE_BOX);
        return path != null && isInAHemisphere(ring.getEnvelopeInternal()) ? path : null;
    }

    private static boolean isInAHemisphere(Envelope box) {
        return box.getWidth() < Edge.ORDINARY_SWEEP || box.getMinY() > 0 || box.getMaxY() < 0;
    }

    private static @Nullable PlainPath of(CoordinateSequence sequence, double widest) {
        double[] lon = new double[sequence.size()];
        double[] lat = new double[lon.length];
        for (int i = 0; i < lon.length; i++) {
            lon[i] = sequence.getX(i);
            lat[i] = sequence.getY(i);
            double fromSeam = 180 - Math.abs(lon[i]);
            if (!(fromSeam > Longitudes.ROUNDING || fromSeam == 0)
                    || !(Math.abs(lat[i]) < CLEAR_OF_POLE)
                    || (i > 0 && Math.abs(lon[i] - lon[i - 1]) >= widest)) {
                return null;
            }
        }
        return lon.length < 2 ? null : new PlainPath(lon, lat);
    }

    /** Returns a ring that was read as edges, or null if it is not plain. */
    public static @Nullable PlainPath of(Ring ring) {
        List<Edge> edges = ring.edges();
        if (ring.north() != 0 || ring.south() != 0 || edges.isEmpty()) {
            return null;
        }
        double[] lon = new double[edges.size() + 1];
        double[] lat = new double[lon.length];
        lon[0] = edges.get(edges.size() - 1).last().x;
        lat[0] = edges.get(0).first().y;
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            lon[i + 1] = edge.last().x;
            lat[i + 1] = edge.last().y;
            if (!edge.isOrdinary() || edge.first().x != lon[i] || Math.abs(lon[i + 1] - lon[i]) > 180) {
                return null;
            }
        }
        return new PlainPath(lon, lat);
    }

    /** Returns the vertices of a drawing in degrees. */
    public static PlainPath of(Coordinate[] vertices) {
        PlainPath path = new PlainPath(new double[vertices.length], new double[vertices.length]);
        for (int i = 0; i < vertices.length; i++) {
            path.lon[i] = vertices[i].x;
            path.lat[i] = vertices[i].y;
        }
        return path;
    }

    public int size() {
        return lon.length;
    }
}
