package org.gtgeodesic.wps.internal.run;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.run.RowOperation.Result;
import org.gtgeodesic.wps.internal.run.RowOperation.Task;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Computes results one row at a time. */
final class ResultIterator implements SimpleFeatureIterator {
    private final InputLayer layer;
    private final RowOperation operation;
    private final ResultLayout layout;
    private final ExecutionMonitor monitor;
    private final ObjLongConsumer<String> warnings;
    private final Consumer<Task> budget;
    private final Runnable checkpoint;
    private final LonLatFrame frame;
    private final SimpleFeatureIterator rows;
    private Iterator<Result> results = Collections.emptyIterator();
    private @Nullable SimpleFeature row;
    private long rowNumber;
    private boolean pastLastRow;

    ResultIterator(
            InputLayer layer,
            RowOperation operation,
            ResultLayout layout,
            ExecutionMonitor monitor,
            ObjLongConsumer<String> warnings,
            Consumer<Task> budget) {
        this.budget = budget;
        this.warnings = warnings;
        this.layer = layer;
        this.operation = operation;
        this.layout = layout;
        this.monitor = monitor;
        checkpoint = monitor::checkpoint;
        frame = LonLatFrame.of(layer.crs());
        rows = layer.features().features();
    }

    @Override
    public boolean hasNext() {
        monitor.checkpoint();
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
        Result result = results.next();
        if (!frame.isGeographic() && result.error() == null) {
            result = withWarningOfPlace(result);
        }
        for (String warning : result.warnings()) {
            warnings.accept(warning, rowNumber);
        }
        return layout.join(row, result);
    }

    @Override
    public void close() {
        rows.close();
    }

    /** A projection can be wrong only far from its centre, and either the row or its result may lie there. */
    private Result withWarningOfPlace(Result result) {
        Object input = row == null || layer.geometryIndex() < 0 ? null : row.getAttribute(layer.geometryIndex());
        Optional<String> warning = (input instanceof Geometry geometry
                        ? frame.warningAt(geometry)
                        : Optional.<String>empty())
                .or(() -> Optional.ofNullable(result.geometry()).flatMap(frame::warningAt));
        return warning.isEmpty()
                ? result
                : result.withWarnings(Stream.concat(warning.stream(), result.warnings().stream())
                        .distinct()
                        .toList());
    }

    private List<Result> compute(SimpleFeature next) {
        rowNumber++;
        try {
            Task task = operation.prepare(next);
            budget.accept(task);
            return task.work().apply(checkpoint);
        } catch (IllegalArgumentException e) {
            Geometry geometry =
                    operation.leavesGeometries() ? (Geometry) next.getAttribute(layer.geometryIndex()) : null;
            return List.of(new Result(geometry, List.of(), null, monitor.badRow(layer, next, rowNumber, e)));
        }
    }
}
