package org.gtgeodesic.jts.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.impl.CoordinateArraySequenceFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** The form that output takes from its input: the factory, and with it the precision, and the ordinates. */
public record CoordinateFormat(GeometryFactory factory, boolean hasZ, boolean hasM) {
    public static final CoordinateFormat PLAIN = new CoordinateFormat(new GeometryFactory(), true, false);

    private static final PrecisionModel FLOATS = new PrecisionModel(PrecisionModel.FLOATING_SINGLE);

    /** Returns the layout that holds every ordinate of the given sequences. */
    public static CoordinateFormat of(GeometryFactory factory, List<CoordinateSequence> sequences) {
        boolean hasZ = false;
        boolean hasM = false;
        for (CoordinateSequence sequence : sequences) {
            hasZ |= sequence.hasZ();
            hasM |= sequence.hasM();
        }
        return new CoordinateFormat(factory, hasZ, hasM);
    }

    public static CoordinateFormat ofPolygons(Geometry geometry) {
        return of(
                geometry.getFactory(),
                Geometries.polygons(geometry).stream()
                        .flatMap(polygon -> Geometries.rings(polygon).stream())
                        .toList());
    }

    public PrecisionModel precision() {
        boolean storesFloats = factory.getCoordinateSequenceFactory() instanceof PackedCoordinateSequenceFactory packed
                && packed.getType() == PackedCoordinateSequenceFactory.FLOAT;
        return storesFloats && factory.getPrecisionModel().isFloating() ? FLOATS : factory.getPrecisionModel();
    }

    public boolean rounds() {
        return precision().getType() != PrecisionModel.FLOATING;
    }

    public Coordinate create(double x, double y, double z, double m) {
        if (hasM) {
            return hasZ ? new CoordinateXYZM(x, y, z, m) : new CoordinateXYM(x, y, m);
        }
        return hasZ ? new Coordinate(x, y, z) : new CoordinateXY(x, y);
    }

    /** Converts a path to the CRS. New vertices are rounded to the precision model; input vertices never are. */
    public Coordinate[] place(List<Coordinate> path, MapDomain domain, Runnable checkpoint) {
        if (!domain.frame().isLonLat() || rounds()) {
            return placeDistinct(path, domain, checkpoint);
        }
        Coordinate[] vertices = path.toArray(new Coordinate[0]);
        for (int i = 0; i < vertices.length; i++) {
            if (vertices[i] instanceof EdgeVertex node) {
                vertices[i] = placeOne(node, domain);
            }
        }
        return vertices;
    }

    /** Leaves out the new vertices that rounding, or a pole drawn as a point, puts on top of a neighbour. */
    private Coordinate[] placeDistinct(List<Coordinate> path, MapDomain domain, Runnable checkpoint) {
        List<Coordinate> vertices = new ArrayList<>(path.size());
        Coordinate previous = null;
        for (Coordinate vertex : path) {
            checkpoint.run();
            Coordinate placed = placeOne(vertex, domain);
            int last = vertices.size() - 1;
            boolean repeats = previous != null
                    && (placed.equals2D(vertices.get(last))
                            || (vertex.y == previous.y && domain.isPointPole(vertex.y)));
            if (!repeats || (vertex instanceof EdgeVertex && previous instanceof EdgeVertex)) {
                vertices.add(placed);
                previous = vertex;
            } else if (vertex instanceof EdgeVertex) {
                vertices.set(last, placed);
                previous = vertex;
            }
        }
        return vertices.toArray(new Coordinate[0]);
    }

    @SuppressWarnings("ReferenceEquality") // The very object tells an input position from one that equals it.
    private Coordinate placeOne(Coordinate vertex, MapDomain domain) {
        Coordinate position = domain.place(vertex);
        Coordinate placed = create(position.x, position.y, vertex.getZ(), vertex.getM());
        if (!(vertex instanceof EdgeVertex node && node.source() == position)) {
            precision().makePrecise(placed);
        }
        return placed;
    }

    /** Wraps vertices that this layout created. */
    public CoordinateSequence sequence(Coordinate[] vertices) {
        int measures = hasM ? 1 : 0;
        int dimension = (hasZ ? 3 : 2) + measures;
        if (factory.getCoordinateSequenceFactory() instanceof CoordinateArraySequenceFactory) {
            return new CoordinateArraySequence(vertices, dimension, measures);
        }
        CoordinateSequence sequence =
                factory.getCoordinateSequenceFactory().create(vertices.length, dimension, measures);
        for (int i = 0; i < vertices.length; i++) {
            sequence.setOrdinate(i, 0, vertices[i].x);
            sequence.setOrdinate(i, 1, vertices[i].y);
            if (hasZ) {
                sequence.setOrdinate(i, 2, vertices[i].getZ());
            }
            if (hasM) {
                sequence.setOrdinate(i, dimension - 1, vertices[i].getM());
            }
        }
        return sequence;
    }

    /** Builds a polygon, shell first. A ring that is open or has collapsed is made up with copies of its start. */
    public Polygon polygon(List<Coordinate[]> rings) {
        LinearRing[] holes = new LinearRing[rings.size() - 1];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = ring(rings.get(i + 1));
        }
        return factory.createPolygon(ring(rings.get(0)), holes);
    }

    private LinearRing ring(Coordinate[] vertices) {
        Coordinate[] closed = vertices;
        while (closed.length < 4 || !closed[closed.length - 1].equals2D(closed[0])) {
            closed = Arrays.copyOf(closed, closed.length + 1);
            closed[closed.length - 1] = closed[0].copy();
        }
        return factory.createLinearRing(sequence(closed));
    }
}
