package org.gtgeodesic.wps.internal.host;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.util.factory.Hints;
import org.gtgeodesic.wps.internal.spool.Ordinates;
import org.gtgeodesic.wps.internal.spool.RowFeatures;
import org.gtgeodesic.wps.internal.spool.Spool;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;

/**
 * Puts finished results in the form that GeoServer's writers need. The size and bounds are known, which they would find
 * by reading everything once more each. Geometries have the type that the schema declares, and carry its CRS.
 */
public final class WritableResults {
    /** GeoServer cannot write a feature type that has no namespace of its own. */
    public static final String NAMESPACE = "urn:gtgeodesic";

    private static final Ordinates M_ALONE = new Ordinates(false, true);
    private static final List<Kind> KINDS = List.of(
            new Kind(Point.class, MultiPoint.class),
            new Kind(LineString.class, MultiLineString.class),
            new Kind(Polygon.class, MultiPolygon.class));

    private final SimpleFeatureType type;
    private final boolean packs;
    private final int geometryIndex;
    private final Class<?> binding;

    private record Kind(Class<? extends Geometry> single, Class<? extends Geometry> multiple) {}

    /** With {@code packs}, geometries are given as {@link PackedLayers} has them. */
    public WritableResults(SimpleFeatureType type, boolean hasZ, boolean packs) {
        this.type = type;
        this.packs = packs;
        if (hasZ) {
            // A store that makes a table for the results, as under gs:Import, goes by this alone.
            type.getGeometryDescriptor().getUserData().put(Hints.COORDINATE_DIMENSION, 3);
        }
        geometryIndex = type.indexOf(type.getGeometryDescriptor().getName());
        binding = type.getGeometryDescriptor().getType().getBinding();
    }

    /**
     * Returns the narrowest type that can hold all of those found. Single and multiple geometries are not left mixed,
     * since a GML reader gives all the type of the first, and would join up a line that was cut at the antimeridian.
     */
    public static Class<? extends Geometry> commonType(Set<Class<?>> found) {
        for (Kind kind : KINDS) {
            if (Set.of(kind.single(), kind.multiple()).containsAll(found)) {
                return found.contains(kind.multiple()) ? kind.multiple() : kind.single();
            }
        }
        return Geometry.class;
    }

    /** Returns the features whose attributes a function finds in the rows of a spool. */
    public SimpleFeatureCollection of(
            Spool rows, UnaryOperator<@Nullable Object[]> attributes, ReferencedEnvelope bounds, Runnable checkpoint) {
        SimpleFeatureType written = packs ? PackedLayers.packedType(type) : type;
        return new RowFeatures(written, rows, values -> writable(attributes.apply(values)), checkpoint) {
            @Override
            public ReferencedEnvelope getBounds() {
                return new ReferencedEnvelope(bounds);
            }
        };
    }

    private @Nullable Object[] writable(@Nullable Object[] values) {
        for (int i = geometryIndex; i < values.length; i++) {
            if (values[i] instanceof Geometry geometry) {
                values[i] = packs ? PackedLayers.pack(geometry) : writable(geometry, i == geometryIndex);
            }
        }
        return values;
    }

    private Geometry writable(Geometry geometry, boolean isDefault) {
        Geometry plain = GeoServer.IS_HOST && Ordinates.of(geometry).equals(M_ALONE) ? withoutM(geometry) : geometry;
        return isDefault ? labelled(binding.isInstance(plain) ? plain : multiple(plain)) : plain;
    }

    /** Where there is M and no Z, GeoServer's GML 3 writer gives it as Z, and its other writers leave it out. */
    private static Geometry withoutM(Geometry geometry) {
        Geometry plain = new GeometryEditor().edit(geometry, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] vertices, Geometry part) {
                return Stream.of(vertices)
                        .map(vertex -> new Coordinate(vertex.x, vertex.y))
                        .toArray(Coordinate[]::new);
            }
        });
        plain.setUserData(geometry.getUserData());
        return plain;
    }

    /**
     * The GML 2 writer names only the CRS that a geometry carries. One that came in as GML may still carry the CRS
     * that it had before GeoServer swapped its axes.
     */
    private Geometry labelled(Geometry geometry) {
        geometry.apply((GeometryComponentFilter) part -> part.setUserData(null));
        geometry.setUserData(type.getCoordinateReferenceSystem());
        return geometry;
    }

    private static Geometry multiple(Geometry single) {
        if (single instanceof Point point) {
            return single.getFactory().createMultiPoint(new Point[] {point});
        }
        if (single instanceof LineString line) {
            return single.getFactory().createMultiLineString(new LineString[] {line});
        }
        return single instanceof Polygon polygon
                ? single.getFactory().createMultiPolygon(new Polygon[] {polygon})
                : single;
    }
}
