package org.gtgeodesic.jts.internal.spacing;

import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.VertexLimitException;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;

/**
 * What the steps of one call share.
 *
 * @param spacing the spacing along edges
 * @param seamSpacing the spacing along the stretches of seam that close a cut polygon
 * @param checkpoint run often, so that the caller can cancel by throwing
 */
public record DensifyContext(
        SpheroidMetric metric,
        MapDomain domain,
        Spacing spacing,
        Spacing seamSpacing,
        Interior interior,
        int maxVertices,
        Runnable checkpoint,
        Warnings warnings) {

    /** Returns a context with the default spacing in force where none is set. */
    public static DensifyContext of(
            SpheroidMetric metric,
            MapDomain domain,
            Spacing spacing,
            Interior interior,
            int maxVertices,
            Runnable checkpoint,
            Warnings warnings) {
        Spacing inForce = spacing.orDefault(metric.spheroid());
        Spacing onSeam = inForce.forSeam(domain, metric.spheroid());
        return new DensifyContext(metric, domain, inForce, onSeam, interior, maxVertices, checkpoint, warnings);
    }

    public DensifyContext warning(Warnings other) {
        return new DensifyContext(metric, domain, spacing, seamSpacing, interior, maxVertices, checkpoint, other);
    }

    public DensifyContext on(MapDomain otherDomain) {
        return new DensifyContext(
                metric, otherDomain, spacing, seamSpacing, interior, maxVertices, checkpoint, warnings);
    }

    public DensifyContext spaced(Spacing otherSpacing) {
        return new DensifyContext(
                metric, domain, otherSpacing, seamSpacing, interior, maxVertices, checkpoint, warnings);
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
