package org.gtgeodesic.jts.internal.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gtgeodesic.core.internal.math.CompensatedSum;
import org.gtgeodesic.core.internal.precise.PathMeasurer.Size;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warning;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygonal;

/** Adds up the measures of the members of a geometry, leaving their edges to a subclass. */
public abstract class GeometryMeasurer {
    /** The share by which a sum of areas can pass the surface through rounding. */
    private static final double ROUNDING = 1e-9;

    protected final SpheroidMetric metric;
    protected final MapDomain domain;
    protected final Runnable checkpoint;

    protected GeometryMeasurer(SpheroidMetric metric, MapDomain domain, Runnable checkpoint) {
        this.metric = metric;
        this.domain = domain;
        this.checkpoint = checkpoint;
    }

    /** Returns the length of a line or ring. */
    protected abstract double length(CoordinateSequence sequence);

    /** Returns the area that a polygon or multipolygon covers, once repaired if it must be. */
    protected abstract double areaOfPolygons(Geometry polygonal, Warnings warnings);

    /** Returns the length and the area, in one pass where that can be done. */
    public Size measure(Geometry geometry, Warnings warnings) {
        return new Size(length(geometry), area(geometry, warnings));
    }

    public final double length(Geometry geometry) {
        CompensatedSum length = new CompensatedSum();
        for (Geometry part : Geometries.parts(geometry)) {
            for (CoordinateSequence sequence : Geometries.sequences(part)) {
                checkpoint.run();
                length.add(length(sequence));
            }
        }
        return length.value();
    }

    public final double area(Geometry geometry, Warnings warnings) {
        Geometry linear = Geometries.linear(geometry);
        double surface = metric.spheroid().surfaceArea();
        if (linear instanceof Polygonal && !linear.isEmpty()) {
            Warnings own = warnings.areWanted() ? Warnings.wanted() : Warnings.ignored();
            double area = areaOfPolygons(linear, own);
            warnings.addAll(own);
            // Contradictions have been repaired and reported, so only rounding is left to pass these bounds.
            return Math.max(0, Math.min(surface, area));
        }
        if (!(linear instanceof GeometryCollection)) {
            // There is no area, but coordinates in the wrong CRS are still refused.
            Arrays.stream(linear.getCoordinates()).forEach(domain.frame()::toUnwrapped);
            return 0;
        }
        double sum = IntStream.range(0, linear.getNumGeometries())
                .mapToDouble(i -> area(linear.getGeometryN(i), warnings))
                .sum();
        if (sum > surface * (1 + ROUNDING)) {
            warnings.add(Warning.MEMBERS_OVERLAP);
        }
        return sum;
    }
}
