package org.gtgeodesic.function.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.FilterAttributeExtractor;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One argument of a function, which knows where to find the CRS of its value. Most of GeoTools' functions drop the CRS
 * of a geometry, so it is sought in what they were given.
 */
final class Argument {
    private static final Set<String> SETTING_CRS = Set.of("setcrs", "reproject");
    private static final Set<String> READING_DEFAULT_GEOMETRY = Set.of("geometry", "boundedby");

    private final Expression expression;

    /** All the attributes that are read. */
    private final Set<PropertyName> properties;

    /** The parts whose values carry their own CRS: geometry literals, and functions that label their result. */
    private final List<Expression> labelled = new ArrayList<>();

    /** The attributes that are read outside those parts. */
    private final List<PropertyName> unlabelled = new ArrayList<>();

    private boolean readsDefaultGeometry;

    /** What has been made of a literal, by the class of the result. */
    private final Map<Class<?>, Memo> memos = new ConcurrentHashMap<>();

    private record Memo(@Nullable Object literal, List<Object> conditions, Object result) {}

    Argument(Expression expression) {
        this.expression = expression;
        properties = attributesOf(expression).getPropertyNameSet();
        survey(expression, false);
    }

    static FilterAttributeExtractor attributesOf(Expression expression) {
        FilterAttributeExtractor extractor = new FilterAttributeExtractor();
        expression.accept(extractor, null);
        return extractor;
    }

    private void survey(Expression part, boolean isWithinLabelled) {
        String name = part instanceof Function function ? function.getName().toLowerCase(Locale.ROOT) : "";
        boolean isLabelled = SETTING_CRS.contains(name)
                || (part instanceof GeodesicFunction ours && ours.makesGeometry())
                || (part instanceof Literal literal && literal.getValue() instanceof Geometry);
        if (isLabelled && !isWithinLabelled) {
            labelled.add(part);
        }
        readsDefaultGeometry |= READING_DEFAULT_GEOMETRY.contains(name);
        if (part instanceof Function function && !name.equals("property")) {
            function.getParameters().forEach(inner -> survey(inner, isWithinLabelled || isLabelled));
        } else if (!isWithinLabelled && (part instanceof PropertyName || part instanceof Function)) {
            unlabelled.addAll(attributesOf(part).getPropertyNameSet());
        }
    }

    @Nullable
    Object evaluate(@Nullable Object feature) {
        return expression instanceof GeodesicFunction ours ? ours.inOwnCrs(feature) : expression.evaluate(feature);
    }

    /** Returns something made from this argument's value, which for a literal is kept while the conditions hold. */
    @SuppressWarnings("ReferenceEquality") // Comparing two large geometries would cost what is saved.
    <T> T remembered(List<Object> conditions, Class<T> type, Supplier<T> maker) {
        if (!(expression instanceof Literal literal)) {
            return maker.get();
        }
        Memo memo = memos.get(type);
        if (memo == null || memo.literal != literal.getValue() || !memo.conditions.equals(conditions)) {
            memo = new Memo(literal.getValue(), conditions, maker.get());
            memos.put(type, memo);
        }
        return type.cast(memo.result);
    }

    /** Tells whether the value comes from a geometry of the feature, and not from a literal. */
    boolean isOfLayer(Feature feature) {
        return readsDefaultGeometry
                || properties.stream().anyMatch(name -> name.evaluate(feature.getType()) instanceof GeometryDescriptor);
    }

    /**
     * Returns the CRS of a value of this argument, if it is known. The layer is trusted over the user data of its
     * geometry, which a GML reader leaves as it was when it swaps the axes.
     */
    @Nullable
    CoordinateReferenceSystem crs(@Nullable Object object, Geometry value, LayerCrs layer) {
        Feature feature = object instanceof Feature typed ? typed : null;
        for (PropertyName name : unlabelled) {
            if (feature != null && name.evaluate(feature.getType()) instanceof GeometryDescriptor attribute) {
                return orOwn(layer.of(feature, attribute), value);
            }
        }
        for (Expression part : labelled) {
            CoordinateReferenceSystem own = labelOf(part == expression ? value : part.evaluate(object));
            if (own != null) {
                return own;
            }
        }
        // A geometry made from numbers or text in the feature is taken to be in its CRS.
        boolean isFeatures = readsDefaultGeometry || (labelled.isEmpty() && !properties.isEmpty());
        return feature != null && isFeatures ? orOwn(layer.of(feature), value) : labelOf(value);
    }

    private static @Nullable CoordinateReferenceSystem orOwn(@Nullable CoordinateReferenceSystem crs, Geometry value) {
        return crs == null ? labelOf(value) : crs;
    }

    static @Nullable CoordinateReferenceSystem labelOf(@Nullable Object value) {
        return value instanceof Geometry geometry && geometry.getUserData() instanceof CoordinateReferenceSystem crs
                ? crs
                : null;
    }
}
