package org.gtgeodesic.wps.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtgeodesic.internal.crs.DatumShift;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.request.Caller;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.wps.internal.input.Arguments;
import org.gtgeodesic.wps.internal.input.ColumnFields;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.input.Inputs;
import org.gtgeodesic.wps.internal.run.ExecutionMonitor;
import org.gtgeodesic.wps.internal.run.LayerSnapshot;
import org.gtgeodesic.wps.internal.run.RowOperation.Column;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The targets of a distance matrix, held in memory on the datum of the points that are measured from. */
final class Targets {
    private static final String PREFIX = "target_";

    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> attributes = new ArrayList<>();
    private final List<Target> usable = new ArrayList<>();
    private final List<BadTarget> bad = new ArrayList<>();

    /** A target's place, and its values for {@link #columns()}. */
    record Target(double lon, double lat, List<@Nullable Object> values) {}

    record BadTarget(List<@Nullable Object> values, String error) {}

    Targets(Arguments arguments, @Nullable CoordinateReferenceSystem wanted, ExecutionMonitor monitor) {
        InputLayer layer = LayerSnapshot.of(Inputs.TARGETS, arguments, monitor);
        describe(layer);
        ColumnFields fields = new ColumnFields(layer, arguments);
        Function<SimpleFeature, Coordinate> position =
                fields.position().andThen(datumShift(layer.crs(), wanted, arguments.caller())::apply);
        fields.warning().ifPresent(monitor::warn);
        LonLatFrame.of(layer.crs()).warning().ifPresent(monitor::warn);
        long limit = Limit.TARGETS.value();
        try (SimpleFeatureIterator rows = layer.features().features()) {
            for (long number = 1; rows.hasNext(); number++) {
                monitor.checkpoint();
                if (number > limit) {
                    throw new IllegalArgumentException(
                            "targets has more than " + limit + " rows; " + Limit.TARGETS.advice());
                }
                SimpleFeature row = rows.next();
                try {
                    Coordinate place = position.apply(row);
                    usable.add(new Target(place.x, place.y, values(layer, row)));
                } catch (IllegalArgumentException e) {
                    bad.add(new BadTarget(
                            values(layer, row), layer.place(number) + monitor.badRow(layer, row, number, e)));
                }
            }
        }
    }

    List<Column> columns() {
        return columns;
    }

    List<Target> usable() {
        return usable;
    }

    List<BadTarget> bad() {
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
