package org.gtgeodesic.wps.internal.host;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;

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

    /** Returns what may be wrong with the numbers in a column. */
    public static Optional<String> warning(String input, SimpleFeatureCollection features, int column) {
        return warning(input, features, column, GeoJsonReader.RUNNING);
    }

    static Optional<String> warning(String input, SimpleFeatureCollection features, int column, GeoJsonReader reader) {
        Class<?> binding = features.getSchema().getType(column).getBinding();
        String where = features.getSchema().getDescriptor(column).getLocalName() + " of " + input;
        String zeroed = reader.zeroed();
        if (binding == Integer.class && features.size() > 1 && reader.dropsDecimals()) {
            return Optional.of("GeoServer read " + where + " as whole numbers, as in the first GeoJSON feature, so "
                    + "later decimals were dropped" + (zeroed.isEmpty() ? "" : " and " + zeroed + " became 0")
                    + "; write 45 as 45.0, or send GML or CSV");
        }
        boolean mayBeZeroed = Number.class.isAssignableFrom(binding) && !zeroed.isEmpty();
        List<Long> zeros = mayBeZeroed ? laterZeros(features, column) : List.of();
        if (zeros.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(where + " is 0 in row "
                + zeros.stream().limit(ROWS_LISTED).map(String::valueOf).collect(joining(", "))
                + (zeros.size() > ROWS_LISTED ? " and more" : "")
                + ", which is also what GeoServer makes of " + zeroed + " in GeoJSON; check it, or send GML or CSV");
    }

    private static List<Long> laterZeros(SimpleFeatureCollection features, int column) {
        List<Long> zeros = new ArrayList<>();
        try (SimpleFeatureIterator rows = features.features()) {
            for (long row = 1; rows.hasNext() && zeros.size() <= ROWS_LISTED; row++) {
                if (rows.next().getAttribute(column) instanceof Number value && value.doubleValue() == 0 && row > 1) {
                    zeros.add(row);
                }
            }
        }
        return zeros;
    }
}
