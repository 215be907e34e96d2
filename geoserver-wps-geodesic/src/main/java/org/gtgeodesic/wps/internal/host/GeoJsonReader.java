package org.gtgeodesic.wps.internal.host;

import java.lang.reflect.InvocationTargetException;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;

/** What the GeoJSON reader of the running GeoTools does to a column of whole numbers. Its versions differ. */
record GeoJsonReader(boolean dropsDecimals, boolean zeroesNull, boolean zeroesText) {
    static final GeoJsonReader RUNNING = new GeoJsonReader(reads("1.5", 1), reads("null", 0), reads("\"a\"", 0));

    /** Returns the values that become 0, in words; none if it is empty. */
    String zeroed() {
        if (zeroesNull) {
            return zeroesText ? "null or text" : "null";
        }
        return zeroesText ? "text" : "";
    }

    /** Tries a value in the second feature. With no reader to try, the worst is assumed. */
    private static boolean reads(String value, int as) {
        String feature = "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[0,0]},"
                + "\"properties\":{\"n\":";
        String json = "{\"type\":\"FeatureCollection\",\"features\":[" + feature + "7}}," + feature + value + "}}]}";
        try {
            Object layer = Class.forName("org.geotools.data.geojson.GeoJSONReader")
                    .getMethod("parseFeatureCollection", String.class)
                    .invoke(null, json);
            try (SimpleFeatureIterator rows = ((SimpleFeatureCollection) layer).features()) {
                rows.next();
                return rows.next().getAttribute("n") instanceof Integer read && read == as;
            }
        } catch (InvocationTargetException refused) {
            return refused.getCause() instanceof LinkageError;
        } catch (ReflectiveOperationException | LinkageError absent) {
            return true;
        }
    }
}
