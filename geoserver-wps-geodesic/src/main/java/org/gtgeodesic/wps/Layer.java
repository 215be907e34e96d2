package org.gtgeodesic.wps;

import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.gtgeodesic.internal.CallerHints;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A layer as it arrived, with what GeoServer's readers may have done to it found and explained. */
final class Layer {
    private static final String WHAT_TO_SEND = ". GeoServer drops the geometries of GML 3.2; "
            + "send GML 2, GML 3.1, a GeoJSON FeatureCollection or a zipped shapefile";
    private static final String GEOJSON_TYPE_NAME = "features";

    private final String name;
    private final SimpleFeatureCollection features;
    private final SimpleFeatureType schema;
    private final int geometryIndex;
    private final boolean crsIsFromGeometries;
    private final boolean onlyNullGeometries;
    private final boolean mayPeek;
    private final @Nullable CoordinateReferenceSystem crs;

    private Layer(String name, SimpleFeatureCollection features, boolean mayPeek) {
        this.name = name;
        this.features = features;
        this.mayPeek = mayPeek;
        schema = features.getSchema();
        GeometryDescriptor descriptor = schema.getGeometryDescriptor();
        geometryIndex = descriptor == null ? -1 : schema.indexOf(descriptor.getName());

        Geometry first = mayPeek && descriptor != null ? firstGeometry(features, geometryIndex) : null;
        onlyNullGeometries = mayPeek && descriptor != null && first == null && hasRows(features);
        CoordinateReferenceSystem declared = schema.getCoordinateReferenceSystem();
        crsIsFromGeometries = mayPeek && declared == null;
        if (declared == null && first != null && first.getUserData() instanceof CoordinateReferenceSystem own) {
            declared = own;
        }
        crs = first != null && isFlat(first) ? horizontal(declared) : declared;
    }

    static Layer of(Input input, Arguments arguments) {
        SimpleFeatureCollection features = arguments.layer(input);
        if (features.getSchema() == null || features.getSchema().getAttributeCount() == 0) {
            throw new IllegalArgumentException(
                    input.name() + " arrived empty, with no attributes at all; send at least "
                            + "one feature, and wrap a lone GeoJSON Feature or geometry in a FeatureCollection");
        }
        return new Layer(input.name(), features, !arguments.hint(CallerHints.ONE_PASS));
    }

    /** Returns the single empty row on which a process without a layer runs. */
    static Layer oneRow(String typeName) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName(typeName);
        SimpleFeatureType type = builder.buildFeatureType();
        SimpleFeature row = SimpleFeatureBuilder.build(type, new Object[0], typeName + ".1");
        return new Layer("", new ListFeatureCollection(type, row), false);
    }

    /** Returns the name of the input; empty for {@link #oneRow}. */
    String name() {
        return name;
    }

    SimpleFeatureCollection features() {
        return features;
    }

    SimpleFeatureType schema() {
        return schema;
    }

    @Nullable
    CoordinateReferenceSystem crs() {
        return crs;
    }

    /** Returns the position of the default geometry among the attributes, or -1. */
    int geometryIndex() {
        return geometryIndex;
    }

    boolean hasGeometries() {
        return geometryIndex >= 0 && !onlyNullGeometries;
    }

    /** Returns the advice that ends a message about lost geometries; none for the command line, which loses none. */
    String whatToSend() {
        return mayPeek ? WHAT_TO_SEND : "";
    }

    void requireGeometries() {
        if (!hasGeometries()) {
            throw new IllegalArgumentException(name + " has no geometries" + whatToSend());
        }
    }

    @Nullable
    Geometry geometry(SimpleFeature row) {
        if (row.hasUserData() && row.getUserData().get(CallerHints.PROBLEM) instanceof String problem) {
            throw new IllegalArgumentException(problem);
        }
        Geometry geometry = (Geometry) row.getAttribute(geometryIndex);
        if (crsIsFromGeometries
                && geometry != null
                && geometry.getUserData() instanceof CoordinateReferenceSystem own
                && !CRS.equalsIgnoreMetadata(horizontal(own), horizontal(crs))) {
            throw new IllegalArgumentException(
                    "the geometry is in " + own.getName() + ", unlike the first; send a layer in one CRS");
        }
        return geometry;
    }

    /** Tells whether GeoServer's GeoJSON reader made this layer, which types each column by the first feature. */
    boolean isTypedByFirstFeature() {
        return mayPeek && schema.getTypeName().equals(GEOJSON_TYPE_NAME);
    }

    /** Returns the id that the user sent. GeoServer's GeoJSON reader makes up its own, and sets that one aside. */
    String id(SimpleFeature row) {
        if (row.hasUserData()
                && row.getUserData().get("topLevelAttributes") instanceof Map<?, ?> members
                && members.get("id") != null) {
            String json = members.get("id").toString();
            if (!json.equals("null")) {
                return json.startsWith("\"") ? json.substring(1, json.length() - 1) : json;
            }
        }
        return row.getID();
    }

    /** Returns the words that open a message about a row, counted from 1. */
    String place(long row) {
        return name.isEmpty() ? "" : (name.equals("features") ? "" : name + " ") + "row " + row + ": ";
    }

    static @Nullable CoordinateReferenceSystem horizontal(@Nullable CoordinateReferenceSystem crs) {
        if (crs == null || crs.getCoordinateSystem().getDimension() == 2) {
            return crs;
        }
        CoordinateReferenceSystem horizontal = CRS.getHorizontalCRS(crs);
        return horizontal == null ? crs : horizontal;
    }

    /** GeoServer writes NaN for a geometry without Z that is declared in a three-dimensional CRS. */
    private static boolean isFlat(Geometry geometry) {
        Coordinate first = geometry.getCoordinate();
        return first != null && Double.isNaN(first.getZ());
    }

    private static @Nullable Geometry firstGeometry(SimpleFeatureCollection features, int index) {
        try (SimpleFeatureIterator rows = features.features()) {
            while (rows.hasNext()) {
                if (rows.next().getAttribute(index) instanceof Geometry geometry) {
                    return geometry;
                }
            }
            return null;
        }
    }

    private static boolean hasRows(SimpleFeatureCollection features) {
        try (SimpleFeatureIterator rows = features.features()) {
            return rows.hasNext();
        }
    }
}
