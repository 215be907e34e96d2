package org.gtgeodesic.function.internal;

import java.util.function.UnaryOperator;
import org.gtgeodesic.internal.crs.DatumShift;
import org.gtgeodesic.jts.VertexLimitException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/** The way from the CRS of a literal to that of the layer. */
record Move(CrsCalculators from, DatumShift shift, CrsCalculators to) {
    /** Moves the vertices of a geometry, and draws the result from them in the layer's CRS, which has its own edges. */
    Geometry thenDraw(Geometry geometry, UnaryOperator<Geometry> drawing) {
        Geometry moved = geometry.copy();
        forEachVertex(moved, position -> shift.apply(from.frame().toLonLat(position)));
        try {
            forEachVertex(moved, lonLat -> to.frame().fromLonLat(lonLat.x, lonLat.y));
            return drawing.apply(moved);
        } catch (VertexLimitException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + "; " + Call.USE_DWITHIN, e);
        }
    }

    private static void forEachVertex(Geometry geometry, UnaryOperator<Coordinate> change) {
        geometry.apply(new CoordinateSequenceFilter() {
            @Override
            public void filter(CoordinateSequence vertices, int i) {
                Coordinate changed = change.apply(new Coordinate(vertices.getX(i), vertices.getY(i)));
                vertices.setOrdinate(i, CoordinateSequence.X, changed.x);
                vertices.setOrdinate(i, CoordinateSequence.Y, changed.y);
            }

            @Override
            public boolean isDone() {
                return false;
            }

            @Override
            public boolean isGeometryChanged() {
                return true;
            }
        });
    }
}
