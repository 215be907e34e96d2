package org.gtgeodesic.wps.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.geotools.api.data.Query;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.geometry.BoundingBox;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.visitor.DefaultFilterVisitor;
import org.geotools.util.factory.Hints;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.BufferInputs;
import org.gtgeodesic.wps.internal.input.EllipsoidParser;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.input.Quantity;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Turns the renderer's query for a map into one for every feature whose result can appear on that map.
 *
 * <p>The rest of the renderer's query is dropped: its attributes and rule filters speak of results, which the layer
 * does not have, and its hints let a store simplify geometries and skip features that share a pixel.
 */
public final class MapQuery {
    /** How far from a feature its result can lie. */
    public enum Reach {
        NO_FURTHER,
        ALONG_EDGES,
        WITHIN_RADIUS,
        WITHIN_DISTANCE_OF_EDGES,
        ANYWHERE
    }

    private MapQuery() {}

    public static Query invert(Query mapQuery, Reach reach, Arguments arguments) {
        List<BBOX> boxes = boxesIn(mapQuery.getFilter());
        List<Filter> filters =
                boxes.stream().map(box -> widen(box, reach, arguments)).toList();
        boolean isBounded = !filters.isEmpty() && !filters.contains(Filter.INCLUDE);
        Query query = new Query(
                mapQuery.getTypeName(),
                isBounded ? CommonFactoryFinder.getFilterFactory().or(filters) : Filter.INCLUDE);
        query.setSortBy(mapQuery.getSortBy());
        // A map has no use for Z or M, and reading an M can make a store fail on its other layers.
        if (Boolean.TRUE.equals(mapQuery.getHints().get(Hints.FEATURE_2D))) {
            query.getHints().put(Hints.FEATURE_2D, true);
        }
        return query;
    }

    static List<BBOX> boxesIn(Filter filter) {
        List<BBOX> boxes = new ArrayList<>();
        filter.accept(
                new DefaultFilterVisitor() {
                    @Override
                    public @Nullable Object visit(BBOX box, @Nullable Object unused) {
                        boxes.add(box);
                        return null;
                    }
                },
                null);
        return boxes;
    }

    private static Filter widen(BBOX box, Reach reach, Arguments arguments) {
        if (reach == Reach.NO_FURTHER) {
            return box;
        }
        BoundingBox bounds = box.getBounds();
        Optional<CylindricalMap> map = reach == Reach.ANYWHERE
                ? Optional.empty()
                : CylindricalMap.of(bounds.getCoordinateReferenceSystem(), box.getExpression1());
        if (map.isEmpty()) {
            return Filter.INCLUDE;
        }
        Envelope degrees = map.get().toDegrees(bounds);
        return switch (reach) {
            case WITHIN_RADIUS -> withinRadius(map.get(), degrees, arguments);
            case WITHIN_DISTANCE_OF_EDGES -> withinDistanceOfEdges(map.get(), degrees, arguments);
            default -> alongEdges(map.get(), degrees, arguments);
        };
    }

    /**
     * A geodesic edge spans the same longitudes as the straight one, unless it goes the other way round the world, in
     * which case the straight one crosses longitude 0 (or 180, in data from 0 to 360). And it bulges only away from
     * the equator, so a feature wholly nearer a pole than the map cannot reach it. A rhumb line does not bulge at all. Both tests hold whether the store
     * compares geometries or only their envelopes.
     */
    private static Filter alongEdges(CylindricalMap map, Envelope tile, Arguments arguments) {
        if (arguments.choice(Inputs.INTERIOR, Interior.class) == Interior.LEFT) {
            return Filter.INCLUDE;
        }
        var filters = CommonFactoryFinder.getFilterFactory();
        Filter sameMeridians = map.anyTurn(new Envelope(tile.getMinX(), tile.getMaxX(), -90, 90));
        Filter otherWayRound =
                filters.or(map.box(new Envelope(0, 0, -90, 90)), map.box(new Envelope(180, 180, -90, 90)));
        return filters.and(List.of(
                filters.or(sameMeridians, otherWayRound),
                map.band(-90, Math.max(0, tile.getMaxY())),
                map.band(Math.min(0, tile.getMinY()), 90)));
    }

    private static Filter withinRadius(CylindricalMap map, Envelope tile, Arguments arguments) {
        return arguments
                .positiveLength(Quantity.RADIUS.literal())
                .map(radius -> map.anyTurn(withRoomToBow(widened(tile, radius, map, arguments))))
                .orElse(Filter.INCLUDE);
    }

    private static Filter withinDistanceOfEdges(CylindricalMap map, Envelope tile, Arguments arguments) {
        return BufferInputs.typedDistance(arguments)
                .map(distance -> alongEdges(map, widened(tile, Math.max(0, distance), map, arguments), arguments))
                .orElse(Filter.INCLUDE);
    }

    /** A meridian's radius of curvature is at least b²/a, and a parallel's radius at least a cos(latitude). */
    private static Envelope widened(Envelope tile, double metres, CylindricalMap map, Arguments arguments) {
        Spheroid spheroid =
                arguments.optional(Inputs.ELLIPSOID, EllipsoidParser::parse).orElseGet(map::spheroid);
        double a = spheroid.equatorialRadius();
        double b = spheroid.polarRadius();
        Envelope reach = new Envelope(tile);
        reach.expandBy(0, Math.toDegrees(metres * a / (b * b)));
        double highest = Math.max(-reach.getMinY(), reach.getMaxY());
        reach.expandBy(highest >= 90 ? 360 : Math.toDegrees(metres / (a * Math.cos(Math.toRadians(highest)))), 0);
        return reach;
    }

    /**
     * A geography column takes the sides of a box as geodesics, so that the side nearer the equator bows into it. Its
     * middle rises until the tangent of its latitude is that of its ends over the cosine of half its width.
     */
    private static Envelope withRoomToBow(Envelope box) {
        double cosine = Math.cos(Math.toRadians(Math.min(180, box.getWidth()) / 2));
        DoubleUnaryOperator lowered =
                lat -> Math.toDegrees(Math.atan(Math.tan(Math.toRadians(Math.max(-89, Math.min(89, lat)))) * cosine));
        return new Envelope(
                box.getMinX(),
                box.getMaxX(),
                box.getMinY() > 0 ? lowered.applyAsDouble(box.getMinY()) : box.getMinY(),
                box.getMaxY() < 0 ? lowered.applyAsDouble(box.getMaxY()) : box.getMaxY());
    }
}
