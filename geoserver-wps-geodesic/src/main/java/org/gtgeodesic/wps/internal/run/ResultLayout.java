package org.gtgeodesic.wps.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryType;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.AttributeTypeBuilder;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.run.RowOperation.Column;
import org.gtgeodesic.wps.internal.run.RowOperation.Output;
import org.gtgeodesic.wps.internal.run.RowOperation.Result;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Joins a row to its results: the row's attributes, the results, {@code error} and {@code warning} if there can be any,
 * then the geometries. Those come last because GeoServer's CSV writer gives a null geometry a field with no heading.
 *
 * <p>Results keep their names, since programs look for them, and an attribute in their way becomes {@code
 * input_NAME}. The column that a result merely repeats is dropped, unless bad rows are kept, whose results are null.
 * Names are compared without case, as shapefiles and databases compare them.
 */
final class ResultLayout {

    private final InputLayer layer;
    private final Name typeName;
    private final Output output;
    private final List<Column> added;
    private final Set<String> addedNames = new HashSet<>();
    private final int[] kept;
    private final int[] otherGeometries;
    private final int geometryIndex;
    private final int errorIndex;
    private final List<String> layerWarnings;
    private final boolean hasWarnings;
    private final SimpleFeatureType type;

    ResultLayout(InputLayer layer, Output output, ExecutionMonitor monitor, boolean rowsWarn, Name typeName) {
        this.typeName = typeName;
        this.layer = layer;
        this.output = output;
        layerWarnings = monitor.warnings();
        hasWarnings = rowsWarn || !layerWarnings.isEmpty();
        added = new ArrayList<>(output.columns());
        if (monitor.keepsBadRows()) {
            added.add(new Column("error", String.class));
        }
        if (hasWarnings) {
            added.add(new Column("warning", String.class));
        }
        Fields echoes = output.echoes();
        Set<Integer> repeated = echoes == null || monitor.keepsBadRows() ? Set.of() : echoes.columnsNamedAsResults();
        added.forEach(column -> addedNames.add(key(column.name())));
        kept = layer.plainColumns()
                .filter(i -> !(repeated.contains(i) && addedNames.contains(key(name(i)))))
                .toArray();
        otherGeometries = IntStream.range(0, layer.schema().getAttributeCount())
                .filter(i -> i != layer.geometryIndex() && layer.schema().getType(i) instanceof GeometryType)
                .toArray();
        errorIndex = monitor.keepsBadRows() ? kept.length + output.columns().size() : -1;
        geometryIndex = kept.length + added.size();
        type = typeWith(output.geometryType());
    }

    boolean hasWarnings() {
        return hasWarnings;
    }

    /** Returns the position of {@code warning}, if there is that attribute. */
    int warningIndex() {
        return geometryIndex - 1;
    }

    SimpleFeatureType type() {
        return type;
    }

    /** Makes a feature; the row is null for a result that belongs to none. */
    SimpleFeature join(@Nullable SimpleFeature row, Result result) {
        Object[] values = new Object[type.getAttributeCount()];
        for (int i = 0; row != null && i < kept.length; i++) {
            values[i] = row.getAttribute(kept[i]);
        }
        for (int i = 0; i < result.values().size(); i++) {
            values[kept.length + i] = result.values().get(i);
        }
        if (errorIndex >= 0) {
            values[errorIndex] = result.error();
        }
        if (hasWarnings) {
            values[warningIndex()] = Stream.concat(layerWarnings.stream(), result.warnings().stream())
                    .distinct()
                    .reduce((one, next) -> one + ". " + next)
                    .orElse(null);
        }
        values[geometryIndex] = result.geometry();
        for (int i = 0; row != null && i < otherGeometries.length; i++) {
            values[geometryIndex + 1 + i] = row.getAttribute(otherGeometries[i]);
        }
        String id = row == null ? layer.typeName() : layer.id(row);
        return new SimpleFeatureImpl(
                values, type, new FeatureIdImpl(result.part() == null ? id : id + "." + result.part()), false);
    }

    SimpleFeatureType typeWith(Class<? extends Geometry> geometryType) {
        Set<String> taken = new HashSet<>(addedNames);
        IntStream.concat(IntStream.of(kept), IntStream.of(otherGeometries)).forEach(i -> taken.add(key(name(i))));
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName(typeName);
        builder.setCRS(output.crs());
        String geometry = unique(layer.geometryName(), "the_", taken);
        IntStream.of(kept).forEach(i -> builder.add(carried(i, taken)));
        Set<String> seen = new HashSet<>();
        for (Column column : added) {
            String name = seen.add(key(column.name())) ? column.name() : unique(column.name(), "input_", taken);
            builder.add(name, column.binding());
        }
        builder.add(geometry, geometryType, output.crs());
        builder.setDefaultGeometry(geometry);
        IntStream.of(otherGeometries).forEach(i -> builder.add(carried(i, taken)));
        return builder.buildFeatureType();
    }

    private AttributeDescriptor carried(int index, Set<String> taken) {
        String name = name(index);
        return renamed(
                layer.schema().getDescriptor(index),
                addedNames.contains(key(name)) ? unique(name.strip(), "input_", taken) : name);
    }

    private static AttributeDescriptor renamed(AttributeDescriptor descriptor, String name) {
        AttributeTypeBuilder builder = new AttributeTypeBuilder();
        builder.init(descriptor);
        builder.setNillable(true);
        return descriptor.getType() instanceof GeometryType geometry
                ? builder.buildDescriptor(name, geometry)
                : builder.buildDescriptor(name, descriptor.getType());
    }

    private static String unique(String wanted, String prefix, Set<String> taken) {
        String name = wanted;
        while (!taken.add(key(name))) {
            name = prefix + name;
        }
        return name;
    }

    private String name(int index) {
        return layer.schema().getDescriptor(index).getLocalName();
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
