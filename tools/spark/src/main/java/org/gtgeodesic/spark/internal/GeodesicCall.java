package org.gtgeodesic.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.Block;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** A call in a query plan. It keeps nulls from its operation, and turns a refusal into an error or a null. */
public final class GeodesicCall extends Expression implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final Operation operation;

    @SuppressWarnings("serial") // Scala's collections are serializable.
    private final Seq<Expression> arguments;

    /** Spark copies a call by handing its {@link #productElement}s to this constructor. */
    public GeodesicCall(String name, Operation operation, Seq<Expression> arguments) {
        this.name = name;
        this.operation = operation;
        this.arguments = arguments;
    }

    @Override
    public @Nullable Object eval(InternalRow input) {
        Object[] row = new Object[arguments.size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = arguments.apply(i).eval(input);
            if (row[i] == null) {
                return null;
            }
        }
        return resultOf(row);
    }

    /** Does as {@link #eval} in generated code, without which Spark would interpret the rest of the stage too. */
    @Override
    public ExprCode doGenCode(CodegenContext context, ExprCode result) {
        Function<Object[], @Nullable Object> function = new RowFunction(this);
        StringBuilder code = new StringBuilder();
        code.append("boolean " + result.isNull() + " = true;\n");
        code.append(CodeGenerator.javaType(dataType()) + " " + result.value() + " = "
                + CodeGenerator.defaultValue(dataType(), false) + ";\n");
        StringJoiner row = new StringJoiner(", ", "new Object[] {", "}");
        for (Expression argument : CollectionConverters.asJava(arguments)) {
            ExprCode value = argument.genCode(context);
            code.append(value.code() + "\nif (!" + value.isNull() + ") {\n");
            row.add(value.value().code());
        }
        String answer = context.freshName("answer");
        code.append("Object " + answer + " = " + context.addReferenceObj(name, function, Function.class.getName())
                + ".apply(" + row + ");\n");
        code.append("if (" + answer + " != null) {\n" + result.isNull() + " = false;\n");
        code.append(result.value() + " = (" + CodeGenerator.boxedType(dataType()) + ") " + answer + ";\n");
        code.append("}\n".repeat(arguments.size() + 1));
        Block block = new CodeBlock(Seqs.of(code.toString()), Seqs.<JavaCode>of());
        return new ExprCode(block, result.isNull(), result.value());
    }

    /** What generated code calls. A lambda would not survive the journey to an executor. */
    private record RowFunction(GeodesicCall call) implements Function<Object[], @Nullable Object>, Serializable {
        @Override
        public @Nullable Object apply(Object[] row) {
            return call.resultOf(row);
        }
    }

    private @Nullable Object resultOf(Object[] row) {
        try {
            return operation.apply(row);
        } catch (IllegalArgumentException refusal) {
            if (name.startsWith(SqlFunction.TRY)) {
                return null;
            }
            throw new IllegalArgumentException(
                    name + ": " + refusal.getMessage() + ". Use " + SqlFunction.TRY + name + " to get null instead.",
                    refusal);
        }
    }

    @Override
    public DataType dataType() {
        return operation.type();
    }

    @Override
    public boolean nullable() {
        return true;
    }

    @Override
    public boolean nullIntolerant() {
        return true;
    }

    /** Keeps the optimizer from moving a call ahead of a filter or a join that removes the bad rows. */
    @Override
    public boolean throwable() {
        return !name.startsWith(SqlFunction.TRY) || super.throwable();
    }

    @Override
    public boolean foldable() {
        return arguments.forall(Expression::foldable);
    }

    @Override
    public String prettyName() {
        return name;
    }

    @Override
    public String toString() {
        return arguments.mkString(name + "(", ", ", ")");
    }

    @Override
    public Seq<Expression> children() {
        return arguments;
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return new GeodesicCall(name, operation, children);
    }

    @Override
    public int productArity() {
        return 3;
    }

    @Override
    public Object productElement(int index) {
        return List.of(name, operation, arguments).get(index);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof GeodesicCall;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeodesicCall that && name.equals(that.name) && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, arguments);
    }
}
