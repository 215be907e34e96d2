package org.gtgeodesic.jts.internal.model;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.Interior;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** A polygon or multipolygon, read as rings on the ellipsoid. */
public final class PolygonRings {
    /** Some projections draw all within a degree of a pole on it. An edge that keeps within these stays further off. */
    private static final double NEAR_POLE = 85;

    private static final double WIDE_EDGE = 90;

    private final Geometry geometry;
    private final Interior interior;
    private final boolean hasGeodesics;
    private final MapDomain domain;
    private final List<Polygon> sources;
    private final List<List<Ring>> parts = new ArrayList<>();
    private final Warnings guesses;

    /** Reads a geometry; {@code guesses} receives what was in doubt. */
    public PolygonRings(
            Geometry geometry,
            Interior interior,
            SpheroidMetric metric,
            MapDomain domain,
            Warnings guesses,
            Runnable checkpoint) {
        this.geometry = geometry;
        this.interior = interior;
        hasGeodesics = metric.edges().isGeodesic();
        this.domain = domain;
        this.guesses = guesses;
        sources = Geometries.polygons(geometry);
        for (Polygon polygon : sources) {
            checkpoint.run();
            parts.add(Ring.of(polygon, interior, metric, domain, guesses));
        }
    }

    /** Returns the polygons that are not empty. */
    public List<Polygon> sources() {
        return sources;
    }

    /** Returns the rings of each polygon, shell first. */
    public List<List<Ring>> parts() {
        return parts;
    }

    public Stream<Edge> edges() {
        return rings().flatMap(ring -> ring.edges().stream());
    }

    private Stream<Ring> rings() {
        return parts.stream().flatMap(List::stream);
    }

    /** Returns the area of the shells less that of the holes, which is the true one if nothing crosses or overlaps. */
    public double area() {
        return parts.stream().mapToDouble(PolygonRings::area).sum();
    }

    public static double area(List<Ring> rings) {
        double holes = rings.stream()
                .skip(1)
                .mapToDouble(hole -> Math.abs(hole.signedArea()))
                .sum();
        return Math.abs(rings.get(0).signedArea()) - holes;
    }

    /** Tells whether every ring is small, and clear of the poles. */
    public boolean isPlain() {
        return rings().allMatch(Ring::isPlain)
                && edges().allMatch(edge -> Math.abs(edge.first().y) < NEAR_POLE
                        && Math.abs(Longitudes.reduce(edge.to().x - edge.from().x)) < WIDE_EDGE);
    }

    /** Tells whether the input is a valid polygon on its map, and would be read just so if its edges were straight. */
    private boolean isValidAsDrawn() {
        boolean keepsItsSides = domain.isSeamless()
                ? interior == Interior.SMALLER
                : rings().allMatch(ring -> ring.isAsDrawn() && ring.north() == 0) && !isWiderThanTheMap();
        return keepsItsSides && geometry.isValid();
    }

    private boolean isWiderThanTheMap() {
        DoubleSummaryStatistics longitudes =
                edges().mapToDouble(edge -> edge.first().x).summaryStatistics();
        return longitudes.getMax() - longitudes.getMin() > 360 + 2 * domain.rounding();
    }

    /** Adds to the warnings what drawing had to repair, or the one cause of it all where that is known. */
    public void report(Warnings repairs) {
        if (repairs.isEmpty()
                || !guesses.areWanted()
                || guesses.has(Warning.TAKEN_THE_SHORT_WAY)
                || guesses.has(Warning.BOX_OF_GEODESICS)) {
            return;
        }
        if (repairs.has(Warning.PARTS_OVERLAP)
                && interior == Interior.LEFT
                && parts.stream()
                        .anyMatch(rings ->
                                rings.get(0).north() != 0 && rings.get(0).south() != 0)) {
            guesses.add(Warning.CLOCKWISE_PARTS_OVERLAP);
        } else if (isValidAsDrawn()) {
            guesses.add(hasGeodesics ? Warning.GEODESICS_CROSS : Warning.RHUMB_LINES_CROSS);
        } else if (parts.size() == 1 && rings().allMatch(Ring::isAsDrawn) && isWiderThanTheMap()) {
            guesses.add(Warning.WRAPS_ONTO_ITSELF);
        } else {
            guesses.addAll(repairs);
        }
    }
}
