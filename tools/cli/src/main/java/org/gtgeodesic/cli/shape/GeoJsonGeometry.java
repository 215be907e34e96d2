package org.gtgeodesic.cli.shape;

import static org.gtgeodesic.cli.shape.ShapeBuilder.FACTORY;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Builds a JTS geometry from parsed GeoJSON. A third ordinate is Z and a fourth is M. */
public final class GeoJsonGeometry {
    private static final Set<String> TYPES = Set.of(
            "point", "multipoint", "linestring", "multilinestring", "polygon", "multipolygon", "geometrycollection");

    private final ShapeBuilder builder;

    private GeoJsonGeometry(Set<GeometryRepair> repairs) {
        builder = new ShapeBuilder(repairs);
    }

    /** Tells whether this is the type of a geometry. */
    public static boolean isType(@Nullable Object type) {
        return TYPES.contains(key(type));
    }

    private static String key(@Nullable Object type) {
        return String.valueOf(type).toLowerCase(Locale.ROOT);
    }

    /**
     * Returns the geometry, and adds to the repairs those that it needed.
     *
     * @throws IllegalArgumentException with the cause and the value, if the JSON is not a geometry
     */
    public static Geometry build(@Nullable Object json, Set<GeometryRepair> repairs) {
        return new GeoJsonGeometry(repairs).geometry(json);
    }

    private Geometry geometry(@Nullable Object json) {
        if (!(json instanceof Map<?, ?> object)) {
            throw refusal("a geometry must be an object", json);
        }
        Object coordinates = object.get("coordinates");
        return switch (key(object.get("type"))) {
            case "point" -> point(coordinates);
            case "linestring" -> line(coordinates);
            case "polygon" -> polygon(coordinates);
            case "multipoint" -> FACTORY.createMultiPoint(each(coordinates, GeoJsonGeometry::point, Point[]::new));
            case "multilinestring" ->
                FACTORY.createMultiLineString(each(coordinates, GeoJsonGeometry::line, LineString[]::new));
            case "multipolygon" -> FACTORY.createMultiPolygon(each(coordinates, this::polygon, Polygon[]::new));
            case "geometrycollection" ->
                FACTORY.createGeometryCollection(each(object.get("geometries"), this::geometry, Geometry[]::new));
            default -> throw refusal("a geometry's type must be one of GeoJSON's seven", object.get("type"));
        };
    }

    private static Point point(@Nullable Object json) {
        return array(json).isEmpty() ? FACTORY.createPoint() : FACTORY.createPoint(position(json));
    }

    private static LineString line(@Nullable Object json) {
        Coordinate[] positions = positions(json);
        if (positions.length == 1) {
            throw refusal("a line must have at least two positions", json);
        }
        return FACTORY.createLineString(positions);
    }

    private Polygon polygon(@Nullable Object json) {
        List<?> rings = array(json);
        if (rings.isEmpty()) {
            return FACTORY.createPolygon();
        }
        return FACTORY.createPolygon(
                ring(rings.get(0)), each(rings.subList(1, rings.size()), this::ring, LinearRing[]::new));
    }

    private LinearRing ring(@Nullable Object json) {
        return builder.ring(positions(json));
    }

    private static Coordinate[] positions(@Nullable Object json) {
        Coordinate[] positions = each(json, GeoJsonGeometry::position, Coordinate[]::new);
        CoordinateArrays.enforceConsistency(positions);
        return positions;
    }

    private static Coordinate position(@Nullable Object json) {
        if (!(json instanceof List<?> ordinates) || ordinates.size() < 2 || ordinates.size() > 4) {
            throw refusal("a position must be an array of two to four numbers", json);
        }
        double x = ordinate(ordinates, 0);
        double y = ordinate(ordinates, 1);
        return ordinates.size() == 4
                ? new CoordinateXYZM(x, y, ordinate(ordinates, 2), ordinate(ordinates, 3))
                : new Coordinate(x, y, ordinate(ordinates, 2));
    }

    private static double ordinate(List<?> ordinates, int index) {
        Object value = index < ordinates.size() ? ordinates.get(index) : null;
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        if (value == null && index >= 2) {
            return Double.NaN;
        }
        String found = value instanceof String ? "the text " + value : String.valueOf(value);
        throw refusal("an ordinate must be a finite number", found);
    }

    private static <T> T[] each(@Nullable Object json, Function<@Nullable Object, T> build, IntFunction<T[]> newArray) {
        List<?> items = array(json);
        T[] built = newArray.apply(items.size());
        for (int i = 0; i < built.length; i++) {
            built[i] = build.apply(items.get(i));
        }
        return built;
    }

    private static List<?> array(@Nullable Object json) {
        if (json instanceof List<?> list) {
            return list;
        }
        throw refusal("each level of a geometry's coordinates must be an array", json);
    }

    private static IllegalArgumentException refusal(String rule, @Nullable Object value) {
        return new IllegalArgumentException(rule + ", but is " + ShapeBuilder.shortened(String.valueOf(value)));
    }
}
