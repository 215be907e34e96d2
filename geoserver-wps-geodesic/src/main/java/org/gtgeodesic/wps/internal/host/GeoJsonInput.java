package org.gtgeodesic.wps.internal.host;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureImpl;

/**
 * What GeoServer's GeoJSON reader did to a layer. It types each column by the first feature that has it, and forces
 * later values into that type. What was sent cannot be had back, so the user is told which values to doubt.
 */
public final class GeoJsonInput {
    public static final String WHY_MISSING =
            "; GeoServer drops the numbers of a GeoJSON column that is null or text in the first feature";

    private static final String READERS_NAMESPACE = "http://www.opengis.net/gml";
    private static final int ROWS_LISTED = 5;

    private GeoJsonInput() {}

    /** Tells whether the reader made this layer, perhaps for an earlier process of a chain. */
    public static boolean recognises(SimpleFeatureType schema) {
        String namespace = schema.getName().getNamespaceURI();
        return schema.getTypeName().equals("features")
                && (namespace == null
                        || namespace.equals(READERS_NAMESPACE)
                        || namespace.equals(WritableResults.NAMESPACE));
    }

    /** The reader adds columns when it meets the first geometry, and leaves the rows before that one short. */
    public static SimpleFeatureCollection withWholeRows(SimpleFeatureCollection features) {
        SimpleFeatureType schema = features.getSchema();
        int width = schema.getAttributeCount();
        try (SimpleFeatureIterator rows = features.features()) {
            if (!rows.hasNext() || rows.next().getAttributeCount() == width) {
                return features;
            }
        }
        List<SimpleFeature> whole = new ArrayList<>();
        try (SimpleFeatureIterator rows = features.features()) {
            while (rows.hasNext()) {
                SimpleFeature row = rows.next();
                Object[] values = Arrays.copyOf(row.getAttributes().toArray(), width);
                whole.add(new SimpleFeatureImpl(values, schema, row.getIdentifier(), false));
            }
        }
        return new ListFeatureCollection(schema, whole);
    }

    /** Returns what may be wrong with the numbers in a column. */
    public static Optional<String> warning(String input, SimpleFeatureCollection features, int column) {
        Class<?> binding = features.getSchema().getType(column).getBinding();
        String where = features.getSchema().getDescriptor(column).getLocalName() + " of " + input;
        if (binding == Integer.class && features.size() > 1) {
            return Optional.of("GeoServer read " + where + " as whole numbers, as in the first GeoJSON feature, so "
                    + "later decimals were dropped and null or text became 0; write 45 as 45.0, or send GML or CSV");
        }
        List<Long> zeros = binding == Double.class ? laterZeros(features, column) : List.of();
        if (zeros.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(where + " is 0 in row "
                + zeros.stream().limit(ROWS_LISTED).map(String::valueOf).collect(joining(", "))
                + (zeros.size() > ROWS_LISTED ? " and more" : "")
                + ", which is also what GeoServer makes of null or text in GeoJSON; check it, or send GML or CSV");
    }

    private static List<Long> laterZeros(SimpleFeatureCollection features, int column) {
        List<Long> zeros = new ArrayList<>();
        try (SimpleFeatureIterator rows = features.features()) {
            for (long row = 1; rows.hasNext() && zeros.size() <= ROWS_LISTED; row++) {
                if (rows.next().getAttribute(column) instanceof Double value && value == 0 && row > 1) {
                    zeros.add(row);
                }
            }
        }
        return zeros;
    }
}
