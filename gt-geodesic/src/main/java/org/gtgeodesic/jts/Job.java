package org.gtgeodesic.jts;

import org.gtgeodesic.core.GeodesicTracer;

/**
 * What the steps of one call share.
 *
 * @param spacing the spacing along edges
 * @param seamSpacing the spacing along the stretches of seam that close a cut polygon
 * @param checkpoint run often, so that the caller can cancel by throwing
 */
record Job(
        Globe globe,
        GeodesicTracer tracer,
        Chart chart,
        Spacing spacing,
        Spacing seamSpacing,
        Interior interior,
        int maxVertices,
        Runnable checkpoint) {

    Job on(Chart otherChart) {
        return new Job(globe, tracer, otherChart, spacing, seamSpacing, interior, maxVertices, checkpoint);
    }

    Job spaced(Spacing otherSpacing) {
        return new Job(globe, tracer, chart, otherSpacing, seamSpacing, interior, maxVertices, checkpoint);
    }

    Job forSeam() {
        return spaced(seamSpacing);
    }

    /** Returns the count, rounded up, or throws if it is over the limit. */
    int allow(double vertices) {
        return (int) VertexLimitException.check(vertices, maxVertices);
    }
}
