package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.internal.crs.DatumShift;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.request.Caller;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.jts.internal.distance.Chainage;
import org.gtgeodesic.jts.internal.distance.OutlineIndex;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.ColumnFields;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.Input;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.run.ExecutionMonitor;
import org.gtgeodesic.wps.internal.run.LayerSnapshot;
import org.gtgeodesic.wps.internal.run.RowOperation.Column;
import org.gtgeodesic.wps.internal.run.RowOperation.Result;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The second layer of a process, held in memory as outlines on the datum of the first. */
final class Targets {
    private static final String PREFIX = "target_";

    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> attributes = new ArrayList<>();
    private final List<Outline> outlines = new ArrayList<>();
    private final List<List<@Nullable Object>> values = new ArrayList<>();
    private final List<Result> bad = new ArrayList<>();
    private final IdentityHashMap<Outline, Chainage> chainages = new IdentityHashMap<>();
    private final Surface surface;

    /** Makes the reader of a layer's rows. */
    interface Reading {
        RowOutlines of(Arguments arguments, InputLayer layer, Fields fields, Spheroid spheroid);
    }

    Targets(
            Input input,
            Reading reading,
            Arguments arguments,
            InputLayer features,
            Spheroid spheroid,
            ExecutionMonitor monitor) {
        InputLayer layer = LayerSnapshot.of(input, arguments, monitor);
        describe(layer);
        ColumnFields fields = new ColumnFields(layer, arguments);
        RowOutlines rows = reading.of(arguments, layer, fields, spheroid);
        surface = rows.surface();
        DatumShift shift = datumShift(layer.crs(), features.crs(), arguments.caller());
        rows.warning().ifPresent(monitor::warn);
        fields.warning().ifPresent(monitor::warn);
        LonLatFrame.of(layer.crs()).warning().ifPresent(monitor::warn);
        read(layer, rows, shift, monitor);
    }

    /** A guess about a target can change which is nearest to any row, so it is a warning for them all. */
    private void read(InputLayer layer, RowOutlines rows, DatumShift shift, ExecutionMonitor monitor) {
        Map<Geometry, Outline> known = new HashMap<>();
        Set<String> told =
                new HashSet<>(LonLatFrame.of(layer.crs()).warning().stream().toList());
        long rowLimit = Limit.TARGETS.value();
        long vertexLimit = Limit.TARGET_VERTICES.value();
        long vertices = 0;
        try (SimpleFeatureIterator iterator = layer.features().features()) {
            for (long number = 1; iterator.hasNext(); number++) {
                monitor.checkpoint();
                check(number, rowLimit, "rows", Limit.TARGETS);
                SimpleFeature row = iterator.next();
                String place = layer.place(number);
                try {
                    Geometry geometry = rows.geometry(row);
                    outlines.add(known.computeIfAbsent(geometry, unseen -> {
                        RowOutlines.Read read = rows.read(unseen, monitor::checkpoint);
                        read.guesses().stream()
                                .filter(told::add)
                                .forEach(guess -> monitor.warn("first in " + place + guess));
                        return read.outline().shifted(shift, surface);
                    }));
                    values.add(values(layer, row));
                    vertices += outlines.get(outlines.size() - 1).arcs().size() - 1;
                    check(vertices, vertexLimit, "vertices", Limit.TARGET_VERTICES);
                } catch (IllegalArgumentException e) {
                    String error = place + monitor.badRow(layer, row, number, e);
                    bad.add(new Result(null, values(layer, row), "bad_target." + (bad.size() + 1), error));
                }
            }
        }
    }

    private static void check(long count, long allowed, String what, Limit limit) {
        if (count > allowed) {
            throw ExecutionMonitor.refusal("targets has more than " + allowed + " " + what + "; " + limit.advice());
        }
    }

    /** Returns the columns of a result: those of its target, then some more. */
    List<Column> columnsAnd(List<Column> more) {
        return Stream.concat(columns.stream(), more.stream()).toList();
    }

    /** Returns the start of a result's values, to be added to. */
    List<@Nullable Object> valuesOf(int target) {
        return new ArrayList<>(values.get(target));
    }

    /** Returns the outlines of the usable targets. Equal geometries share one. */
    List<Outline> outlines() {
        return outlines;
    }

    void requireAny() {
        if (outlines.isEmpty()) {
            throw new IllegalArgumentException("there is no usable target to measure to");
        }
    }

    OutlineIndex index(Runnable checkpoint) {
        return new OutlineIndex(outlines, surface, checkpoint);
    }

    Chainage chainage(int target, Runnable checkpoint) {
        return chainages.computeIfAbsent(outlines.get(target), outline -> new Chainage(outline, surface, checkpoint));
    }

    /** Returns a result for each bad target that was kept. */
    List<Result> bad() {
        return bad;
    }

    private void describe(InputLayer layer) {
        columns.add(new Column(PREFIX + "fid", String.class));
        layer.plainColumns().forEach(attributes::add);
        for (int index : attributes) {
            AttributeDescriptor descriptor = layer.schema().getDescriptor(index);
            columns.add(new Column(
                    PREFIX + descriptor.getLocalName(), descriptor.getType().getBinding()));
        }
    }

    private List<@Nullable Object> values(InputLayer layer, SimpleFeature row) {
        List<@Nullable Object> values = new ArrayList<>(columns.size());
        values.add(layer.id(row));
        attributes.forEach(index -> values.add(row.getAttribute(index)));
        return values;
    }

    /**
     * Features with no CRS are on WGS 84. Targets with none are on the datum that the caller assumes for them; if it
     * assumes none, or no transformation links that to the features, as on Mars, they are on the datum of the features.
     */
    private static DatumShift datumShift(
            @Nullable CoordinateReferenceSystem from, @Nullable CoordinateReferenceSystem to, Caller caller) {
        CoordinateReferenceSystem wanted = to == null ? DefaultGeographicCRS.WGS84 : to;
        if (from == null) {
            return caller.assumedCrs()
                    .flatMap(assumed -> DatumShift.between(assumed, wanted))
                    .orElse(DatumShift.NONE);
        }
        return DatumShift.between(from, wanted)
                .orElseThrow(() -> new IllegalArgumentException("no transformation is known from " + from.getName()
                        + " of targets to " + wanted.getName() + " of features; send both in one CRS"));
    }
}
