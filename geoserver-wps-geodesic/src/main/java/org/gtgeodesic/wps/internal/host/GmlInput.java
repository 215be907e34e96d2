package org.gtgeodesic.wps.internal.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/**
 * What GeoServer's GML reader did to a layer. It sorts features by id as text, adds the columns {@code description}
 * and {@code name} if they were not sent, and forces every geometry into the type of the first.
 *
 * @param features the layer, with numbered ids back in the order of their numbers
 * @param inventedColumns how many leading columns the reader added
 * @param madeMultiple whether some geometry was forced into a multiple type, which is harmless for its single form
 */
public record GmlInput(SimpleFeatureCollection features, int inventedColumns, boolean madeMultiple) {
    private static final List<String> STANDARD_COLUMNS = List.of("description", "name");
    private static final String NATIVE_TYPE = "org.geotools.jdbc.nativeTypeName";
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** The id given to a feature that has none: a time and a signed counter, in hexadecimal. */
    private static final Pattern GENERATED_ID = Pattern.compile("fid-.+_(\\p{XDigit}{1,15})_(-?\\p{XDigit}{1,4})");

    /** Knows the reader's work by its empty columns or its order. */
    public static Optional<GmlInput> recognise(SimpleFeatureCollection features) {
        SimpleFeatureType schema = features.getSchema();
        if (STANDARD_COLUMNS.stream().anyMatch(column -> schema.indexOf(column) < 0) || isFromElsewhere(schema)) {
            return Optional.empty();
        }
        // GML that WFS wrote is sent back under the name of its layer, and then too the columns are its own.
        int invented = GeoServer.publishes(schema) ? 0 : leadingStandardColumns(schema);
        boolean madeMultiple = false;
        boolean isSortedAsText = true;
        boolean isNumbered = true;
        boolean isInOrder = true;
        try (SimpleFeatureIterator rows = features.features()) {
            for (String last = null; rows.hasNext(); ) {
                SimpleFeature row = rows.next();
                if (last != null) {
                    isSortedAsText &= last.compareTo(row.getID()) < 0;
                    isNumbered &= stem(last).equals(stem(row.getID()));
                    isInOrder &= rank(last).compareTo(rank(row.getID())) <= 0;
                }
                last = row.getID();
                invented = leadingNulls(row, invented);
                if (!isSortedAsText && invented == 0) {
                    return Optional.empty();
                }
                madeMultiple |= row.getDefaultGeometry() instanceof GeometryCollection parts && wasForced(parts);
            }
        }
        boolean wasShuffled = isSortedAsText && isNumbered && !isInOrder;
        return Optional.of(new GmlInput(wasShuffled ? sorted(features) : features, invented, madeMultiple));
    }

    public static boolean isGenerated(String id) {
        return GENERATED_ID.matcher(id).matches();
    }

    /** Refuses what is left of a geometry forced into a single type: a line's centroid, or several lines joined up. */
    public void check(Geometry geometry) {
        if (wasForced(geometry) && !(geometry instanceof GeometryCollection)) {
            throw new IllegalArgumentException("GeoServer forced this geometry into a " + geometry.getGeometryType()
                    + ", the type of the first GML feature; give all features one type, or send GeoJSON");
        }
    }

    public Optional<String> warning(String input) {
        return Optional.of("GeoServer gave some geometries of " + input + " the type of the first GML feature, which "
                        + "is wrong if points, lines and polygons were mixed; give all features one type")
                .filter(unused -> madeMultiple);
    }

    /** Knows the result of an earlier process, and a store that notes the native type or the length of a column. */
    private static boolean isFromElsewhere(SimpleFeatureType schema) {
        AttributeDescriptor name = schema.getDescriptor("name");
        return WritableResults.NAMESPACE.equals(schema.getName().getNamespaceURI())
                || name.getUserData().containsKey(NATIVE_TYPE)
                || !name.getType().getRestrictions().isEmpty();
    }

    /** The converter leaves a map where the reader had put a CRS or nothing. */
    private static boolean wasForced(Geometry geometry) {
        return geometry.getUserData() instanceof Map;
    }

    private static int leadingStandardColumns(SimpleFeatureType schema) {
        int count = 0;
        for (String column : STANDARD_COLUMNS) {
            count += schema.indexOf(column) == count ? 1 : 0;
        }
        return count;
    }

    private static int leadingNulls(SimpleFeature row, int atMost) {
        int count = 0;
        while (count < atMost && row.getAttribute(count) == null) {
            count++;
        }
        return count;
    }

    private static SimpleFeatureCollection sorted(SimpleFeatureCollection features) {
        List<Map.Entry<String, SimpleFeature>> ranked = new ArrayList<>();
        try (SimpleFeatureIterator rows = features.features()) {
            while (rows.hasNext()) {
                SimpleFeature row = rows.next();
                ranked.add(Map.entry(rank(row.getID()), row));
            }
        }
        ranked.sort(Comparator.comparing(Map.Entry::getKey));
        return new ListFeatureCollection(
                features.getSchema(), ranked.stream().map(Map.Entry::getValue).toList());
    }

    private static String stem(String id) {
        return isGenerated(id) ? "fid-" : DIGITS.matcher(id).replaceAll("");
    }

    /** Returns text that sorts as the numbers in an id do. */
    private static String rank(String id) {
        Matcher generated = GENERATED_ID.matcher(id);
        String numbers = generated.matches()
                ? Long.parseLong(generated.group(1), 16) + "." + (Integer.parseInt(generated.group(2), 16) + 0x10000)
                : id;
        return DIGITS.matcher(numbers)
                .replaceAll(run -> "0".repeat(Math.max(0, 20 - run.group().length())) + run.group());
    }
}
