package org.gtgeodesic.spark.internal;

import java.util.Arrays;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.ScalarSubquery;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.gtgeodesic.jts.GeodesicIndex.Neighbour;
import org.jspecify.annotations.Nullable;

/** Finds the nearest rows of a subquery, in the index that the driver broadcasts when the query runs. */
final class Nearest implements Operation {
    private static final long serialVersionUID = 1L;
    private static final int MAX_COUNT = 10_000;

    static final Parameter TARGETS = Parameter.subquery(
            "targets", "a subquery of at most " + TargetTable.MAX_ROWS + " rows, such as (TABLE ports)");
    static final Parameter TARGET_GEOMETRY = Parameter.text("target_geometry", "the name of its column of WKB");
    static final Parameter COUNT =
            Parameter.number("count", "how many to find, up to " + MAX_COUNT).orElse(1);

    private final TargetTable table;
    private final int count;

    /** Threads that race here get the same immutable targets. Another run of the query has another handle. */
    private transient @Nullable Fetched fetched;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Fetched(byte[] handle, Targets targets) {}

    private Nearest(TargetTable table, int count) {
        this.table = table;
        this.count = count;
    }

    static Nearest of(Constants constants) {
        double count = constants.number(COUNT);
        if (!(count >= 1 && count <= MAX_COUNT && count == Math.rint(count))) {
            throw new IllegalArgumentException(
                    "count must be a whole number from 1 to " + MAX_COUNT + ", but is " + count);
        }
        return new Nearest(TargetTable.of(constants), (int) count);
    }

    @Override
    public Expression input(Parameter parameter, Expression argument) {
        return parameter.equals(TARGETS) ? table.indexed((ScalarSubquery) argument) : argument;
    }

    @Override
    public DataType type() {
        return DataTypes.createArrayType(Lines.TYPE.add("target", table.others()), false);
    }

    @Override
    public Object apply(Object[] row) {
        Targets all = targets((byte[]) row[1]);
        return new GenericArrayData(all.index().nearest(GeometryOperations.geometryOf(row), count).stream()
                .map(neighbour -> match(neighbour, all))
                .toArray());
    }

    private static InternalRow match(Neighbour neighbour, Targets all) {
        Object[] fields = Arrays.copyOf(Lines.fields(neighbour.line()), Lines.TYPE.size() + 1);
        fields[Lines.TYPE.size()] = all.rows().get(neighbour.target());
        return new GenericInternalRow(fields);
    }

    private Targets targets(byte[] handle) {
        Fetched known = fetched;
        if (known == null || !Arrays.equals(known.handle(), handle)) {
            known = new Fetched(handle, Targets.of(handle));
            fetched = known;
        }
        return known.targets();
    }
}
