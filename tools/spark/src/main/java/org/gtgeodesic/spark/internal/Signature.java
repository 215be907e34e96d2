package org.gtgeodesic.spark.internal;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedArgumentExpression;

/**
 * One way to call a function.
 *
 * @param example the arguments of a call, in SQL
 */
record Signature(
        String name,
        List<Parameter> parameters,
        String summary,
        String example,
        Function<Constants, Operation> operation) {

    /** Matches arguments to the parameters, by place and then by name, and returns all in the parameters' order. */
    Map<Parameter, Expression> bind(List<Expression> arguments) {
        if (arguments.size() > parameters.size()) {
            throw new IllegalArgumentException(
                    "there must be at most " + parameters.size() + " arguments, but there are " + arguments.size());
        }
        Map<Parameter, Expression> given = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) instanceof NamedArgumentExpression named) {
                Parameter parameter = parameter(named.key())
                        .orElseThrow(() -> new IllegalArgumentException("no parameter is named " + named.key()));
                if (given.put(parameter, named.value()) != null) {
                    throw new IllegalArgumentException(named.key() + " is given twice");
                }
            } else if (i > 0 && arguments.get(i - 1) instanceof NamedArgumentExpression) {
                throw new IllegalArgumentException(
                        arguments.get(i).sql() + " follows a named argument, and so needs a name too");
            } else {
                given.put(parameters.get(i), arguments.get(i));
            }
        }
        Map<Parameter, Expression> bound = new LinkedHashMap<>();
        parameters.forEach(parameter -> bound.put(parameter, parameter.accept(given.get(parameter))));
        return bound;
    }

    /** Counts the arguments that suit a parameter, which tells the signature that a faulty call was meant for. */
    int likeness(List<Expression> arguments) {
        int suited = 0;
        for (int i = 0; i < arguments.size(); i++) {
            boolean suits = arguments.get(i) instanceof NamedArgumentExpression named
                    ? parameter(named.key()).isPresent()
                    : i < parameters.size() && parameters.get(i).takes(arguments.get(i));
            suited += suits ? 1 : 0;
        }
        return suited;
    }

    /** Returns the parameters as in {@code (geometry[, ellipsoid][, line_type])}. */
    String synopsis() {
        return parameters.stream()
                .map(each -> each.fallback() == null ? ", " + each.name() : "[, " + each.name() + "]")
                .collect(joining("", "(", ")"))
                .replace("(, ", "(");
    }

    private Optional<Parameter> parameter(String key) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equalsIgnoreCase(key))
                .findFirst();
    }
}
