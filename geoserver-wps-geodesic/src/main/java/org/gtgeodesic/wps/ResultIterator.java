package org.gtgeodesic.wps;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.gtgeodesic.wps.Operation.Result;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Computes results one row at a time. */
final class ResultIterator implements SimpleFeatureIterator {
    private final Layer layer;
    private final Operation operation;
    private final ResultLayout layout;
    private final Job job;
    private final Runnable checkpoint;
    private final SimpleFeatureIterator rows;
    private Iterator<Result> results = Collections.emptyIterator();
    private @Nullable SimpleFeature row;
    private long rowNumber;
    private boolean pastLastRow;

    ResultIterator(Layer layer, Operation operation, ResultLayout layout, Job job) {
        this.layer = layer;
        this.operation = operation;
        this.layout = layout;
        this.job = job;
        checkpoint = job::checkpoint;
        rows = layer.features().features();
    }

    @Override
    public boolean hasNext() {
        job.checkpoint();
        while (!results.hasNext() && !pastLastRow) {
            pastLastRow = !rows.hasNext();
            row = pastLastRow ? null : rows.next();
            results = (row == null ? operation.leftovers() : compute(row)).iterator();
        }
        return results.hasNext();
    }

    @Override
    public SimpleFeature next() {
        if (!results.hasNext() && !hasNext()) {
            throw new NoSuchElementException();
        }
        return layout.join(row, results.next());
    }

    @Override
    public void close() {
        rows.close();
    }

    private List<Result> compute(SimpleFeature next) {
        rowNumber++;
        try {
            return operation.prepare(next).work().apply(checkpoint);
        } catch (IllegalArgumentException e) {
            Geometry geometry =
                    operation.leavesGeometries() ? (Geometry) next.getAttribute(layer.geometryIndex()) : null;
            return List.of(new Result(geometry, List.of(), null, job.badRow(layer, rowNumber, e)));
        }
    }
}
