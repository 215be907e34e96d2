package org.gtgeodesic.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.SparkStrategy;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/**
 * The top of the subquery of targets in a logical plan. Its one row holds the handle of their broadcast index. As the targets
 * stay in the plan, Spark resolves their names, and knows that the query depends on them.
 */
public final class TargetIndex extends LogicalPlan implements Serializable {
    private static final long serialVersionUID = 1L;

    private final TargetTable table;

    @SuppressWarnings("serial") // Spark's attributes and plans are serializable.
    private final Attribute handle;

    @SuppressWarnings("serial")
    private final LogicalPlan child;

    /** Spark copies a node by handing its {@link #productElement}s to this constructor. */
    public TargetIndex(TargetTable table, Attribute handle, LogicalPlan child) {
        this.table = table;
        this.handle = handle;
        this.child = child;
    }

    /** Turns the node into a {@link TargetIndexExec}. */
    public static final class Strategy extends SparkStrategy {
        @Override
        public Seq<SparkPlan> apply(LogicalPlan plan) {
            return plan instanceof TargetIndex index
                    ? Seqs.of(new TargetIndexExec(index.table, index.handle, planLater(index.child)))
                    : Seqs.of();
        }
    }

    @Override
    public Seq<Attribute> output() {
        return Seqs.of(handle);
    }

    @Override
    public AttributeSet producedAttributes() {
        return outputSet();
    }

    /** Keeps the optimizer from pruning the child's columns. */
    @Override
    public AttributeSet references() {
        return child.outputSet();
    }

    @Override
    public Seq<LogicalPlan> children() {
        return Seqs.of(child);
    }

    @Override
    public LogicalPlan withNewChildrenInternal(IndexedSeq<LogicalPlan> children) {
        return new TargetIndex(table, handle, children.head());
    }

    @Override
    public int productArity() {
        return 3;
    }

    @Override
    public Object productElement(int index) {
        return List.of(table, handle, child).get(index);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof TargetIndex;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TargetIndex that
                && table.equals(that.table)
                && handle.equals(that.handle)
                && child.equals(that.child);
    }

    @Override
    public int hashCode() {
        return Objects.hash(table, handle, child);
    }
}
