package org.gtgeodesic.function.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.PropertyIsEqualTo;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.ExpressionVisitor;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.spatial.DefaultCRSFilterVisitor;
import org.geotools.filter.spatial.ReprojectingFilterVisitor;
import org.geotools.filter.visitor.SimplifyingFilterVisitor;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtgeodesic.function.internal.LayerCrs.Hints;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * How a function answers the visitors with which GeoServer and the renderer rewrite a filter. Each would do harm if it
 * were left alone.
 *
 * <ol>
 *   <li>Constants are worked out, before anything has said which CRS a literal is in.
 *   <li>Each geometry literal that has no CRS is labelled with that of the request.
 *   <li>Every literal is reprojected to the layer's CRS, which may not reach it. Inside a spatial operator a function
 *       is not visited but wrapped in a reprojection, which is lost when the filter is next copied.
 * </ol>
 */
final class HostRewriting {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private HostRewriting() {}

    /** Simplifies the arguments of a function that has not been labelled yet, but leaves it a function. */
    static Expression simplify(GeodesicFunction function, SimplifyingFilterVisitor visitor, @Nullable Object data) {
        List<Expression> arguments = function.getParameters().stream()
                .map(argument -> argument instanceof GeodesicFunction ? argument : asLabelledLiteral(argument))
                .map(argument -> (Expression) argument.accept(visitor, data))
                .toList();
        return function.with(arguments, Hints.NONE);
    }

    /** A geometry that is the same for every feature becomes a literal, which the host reprojects and indexes well. */
    static Expression label(GeodesicFunction function, DefaultCRSFilterVisitor visitor, @Nullable Object data) {
        GeodesicFunction labelled = withLabelledArguments(function, visitor, data);
        return labelled.makesGeometry() && isConstant(labelled)
                ? FILTERS.literal(labelled.inCrs(labelled.hints().declared()))
                : labelled;
    }

    private static GeodesicFunction withLabelledArguments(
            GeodesicFunction function, DefaultCRSFilterVisitor visitor, @Nullable Object data) {
        List<Expression> arguments = function.getParameters().stream()
                .map(argument -> argument instanceof GeodesicFunction ours
                        ? withLabelledArguments(ours, visitor, data)
                        : (Expression) argument.accept(visitor, data))
                .map(HostRewriting::asLabelledLiteral)
                .toList();
        return function.with(arguments, new Hints(labelOf(probe(null).accept(visitor, data)), null, Map.of()));
    }

    /** The host would work out a constant such as a literal's centroid too, but would lose its CRS. */
    private static Expression asLabelledLiteral(Expression expression) {
        if (expression instanceof Function && isConstant(expression)) {
            Argument argument = new Argument(expression);
            if (argument.evaluate(null) instanceof Geometry value) {
                Geometry labelled = value.copy();
                labelled.setUserData(argument.crs(null, value, new LayerCrs(Hints.NONE, new CrsCache(false))));
                return FILTERS.literal(labelled);
            }
        }
        return expression;
    }

    /** Keeps our literals where they are, and learns where the host would have put them. */
    static Expression reproject(GeodesicFunction function, ReprojectingFilterVisitor visitor, @Nullable Object data) {
        List<Expression> arguments = function.getParameters().stream()
                .map(argument -> argument instanceof Literal ? argument : (Expression) argument.accept(visitor, data))
                .toList();
        CoordinateReferenceSystem declared = function.hints().declared();
        Literal probe = probe(declared == null ? DefaultGeographicCRS.WGS84 : declared);
        Map<String, CoordinateReferenceSystem> byAttribute = new HashMap<>();
        for (PropertyName name : Argument.attributesOf(function).getPropertyNameSet()) {
            CoordinateReferenceSystem crs = storedCrs(name, probe, visitor);
            if (crs != null) {
                byAttribute.put(name.getPropertyName().replaceFirst(".*[:/]", ""), crs);
            }
        }
        CoordinateReferenceSystem stored = storedCrs(Expression.NIL, probe, visitor);
        return function.with(arguments, new Hints(declared, stored, Map.copyOf(byAttribute)));
    }

    private static @Nullable CoordinateReferenceSystem storedCrs(
            Expression compared, Literal probe, ReprojectingFilterVisitor visitor) {
        try {
            return FILTERS.equals(compared, probe).accept(visitor, null) instanceof PropertyIsEqualTo rewritten
                    ? labelOf(rewritten.getExpression2())
                    : null;
        } catch (RuntimeException layerHasNoCrsToReach) {
            return null;
        }
    }

    /** Any other visitor that copies a function makes it anew from its name, without what it had learnt. */
    static @Nullable Object visit(GeodesicFunction function, ExpressionVisitor visitor, @Nullable Object data) {
        Object result = visitor.visit(function, data);
        return function.hints().areFromHost() && result instanceof GeodesicFunction copy
                ? copy.with(copy.getParameters(), function.hints())
                : result;
    }

    /** An empty geometry can be reprojected anywhere. */
    private static Literal probe(@Nullable CoordinateReferenceSystem crs) {
        Geometry empty = GEOMETRIES.createLineString();
        empty.setUserData(crs);
        return FILTERS.literal(empty);
    }

    private static @Nullable CoordinateReferenceSystem labelOf(Object expression) {
        return expression instanceof Literal literal ? Argument.labelOf(literal.getValue()) : null;
    }

    private static boolean isConstant(Expression expression) {
        return Argument.attributesOf(expression).isConstantExpression();
    }
}
