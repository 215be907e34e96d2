package org.gtgeodesic.jts.internal.buffer;

import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.jts.VertexLimitException;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;

/**
 * What the steps of one call share.
 *
 * @param deviation how far, in metres, the step in hand may draw a line from its true course
 * @param maxLength the longest segment, or infinity
 * @param checkpoint run often, so that the caller can cancel by throwing
 */
record BufferContext(
        SpheroidMetric metric,
        Surface surface,
        double deviation,
        double maxLength,
        int maxVertices,
        Runnable checkpoint) {

    /** A small limit on the result still leaves this much room for the work. */
    private static final int LEAST_ROOM = 100_000;

    /** Returns the context of a step that may use a share of the deviation. */
    BufferContext share(double share) {
        return new BufferContext(metric, surface, share * deviation, maxLength, maxVertices, checkpoint);
    }

    boolean boundsLength() {
        return maxLength < Double.POSITIVE_INFINITY;
    }

    BufferContext withAnyLength() {
        return new BufferContext(metric, surface, deviation, Double.POSITIVE_INFINITY, maxVertices, checkpoint);
    }

    /** Refuses a result of too many vertices. */
    void allow(long vertices) {
        if (vertices > maxVertices) {
            throw new VertexLimitException(maxVertices);
        }
    }

    /** Refuses a drawing of too many vertices. It may have twice those of the result, since a ring has two sides. */
    void allowWork(long vertices) {
        if (vertices > Math.max(LEAST_ROOM, 2L * maxVertices)) {
            throw new VertexLimitException(maxVertices);
        }
    }

    /** Refuses a source of too many vertices, before it is read. */
    void allowSource(long vertices) {
        int most = Math.max(LEAST_ROOM, maxVertices / 2);
        if (vertices > most) {
            throw new IllegalArgumentException("there are " + vertices + " vertices to buffer, but at most " + most
                    + " can be buffered at once; simplify the geometry, or buffer its parts one by one");
        }
    }

    /** Returns the most stretches that a skeleton may have, and crossings its fronts. Each takes the memory of four vertices. */
    int maxPieces() {
        return Math.max(LEAST_ROOM, maxVertices / 4);
    }

    /** Returns the length up to which every geodesic is the shortest between its ends. */
    double injectivityRadius() {
        return Math.PI * metric.spheroid().polarRadius();
    }
}
