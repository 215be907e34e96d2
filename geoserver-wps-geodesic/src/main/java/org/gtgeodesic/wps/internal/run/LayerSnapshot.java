package org.gtgeodesic.wps.internal.run;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.gtgeodesic.wps.internal.host.GeoServer;
import org.gtgeodesic.wps.internal.host.PackedLayers;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.Input;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.spool.RowFeatures;
import org.gtgeodesic.wps.internal.spool.Spool;
import org.jspecify.annotations.Nullable;

/**
 * Copies a layer in one pass. Each pass over a published layer is a new query, which may find other rows, so a job
 * works on the copy alone.
 */
public final class LayerSnapshot {
    /** The number of rows is not asked for, as that is a query too. Progress is half way after so many. */
    private static final double TYPICAL_ROWS = 200_000;

    private LayerSnapshot() {}

    /** Returns a layer of the request: a copy, unless the caller takes results as they come. */
    public static InputLayer of(Input input, Arguments arguments, ExecutionMonitor monitor) {
        SimpleFeatureCollection sent = InputLayer.sent(input, arguments);
        if (arguments.caller().holdsBackOutput()) {
            return InputLayer.of(input, sent, arguments);
        }
        SimpleFeatureType type = sent.getSchema();
        PackedLayers packed = PackedLayers.isPacked(type) ? new PackedLayers(type) : null;
        Spool copy = monitor.spools().newSpool(type.getAttributeCount());
        RequestBudget budget = new RequestBudget();
        monitor.begin("Reading " + input.name());
        try (SimpleFeatureIterator rows = sent.features()) {
            while (rows.hasNext()) {
                monitor.checkpoint();
                budget.checkRows(copy.size() + 1.0);
                SimpleFeature row = rows.next();
                copy.add(row.getID(), packed == null ? row.getAttributes() : unpacked(row, copy.size() + 1, packed));
                monitor.progress(Pipeline.READ_PERCENT * copy.size() / (copy.size() + TYPICAL_ROWS));
            }
        }
        copy.flush();
        GeoServer.capWarning(input.name(), type, copy.size()).ifPresent(monitor::warn);
        SimpleFeatureType copyType = packed == null ? type : packed.unpackedType(type);
        return InputLayer.of(input, new RowFeatures(copyType, copy, values -> values, monitor::checkpoint), arguments);
    }

    private static List<@Nullable Object> unpacked(SimpleFeature row, int number, PackedLayers packed) {
        try {
            return packed.unpack(row.getAttributes());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("row " + number + ": " + e.getMessage(), e);
        }
    }
}
