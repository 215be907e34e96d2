package org.gtgeodesic.function;

import java.util.Arrays;
import java.util.List;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.filter.expression.Literal;
import org.geotools.filter.FunctionFactory;
import org.gtgeodesic.function.internal.FunctionDefinition;
import org.gtgeodesic.function.internal.GeodesicFunction;
import org.jspecify.annotations.Nullable;

/**
 * Registers {@code geodesicDensify}, {@code geodesicCircle}, {@code geodesicLength}, {@code geodesicArea}, {@code
 * geodesicDistance}, {@code geodesicDWithin} and {@code geodesicAzimuth} with GeoTools.
 */
public final class GeodesicFunctionFactory implements FunctionFactory {
    /** Called by GeoTools' service loader. */
    public GeodesicFunctionFactory() {}

    @Override
    public List<FunctionName> getFunctionNames() {
        return Arrays.stream(FunctionDefinition.values())
                .map(FunctionDefinition::signature)
                .toList();
    }

    @Override
    public @Nullable Function function(String name, @Nullable List<Expression> arguments, @Nullable Literal fallback) {
        for (FunctionDefinition definition : FunctionDefinition.values()) {
            if (definition.functionName().equals(name)) {
                // GeoTools passes null to look a function up by its name alone.
                return new GeodesicFunction(definition, arguments == null ? List.of() : arguments, fallback);
            }
        }
        return null;
    }

    @Override
    public @Nullable Function function(Name name, @Nullable List<Expression> arguments, @Nullable Literal fallback) {
        return name.getNamespaceURI() == null ? function(name.getLocalPart(), arguments, fallback) : null;
    }
}
