package org.gtgeodesic.function.internal;

import java.util.List;
import java.util.Objects;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.parameter.Parameter;
import org.geotools.filter.FunctionImpl;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.VertexLimitException;
import org.jspecify.annotations.Nullable;

/** An operation with its argument expressions. Styles share one between threads. */
public final class GeodesicFunction extends FunctionImpl {
    private final FunctionDefinition definition;
    private final List<Argument> arguments;

    public GeodesicFunction(FunctionDefinition definition, List<Expression> expressions, @Nullable Literal fallback) {
        this.definition = definition;
        functionName = definition.signature();
        List<Parameter<?>> parameters = functionName.getArguments();
        long fewest =
                parameters.stream().filter(each -> each.getMinOccurs() > 0).count();
        // A wrong count is reported on use: the CQL parser words any error here as an unknown function.
        boolean fits = expressions.size() >= fewest && expressions.size() <= parameters.size();
        setName(definition.functionName());
        setParameters(expressions);
        setFallbackValue(fallback);
        arguments = fits ? Argument.of(parameters, expressions) : List.of();
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object feature) {
        if (arguments.isEmpty()) {
            throw wrongCount(getParameters().size());
        }
        try {
            Call call = Call.of(arguments, feature);
            return call == null ? null : definition.apply(call);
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
                && getParameters().equals(that.getParameters());
    }

    @Override
    public int hashCode() {
        return Objects.hash(definition.functionName(), getParameters());
    }
}
