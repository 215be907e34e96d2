package org.gtgeodesic.wps.internal.host;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.gtgeodesic.wps.internal.spool.Wkb;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Layers whose geometries travel as text in an attribute: WKB in Base64, after {@code SRID=code;} if they have a CRS.
 * GeoServer's GeoJSON reader and writer are its fast ones, but they round coordinates and know only WGS 84. Text they
 * leave alone. A request with such a layer is answered in the same way.
 */
public final class PackedLayers {
    private static final String COLUMN = "geodesic_wkb";
    private static final String TYPE_NAME = "packed";
    private static final Pattern SRID = Pattern.compile("SRID=(\\d{1,9});");
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private final int column;
    private final int width;
    private @Nullable String prefix;

    public PackedLayers(SimpleFeatureType sent) {
        column = sent.indexOf(COLUMN);
        width = sent.getAttributeCount();
    }

    public static boolean isPacked(SimpleFeatureType sent) {
        return GeoJsonInput.recognises(sent) && sent.getGeometryDescriptor() == null && sent.indexOf(COLUMN) >= 0;
    }

    public static boolean wasPacked(SimpleFeatureType schema) {
        return schema.getTypeName().equals(TYPE_NAME)
                && WritableResults.NAMESPACE.equals(schema.getName().getNamespaceURI());
    }

    /** Returns a row with its geometry in place of the text. Empty text stands for null, which GeoJSON may not keep. */
    public List<@Nullable Object> unpack(List<Object> row) {
        @Nullable Object[] values = Arrays.copyOf(row.toArray(), width);
        for (int i = 0; i < values.length; i++) {
            values[i] = "".equals(values[i]) ? null : values[i];
        }
        if (values[column] != null) {
            String text = String.valueOf(values[column]);
            String own = text.substring(0, text.indexOf(';') + 1);
            if (prefix != null && !prefix.equals(own)) {
                throw new IllegalArgumentException("the SRID in " + COLUMN + " is not that of the first geometry");
            }
            prefix = own;
            values[column] = Wkb.read(Base64.getDecoder().decode(text.substring(own.length())), GEOMETRIES);
        }
        return Arrays.asList(values);
    }

    /** Returns the type of the rows unpacked so far. */
    public SimpleFeatureType unpackedType(SimpleFeatureType sent) {
        SimpleFeatureTypeBuilder builder = named(TYPE_NAME);
        for (AttributeDescriptor descriptor : sent.getAttributeDescriptors()) {
            if (descriptor.getLocalName().equals(COLUMN)) {
                builder.add("geom", Geometry.class, crs());
            } else {
                builder.add(descriptor);
            }
        }
        return builder.buildFeatureType();
    }

    static SimpleFeatureType packedType(SimpleFeatureType results) {
        SimpleFeatureTypeBuilder builder = named("results");
        for (AttributeDescriptor descriptor : results.getAttributeDescriptors()) {
            if (descriptor instanceof GeometryDescriptor) {
                builder.add(COLUMN, String.class);
            } else {
                builder.add(descriptor);
            }
        }
        return builder.buildFeatureType();
    }

    static String pack(Geometry geometry) {
        return Base64.getEncoder().encodeToString(Wkb.write(geometry));
    }

    private static SimpleFeatureTypeBuilder named(String name) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName(name);
        builder.setNamespaceURI(WritableResults.NAMESPACE);
        builder.setCRS(null);
        return builder;
    }

    private @Nullable CoordinateReferenceSystem crs() {
        if (prefix == null || prefix.isEmpty()) {
            return null;
        }
        Matcher srid = SRID.matcher(prefix);
        String problem = COLUMN + " opens with " + prefix + " and not with a known EPSG code, such as SRID=3857;";
        if (!srid.matches()) {
            throw new IllegalArgumentException(problem);
        }
        try {
            return CRS.decode("EPSG:" + srid.group(1), true);
        } catch (FactoryException e) {
            throw new IllegalArgumentException(problem, e);
        }
    }
}
