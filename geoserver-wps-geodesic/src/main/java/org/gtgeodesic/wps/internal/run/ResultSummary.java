package org.gtgeodesic.wps.internal.run;

import java.util.HashSet;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.wps.internal.spool.Ordinates;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What a writer must be told before the first result, and is known only after the last. */
final class ResultSummary {
    private final Envelope bounds = new Envelope();
    private final Set<Class<?>> geometryTypes = new HashSet<>();
    private boolean hasZ;
    private boolean hasWarnings;

    void add(SimpleFeature result, boolean hasWarning) {
        hasWarnings |= hasWarning;
        if (result.getDefaultGeometry() instanceof Geometry geometry) {
            geometryTypes.add(geometry.getClass());
            bounds.expandToInclude(geometry.getEnvelopeInternal());
            hasZ = hasZ || Ordinates.of(geometry).z();
        }
    }

    Envelope bounds() {
        return bounds;
    }

    Set<Class<?>> geometryTypes() {
        return geometryTypes;
    }

    boolean hasZ() {
        return hasZ;
    }

    boolean hasWarnings() {
        return hasWarnings;
    }
}
