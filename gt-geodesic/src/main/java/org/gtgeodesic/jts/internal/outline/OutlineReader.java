package org.gtgeodesic.jts.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeReader;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.SourceEdge;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.straight.StraightCurve;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/** Reads geometries as outlines, by the rules that measuring follows. Immutable and thread-safe. */
public final class OutlineReader {
    /** An edge half way round the globe makes 32 arcs, and an arc takes some 200 bytes once it is indexed. */
    private static final long MOST_ARCS =
            Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / 400);

    private final MapDomain domain;
    private final SpheroidMetric metric;
    private final Interior interior;
    private final boolean isStraight;
    private final Surface surface;

    public OutlineReader(LonLatFrame frame, SpheroidMetric metric, Interior interior, LineType lineType) {
        this.domain = MapDomain.of(frame, Antimeridian.SPLIT);
        this.metric = metric.along(lineType);
        this.interior = interior;
        this.isStraight = lineType == LineType.STRAIGHT;
        this.surface = new Surface(metric.spheroid());
    }

    public Surface surface() {
        return surface;
    }

    /** Reads a geometry, running a checkpoint often. Each arc of the result is on a {@link SourceEdge}. */
    public Outline read(Geometry geometry, Runnable checkpoint) {
        return read(geometry, checkpoint, Warnings.ignored());
    }

    /** Reads a geometry, and tells {@code guesses} what was in doubt. */
    public Outline read(Geometry geometry, Runnable checkpoint, Warnings guesses) {
        OutlineBuilder outline = new OutlineBuilder(surface, (int) MOST_ARCS, checkpoint);
        add(geometry, outline, checkpoint, guesses);
        return outline.build();
    }

    private void add(Geometry geometry, OutlineBuilder outline, Runnable checkpoint, Warnings guesses) {
        Geometry linear = Geometries.linear(geometry);
        if (linear.isEmpty()) {
            return;
        }
        if (linear instanceof Polygonal) {
            addPolygons(linear, outline, checkpoint, guesses);
        } else if (linear instanceof GeometryCollection) {
            for (int i = 0; i < linear.getNumGeometries(); i++) {
                add(linear.getGeometryN(i), outline, checkpoint, guesses);
            }
        } else {
            CoordinateSequence vertices = Geometries.sequences(linear).get(0);
            outline.addLine(orPoint(
                    linear instanceof Point
                            ? List.of()
                            : isStraight ? straight(vertices) : solved(EdgeReader.read(vertices, metric, domain)),
                    vertices));
        }
    }

    private void addPolygons(Geometry polygonal, OutlineBuilder outline, Runnable checkpoint, Warnings guesses) {
        List<List<List<SourceEdge>>> polygons = new ArrayList<>();
        List<List<Arc>> rings = new ArrayList<>();
        List<Face> faces = new ArrayList<>();
        List<Polygon> parts = isStraight ? StraightCurve.partsOf(polygonal, domain, checkpoint, guesses) : List.of();
        // Repair leaves nothing of a polygon that has no area, which still lies somewhere.
        for (Polygon part : parts.isEmpty() ? Geometries.polygons(polygonal) : parts) {
            Region region;
            List<List<SourceEdge>> edges;
            if (isStraight) {
                region = new DrawnRegion(part, domain);
                edges = Geometries.rings(part).stream().map(this::straight).toList();
            } else {
                List<Ring> read = Ring.of(part, interior, metric, domain, guesses);
                region = new WindingRegion(read, domain, surface);
                edges = read.stream().map(ring -> solved(ring.edges())).toList();
            }
            List<List<Arc>> arcs = edges.stream().map(outline::arcsOf).toList();
            polygons.add(edges);
            rings.addAll(arcs);
            faces.add(Face.of(region, arcs.stream().flatMap(List::stream).toList(), surface));
        }
        Cuts cuts = new Cuts(polygons, faces, domain, checkpoint);
        rings.forEach(ring -> outline.addRing(ring, cuts));
        outline.addFaces(faces);
        outline.addFaces(cuts.gaps());
    }

    private List<SourceEdge> straight(CoordinateSequence vertices) {
        return StraightCurve.of(vertices, domain.frame(), surface);
    }

    private List<SourceEdge> solved(List<Edge> edges) {
        return edges.stream()
                .<SourceEdge>map(edge -> new SolvedEdge(edge, domain))
                .toList();
    }

    private List<SourceEdge> orPoint(List<SourceEdge> edges, CoordinateSequence vertices) {
        if (!edges.isEmpty()) {
            return edges;
        }
        Coordinate source = vertices.getCoordinate(0);
        Coordinate lonLat = domain.frame().toLonLat(source);
        return List.of(new PointEdge(lonLat.x, lonLat.y, source));
    }
}
