package org.gtgeodesic.jts.internal.spacing;

import org.gtgeodesic.core.GeodesicTracer;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.VertexLimitException;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;

/**
 * What the steps of one call share.
 *
 * @param spacing the spacing along edges
 * @param seamSpacing the spacing along the stretches of seam that close a cut polygon
 * @param checkpoint run often, so that the caller can cancel by throwing
 */
public record DensifyContext(
        SpheroidMetric metric,
        GeodesicTracer tracer,
        MapDomain domain,
        Spacing spacing,
        Spacing seamSpacing,
        Interior interior,
        int maxVertices,
        Runnable checkpoint) {

    public DensifyContext on(MapDomain otherDomain) {
        return new DensifyContext(metric, tracer, otherDomain, spacing, seamSpacing, interior, maxVertices, checkpoint);
    }

    public DensifyContext spaced(Spacing otherSpacing) {
        return new DensifyContext(metric, tracer, domain, otherSpacing, seamSpacing, interior, maxVertices, checkpoint);
    }

    public DensifyContext forSeam() {
        return spaced(seamSpacing);
    }

    /** Returns the count, rounded up, or throws if it is over the limit. */
    public int allow(double vertices) {
        if (!(vertices <= maxVertices)) {
            throw new VertexLimitException(vertices, maxVertices);
        }
        return (int) Math.ceil(vertices);
    }
}
