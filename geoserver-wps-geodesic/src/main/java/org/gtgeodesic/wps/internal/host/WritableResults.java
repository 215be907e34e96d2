package org.gtgeodesic.wps.internal.host;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Rehearsed results, in the form that GeoServer's writers need. The size and bounds are known, which they would find
 * by reading everything once more each. Geometries have the type that the schema declares, and carry its CRS.
 */
public final class WritableResults extends BaseSimpleFeatureCollection {
    /** GeoServer cannot write a feature type that has no namespace of its own. */
    public static final String NAMESPACE = "urn:gtgeodesic";

    private static final List<Kind> KINDS = List.of(
            new Kind(Point.class, MultiPoint.class),
            new Kind(LineString.class, MultiLineString.class),
            new Kind(Polygon.class, MultiPolygon.class));

    private final Supplier<SimpleFeatureIterator> source;
    private final int size;
    private final ReferencedEnvelope bounds;
    private final int geometryIndex;
    private final Class<?> binding;

    private record Kind(Class<? extends Geometry> single, Class<? extends Geometry> multiple) {}

    public WritableResults(
            SimpleFeatureType type, Supplier<SimpleFeatureIterator> source, int size, ReferencedEnvelope bounds) {
        super(type);
        this.source = source;
        this.size = size;
        this.bounds = bounds;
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

    @Override
    public SimpleFeatureIterator features() {
        SimpleFeatureIterator results = source.get();
        return new SimpleFeatureIterator() {
            @Override
            public boolean hasNext() {
                return results.hasNext();
            }

            @Override
            public SimpleFeature next() {
                return writable(results.next());
            }

            @Override
            public void close() {
                results.close();
            }
        };
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public ReferencedEnvelope getBounds() {
        return new ReferencedEnvelope(bounds);
    }

    private SimpleFeature writable(SimpleFeature result) {
        Object[] values = result.getAttributes().toArray();
        if (values[geometryIndex] instanceof Geometry geometry) {
            values[geometryIndex] = labelled(binding.isInstance(geometry) ? geometry : multiple(geometry));
        }
        return new SimpleFeatureImpl(values, getSchema(), result.getIdentifier(), false);
    }

    /**
     * The GML 2 writer names only the CRS that a geometry carries. One that came in as GML may still carry the CRS
     * that it had before GeoServer swapped its axes, and belongs to the caller, hence the copy.
     */
    private Geometry labelled(Geometry geometry) {
        Geometry copy = geometry.copy();
        copy.apply((GeometryComponentFilter) part -> part.setUserData(null));
        copy.setUserData(getSchema().getCoordinateReferenceSystem());
        return copy;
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
