package org.gtgeodesic.wps.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.GeodesicDensifier;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.buffer.BufferOptions;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.gtgeodesic.wps.internal.run.RowOperation.Result;
import org.gtgeodesic.wps.internal.run.RowOperation.Task;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Puntal;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Draws curves for one map, in the CRS of the layer.
 *
 * <p>What {@link VisibilityFilter} shows to be off the map is left out. The rest is sketched with a few vertices by the densifier,
 * which settles what a geometry means and cuts it at the antimeridian and the poles. {@link PixelRefiner} then adds vertices
 * where the map needs them, and {@link MapEdge} cuts the result where the map's own projection ends.
 */
public final class MapPainter {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();
    private static final int CIRCLE_SEGMENTS = 16;

    /** A renderer looks at its time limit between features, so it is handed one now and then even if none shows. */
    private static final int MOST_SKIPPED = 1000;

    private final GeodesicOptions options;
    private final LonLatFrame frame;
    private final Curves curves;
    private final PixelRefiner refiner;
    private final @Nullable MapEdge edge;
    private final VisibilityFilter sieve;
    private final GeodesicDensifier halver;
    private final GeodesicDensifier circleSketcher;
    private final GeodesicDensifier lineSketcher;
    private final boolean movesLongitudes;
    private final boolean maySkip;
    private @Nullable BufferPainter buffers;
    private int skipped;

    private MapPainter(
            MapWindow window,
            CoordinateReferenceSystem crs,
            InputLayer layer,
            GeodesicOptions options,
            GeodesicDensifier densifier)
            throws FactoryException, TransformException {
        this.options = options;
        frame = LonLatFrame.of(crs);
        SpheroidMetric metric = SpheroidMetric.of(options.spheroid()).along(options.lineType());
        curves = new Curves(frame, metric);
        refiner = new PixelRefiner(window, crs, curves);
        edge = MapEdge.of(window.crs(), crs, line -> refiner.refine(line, curves::straight))
                .orElse(null);
        sieve = new VisibilityFilter(refiner.view(), curves, metric, options.stray());
        halver = densifier.withSegments(2);
        circleSketcher = densifier.withSegments(CIRCLE_SEGMENTS);
        lineSketcher = densifier.withMaxSegmentLength(options.spheroid().polarRadius());
        movesLongitudes = options.antimeridian() == Antimeridian.WRAP360;
        // A style may draw another geometry of the row, which can be anywhere.
        maySkip = !layer.hasOtherGeometries();
    }

    /** Returns nothing if the layer cannot be placed on the map, which is for the renderer to report. */
    public static Optional<MapPainter> of(
            MapWindow window, InputLayer layer, GeodesicOptions options, GeodesicDensifier densifier) {
        CoordinateReferenceSystem crs = InputLayer.horizontal(options.resultCrs());
        try {
            return crs == null ? Optional.empty() : Optional.of(new MapPainter(window, crs, layer, options, densifier));
        } catch (FactoryException | TransformException noWayToTheMap) {
            return Optional.empty();
        }
    }

    /** Tells whether the style leaves the spacing to the map. If not, this only skips. */
    public boolean draws() {
        return options.leavesSpacingOpen();
    }

    /** The ends of a line are given in longitude and latitude. */
    public boolean skips(LineSegment ends) {
        return skipsIf(sieve.misses(ends));
    }

    public boolean skips(Geodesic line) {
        return skipsIf(sieve.misses(line));
    }

    /** Takes edges as curves of the request's type, and the smaller side of a ring as its inside. */
    public boolean skips(Geometry geometry) {
        return skipsIf(sieve.misses(geometry));
    }

    public boolean skipsCircles(Geometry centres, double radius) {
        return skipsIf(centres instanceof Puntal && sieve.missesCircles(centres, radius));
    }

    /** Gives up, and skips nothing, on straight edges and on rings that obey their winding. */
    public boolean skipsBuffer(Geometry geometry, double distance, Interior interior) {
        boolean isBounded =
                geometry instanceof Puntal || (options.lineType() != LineType.STRAIGHT && interior == Interior.SMALLER);
        return skipsIf(isBounded && sieve.missesBuffer(geometry, distance));
    }

    /** Returns the painter of buffers with a request's options, which are the same for every row, and the spacing that this map needs. */
    public BufferPainter buffers(BufferOptions unspaced) {
        if (buffers == null) {
            buffers = new BufferPainter(unspaced, refiner, curves);
        }
        return buffers;
    }

    public Geometry line(Geodesic line) {
        if (sieve.isTheEdgeOfItsEnds(line) && frame.isGeographic()) {
            LineString ends = GEOMETRIES.createLineString(new Coordinate[] {
                frame.fromLonLat(line.lon1(), line.lat1()), frame.fromLonLat(line.lon2(), line.lat2())
            });
            if (isPlain(ends)) {
                return refiner.refine(ends, curves::edge);
            }
        }
        return refiner.refine(lineSketcher.line(line), curves::edge);
    }

    public Geometry withCurvedEdges(Geometry geometry) {
        return isPlain(geometry)
                ? refiner.refine(geometry, curves::edge)
                : refiner.refine(halver.densify(geometry), curves::edgeOrFrame);
    }

    /** An edge that is straight in the layer's CRS is a curve in the map's. */
    public Geometry withStraightEdges(Geometry geometry) {
        return refiner.refine(geometry, curves::straight);
    }

    public Geometry circles(Geometry centres, double radius) {
        if (!(centres instanceof Puntal) || centres.isEmpty()) {
            return circleSketcher.circle(centres, radius);
        }
        List<Geometry> circles = new ArrayList<>();
        for (Coordinate centre : centres.getCoordinates()) {
            Geometry sketch = circleSketcher.circle(GEOMETRIES.createPoint(centre), radius);
            circles.add(refiner.refine(sketch, curves.around(curves.vertex(centre), radius)));
        }
        return circles.size() == 1
                ? circles.get(0)
                : OverlayNGRobust.union(circles.stream().map(GeometryFixer::fix).toList());
    }

    /** Keeps a row's curve within the edges of the map, whoever chose its spacing. Waypoints need no such care. */
    Task fitted(Task task) {
        return edge == null || task.results() != 1
                ? task
                : Task.ofOne(
                        task.vertices(),
                        task.steps(),
                        checkpoint -> fitted(task.work().apply(checkpoint).get(0)));
    }

    Result fitted(Result result) {
        Geometry geometry = result.geometry();
        return edge == null || geometry == null
                ? result
                : new Result(edge.fit(geometry), result.values(), result.part(), result.error(), result.warnings());
    }

    /** Tells whether a geometry is lines that need no sketch. */
    private boolean isPlain(Geometry geometry) {
        boolean isPlain = geometry instanceof Lineal && !movesLongitudes;
        for (int part = 0; isPlain && part < geometry.getNumGeometries(); part++) {
            CurveVertex from = null;
            for (Coordinate position : geometry.getGeometryN(part).getCoordinates()) {
                CurveVertex to = curves.vertex(position);
                isPlain &= from == null || curves.isPlain(from, to);
                from = to;
            }
        }
        return isPlain;
    }

    private boolean skipsIf(boolean isOffTheMap) {
        skipped = isOffTheMap && maySkip && skipped < MOST_SKIPPED ? skipped + 1 : 0;
        return skipped > 0;
    }
}
