package org.gtgeodesic.wps.internal.run;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.NameImpl;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.gtgeodesic.internal.request.Caller;
import org.gtgeodesic.wps.internal.host.GeoServer;
import org.gtgeodesic.wps.internal.host.PackedLayers;
import org.gtgeodesic.wps.internal.host.WritableResults;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.run.RowOperation.Task;
import org.gtgeodesic.wps.internal.spool.Spool;
import org.jspecify.annotations.Nullable;

/**
 * Runs an operation over a layer in constant memory.
 *
 * <p>An error thrown while GeoServer is writing leaves the client with a short collection that looks whole. So the
 * work is first weighed against the limits, then done in full into a spool, and only then offered as a collection.
 */
public final class Pipeline {
    /** Where the progress bar stands when the layer has been read. */
    static final double READ_PERCENT = 20;

    private static final double WEIGHED_PERCENT = 30;

    private final InputLayer layer;
    private final RowOperation operation;
    private final ExecutionMonitor monitor;

    public Pipeline(InputLayer layer, RowOperation operation, ExecutionMonitor monitor) {
        this.layer = layer;
        this.operation = operation;
        this.monitor = monitor;
    }

    /** Returns results that are checked only as they are read. */
    public SimpleFeatureCollection unchecked(Caller caller) {
        return new Results(layout(false), (warning, row) -> caller.warn(row, warning), () -> task -> {});
    }

    /** Returns results that are checked, and held to the limits, as a renderer reads them. */
    public SimpleFeatureCollection forMap() {
        // GetFeatureInfo writes GML only of a type that it finds in the catalogue.
        Name published = layer.schema().getName();
        return new Results(
                new ResultLayout(layer, operation.output(), monitor, false, published),
                (warning, row) -> {},
                () -> new RequestBudget()::charge);
    }

    /** Returns results in which no error remains to be found. */
    public SimpleFeatureCollection checked() {
        double expected = weigh();
        ResultLayout widest = layout(true);
        Spool spool = monitor.spools().newSpool(widest.type().getAttributeCount());
        ResultSummary summary = new ResultSummary();
        RequestBudget budget = new RequestBudget();
        monitor.begin("Computing");
        try (SimpleFeatureIterator results = new Results(widest, (warning, row) -> {}, () -> task -> {}).features()) {
            while (results.hasNext()) {
                SimpleFeature result = results.next();
                // Rows that search for their results could not say beforehand how many they have.
                budget.checkRows(spool.size() + 1.0);
                spool.add(result.getID(), result.getAttributes());
                summary.add(result, result.getAttribute(widest.warningIndex()) != null);
                monitor.progress(
                        WEIGHED_PERCENT + (100 - WEIGHED_PERCENT) * spool.size() / Math.max(spool.size(), expected));
            }
        }
        spool.flush();
        monitor.spools().closeAllBut(spool);
        GeoServer.afterJob(monitor.spools()::close);
        return offer(spool, summary, widest.warningIndex());
    }

    /** The spool has a place for a warning in every row, which the results have only if some row filled it. */
    private SimpleFeatureCollection offer(Spool spool, ResultSummary summary, int warningIndex) {
        ResultLayout layout = layout(summary.hasWarnings());
        SimpleFeatureType type = summary.geometryTypes().isEmpty() || operation.leavesGeometries()
                ? layout.type()
                : layout.typeWith(WritableResults.commonType(summary.geometryTypes()));
        WritableResults writable = new WritableResults(type, summary.hasZ(), PackedLayers.wasPacked(layer.schema()));
        ReferencedEnvelope bounds =
                new ReferencedEnvelope(summary.bounds(), InputLayer.horizontal(type.getCoordinateReferenceSystem()));
        return writable.of(
                spool,
                values -> layout.hasWarnings() ? values : without(values, warningIndex),
                bounds,
                monitor::checkpoint);
    }

    private static @Nullable Object[] without(@Nullable Object[] values, int index) {
        @Nullable Object[] fewer = Arrays.copyOf(values, values.length - 1);
        System.arraycopy(values, index + 1, fewer, index, fewer.length - index);
        return fewer;
    }

    private ResultLayout layout(boolean rowsWarn) {
        return new ResultLayout(
                layer,
                operation.output(),
                monitor,
                rowsWarn,
                new NameImpl(WritableResults.NAMESPACE, layer.typeName()));
    }

    /** Returns about how many results there will be. */
    private double weigh() {
        monitor.begin("Checking the input");
        RequestBudget budget = new RequestBudget();
        int size = layer.features().size();
        try (SimpleFeatureIterator rows = layer.features().features()) {
            for (long row = 1; rows.hasNext(); row++) {
                monitor.checkpoint();
                SimpleFeature next = rows.next();
                try {
                    budget.charge(operation.prepare(next));
                } catch (IllegalArgumentException e) {
                    monitor.badRow(layer, next, row, e);
                }
                monitor.progress(READ_PERCENT + (WEIGHED_PERCENT - READ_PERCENT) * row / size);
            }
        }
        return budget.rows();
    }

    private final class Results extends BaseSimpleFeatureCollection {
        private final ResultLayout layout;
        private final ObjLongConsumer<String> warnings;
        private final Supplier<Consumer<Task>> budgets;

        Results(ResultLayout layout, ObjLongConsumer<String> warnings, Supplier<Consumer<Task>> budgets) {
            super(layout.type());
            this.layout = layout;
            this.warnings = warnings;
            this.budgets = budgets;
        }

        @Override
        public SimpleFeatureIterator features() {
            return new ResultIterator(layer, operation, layout, monitor, warnings, budgets.get());
        }
    }
}
