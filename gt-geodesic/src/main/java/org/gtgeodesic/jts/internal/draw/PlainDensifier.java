package org.gtgeodesic.jts.internal.draw;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.PlainPath;
import org.gtgeodesic.jts.internal.repair.PolarSegments;
import org.gtgeodesic.jts.internal.repair.ValidityProof;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.EdgeDivision;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/**
 * The short way to draw the commonest input: {@linkplain PlainPath plain} lines and valid polygons in degrees, with no Z or
 * M. It gives what {@link CurveDensifier} would, bit for bit, but writes the tracer's positions straight into the result.
 */
public final class PlainDensifier {
    /** A solved line that ends beyond these is left to the general way, which knows what rounding does there. */
    private static final double CLEAR_OF_SEAM = 179.999;

    private static final double CLEAR_OF_POLE = 89.999;

    private final DensifyContext context;
    private final double metresPerDegree;
    private double drawn;

    PlainDensifier(DensifyContext context) {
        this.context = context;
        metresPerDegree = context.metric().longestDegree();
    }

    /** Densifies a geometry, or returns null if it is not plain or would pass the limit on vertices. */
    public static @Nullable Geometry of(Geometry geometry, DensifyContext context) {
        if (!suits(context) || geometry.isEmpty()) {
            return null;
        }
        if (geometry.getClass() == LineString.class) {
            return new PlainDensifier(context).line((LineString) geometry);
        }
        return geometry instanceof Polygonal && context.interior() == Interior.SMALLER
                ? new PlainDensifier(context).polygons(geometry)
                : null;
    }

    /** Draws a solved line, or returns null if it is not plain. */
    public static @Nullable LineString of(Geodesic line, DensifyContext context) {
        CoordinateFormat format = CoordinateFormat.PLAIN;
        Coordinate start = new Coordinate(line.lon1(), line.lat1());
        Coordinate end = new Coordinate(line.lon2(), line.lat2());
        boolean isPlain = suits(context)
                && context.metric().edges().isGeodesic()
                && Math.abs(line.distance()) <= EdgeDivision.reach(context.metric())
                && Math.max(Math.abs(start.x), Math.abs(end.x)) < CLEAR_OF_SEAM
                && Math.max(Math.abs(start.y), Math.abs(end.y)) < CLEAR_OF_POLE
                && Math.abs(end.x - start.x) < Edge.ORDINARY_SWEEP;
        if (!isPlain) {
            return null;
        }
        context.checkpoint().run();
        PlainDensifier densifier = new PlainDensifier(context);
        Coordinate[] vertices = new Coordinate[context.allow(densifier.segments(line) + 1)];
        vertices[0] = start;
        vertices[vertices.length - 1] = end;
        densifier.fill(vertices, 0, vertices.length - 1, line, false, format);
        return format.factory().createLineString(format.sequence(vertices));
    }

    static boolean suits(DensifyContext context) {
        return context.domain().frame().isLonLat()
                && context.domain().west() == -180
                && !context.spacing().boundsDeviation();
    }

    private @Nullable Geometry line(LineString line) {
        CoordinateSequence sequence = line.getCoordinateSequence();
        CoordinateFormat format = new CoordinateFormat(line.getFactory(), sequence.hasZ(), sequence.hasM());
        PlainPath path = isFlat(sequence, format) ? PlainPath.ofLine(sequence) : null;
        Coordinate[] vertices = path == null ? null : draw(path, format);
        return vertices == null
                ? null
                : Geometries.labelled(format.factory().createLineString(format.sequence(vertices)), line);
    }

    private @Nullable Geometry polygons(Geometry polygonal) {
        List<List<PlainPath>> paths = PlainPath.ofPolygons(polygonal);
        if (paths == null) {
            return null;
        }
        CoordinateFormat format = CoordinateFormat.ofPolygons(polygonal);
        List<Polygon> parts = new ArrayList<>(paths.size());
        for (List<PlainPath> rings : paths) {
            Polygon source = (Polygon) polygonal.getGeometryN(parts.size());
            List<CoordinateSequence> sequences = Geometries.rings(source);
            List<Coordinate[]> dense = new ArrayList<>(rings.size());
            for (int i = 0; i < rings.size(); i++) {
                Coordinate[] ring = isFlat(sequences.get(i), format) ? draw(rings.get(i), format) : null;
                if (ring == null) {
                    return null;
                }
                dense.add(ring);
                rings.set(i, ring.length == rings.get(i).size() ? rings.get(i) : PlainPath.of(ring));
            }
            parts.add(Geometries.labelled(format.polygon(dense), source));
        }
        boolean isValid = ValidityProof.holdsOnMap(paths, context.checkpoint())
                && (parts.stream().noneMatch(PolarSegments::mayHideACrossing)
                        || ValidityProof.holdsOnEllipsoid(paths, context.metric(), context.checkpoint()));
        return isValid
                ? Geometries.labelled(
                        GeometryDensifier.polygonal(parts, polygonal instanceof MultiPolygon, format), polygonal)
                : null;
    }

    /** Draws one ring, or returns null if it is not plain. */
    Coordinate @Nullable [] ring(LineString ring, CoordinateFormat format) {
        PlainPath path = PlainPath.ofRing(ring);
        return path != null && isFlat(ring.getCoordinateSequence(), format) ? draw(path, format) : null;
    }

    private static boolean isFlat(CoordinateSequence sequence, CoordinateFormat format) {
        for (int i = 0; sequence.hasZ() && i < sequence.size(); i++) {
            if (!Double.isNaN(sequence.getZ(i))) {
                return false;
            }
        }
        return !format.hasM() && !format.rounds();
    }

    /** Solves the long edges and counts the vertices first, so that no memory is taken past the limit. */
    private Coordinate @Nullable [] draw(PlainPath path, CoordinateFormat format) {
        @Nullable Geodesic[] lines = new Geodesic[path.size() - 1];
        double count = 1;
        for (int i = 0; i < lines.length; i++) {
            Geodesic line = solvedIfLong(path, i);
            lines[i] = line;
            count += line == null ? 1 : segments(line);
        }
        drawn += count;
        if (drawn > context.maxVertices()) {
            return null;
        }
        context.checkpoint().run();
        Coordinate[] vertices = new Coordinate[(int) count];
        vertices[0] = format.create(path.lon()[0], path.lat()[0], Double.NaN, Double.NaN);
        for (int i = 0, at = 0; i < lines.length; i++) {
            Geodesic line = lines[i];
            int next = at + (line == null ? 1 : (int) segments(line));
            vertices[next] = format.create(path.lon()[i + 1], path.lat()[i + 1], Double.NaN, Double.NaN);
            if (line != null) {
                fill(vertices, at, next, line, Edge.runsBackwards(vertices[at], vertices[next]), format);
            }
            at = next;
        }
        return vertices;
    }

    private @Nullable Geodesic solvedIfLong(PlainPath path, int edge) {
        double[] lon = path.lon();
        double[] lat = path.lat();
        if (context.spacing()
                .leavesWhole(metresPerDegree * Trig.norm(lon[edge + 1] - lon[edge], lat[edge + 1] - lat[edge]))) {
            return null;
        }
        context.checkpoint().run();
        boolean isReversed =
                Edge.runsBackwards(new Coordinate(lon[edge], lat[edge]), new Coordinate(lon[edge + 1], lat[edge + 1]));
        int from = isReversed ? edge + 1 : edge;
        int to = isReversed ? edge : edge + 1;
        return context.metric()
                .edges()
                .between(Longitudes.canonical(lon[from]), lat[from], Longitudes.canonical(lon[to]), lat[to]);
    }

    private double segments(Geodesic line) {
        return line.distance() == 0 ? 1 : context.spacing().equalSegments(Math.abs(line.distance()));
    }

    /** Puts a line's positions between two vertices. */
    private void fill(
            Coordinate[] vertices, int first, int last, Geodesic line, boolean isReversed, CoordinateFormat format) {
        if (last - first < 2) {
            return;
        }
        context.checkpoint().run();
        double[] positions = context.metric().edges().positions(line, last - first);
        double one = vertices[first].x;
        double other = vertices[last].x;
        for (int i = 1; i < last - first; i++) {
            double lon = Longitudes.between(positions[2 * i], one, other) + 0.0;
            vertices[isReversed ? last - i : first + i] =
                    format.create(lon, positions[2 * i + 1], Double.NaN, Double.NaN);
        }
    }
}
