package org.gtgeodesic.jts.internal.measure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.gtgeodesic.core.internal.math.CompensatedSum;
import org.gtgeodesic.core.internal.precise.PathMeasurer.Size;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.internal.draw.MultiPolygonBuilder;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeReader;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.PlainPath;
import org.gtgeodesic.jts.internal.model.PolygonRings;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.PolarSegments;
import org.gtgeodesic.jts.internal.repair.ValidityProof;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.Spacing;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/**
 * Measures edges that are curves on the ellipsoid. The area is that of the shells less the holes, unless a trial drawing
 * shows that rings cross or overlap. Then it is the area of a fine drawing, repaired as densifying would repair it.
 */
public final class CurveMeasurer extends GeometryMeasurer {
    /** The most vertices that a drawing adds for each edge, and in all beyond those. They bound its cost. */
    private static final int ADDED_PER_EDGE = 2;

    private static final int ADDED_IN_ALL = 4000;

    /** A repair that changes the area by less than this share has changed no figure. */
    private static final double SAME_AREA = 1e-10;

    private static final CoordinateFormat FLAT = new CoordinateFormat(new GeometryFactory(), false, false);

    private final Interior interior;

    public CurveMeasurer(SpheroidMetric metric, MapDomain domain, Interior interior, Runnable checkpoint) {
        super(metric, domain, checkpoint);
        this.interior = interior;
    }

    @Override
    public Size measure(Geometry geometry, Warnings warnings) {
        Size plain = geometry instanceof Polygonal && !geometry.isEmpty() ? ofPlainPolygons(geometry, true) : null;
        return plain != null ? plain : super.measure(geometry, warnings);
    }

    @Override
    protected double length(CoordinateSequence sequence) {
        PlainPath plain = domain.frame().isLonLat() ? PlainPath.ofLine(sequence) : null;
        return plain != null
                ? metric.edges().measure(plain, true, false).length()
                : EdgeReader.read(sequence, metric, domain).stream()
                        .mapToDouble(Edge::length)
                        .sum();
    }

    @Override
    protected double areaOfPolygons(Geometry polygonal, Warnings warnings) {
        Size plain = ofPlainPolygons(polygonal, false);
        return plain != null ? plain.area() : areaOfRings(polygonal, warnings);
    }

    /** Returns null unless the polygons are plain and surely valid. */
    private @Nullable Size ofPlainPolygons(Geometry polygonal, boolean wantsLength) {
        List<List<PlainPath>> parts =
                domain.frame().isLonLat() && interior == Interior.SMALLER ? PlainPath.ofPolygons(polygonal) : null;
        if (parts == null || !ValidityProof.holdsOnEllipsoid(parts, metric, checkpoint)) {
            return null;
        }
        CompensatedSum length = new CompensatedSum();
        CompensatedSum area = new CompensatedSum();
        for (List<PlainPath> rings : parts) {
            for (int i = 0; i < rings.size(); i++) {
                checkpoint.run();
                Size ring = metric.edges().measure(rings.get(i), wantsLength, true);
                length.add(ring.length());
                area.add(i == 0 ? Math.abs(ring.area()) : -Math.abs(ring.area()));
            }
        }
        return new Size(length.value(), Math.max(0, area.value()));
    }

    private double areaOfRings(Geometry polygonal, Warnings warnings) {
        PolygonRings rings = new PolygonRings(polygonal, interior, metric, domain, warnings, checkpoint);
        double area = rings.area();
        if (ValidityProof.holdsForRings(rings.parts(), metric, checkpoint)) {
            return area;
        }
        DoubleSummaryStatistics lengths =
                rings.edges().mapToDouble(Edge::lengthBound).summaryStatistics();
        boolean isTriangle = lengths.getCount() <= 3 && rings.edges().noneMatch(Edge::isParallel);
        if (isTriangle || lengths.getSum() == 0) {
            return area;
        }
        double usual = Spacing.UNSET.orDefault(metric.spheroid()).maxLength();
        double longest = Math.max(usual, lengths.getSum() / (ADDED_PER_EDGE * lengths.getCount() + ADDED_IN_ALL));
        Warnings repairs = Warnings.wanted();
        List<Polygon> drawn = draw(rings, longest, repairs);
        if (repairs.isEmpty() && rings.edges().noneMatch(edge -> PolarSegments.isTooWide(edge.from(), edge.to()))) {
            return area;
        }
        // A crossing is found on segments, so it is only as exact as they are short.
        lengths = rings.edges().mapToDouble(CurveMeasurer::solvedLength).summaryStatistics();
        double finer = lengths.getSum() / ADDED_IN_ALL;
        if (finer < Math.min(longest, lengths.getMax()) / 2) {
            repairs = Warnings.wanted();
            drawn = draw(rings, finer, repairs);
        }
        double repaired = drawn.stream().mapToDouble(this::areaAsDrawn).sum();
        if (repairs.isEmpty() || Math.abs(repaired - area) <= SAME_AREA * repaired) {
            return area;
        }
        rings.report(repairs);
        return repaired;
    }

    /** Near a pole the bound on an edge's length can be a million times too long. */
    private static double solvedLength(Edge edge) {
        double length = edge.length();
        edge.forgetLine();
        return length;
    }

    /** Draws in degrees, as the input's own map may be unable to show a pole. */
    private List<Polygon> draw(PolygonRings rings, double longestSegment, Warnings repairs) {
        MapDomain degrees = domain.inDegrees();
        // A tiny ring may bound the rest of the globe, so the seam keeps the default spacing.
        DensifyContext context = DensifyContext.of(
                        metric, degrees, Spacing.UNSET, interior, Integer.MAX_VALUE, checkpoint, repairs)
                .spaced(Spacing.UNSET.withMaxLength(longestSegment));
        List<List<Ring>> parts =
                rings.parts().stream().map(part -> Ring.allOn(part, degrees)).toList();
        return MultiPolygonBuilder.draw(rings.sources(), parts, context, FLAT);
    }

    private double areaAsDrawn(Polygon drawn) {
        checkpoint.run();
        MapDomain degrees = domain.inDegrees();
        return PolygonRings.area(Geometries.rings(drawn).stream()
                .map(ring -> Ring.ofDrawing(ring, metric, degrees))
                .toList());
    }
}
