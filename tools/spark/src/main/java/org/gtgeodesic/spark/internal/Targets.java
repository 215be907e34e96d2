package org.gtgeodesic.spark.internal;

import static org.apache.spark.sql.functions.struct;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gtgeodesic.jts.GeodesicDistance;
import org.gtgeodesic.jts.GeodesicIndex;
import org.locationtech.jts.geom.Geometry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The index of a table's geometries, and the other columns of each row that has one. */
record Targets(GeodesicIndex index, List<InternalRow> rows) implements Serializable {
    static final int MAX_ROWS = 1_000_000;

    private static final Logger LOG = LoggerFactory.getLogger(Targets.class);

    /** Spark hands all tasks of an executor the same array, and lets go of it when no query needs it. */
    private static final Map<byte[], Targets> UNPACKED = new WeakHashMap<>();

    static Targets read(Dataset<Row> table, String column, GeodesicDistance distances) {
        Column geometry = named(table, column);
        DataType type = table.select(geometry).schema().fields()[0].dataType();
        if (!type.equals(DataTypes.BinaryType)) {
            throw new IllegalArgumentException("target_geometry must name a column of WKB, but " + column
                    + " has the type " + type.simpleString());
        }
        Column[] others = Stream.of(schema(table, column).fieldNames())
                .map(name -> named(table, name))
                .toArray(Column[]::new);
        InternalRow[] found = table.where(geometry.isNotNull())
                .select(geometry, struct(others))
                .limit(MAX_ROWS + 1)
                .queryExecution()
                .executedPlan()
                .executeCollect();
        if (found.length > MAX_ROWS) {
            throw new IllegalArgumentException("targets must have at most " + MAX_ROWS + " rows, but has more");
        }
        List<Geometry> geometries = new ArrayList<>();
        List<InternalRow> rows = new ArrayList<>();
        for (InternalRow row : found) {
            geometries.add(WkbInput.read("the targets' " + column, row.getBinary(0)));
            rows.add(row.getStruct(1, others.length).copy());
        }
        return new Targets(distances.index(geometries), rows);
    }

    /** Returns the type of the rows. It lacks the geometry, which could make each result as large as a coastline. */
    static StructType schema(Dataset<Row> table, String column) {
        return table.drop(named(table, column)).schema();
    }

    /** A dot or a backquote is part of the name. */
    private static Column named(Dataset<Row> table, String name) {
        return table.col("`" + name.replace("`", "``") + "`");
    }

    byte[] pack() {
        return SerializationUtils.serialize(this);
    }

    static Targets unpack(byte[] packed) {
        synchronized (UNPACKED) {
            return UNPACKED.computeIfAbsent(packed, Targets::deserialize);
        }
    }

    /** Commons Lang would look for classes with Spark's loader, which does not see a jar given by --jars. */
    private static Targets deserialize(byte[] packed) {
        try (ObjectInputStream input = new ObjectInputStream(new ByteArrayInputStream(packed))) {
            Targets targets = (Targets) input.readObject();
            LOG.info("Unpacked the index of {} targets", targets.rows.size());
            return targets;
        } catch (IOException | ClassNotFoundException fault) {
            throw new IllegalStateException("cannot read the broadcast targets", fault);
        }
    }
}
