package org.gtgeodesic.cli.write;

import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.gtgeodesic.core.LengthUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a process returned, and what a format needs to know about it.
 *
 * @param schema the attributes, with a geometry whose null CRS means an ellipsoid other than WGS 84
 * @param features the features, which can be read once
 * @param withGeometry whether the geometry is to be written
 * @param unit the unit of lengths
 * @param idColumn the attribute that holds the ids of the input's features, if they had any
 */
public record Result(
        SimpleFeatureType schema,
        SimpleFeatureIterator features,
        boolean withGeometry,
        LengthUnit unit,
        @Nullable String idColumn) {

    /** Returns the places of the attributes other than the geometry. */
    int[] attributes() {
        return IntStream.range(0, schema.getAttributeCount())
                .filter(i -> !schema.getDescriptor(i).equals(schema.getGeometryDescriptor()))
                .toArray();
    }

    String name(int attribute) {
        return schema.getDescriptor(attribute).getLocalName();
    }
}
