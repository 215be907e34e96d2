package org.gtgeodesic.wps.internal.spool;

import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Whether any vertex of a geometry has a height, and whether any has a measure. */
public record Ordinates(boolean z, boolean m) {
    private static final Ordinates FLAT = new Ordinates(false, false);

    public static Ordinates of(Geometry geometry) {
        if (geometry instanceof Point point) {
            return of(point.getCoordinateSequence());
        }
        if (geometry instanceof LineString line) {
            return of(line.getCoordinateSequence());
        }
        if (geometry instanceof Polygon polygon) {
            Ordinates found = of(polygon.getExteriorRing());
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                found = found.or(of(polygon.getInteriorRingN(i)));
            }
            return found;
        }
        Ordinates found = FLAT;
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            found = found.or(of(geometry.getGeometryN(i)));
        }
        return found;
    }

    private static Ordinates of(CoordinateSequence vertices) {
        boolean z = false;
        boolean m = false;
        for (int i = 0; i < vertices.size(); i++) {
            z |= !Double.isNaN(z(vertices, i));
            m |= !Double.isNaN(m(vertices, i));
        }
        return new Ordinates(z, m);
    }

    static double z(CoordinateSequence vertices, int index) {
        return vertices.hasZ() ? vertices.getZ(index) : Double.NaN;
    }

    static double m(CoordinateSequence vertices, int index) {
        return vertices.hasM() ? vertices.getM(index) : Double.NaN;
    }

    int count() {
        return 2 + (z ? 1 : 0) + (m ? 1 : 0);
    }

    private Ordinates or(Ordinates other) {
        return new Ordinates(z || other.z, m || other.m);
    }
}
