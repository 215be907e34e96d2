package org.gtgeodesic.function.internal;

import java.util.List;
import java.util.Objects;
import org.geotools.api.feature.Feature;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.ExpressionVisitor;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.parameter.Parameter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.filter.FunctionImpl;
import org.geotools.filter.spatial.DefaultCRSFilterVisitor;
import org.geotools.filter.spatial.ReprojectingFilterVisitor;
import org.geotools.filter.visitor.SimplifyingFilterVisitor;
import org.gtgeodesic.function.internal.LayerCrs.Hints;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.VertexLimitException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** An operation with its argument expressions. Styles share one between threads. */
public final class GeodesicFunction extends FunctionImpl {
    private final FunctionDefinition definition;
    private final List<Argument> arguments;
    private final Hints hints;
    private final CrsCache cache;
    private final LayerCrs layer;
    private volatile @Nullable Drawing drawn;

    private record Drawing(Geometry geometry, @Nullable CoordinateReferenceSystem crs) {}

    public GeodesicFunction(FunctionDefinition definition, List<Expression> expressions, @Nullable Literal fallback) {
        this(definition, expressions, fallback, Hints.NONE);
    }

    private GeodesicFunction(
            FunctionDefinition definition, List<Expression> expressions, @Nullable Literal fallback, Hints hints) {
        this.definition = definition;
        this.hints = hints;
        cache = new CrsCache(hints.areFromHost());
        layer = new LayerCrs(hints, cache);
        functionName = definition.signature();
        List<Parameter<?>> parameters = functionName.getArguments();
        long fewest =
                parameters.stream().filter(each -> each.getMinOccurs() > 0).count();
        // A wrong count is reported on use: the CQL parser words any error here as an unknown function.
        boolean fits = expressions.size() >= fewest && expressions.size() <= parameters.size();
        setName(definition.functionName());
        setParameters(expressions);
        setFallbackValue(fallback);
        arguments = fits ? expressions.stream().map(Argument::new).toList() : List.of();
    }

    GeodesicFunction with(List<Expression> expressions, Hints learnt) {
        return new GeodesicFunction(definition, expressions, getFallbackValue(), learnt);
    }

    Hints hints() {
        return hints;
    }

    boolean makesGeometry() {
        return definition.makesGeometry();
    }

    @Override
    public @Nullable Object accept(ExpressionVisitor visitor, @Nullable Object data) {
        if (visitor instanceof DefaultCRSFilterVisitor labelling) {
            return HostRewriting.label(this, labelling, data);
        }
        if (visitor instanceof SimplifyingFilterVisitor simplifying && !hints.areFromHost()) {
            return HostRewriting.simplify(this, simplifying, data);
        }
        return visitor instanceof ReprojectingFilterVisitor reprojecting
                ? HostRewriting.reproject(this, reprojecting, data)
                : HostRewriting.visit(this, visitor, data);
    }

    /** A geometry made from a literal is given in the layer's CRS, where operators and symbolizers expect it. */
    @Override
    public @Nullable Object evaluate(@Nullable Object object) {
        return run(object, call -> makesGeometry() ? draw(call, destination(object)) : definition.apply(call, null));
    }

    /** Outside GeoServer nothing turns a function of literals into a literal, so its result is kept. */
    private @Nullable Object draw(Call call, @Nullable CoordinateReferenceSystem target) {
        Drawing known = drawn;
        if (known != null && cache.areEqual(known.crs(), target)) {
            return known.geometry().copy();
        }
        Object result = definition.apply(call, target);
        if (result instanceof Geometry geometry && getParameters().stream().allMatch(Literal.class::isInstance)) {
            drawn = new Drawing(geometry.copy(), target);
        }
        return result;
    }

    private @Nullable CoordinateReferenceSystem destination(@Nullable Object object) {
        return object instanceof Feature feature && !arguments.get(0).isOfLayer(feature) ? layer.of(feature) : null;
    }

    /** Evaluates a function whose result goes to another of ours, and so need not fit on the layer's map. */
    @Nullable
    Object inOwnCrs(@Nullable Object feature) {
        return run(feature, call -> definition.apply(call, null));
    }

    /** Evaluates a function of constants. */
    @Nullable
    Object inCrs(@Nullable CoordinateReferenceSystem target) {
        return run(null, call -> definition.apply(call, target));
    }

    private interface Work {
        @Nullable
        Object on(Call call);
    }

    private @Nullable Object run(@Nullable Object feature, Work work) {
        if (arguments.isEmpty()) {
            throw wrongCount(getParameters().size());
        }
        try {
            Call call = new Call(functionName.getArguments(), arguments, feature, layer, cache);
            return call.hasNull() ? null : work.on(call);
        } catch (VertexLimitException e) {
            throw new IllegalArgumentException(
                    getName() + ": " + e.getMessage() + "; " + Limit.GEOMETRY_VERTICES.advice(), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(getName() + ": " + e.getMessage(), e);
        }
    }

    private IllegalArgumentException wrongCount(int count) {
        List<String> names = functionName.getArguments().stream()
                .map(each -> each.getMinOccurs() > 0 ? each.getName() : "optionally " + each.getName())
                .toList();
        return new IllegalArgumentException(definition.functionName() + " takes " + String.join(" and ", names)
                + ", but the number of arguments is " + count);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeodesicFunction that
                && definition == that.definition
                && getParameters().equals(that.getParameters())
                && hints.equals(that.hints);
    }

    @Override
    public int hashCode() {
        return Objects.hash(definition.functionName(), getParameters());
    }
}
