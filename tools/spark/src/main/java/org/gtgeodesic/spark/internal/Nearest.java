package org.gtgeodesic.spark.internal;

import java.util.Arrays;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.gtgeodesic.jts.GeodesicIndex.Neighbour;
import org.jspecify.annotations.Nullable;

/** Finds the nearest rows of another table, which the driver reads and broadcasts when it meets the call. */
final class Nearest implements Operation {
    private static final long serialVersionUID = 1L;
    private static final int MAX_COUNT = 10_000;

    static final Parameter TARGETS =
            Parameter.text("targets", "the name of a table or view of at most " + Targets.MAX_ROWS + " rows");
    static final Parameter TARGET_GEOMETRY = Parameter.text("target_geometry", "the name of its column of WKB");
    static final Parameter COUNT =
            Parameter.number("count", "how many to find, up to " + MAX_COUNT).orElse(1.0);

    /** Bytes, as Kryo, which Sedona asks for, would leave out what the index rebuilds when Java reads it. */
    private final Broadcast<byte[]> broadcast;

    private final String fingerprint;
    private final DataType type;
    private final int count;

    /** Threads that race here get the same immutable object. */
    private transient @Nullable Targets targets;

    private Nearest(Broadcast<byte[]> broadcast, DataType type, int count) {
        this.broadcast = broadcast;
        this.fingerprint = DigestUtils.sha256Hex(broadcast.value()) + type.json();
        this.type = type;
        this.count = count;
    }

    static Nearest of(Constants constants) {
        double count = constants.number(COUNT);
        if (!(count >= 1 && count <= MAX_COUNT && count == Math.rint(count))) {
            throw new IllegalArgumentException(
                    "count must be a whole number from 1 to " + MAX_COUNT + ", but is " + count);
        }
        SparkSession spark = SparkSession.active();
        Dataset<Row> table = spark.table(constants.text(TARGETS));
        String column = constants.text(TARGET_GEOMETRY);
        byte[] packed = Targets.read(table, column, GeometryOperations.distancesOf(constants))
                .pack();
        DataType match = Lines.TYPE.add("target", Targets.schema(table, column));
        return new Nearest(
                JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(packed),
                DataTypes.createArrayType(match, false),
                (int) count);
    }

    @Override
    public DataType type() {
        return type;
    }

    @Override
    public String fingerprint() {
        return fingerprint;
    }

    @Override
    public Object apply(Object[] row) {
        Targets all = targets();
        return new GenericArrayData(all.index().nearest(GeometryOperations.geometryOf(row), count).stream()
                .map(neighbour -> match(neighbour, all))
                .toArray());
    }

    private static InternalRow match(Neighbour neighbour, Targets all) {
        Object[] fields = Arrays.copyOf(Lines.fields(neighbour.line()), Lines.TYPE.size() + 1);
        fields[Lines.TYPE.size()] = all.rows().get(neighbour.target());
        return new GenericInternalRow(fields);
    }

    private Targets targets() {
        Targets known = targets;
        if (known == null) {
            known = Targets.unpack(broadcast.value());
            targets = known;
        }
        return known;
    }
}
