package org.gtgeodesic.cli.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Runs an iterator on a thread of its own, so that reading, computing and writing overlap. Features, and a failure
 * after them, arrive in order. Batches are bounded by their size in memory, so huge geometries travel one at a time.
 */
public final class ReadAhead implements SimpleFeatureIterator {
    private static final int BATCH_BYTES = 1 << 18;
    private static final int BATCHES_AHEAD = 2;
    private static final int VALUE_BYTES = 40;

    /** Some features, the share of the source that was done after them, and whether and why they are the last. */
    private record Batch(
            List<SimpleFeature> features,
            double done,
            boolean last,
            @Nullable Throwable failure) {}

    private final BlockingQueue<Batch> queue = new ArrayBlockingQueue<>(BATCHES_AHEAD);
    private final Thread producer;
    private final DoubleConsumer progress;
    private Batch batch = new Batch(List.of(), 0, false, null);
    private double doneBefore;
    private int index;

    /** Starts to read the source, and closes it at the end. */
    public ReadAhead(SimpleFeatureIterator source) {
        this(source, () -> 0, done -> {});
    }

    /** Also passes on the source's progress, as it stood at the feature that the consumer has reached. */
    ReadAhead(SimpleFeatureIterator source, DoubleSupplier done, DoubleConsumer progress) {
        this.progress = progress;
        producer = new Thread(() -> produce(source, done), "geodesic-read-ahead");
        producer.setDaemon(true);
        producer.start();
    }

    private void produce(SimpleFeatureIterator source, DoubleSupplier done) {
        List<SimpleFeature> features = new ArrayList<>();
        Throwable failure = null;
        try (source) {
            long bytes = 0;
            while (source.hasNext()) {
                SimpleFeature feature = source.next();
                features.add(feature);
                bytes += bytes(feature);
                if (bytes >= BATCH_BYTES) {
                    queue.put(new Batch(features, done.getAsDouble(), false, null));
                    features = new ArrayList<>(features.size());
                    bytes = 0;
                }
            }
        } catch (InterruptedException closed) {
            return;
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        try {
            queue.put(new Batch(features, 1, true, failure));
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private static long bytes(SimpleFeature feature) {
        long bytes = VALUE_BYTES;
        for (int i = feature.getAttributeCount() - 1; i >= 0; i--) {
            bytes += bytesOfValue(feature.getAttribute(i));
        }
        return bytes;
    }

    private static long bytesOfValue(@Nullable Object value) {
        if (value instanceof String text) {
            return VALUE_BYTES + (long) text.length();
        }
        if (value == null || value instanceof Number) {
            return VALUE_BYTES;
        }
        if (value instanceof Geometry geometry) {
            return VALUE_BYTES * (4L + geometry.getNumPoints());
        }
        if (value instanceof Collection<?> items) {
            return VALUE_BYTES
                    + items.stream().mapToLong(ReadAhead::bytesOfValue).sum();
        }
        return value instanceof Map<?, ?> members ? 2 * bytesOfValue(members.values()) : VALUE_BYTES;
    }

    @Override
    public boolean hasNext() {
        while (index == batch.features().size()) {
            if (batch.failure() instanceof RuntimeException e) {
                throw e;
            }
            if (batch.failure() instanceof Error e) {
                throw e;
            }
            if (batch.last()) {
                return false;
            }
            take();
        }
        return true;
    }

    private void take() {
        try {
            doneBefore = batch.done();
            batch = queue.take();
            index = 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    @Override
    public SimpleFeature next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        progress.accept(doneBefore
                + (batch.done() - doneBefore) * index / batch.features().size());
        return batch.features().get(index++);
    }

    @Override
    public void close() {
        producer.interrupt();
    }
}
