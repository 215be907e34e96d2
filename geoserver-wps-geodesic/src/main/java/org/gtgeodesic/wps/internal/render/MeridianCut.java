package org.gtgeodesic.wps.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Parts lines and polygons, given in degrees, at a narrow gap that runs through all their latitudes. */
final class MeridianCut {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private final Envelope gap;
    private final UnaryOperator<Geometry> addVertices;

    /** The sides of the gap become edges of polygons, so the caller may add vertices to them. */
    MeridianCut(Envelope gap, UnaryOperator<Geometry> addVertices) {
        this.gap = gap;
        this.addVertices = addVertices;
    }

    Geometry apply(Geometry geometry) {
        List<Geometry> pieces = new ArrayList<>();
        cut(geometry, pieces);
        return GEOMETRIES.buildGeometry(pieces);
    }

    private void cut(Geometry geometry, List<Geometry> pieces) {
        if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                cut(geometry.getGeometryN(i), pieces);
            }
        } else if (geometry.getDimension() == 0 || !gap.intersects(geometry.getEnvelopeInternal())) {
            pieces.add(geometry);
        } else if (geometry instanceof Polygon) {
            // Off the map a ring is a few long segments, which may cross each other.
            Geometry rest = OverlayNGRobust.overlay(GeometryFixer.fix(geometry), blade(), OverlayNG.DIFFERENCE);
            PolygonExtracter.getPolygons(rest, pieces);
        } else {
            cutLine(geometry.getCoordinates(), pieces);
        }
    }

    /** An overlay would also part a line where it crosses itself, and lose one that runs along the gap. */
    private void cutLine(Coordinate[] vertices, List<Geometry> pieces) {
        Coordinate from = vertices[0];
        boolean isWest = Stream.of(vertices)
                .filter(vertex -> !gap.contains(vertex))
                .findFirst()
                .map(vertex -> vertex.x < gap.getMinX())
                .orElse(false);
        CoordinateList path = new CoordinateList();
        for (Coordinate to : vertices) {
            if (isWest ? to.x > gap.getMaxX() : to.x < gap.getMinX()) {
                double share = Math.max(0, (gap.centre().x - from.x) / (to.x - from.x));
                Coordinate crossing = new Coordinate(gap.centre().x, from.y + share * (to.y - from.y));
                path.add(beside(crossing, isWest), true);
                pieces.add(GEOMETRIES.createLineString(path.toCoordinateArray()));
                isWest = !isWest;
                path = new CoordinateList(new Coordinate[] {beside(crossing, isWest)});
            }
            path.add(beside(to, isWest), true);
            from = to;
        }
        pieces.add(GEOMETRIES.createLineString(path.toCoordinateArray()));
    }

    private Coordinate beside(Coordinate vertex, boolean isWest) {
        return new Coordinate(isWest ? Math.min(vertex.x, gap.getMinX()) : Math.max(vertex.x, gap.getMaxX()), vertex.y);
    }

    /** Returns the gap as a polygon, with pointed ends that reach past all that it cuts. */
    private Polygon blade() {
        CoordinateList ring = new CoordinateList();
        ring.add(new Coordinate(gap.centre().x, gap.getMinY() - 1), true);
        ring.add(side(gap.getMinX()), true, true);
        ring.add(new Coordinate(gap.centre().x, gap.getMaxY() + 1), true);
        ring.add(side(gap.getMaxX()), true, false);
        ring.closeRing();
        return GEOMETRIES.createPolygon(ring.toCoordinateArray());
    }

    private Coordinate[] side(double lon) {
        LineString side = GEOMETRIES.createLineString(
                new Coordinate[] {new Coordinate(lon, gap.getMinY()), new Coordinate(lon, gap.getMaxY())});
        return addVertices.apply(side).getCoordinates();
    }
}
