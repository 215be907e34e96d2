package org.gtgeodesic.cli.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.gtgeodesic.internal.request.Limit;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Puts one geometry together from its parts, closing rings and dividing arcs, and records that it did. */
final class ShapeBuilder {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private static final int SHOWN_LENGTH = 60;

    private final Set<GeometryRepair> repairs;
    private long arcVertices;

    ShapeBuilder(Set<GeometryRepair> repairs) {
        this.repairs = repairs;
    }

    static String shortened(String text) {
        return text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text;
    }

    LinearRing ring(Coordinate[] positions) {
        int count = positions.length;
        boolean open = count > 0 && !positions[0].equals2D(positions[count - 1]);
        if (count == 1 || count == 2) {
            throw new IllegalArgumentException("a ring must have at least three positions, but has " + count);
        }
        if (!open) {
            return FACTORY.createLinearRing(positions);
        }
        repairs.add(GeometryRepair.CLOSED_RING);
        Coordinate[] closed = Arrays.copyOf(positions, count + 1);
        closed[count] = positions[0].copy();
        return FACTORY.createLinearRing(closed);
    }

    LineString arcs(Coordinate[] positions) {
        if (positions.length == 0) {
            return FACTORY.createLineString();
        }
        if (positions.length % 2 == 0 || positions.length == 1) {
            throw new IllegalArgumentException("arcs need 3, 5, 7 or more positions, but have " + positions.length);
        }
        repairs.add(GeometryRepair.STRAIGHTENED_ARC);
        long limit = Limit.GEOMETRY_VERTICES.value();
        List<Coordinate> path = new ArrayList<>(List.of(positions[0]));
        for (int i = 2; i < positions.length; i += 2) {
            Arc.append(positions[i - 2], positions[i - 1], positions[i], path);
            if (arcVertices + path.size() > limit) {
                throw new IllegalArgumentException(
                        "its arcs need more than " + limit + " vertices; " + Limit.GEOMETRY_VERTICES.advice());
            }
        }
        arcVertices += path.size();
        return FACTORY.createLineString(path.toArray(Coordinate[]::new));
    }

    /** Makes a geometry of a kind that has parts. The rings of a polygon come as lines. */
    Geometry assemble(WellKnownType kind, List<Geometry> parts) {
        return switch (kind) {
            case POLYGON, CURVEPOLYGON -> polygon(all(LineString.class, parts));
            case COMPOUNDCURVE -> joined(all(LineString.class, parts));
            case MULTIPOINT -> FACTORY.createMultiPoint(all(Point.class, parts).toArray(Point[]::new));
            case MULTILINESTRING, MULTICURVE ->
                FACTORY.createMultiLineString(all(LineString.class, parts).toArray(LineString[]::new));
            case MULTIPOLYGON, MULTISURFACE ->
                FACTORY.createMultiPolygon(all(Polygon.class, parts).toArray(Polygon[]::new));
            default -> FACTORY.createGeometryCollection(parts.toArray(Geometry[]::new));
        };
    }

    private static <T> List<T> all(Class<T> type, List<Geometry> parts) {
        for (Geometry part : parts) {
            if (!type.isInstance(part)) {
                throw new IllegalArgumentException(
                        "a " + part.getGeometryType() + " stands where a " + type.getSimpleName() + " must");
            }
        }
        return parts.stream().map(type::cast).toList();
    }

    private Polygon polygon(List<LineString> lines) {
        LinearRing[] rings =
                lines.stream().map(line -> ring(line.getCoordinates())).toArray(LinearRing[]::new);
        return rings.length == 0
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    private static LineString joined(List<LineString> pieces) {
        List<Coordinate> path = new ArrayList<>();
        for (LineString piece : pieces) {
            List<Coordinate> positions = Arrays.asList(piece.getCoordinates());
            boolean continues = !path.isEmpty() && !positions.isEmpty();
            if (continues && !positions.get(0).equals2D(path.get(path.size() - 1))) {
                throw new IllegalArgumentException("each piece of a curve must start where the one before ends");
            }
            path.addAll(positions.subList(continues ? 1 : 0, positions.size()));
        }
        Coordinate[] positions = path.toArray(Coordinate[]::new);
        CoordinateArrays.enforceConsistency(positions);
        return FACTORY.createLineString(positions);
    }
}
