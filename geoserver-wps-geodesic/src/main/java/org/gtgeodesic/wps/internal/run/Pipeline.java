package org.gtgeodesic.wps.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.gtgeodesic.internal.request.Caller;
import org.gtgeodesic.wps.internal.host.WritableResults;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.locationtech.jts.geom.Geometry;

/**
 * Runs an operation over a layer in constant memory.
 *
 * <p>An error thrown while GeoServer is writing leaves the client with a short collection that looks whole. So the
 * work is first weighed against the limits, then rehearsed in full, and only then offered as a collection, which
 * computes its features again as they are read. A small result is simply kept from the rehearsal.
 */
public final class Pipeline {
    /** Results are kept while their vertices and values number no more than this: some 10 MB. */
    private static final long KEPT_SIZE = 200_000;

    /** The share of the progress bar that weighing takes. */
    private static final double WEIGHING_PERCENT = 20;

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
        return new Results(layout(false), (warning, row) -> caller.warn(row, warning));
    }

    /** Returns results in which no error remains to be found. */
    public SimpleFeatureCollection checked() {
        return rehearse(layout(false), weigh());
    }

    private ResultLayout layout(boolean rowsWarn) {
        return new ResultLayout(layer, operation.output(), monitor, rowsWarn);
    }

    /** Returns about how many results there will be. */
    private double weigh() {
        monitor.begin("Checking the input");
        Budget budget = new Budget();
        int size = layer.features().size();
        budget.checkRows(size);
        try (SimpleFeatureIterator rows = layer.features().features()) {
            for (long row = 1; rows.hasNext(); row++) {
                monitor.checkpoint();
                SimpleFeature next = rows.next();
                try {
                    budget.charge(operation.prepare(next));
                } catch (IllegalArgumentException e) {
                    monitor.badRow(layer, row, e);
                }
                monitor.progress(WEIGHING_PERCENT * row / Math.max(row, size));
            }
        }
        return budget.rows();
    }

    /** Starts again with a {@code warning} attribute at the first row that needs one. */
    private SimpleFeatureCollection rehearse(ResultLayout layout, double expected) {
        boolean[] warned = {false};
        Results all = new Results(layout, (warning, row) -> warned[0] = true);
        monitor.begin("Computing");
        ReferencedEnvelope bounds =
                new ReferencedEnvelope(InputLayer.horizontal(layout.type().getCoordinateReferenceSystem()));
        List<SimpleFeature> kept = new ArrayList<>();
        Set<Class<?>> geometryTypes = new HashSet<>();
        long size = 0;
        int count = 0;
        try (SimpleFeatureIterator results = all.features()) {
            while (results.hasNext()) {
                SimpleFeature result = results.next();
                if (warned[0] && !layout.hasWarnings()) {
                    return rehearse(layout(true), expected);
                }
                count++;
                size += result.getAttributeCount();
                if (result.getDefaultGeometry() instanceof Geometry geometry) {
                    geometryTypes.add(geometry.getClass());
                    bounds.expandToInclude(geometry.getEnvelopeInternal());
                    size += geometry.getNumPoints();
                }
                if (size <= KEPT_SIZE) {
                    kept.add(result);
                }
                monitor.progress(WEIGHING_PERCENT + (100 - WEIGHING_PERCENT) * count / Math.max(count, expected));
            }
        }
        Supplier<SimpleFeatureIterator> features =
                size <= KEPT_SIZE ? new ListFeatureCollection(layout.type(), kept)::features : all::features;
        SimpleFeatureType type = geometryTypes.isEmpty() || operation.leavesGeometries()
                ? layout.type()
                : layout.typeWith(WritableResults.commonType(geometryTypes));
        return new WritableResults(type, features, count, bounds);
    }

    private final class Results extends BaseSimpleFeatureCollection {
        private final ResultLayout layout;
        private final ObjLongConsumer<String> warnings;

        Results(ResultLayout layout, ObjLongConsumer<String> warnings) {
            super(layout.type());
            this.layout = layout;
            this.warnings = warnings;
        }

        @Override
        public SimpleFeatureIterator features() {
            return new ResultIterator(layer, operation, layout, monitor, warnings);
        }
    }
}
