package org.gtgeodesic.jts.internal.draw;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeReader;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.PolygonRings;
import org.gtgeodesic.jts.internal.model.Warning;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.PartSurvey;
import org.gtgeodesic.jts.internal.repair.PolarSegments;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.VertexEstimate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Densifies edges that are curves on the ellipsoid, and so may leave the map, pass a pole or come to cross. */
public final class CurveDensifier extends GeometryDensifier {
    /** The share by which the area of a result may differ from its input's. */
    private static final double SAME_AREA = 1e-9;

    /** In radii (0.6 mm on Earth): how far the least exact method may put the whole outline from its place. */
    private static final double TRACING_ERROR = 1e-10;

    public CurveDensifier(DensifyContext context) {
        super(context);
    }

    /** Draws a solved line. */
    public Geometry of(Edge edge) {
        CoordinateFormat format = CoordinateFormat.PLAIN;
        return lineal(lines(pieces(List.of(edge), format), format), format.factory());
    }

    @Override
    public double estimateVertices(Geometry geometry) {
        return VertexEstimate.of(geometry, context);
    }

    @Override
    protected List<Coordinate[]> pieces(CoordinateSequence line, CoordinateFormat format) {
        return pieces(EdgeReader.read(line, context.metric(), context.domain()), format);
    }

    private List<Coordinate[]> pieces(List<Edge> edges, CoordinateFormat format) {
        List<Coordinate[]> pieces = new ArrayList<>(2);
        for (List<Coordinate> path : PathBuilder.draw(edges, context, format)) {
            pieces.add(format.place(path, context.domain(), context.checkpoint()));
        }
        return pieces;
    }

    @Override
    protected List<Polygon> parts(Geometry polygonal, CoordinateFormat format, Warnings warnings) {
        List<Polygon> parts =
                PlainHoles.areWorthSparing(polygonal, context) ? sparingHoles(polygonal, format, warnings) : null;
        if (parts != null) {
            return parts;
        }
        PolygonRings input = read(polygonal, warnings);
        Warnings repairs = Warnings.wanted();
        parts = MultiPolygonBuilder.draw(input.sources(), input.parts(), context.warning(repairs), format);
        input.report(repairs);
        if (warnings.areWanted() && !input.isPlain()) {
            checkArea(input, parts, format, warnings);
        }
        return parts;
    }

    /** Returns null if the parts may need mending, since that takes all rings into account. */
    private @Nullable List<Polygon> sparingHoles(Geometry polygonal, CoordinateFormat format, Warnings warnings) {
        PlainDensifier plain = new PlainDensifier(context);
        List<Polygon> parts = new ArrayList<>();
        boolean isPlain = true;
        for (Polygon polygon : Geometries.polygons(polygonal)) {
            PlainHoles holes = new PlainHoles(polygon, plain, format);
            PolygonRings rest = read(holes.rest(), warnings);
            List<Polygon> own = holes.draw(rest.parts().get(0), context);
            if (own == null) {
                return null;
            }
            own.forEach(part -> parts.add(Geometries.labelled(part, polygon)));
            isPlain &= rest.isPlain();
        }
        if (parts.stream().anyMatch(PolarSegments::mayHideACrossing)
                || !new PartSurvey(parts, context.checkpoint()).isValid()) {
            return null;
        }
        if (warnings.areWanted() && !isPlain) {
            checkArea(read(polygonal, warnings), parts, format, warnings);
        }
        return parts;
    }

    private void checkArea(PolygonRings input, List<Polygon> parts, CoordinateFormat format, Warnings warnings) {
        if (warnings.isEmpty()
                && !parts.isEmpty()
                && !format.rounds()
                && !hasSameArea(input, polygonal(parts, true, format))) {
            warnings.add(Warning.AREA_NOT_KEPT);
        }
    }

    private PolygonRings read(Geometry polygonal, Warnings warnings) {
        return new PolygonRings(
                polygonal, context.interior(), context.metric(), context.domain(), warnings, context.checkpoint());
    }

    private boolean hasSameArea(PolygonRings input, Geometry result) {
        double area = input.area();
        double change = Math.abs(read(result, Warnings.ignored()).area() - area) - SAME_AREA * area;
        return change <= 0
                || change
                        <= TRACING_ERROR
                                * context.metric().radius()
                                * input.edges().mapToDouble(Edge::length).sum();
    }
}
