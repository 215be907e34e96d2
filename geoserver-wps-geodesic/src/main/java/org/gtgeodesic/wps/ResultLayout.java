package org.gtgeodesic.wps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.AttributeTypeBuilder;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.gtgeodesic.wps.Operation.Column;
import org.gtgeodesic.wps.Operation.Output;
import org.gtgeodesic.wps.Operation.Result;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Joins a row to its results: the geometry, the row's attributes, the results, then {@code error} and {@code warning}
 * if there can be any.
 *
 * <p>Results keep their names, since programs look for them, and an attribute in their way becomes {@code
 * input_NAME}. The column that a result merely repeats is dropped, unless bad rows are kept, whose results are null.
 * Names are compared without case, as shapefiles and databases compare them.
 */
final class ResultLayout {
    private static final String NAMESPACE = "urn:gtgeodesic";

    private final Layer layer;
    private final int[] kept;
    private final int errorIndex;
    private final @Nullable String warning;
    private final SimpleFeatureType type;

    ResultLayout(Layer layer, Output output, Job job) {
        this.layer = layer;
        warning = job.warnings().isEmpty() ? null : String.join(". ", job.warnings());
        List<Column> added = new ArrayList<>(output.columns());
        if (job.keepsBadRows()) {
            added.add(new Column("error", String.class));
        }
        if (warning != null) {
            added.add(new Column("warning", String.class));
        }
        Fields echoes = output.echoes();
        Set<Integer> repeated = echoes == null || job.keepsBadRows() ? Set.of() : echoes.columnsNamedAsResults();
        Set<String> addedNames = new HashSet<>();
        added.forEach(column -> addedNames.add(key(column.name())));
        kept = IntStream.range(0, layer.schema().getAttributeCount())
                .filter(i -> i != layer.geometryIndex())
                .filter(i -> !(repeated.contains(i) && addedNames.contains(key(name(i)))))
                .toArray();
        errorIndex = job.keepsBadRows() ? 1 + kept.length + output.columns().size() : -1;
        type = buildType(output, added, addedNames);
    }

    SimpleFeatureType type() {
        return type;
    }

    /** Makes a feature; the row is null for a result that belongs to none. */
    SimpleFeature join(@Nullable SimpleFeature row, Result result) {
        Object[] values = new Object[type.getAttributeCount()];
        values[0] = withoutStaleCrs(result.geometry());
        for (int i = 0; row != null && i < kept.length; i++) {
            values[1 + i] = row.getAttribute(kept[i]);
        }
        for (int i = 0; i < result.values().size(); i++) {
            values[1 + kept.length + i] = result.values().get(i);
        }
        if (errorIndex >= 0) {
            values[errorIndex] = result.error();
        }
        if (warning != null) {
            values[values.length - 1] = warning;
        }
        String id = row == null ? layer.schema().getTypeName() : layer.id(row);
        return new SimpleFeatureImpl(
                values, type, new FeatureIdImpl(result.part() == null ? id : id + "." + result.part()), false);
    }

    /** GeoServer swaps the axes of GML but leaves the old CRS on each geometry, and its writers believe that one. */
    private @Nullable Geometry withoutStaleCrs(@Nullable Geometry geometry) {
        if (geometry == null || !(geometry.getUserData() instanceof CoordinateReferenceSystem)) {
            return geometry;
        }
        Geometry copy = geometry.copy();
        copy.setUserData(type.getCoordinateReferenceSystem());
        return copy;
    }

    private SimpleFeatureType buildType(Output output, List<Column> added, Set<String> addedNames) {
        Set<String> taken = new HashSet<>(addedNames);
        for (int index : kept) {
            taken.add(key(name(index)));
        }
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName(layer.schema().getTypeName());
        builder.setNamespaceURI(NAMESPACE);
        String geometry = unique(layer.geometryIndex() < 0 ? "geom" : name(layer.geometryIndex()), "the_", taken);
        builder.setCRS(output.crs());
        builder.add(geometry, output.geometryType(), output.crs());
        builder.setDefaultGeometry(geometry);
        for (int index : kept) {
            String name =
                    addedNames.contains(key(name(index))) ? unique(name(index).strip(), "input_", taken) : name(index);
            builder.add(renamed(layer.schema().getDescriptor(index), name));
        }
        Set<String> seen = new HashSet<>();
        for (Column column : added) {
            String name = seen.add(key(column.name())) ? column.name() : unique(column.name(), "input_", taken);
            builder.add(name, column.binding());
        }
        return builder.buildFeatureType();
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
