package org.gtgeodesic.wps.internal.spool;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Turns the values of attributes into bytes, and back into equal values of the same classes. The usual classes have a
 * short form, and others go by Java's serialization. What cannot, and what many rows share, stays in memory.
 */
final class ValueCodec {
    private static final byte NULL = -1;
    private static final byte GEOMETRY = -2;
    private static final byte SERIALIZED = -3;
    private static final byte SHARED = -4;

    /** A form's tag is its place here. */
    private static final List<Form<?>> FORMS = List.of(
            new Form<>(Double.class, (value, out) -> out.room().putDouble(value), ByteBuffer::getDouble),
            new Form<>(String.class, (value, out) -> out.putText(value), GrowingBuffer::text),
            new Form<>(Integer.class, (value, out) -> out.room().putInt(value), ByteBuffer::getInt),
            new Form<>(Long.class, (value, out) -> out.room().putLong(value), ByteBuffer::getLong),
            new Form<>(Float.class, (value, out) -> out.room().putFloat(value), ByteBuffer::getFloat),
            new Form<>(Short.class, (value, out) -> out.room().putShort(value), ByteBuffer::getShort),
            new Form<>(Boolean.class, (value, out) -> out.room().put((byte) (value ? 1 : 0)), in -> in.get() == 1),
            new Form<>(byte[].class, (value, out) -> out.putBytes(value), GrowingBuffer::bytes),
            new Form<>(
                    BigDecimal.class,
                    (value, out) -> out.putText(value.toString()),
                    in -> new BigDecimal(GrowingBuffer.text(in))),
            new Form<>(
                    UUID.class,
                    (value, out) ->
                            out.room().putLong(value.getMostSignificantBits()).putLong(value.getLeastSignificantBits()),
                    in -> new UUID(in.getLong(), in.getLong())),
            new Form<>(
                    java.sql.Date.class,
                    (value, out) -> out.room().putLong(value.getTime()),
                    in -> new java.sql.Date(in.getLong())),
            new Form<>(
                    Timestamp.class,
                    (value, out) -> out.room().putLong(value.getTime()).putInt(value.getNanos()),
                    in -> {
                        Timestamp time = new Timestamp(in.getLong());
                        time.setNanos(in.getInt());
                        return time;
                    }));

    private final List<Object> shared = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();
    private final List<GeometryFactory> factories = new ArrayList<>();

    private record Form<T>(Class<T> type, BiConsumer<T, GrowingBuffer> writer, Function<ByteBuffer, T> reader) {
        void write(Object value, GrowingBuffer out) {
            writer.accept(type.cast(value), out);
        }
    }

    void write(@Nullable Object value, GrowingBuffer out) {
        if (value == null) {
            out.room().put(NULL);
            return;
        }
        for (byte tag = 0; tag < FORMS.size(); tag++) {
            if (FORMS.get(tag).type() == value.getClass()) {
                out.room().put(tag);
                FORMS.get(tag).write(value, out);
                return;
            }
        }
        if (value instanceof Geometry geometry && Wkb.preserves(geometry)) {
            out.room().put(GEOMETRY).putInt(placeOf(geometry.getFactory())).putInt(geometry.getSRID());
            out.putBytes(Wkb.write(geometry));
            writeUserData(geometry.getUserData(), out);
        } else if (value instanceof CoordinateReferenceSystem) {
            share(value, out);
        } else {
            serialize(value, out);
        }
    }

    /** A reader may leave a map of its own on every geometry. Only its presence is ever asked about. */
    private void writeUserData(@Nullable Object userData, GrowingBuffer out) {
        if (userData instanceof Map) {
            share(Map.of(), out);
        } else {
            write(userData, out);
        }
    }

    @Nullable
    Object read(ByteBuffer in) {
        byte tag = in.get();
        return switch (tag) {
            case NULL -> null;
            case GEOMETRY -> geometry(in);
            case SERIALIZED -> deserialize(GrowingBuffer.bytes(in));
            case SHARED -> shared.get(in.getInt());
            default -> FORMS.get(tag).reader().apply(in);
        };
    }

    private Geometry geometry(ByteBuffer in) {
        GeometryFactory factory = factories.get(in.getInt());
        int srid = in.getInt();
        Geometry geometry = Wkb.read(GrowingBuffer.bytes(in), factory);
        geometry.setSRID(srid);
        geometry.setUserData(read(in));
        return geometry;
    }

    /** Some readers make a factory for each geometry, and only its precision and SRID matter. */
    private int placeOf(GeometryFactory factory) {
        for (int i = 0; i < factories.size(); i++) {
            if (factories.get(i).getSRID() == factory.getSRID()
                    && factories.get(i).getPrecisionModel().equals(factory.getPrecisionModel())) {
                return i;
            }
        }
        factories.add(new GeometryFactory(factory.getPrecisionModel(), factory.getSRID()));
        return factories.size() - 1;
    }

    private void share(Object value, GrowingBuffer out) {
        out.room().put(SHARED).putInt(places.computeIfAbsent(value, first -> {
            shared.add(first);
            return shared.size() - 1;
        }));
    }

    private void serialize(Object value, GrowingBuffer out) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream objects = new ObjectOutputStream(bytes)) {
            objects.writeObject(value);
        } catch (IOException notSerializable) {
            share(value, out);
            return;
        }
        out.room().put(SERIALIZED);
        out.putBytes(bytes.toByteArray());
    }

    /** The bytes are those that {@link #serialize} wrote, never a client's. */
    private static Object deserialize(byte[] bytes) {
        try (ObjectInputStream objects = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return objects.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("a value cannot be read back from the temporary file", e);
        }
    }
}
