package org.gtgeodesic.spark.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** A name in SQL, with the ways to call it. */
public final class SqlFunction {
    /** Begins the name of the form that gives null for a bad value. */
    static final String TRY = "try_";

    private final String name;
    private final List<Signature> signatures;

    private SqlFunction(String name, List<Signature> signatures) {
        this.name = name;
        this.signatures = signatures;
    }

    public static List<SqlFunction> all() {
        List<SqlFunction> functions = new ArrayList<>();
        Catalogue.SIGNATURES.stream().collect(groupingBy(Signature::name)).forEach((name, signatures) -> {
            functions.add(new SqlFunction(name, signatures));
            functions.add(new SqlFunction(TRY + name, signatures));
        });
        return functions;
    }

    public FunctionIdentifier identifier() {
        return new FunctionIdentifier(name);
    }

    /** Returns the call of the first signature that the arguments fit, or else refuses by those they are most like. */
    public Expression call(Seq<Expression> arguments) {
        List<Expression> given = CollectionConverters.asJava(arguments);
        TreeMap<Integer, String> misfits = new TreeMap<>();
        for (Signature signature : signatures) {
            Map<Parameter, Expression> bound;
            try {
                bound = signature.bind(given);
            } catch (IllegalArgumentException misfit) {
                String complaint = name + signature.synopsis() + ": " + misfit.getMessage();
                misfits.merge(signature.likeness(given), complaint, (one, other) -> one + "\n" + other);
                continue;
            }
            return call(signature, bound);
        }
        throw new IllegalArgumentException(misfits.lastEntry().getValue());
    }

    private Expression call(Signature signature, Map<Parameter, Expression> arguments) {
        try {
            Operation operation = signature.operation().apply(new Constants(arguments));
            List<Expression> inputs = new ArrayList<>();
            arguments.forEach((parameter, argument) -> inputs.add(operation.input(parameter, argument)));
            return new GeodesicCall(name, operation, Seqs.copyOf(inputs));
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(name + ": " + refusal.getMessage(), refusal);
        }
    }

    /** Returns what {@code DESCRIBE FUNCTION} shows. */
    public ExpressionInfo help() {
        String usage = signatures.stream()
                .map(signature -> "\n    " + name + signature.synopsis() + " - " + signature.summary())
                .collect(joining());
        String badValues = name.startsWith(TRY)
                ? "A null or a bad value gives null."
                : "A null gives null. A bad value fails the query; " + TRY + name + " gives null instead.";
        String arguments = signatures.stream()
                .flatMap(signature -> signature.parameters().stream())
                .distinct()
                .map(SqlFunction::help)
                .collect(joining("", "\n    Arguments:\n", ""));
        String examples = signatures.stream()
                .map(signature -> "      > SELECT " + name + "(" + signature.example() + ");\n")
                .collect(joining("", "\n    Examples:\n", ""));
        return new ExpressionInfo(
                GeodesicCall.class.getName(),
                /* db= */ null,
                name,
                usage + "\n    " + badValues,
                arguments,
                examples,
                /* note= */ "",
                /* group= */ "",
                /* since= */ "",
                /* deprecated= */ "",
                "java_udf");
    }

    private static String help(Parameter parameter) {
        String fallback = parameter.fallback() == null ? "" : " The default is " + parameter.fallback() + ".";
        return "      * " + parameter.name() + " - " + parameter.help() + "."
                + (parameter.constant() ? " A constant." : "") + fallback + "\n";
    }
}
