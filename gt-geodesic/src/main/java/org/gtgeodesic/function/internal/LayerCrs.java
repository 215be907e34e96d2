package org.gtgeodesic.function.internal;

import java.util.Map;
import org.geotools.api.feature.Feature;
import org.geotools.api.feature.GeometryAttribute;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds the CRS that a feature's coordinates are really in. That is its schema's, unless GeoServer forces another on
 * the layer: a filter is then given features that still bear the store's label.
 */
final class LayerCrs {
    /** Degrees (11 m) within which two definitions are the same CRS in other words. */
    private static final double SAME_PLACE = 1e-4;

    /**
     * What the host let on while it rewrote the filter.
     *
     * @param declared the CRS that it gave to literals with none
     * @param stored the CRS to which it reprojected literals, which it does not reveal inside a spatial operator
     * @param storedByAttribute the same for the literals compared with each attribute
     */
    record Hints(
            @Nullable CoordinateReferenceSystem declared,
            @Nullable CoordinateReferenceSystem stored,
            Map<String, CoordinateReferenceSystem> storedByAttribute) {
        static final Hints NONE = new Hints(null, null, Map.of());

        boolean areFromHost() {
            return declared != null || stored != null;
        }
    }

    private final Hints hints;
    private final CrsCache cache;

    LayerCrs(Hints hints, CrsCache cache) {
        this.hints = hints;
        this.cache = cache;
    }

    /** Returns the CRS of the default geometry. */
    @Nullable
    CoordinateReferenceSystem of(Feature feature) {
        CoordinateReferenceSystem labelled = feature.getType().getCoordinateReferenceSystem();
        if (hints.stored() != null) {
            return hints.stored();
        }
        CoordinateReferenceSystem declared = hints.declared();
        if (declared == null || labelled == null) {
            return labelled == null ? declared : labelled;
        }
        return cache.areEqual(labelled, declared) ? labelled : plausible(labelled, declared, feature);
    }

    @Nullable
    CoordinateReferenceSystem of(Feature feature, GeometryDescriptor attribute) {
        CoordinateReferenceSystem labelled = attribute.getCoordinateReferenceSystem();
        CoordinateReferenceSystem ofDefault = feature.getType().getCoordinateReferenceSystem();
        if (hints.stored() != null && !cache.areEqual(hints.stored(), ofDefault)) {
            return hints.storedByAttribute().getOrDefault(attribute.getLocalName(), hints.stored());
        }
        return hints.stored() == null && cache.areEqual(labelled, ofDefault) ? of(feature) : labelled;
    }

    /** The layer is either reprojected to the declared CRS or forced to it, and only its coordinates can tell which. */
    private CoordinateReferenceSystem plausible(
            CoordinateReferenceSystem labelled, CoordinateReferenceSystem declared, Feature feature) {
        GeometryAttribute attribute = feature.getDefaultGeometryProperty();
        if (attribute == null || !(attribute.getValue() instanceof Geometry geometry) || geometry.isEmpty()) {
            return labelled;
        }
        Coordinate asLabelled = place(geometry, labelled);
        Coordinate asDeclared = place(geometry, declared);
        if (asLabelled == null || asDeclared == null) {
            return asDeclared == null ? labelled : declared;
        }
        // Metres are hardly ever small enough to pass for degrees.
        if (frame(labelled).isGeographic() || asLabelled.distance(asDeclared) < SAME_PLACE) {
            return labelled;
        }
        if (frame(declared).isGeographic()) {
            return declared;
        }
        throw new IllegalArgumentException(
                "inside a spatial operator there is no telling whether the layer is stored in "
                        + labelled.getName().getCode() + " or in "
                        + declared.getName().getCode() + "; " + Call.USE_DWITHIN);
    }

    private @Nullable Coordinate place(Geometry geometry, CoordinateReferenceSystem crs) {
        try {
            return frame(crs).toLonLat(geometry.getCoordinate());
        } catch (IllegalArgumentException impossible) {
            return null;
        }
    }

    private LonLatFrame frame(CoordinateReferenceSystem crs) {
        return cache.calculators(crs).frame();
    }
}
