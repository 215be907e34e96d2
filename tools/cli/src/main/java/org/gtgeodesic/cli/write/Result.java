package org.gtgeodesic.cli.write;

import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtgeodesic.cli.gdal.FieldType;
import org.gtgeodesic.core.LengthUnit;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.jspecify.annotations.Nullable;

/**
 * What a process returned, and what a format needs to know about it.
 *
 * @param schema the attributes, with a geometry whose null CRS means an ellipsoid other than WGS 84
 * @param features the features, which can be read once
 * @param withGeometry whether the geometry is to be written
 * @param source the layer from which the features were made, if any
 */
public record Result(
        SimpleFeatureType schema,
        SimpleFeatureIterator features,
        boolean withGeometry,
        Meaning meaning,
        @Nullable Source source) {

    /**
     * How the numbers and the rings of a result are to be taken.
     *
     * @param unit the unit of lengths
     * @param areaUnit the symbol of the unit of areas
     * @param lineType the path of the edges
     */
    public record Meaning(LengthUnit unit, String areaUnit, Interior interior, LineType lineType) {}

    /**
     * The layer that a process was given.
     *
     * @param idColumn the attribute that holds the ids of its features, if they had any
     * @param crsDefinition its CRS in GDAL's words, if GDAL read it
     * @param hasStandInColumns whether its columns were made up, and so are not to be written
     */
    public record Source(
            SimpleFeatureCollection features,
            @Nullable String idColumn,
            @Nullable String crsDefinition,
            boolean hasStandInColumns) {}

    /** Returns the places of the attributes other than the geometry. */
    int[] attributes() {
        boolean onlyResults = source != null && source.hasStandInColumns();
        return IntStream.range(0, schema.getAttributeCount())
                .filter(i -> !schema.getDescriptor(i).equals(schema.getGeometryDescriptor()))
                .filter(i -> !onlyResults || FieldType.declaredFor(schema.getType(i)) == null)
                .toArray();
    }

    String name(int attribute) {
        return schema.getDescriptor(attribute).getLocalName();
    }

    /** Returns the place of the attribute that holds the ids of the source's features, or -1. */
    int idAttribute() {
        return source == null || source.idColumn() == null ? -1 : schema.indexOf(source.idColumn());
    }

    /** Returns the CRS as a code or as WKT. The source's own words come first, as they may say more than we keep. */
    @Nullable
    String crsDefinition() {
        CoordinateReferenceSystem crs = schema.getCoordinateReferenceSystem();
        if (source != null
                && source.crsDefinition() != null
                && CRS.equalsIgnoreMetadata(crs, source.features().getSchema().getCoordinateReferenceSystem())) {
            return source.crsDefinition();
        }
        return crs == null ? null : isOnWgs84() ? "EPSG:4326" : GeoJsonWriter.name(crs);
    }

    boolean isOnWgs84() {
        return DefaultGeographicCRS.WGS84.equals(schema.getCoordinateReferenceSystem());
    }
}
