package org.gtgeodesic.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.gtgeodesic.jts.GeodesicIndex;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The index of a table's geometries, and the other columns of each row that has one. */
record Targets(GeodesicIndex index, List<InternalRow> rows) implements Serializable {
    private static final Logger LOG = LoggerFactory.getLogger(Targets.class);

    /** Spark hands all tasks of an executor the same array, and lets go of it when no query needs it. */
    private static final Map<byte[], Targets> UNPACKED = new WeakHashMap<>();

    /** What each task gets in place of the targets. */
    sealed interface Handle extends Serializable {
        Targets targets();

        /** Holds bytes, as Kryo, which Sedona asks for, would leave out what the index rebuilds when Java reads it. */
        record Shared(Broadcast<byte[]> broadcast) implements Handle {
            @Override
            public Targets targets() {
                byte[] packed = broadcast.value();
                synchronized (UNPACKED) {
                    return UNPACKED.computeIfAbsent(packed, Targets::unpack);
                }
            }
        }

        /** Fails a task, even with {@code try_}. Spark would report a failed subquery only as "thrown in awaitResult". */
        record Refused(String reason) implements Handle {
            @Override
            public Targets targets() {
                throw new IllegalStateException(reason);
            }
        }
    }

    byte[] pack() {
        return SerializationUtils.serialize(this);
    }

    /** Returns the targets behind the handle that a {@link TargetIndex} gives. */
    static Targets of(byte[] handle) {
        return deserialize(handle, Handle.class).targets();
    }

    private static Targets unpack(byte[] packed) {
        Targets targets = deserialize(packed, Targets.class);
        LOG.info("Unpacked the index of {} targets", targets.rows.size());
        return targets;
    }

    /** Commons Lang would look for classes with Spark's loader, which does not see a jar given by --jars. */
    private static <T> T deserialize(byte[] bytes, Class<T> type) {
        try (ObjectInputStream input = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return type.cast(input.readObject());
        } catch (IOException | ClassNotFoundException fault) {
            throw new IllegalStateException("cannot read the broadcast targets", fault);
        }
    }
}
