package org.gtgeodesic.wps.internal.input;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
import org.gtgeodesic.internal.request.MetadataKeys;
import org.gtgeodesic.wps.internal.host.GeoJsonInput;
import org.gtgeodesic.wps.internal.host.GmlInput;
import org.gtgeodesic.wps.internal.host.PackedLayers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A layer as it arrived, with what GeoServer's readers may have done to it found and explained. */
public final class InputLayer {
    private static final String WHAT_TO_SEND = ". GeoServer drops the geometries of GML 3.2, and of any GML whose "
            + "first feature has none; send GML 2, GML 3.1, a GeoJSON FeatureCollection or a zipped shapefile";

    /** GeoServer names inline CSV, and its rows, after a temporary file. */
    private static final Pattern TEMPORARY_NAME = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** The QGIS provider makes up the ids of the GML that it sends. */
    private static final String QGIS_NAMESPACE = "urn:gtgeodesic:qgis";

    private final String name;
    private final SimpleFeatureCollection features;
    private final SimpleFeatureType schema;
    private final int geometryIndex;
    private final boolean crsIsFromGeometries;
    private final boolean onlyNullGeometries;
    private final boolean inspected;
    private final boolean isInlineCsv;
    private final boolean hasUsersIds;
    private final @Nullable GmlInput gml;
    private final @Nullable CoordinateReferenceSystem crs;

    private InputLayer(String name, SimpleFeatureCollection sent, boolean inspected, boolean isFromHost) {
        this.name = name;
        this.inspected = inspected;
        schema = sent.getSchema();
        gml = inspected ? GmlInput.recognise(sent).orElse(null) : null;
        features = gml == null ? sent : gml.features();
        isInlineCsv = TEMPORARY_NAME.matcher(schema.getTypeName()).matches();
        hasUsersIds = isFromHost
                && !isInlineCsv
                && !GeoJsonInput.recognises(schema)
                && !PackedLayers.wasPacked(schema)
                && !QGIS_NAMESPACE.equals(schema.getName().getNamespaceURI());
        GeometryDescriptor descriptor = schema.getGeometryDescriptor();
        geometryIndex = descriptor == null ? -1 : schema.indexOf(descriptor.getName());

        Geometry first = inspected && descriptor != null ? firstGeometry(features, geometryIndex) : null;
        onlyNullGeometries = inspected && descriptor != null && first == null && hasRows(features);
        CoordinateReferenceSystem declared = schema.getCoordinateReferenceSystem();
        crsIsFromGeometries = inspected && declared == null;
        if (declared == null && first != null && first.getUserData() instanceof CoordinateReferenceSystem own) {
            declared = own;
        }
        crs = first != null && isFlat(first) ? horizontal(declared) : declared;
    }

    /** Returns the features of an input, unread. */
    public static SimpleFeatureCollection sent(Input input, Arguments arguments) {
        SimpleFeatureCollection features = arguments.layer(input);
        if (features.getSchema() == null || features.getSchema().getAttributeCount() == 0) {
            throw new IllegalArgumentException(
                    input.name() + " arrived empty, with no attributes at all; send at least "
                            + "one feature, and wrap a lone GeoJSON Feature or geometry in a FeatureCollection");
        }
        return features;
    }

    /** Inspecting the features, if the caller needs that, reads them several times. */
    public static InputLayer of(Input input, SimpleFeatureCollection features, Arguments arguments) {
        return new InputLayer(
                input.name(), features, arguments.caller().layersNeedInspection(), arguments.isFromHost());
    }

    /** Returns the single empty row on which a process without a layer runs. */
    public static InputLayer oneRow(String typeName) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName(typeName);
        return oneRow(builder.buildFeatureType());
    }

    /** Returns the single row on which a process of one geometry runs. */
    public static InputLayer oneRow(String typeName, Geometry geometry, @Nullable CoordinateReferenceSystem crs) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName(typeName);
        builder.setCRS(crs);
        builder.add("geom", Geometry.class);
        return oneRow(builder.buildFeatureType(), geometry);
    }

    private static InputLayer oneRow(SimpleFeatureType type, Object... values) {
        SimpleFeature row = SimpleFeatureBuilder.build(type, values, type.getTypeName() + ".1");
        return new InputLayer("", new ListFeatureCollection(type, row), false, false);
    }

    /** Returns the name of the input; empty for {@link #oneRow}. */
    String name() {
        return name;
    }

    public SimpleFeatureCollection features() {
        return features;
    }

    public SimpleFeatureType schema() {
        return schema;
    }

    @Nullable
    public CoordinateReferenceSystem crs() {
        return crs;
    }

    /** Returns the position of the default geometry among the attributes, or -1. */
    public int geometryIndex() {
        return geometryIndex;
    }

    /** Returns the positions of the attributes that the user sent, other than geometries. */
    public IntStream plainColumns() {
        return IntStream.range(gml == null ? 0 : gml.inventedColumns(), schema.getAttributeCount())
                .filter(i -> !(schema.getDescriptor(i) instanceof GeometryDescriptor));
    }

    /** Returns a name for the results that is legal in XML, as that of a file may not be. */
    public String typeName() {
        return isInlineCsv
                ? "rows"
                : schema.getTypeName().replaceAll("[^\\p{L}\\d_.-]", "_").replaceFirst("^(?![\\p{L}_])", "_");
    }

    /** The CSV reader calls its point location, which GML 3 keeps for a property of its own. */
    public String geometryName() {
        return geometryIndex < 0 || isInlineCsv
                ? "geom"
                : schema.getDescriptor(geometryIndex).getLocalName();
    }

    /** Returns what the user should know about the geometries. */
    Optional<String> warning() {
        return gml == null ? Optional.empty() : gml.warning(name);
    }

    public boolean hasGeometries() {
        return geometryIndex >= 0 && !onlyNullGeometries;
    }

    public boolean hasOtherGeometries() {
        return IntStream.range(0, schema.getAttributeCount())
                .anyMatch(i -> i != geometryIndex && schema.getDescriptor(i) instanceof GeometryDescriptor);
    }

    /** Returns the advice that ends a message about lost geometries; none unless GeoServer may have lost them. */
    String whatToSend() {
        return inspected ? WHAT_TO_SEND : "";
    }

    public void requireGeometries() {
        if (!hasGeometries()) {
            throw new IllegalArgumentException(name + " has no geometries" + whatToSend());
        }
    }

    @Nullable
    public Geometry geometry(SimpleFeature row) {
        if (row.hasUserData() && row.getUserData().get(MetadataKeys.PROBLEM) instanceof String problem) {
            throw new IllegalArgumentException(problem);
        }
        Geometry geometry = (Geometry) row.getAttribute(geometryIndex);
        if (gml != null && geometry != null) {
            gml.check(geometry);
        }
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
        return inspected && GeoJsonInput.recognises(schema);
    }

    public String id(SimpleFeature row) {
        return isInlineCsv ? row.getID().replace(schema.getTypeName() + "-fid", "rows.") : row.getID();
    }

    /** Returns the words that open a message about a row, counted from 1. */
    public String place(long row) {
        return name.isEmpty() ? "" : (name.equals("features") ? "" : name + " ") + "row " + row + ": ";
    }

    /** Returns the words that end a message about a row: its id, if that is one by which the user can find it. */
    public String identify(SimpleFeature row) {
        return hasUsersIds && !GmlInput.isGenerated(row.getID()) ? " (feature id " + row.getID() + ")" : "";
    }

    public static @Nullable CoordinateReferenceSystem horizontal(@Nullable CoordinateReferenceSystem crs) {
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
