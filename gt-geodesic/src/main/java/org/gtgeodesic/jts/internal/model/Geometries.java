package org.gtgeodesic.jts.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.geotools.geometry.jts.CurvedGeometry;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Takes JTS geometries apart. */
public final class Geometries {
    private Geometries() {}

    public static Geometry linear(Geometry geometry) {
        return geometry instanceof CurvedGeometry<?> curved ? curved.linearize() : geometry;
    }

    /** Returns the points, lines and polygons at any depth that are not empty, with curves linearised. */
    public static List<Geometry> parts(Geometry geometry) {
        Geometry linear = linear(geometry);
        if (!(linear instanceof GeometryCollection)) {
            return linear.isEmpty() ? List.of() : List.of(linear);
        }
        List<Geometry> parts = new ArrayList<>();
        for (int i = 0; i < linear.getNumGeometries(); i++) {
            parts.addAll(parts(linear.getGeometryN(i)));
        }
        return parts;
    }

    public static List<Polygon> polygons(Geometry geometry) {
        return parts(geometry).stream()
                .filter(Polygon.class::isInstance)
                .map(Polygon.class::cast)
                .toList();
    }

    /** Returns the rings of a polygon that are not empty, shell first. */
    public static List<CoordinateSequence> rings(Polygon polygon) {
        List<CoordinateSequence> rings = new ArrayList<>();
        rings.add(polygon.getExteriorRing().getCoordinateSequence());
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            rings.add(polygon.getInteriorRingN(i).getCoordinateSequence());
        }
        rings.removeIf(ring -> ring.size() == 0);
        return rings;
    }

    /** Returns the vertices of a point or a line, or the rings of a polygon. */
    public static List<CoordinateSequence> sequences(Geometry part) {
        if (part instanceof Polygon polygon) {
            return rings(polygon);
        }
        return List.of(
                part instanceof Point point
                        ? point.getCoordinateSequence()
                        : ((LineString) part).getCoordinateSequence());
    }

    /** Gives a result the SRID and user data of the geometry that it came from. */
    public static <T extends Geometry> T labelled(T result, Geometry source) {
        result.setSRID(source.getSRID());
        result.setUserData(source.getUserData());
        return result;
    }
}
