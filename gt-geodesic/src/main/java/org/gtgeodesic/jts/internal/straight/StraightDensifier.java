package org.gtgeodesic.jts.internal.straight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.internal.draw.GeometryDensifier;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/** Adds vertices on edges as they were drawn, so that they keep their course when reprojected or read as geodesics. */
public final class StraightDensifier extends GeometryDensifier {
    private int vertices;

    public StraightDensifier(DensifyContext context) {
        super(context);
    }

    @Override
    public double estimateVertices(Geometry geometry) {
        Geometry linear = Geometries.linear(geometry);
        if (linear instanceof GeometryCollection && !(linear instanceof Polygonal)) {
            return IntStream.range(0, linear.getNumGeometries())
                    .mapToDouble(i -> estimateVertices(linear.getGeometryN(i)))
                    .sum();
        }
        double count = 0;
        for (Coordinate[] path : sparsePaths(linear)) {
            count++;
            for (int i = 1; i < path.length; i++) {
                count += new StraightDivision(edge(path[i - 1], path[i]), context).estimate();
            }
        }
        return count;
    }

    private List<Coordinate[]> sparsePaths(Geometry geometry) {
        if (geometry.isEmpty()) {
            return List.of();
        }
        if (geometry instanceof Polygonal) {
            return StraightPolygons.of(
                            geometry,
                            context.domain(),
                            CoordinateFormat.ofPolygons(geometry),
                            context.checkpoint(),
                            Warnings.ignored())
                    .stream()
                    .flatMap(part -> Geometries.rings(part).stream())
                    .map(CoordinateSequence::toCoordinateArray)
                    .toList();
        }
        return cut(geometry.getCoordinates(), CoordinateFormat.PLAIN);
    }

    private List<Coordinate[]> cut(Coordinate[] line, CoordinateFormat format) {
        // Coordinates in the wrong CRS are refused before they are taken for many turns of the globe.
        Arrays.stream(line).forEach(context.domain().frame()::toUnwrapped);
        return line.length == 1 ? List.<Coordinate[]>of(line) : new SeamCutter(context.domain(), format).cut(line);
    }

    @Override
    protected List<Coordinate[]> pieces(CoordinateSequence line, CoordinateFormat format) {
        return cut(line.toCoordinateArray(), format).stream()
                .map(piece -> densify(piece, format))
                .toList();
    }

    @Override
    protected List<Polygon> parts(Geometry polygonal, CoordinateFormat format, Warnings warnings) {
        List<Polygon> parts = new ArrayList<>();
        for (Polygon part : StraightPolygons.of(polygonal, context.domain(), format, context.checkpoint(), warnings)) {
            List<Coordinate[]> rings = Geometries.rings(part).stream()
                    .map(ring -> densify(ring.toCoordinateArray(), format))
                    .toList();
            parts.add(Geometries.labelled(format.polygon(rings), part));
        }
        // A new vertex is off its edge by a rounding error, which can take the edge across a corner that touched it.
        return StraightPolygons.valid(parts, format, context.checkpoint(), Warnings.ignored());
    }

    private Coordinate[] densify(Coordinate[] path, CoordinateFormat format) {
        List<Coordinate> dense = new ArrayList<>(path.length);
        for (int i = 0; i < path.length; i++) {
            if (i > 0) {
                dense.addAll(newVertices(path[i - 1], path[i], format));
            }
            dense.add(format.create(path[i].x, path[i].y, path[i].getZ(), path[i].getM()));
            context.allow(++vertices);
        }
        return dense.toArray(new Coordinate[0]);
    }

    private List<Coordinate> newVertices(Coordinate start, Coordinate end, CoordinateFormat format) {
        StraightEdge edge = edge(start, end);
        List<Coordinate> added = new ArrayList<>();
        new StraightDivision(edge, context).forEachStop(fraction -> {
            context.checkpoint().run();
            Coordinate vertex = edge.vertex(fraction, format);
            format.precision().makePrecise(vertex);
            if (!vertex.equals2D(added.isEmpty() ? edge.from() : added.get(added.size() - 1))
                    && !vertex.equals2D(edge.to())) {
                context.allow(++vertices);
                added.add(vertex);
            }
        });
        if (!edge.from().equals2D(start)) {
            Collections.reverse(added);
        }
        return added;
    }

    /** An edge is worked out from its lesser end, so that it gets the same vertices, bit for bit, in either direction. */
    private StraightEdge edge(Coordinate p, Coordinate q) {
        LonLatFrame frame = context.domain().frame();
        return p.compareTo(q) <= 0 ? new StraightEdge(p, q, frame) : new StraightEdge(q, p, frame);
    }
}
