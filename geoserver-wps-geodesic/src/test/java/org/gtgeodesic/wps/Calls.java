package org.gtgeodesic.wps;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractThrowableAssert;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.SchemaException;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Geometry;

/** Calls processes as a host does, through the registry. Inputs are given as name, value, name, value. */
public final class Calls {
    public static final String ROUTES = "name:String,lon1:String,lat1:String,lon2:String,lat2:String";

    private Calls() {}

    public static Map<String, Object> inputs(Object... namesAndValues) {
        Map<String, Object> inputs = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            inputs.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return inputs;
    }

    public static SimpleFeatureCollection execute(String process, ProgressListener listener, Object... inputs) {
        return (SimpleFeatureCollection) Processors.createProcess(new NameImpl("geodesic", process))
                .execute(inputs(inputs), listener)
                .get("result");
    }

    public static List<SimpleFeature> run(String process, Object... inputs) {
        return DataUtilities.list(execute(process, null, inputs));
    }

    /** Asserts that the process itself refuses, before any result is read. */
    public static AbstractThrowableAssert<?, ?> assertRefused(String process, Object... inputs) {
        return assertThatThrownBy(() -> execute(process, null, inputs))
                .isInstanceOf(ProcessException.class)
                .hasNoCause();
    }

    /** Makes a layer from rows of values split by bars. Ids count down, so that any sorting by id shows. */
    public static ListFeatureCollection layer(String spec, String... rows) {
        try {
            SimpleFeatureType type = DataUtilities.createType("layer", spec);
            CoordinateReferenceSystem crs = type.getCoordinateReferenceSystem();
            // GeoServer holds every layer with longitude first.
            return layer(
                    crs == null ? type : SimpleFeatureTypeBuilder.retype(type, CRS.decode(CRS.toSRS(crs), true)), rows);
        } catch (SchemaException | FactoryException e) {
            throw new AssertionError(e);
        }
    }

    public static ListFeatureCollection layer(SimpleFeatureType type, String... rows) {
        ListFeatureCollection layer = new ListFeatureCollection(type);
        for (int i = 0; i < rows.length; i++) {
            Object[] values = List.of(rows[i].split("\\|", -1)).stream()
                    .map(value -> value.isEmpty() ? null : value)
                    .toArray();
            layer.add(SimpleFeatureBuilder.build(type, values, "f" + (rows.length - i)));
        }
        return layer;
    }

    public static double number(SimpleFeature feature, String attribute) {
        return (Double) feature.getAttribute(attribute);
    }

    public static Geometry geometry(SimpleFeature feature) {
        return (Geometry) feature.getDefaultGeometry();
    }

    public static List<String> columns(SimpleFeatureType type) {
        return type.getAttributeDescriptors().stream()
                .map(AttributeDescriptor::getLocalName)
                .toList();
    }
}
