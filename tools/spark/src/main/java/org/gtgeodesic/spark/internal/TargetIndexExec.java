package org.gtgeodesic.spark.internal;

import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.execution.SparkPlan;
import org.gtgeodesic.spark.internal.Targets.Handle;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** Runs a {@link TargetIndex} on the driver: reads the targets, and broadcasts their index. */
public final class TargetIndexExec extends SparkPlan {
    private static final long serialVersionUID = 1L;

    private final TargetTable table;

    @SuppressWarnings("serial") // Spark's attributes are serializable.
    private final Attribute handle;

    private final SparkPlan child;

    /** Spark keeps a broadcast for as long as the driver refers to it. */
    private transient @Nullable Handle made;

    /** Spark copies a node by handing its {@link #productElement}s to this constructor. */
    public TargetIndexExec(TargetTable table, Attribute handle, SparkPlan child) {
        this.table = table;
        this.handle = handle;
        this.child = child;
    }

    @Override
    public InternalRow[] executeCollect() {
        Object[] row = {SerializationUtils.serialize(made())};
        return new InternalRow[] {UnsafeProjection.create(schema()).apply(new GenericInternalRow(row))};
    }

    @Override
    public RDD<InternalRow> doExecute() {
        return context().parallelize(List.of(executeCollect()), 1).rdd();
    }

    private synchronized Handle made() {
        if (made == null) {
            InternalRow[] rows = child.executeTake(TargetTable.MAX_ROWS + 1);
            try {
                made = new Handle.Shared(context().broadcast(table.index(rows).pack()));
            } catch (IllegalArgumentException refusal) {
                made = new Handle.Refused("geodesic_nearest: " + refusal.getMessage());
            }
        }
        return made;
    }

    private JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(sparkContext());
    }

    @Override
    public Seq<Attribute> output() {
        return Seqs.of(handle);
    }

    @Override
    public AttributeSet producedAttributes() {
        return outputSet();
    }

    @Override
    public Seq<SparkPlan> children() {
        return Seqs.of(child);
    }

    @Override
    public SparkPlan withNewChildrenInternal(IndexedSeq<SparkPlan> children) {
        return new TargetIndexExec(table, handle, children.head());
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
        return other instanceof TargetIndexExec;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TargetIndexExec that
                && table.equals(that.table)
                && handle.equals(that.handle)
                && child.equals(that.child);
    }

    @Override
    public int hashCode() {
        return Objects.hash(table, handle, child);
    }
}
