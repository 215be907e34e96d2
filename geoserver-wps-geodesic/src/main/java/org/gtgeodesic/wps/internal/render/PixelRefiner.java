package org.gtgeodesic.wps.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtgeodesic.internal.request.Limit;
import org.gtgeodesic.wps.internal.render.Curves.Curve;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.GeometryTransformer;

/**
 * Halves segments until those on the map are within a fraction of a pixel of their curves.
 *
 * <p>Nothing is clipped: off the map a curve stays a few long segments, so lines keep their ends and rings stay closed.
 * Whether a segment on the map is halved depends on the scale alone, so tiles get the vertices of one large map.
 */
final class PixelRefiner {
    /** In pixels. The rest of a pixel is left for the curve between the points tried, and for the renderer. */
    private static final double TOLERANCE = 0.3;

    /** In pixels: a segment this short is not looked at. */
    private static final double SHORTEST = 1.5;

    /** In pixels: below the latitude that follows, a curve cannot show as an S in less. */
    private static final double SHORTEST_S = 16;

    private static final double CLEAR_OF_POLES = 70;

    /** In radii, about 20 degrees: a curve this short bends at most twice, and stays close to its chord. */
    static final double LONGEST = 0.35;

    /** GetFeatureInfo draws a map of a few pixels and returns whole geometries. Those get segments of 50 km on Earth. */
    private static final double PROBE_PIXELS = 60;

    private static final double LONGEST_IN_PROBE = 1.0 / 128;

    /** In degrees. A parallel may come back to its start, and a renderer wraps a segment that is half a world wide. */
    static final double WIDEST = 45;

    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private final Curves curves;
    private final MathTransform toPixels;
    private final BoundingSphere view;
    private final double finest;
    private final double narrowestPixel;
    private final boolean isProbe;
    private final int maxVertices = Limit.GEOMETRY_VERTICES.intValue();

    PixelRefiner(MapWindow window, CoordinateReferenceSystem crs, Curves curves)
            throws FactoryException, TransformException {
        this.curves = curves;
        toPixels = window.toPixelsFrom(crs);
        MapFootprint footprint = new MapFootprint(window, crs);
        view = footprint.ball();
        // Halving never closes the jump at the edge of the map's projection, so it stops well inside a pixel.
        finest = footprint.finestPixel() / 16;
        Envelope pixels = window.pixels();
        isProbe = Math.max(pixels.getWidth(), pixels.getHeight()) < PROBE_PIXELS;
        narrowestPixel = footprint.narrowestPixel();
    }

    BoundingSphere view() {
        return view;
    }

    /** Returns the least ground that the side of a pixel covers, in radii. */
    double narrowestPixel() {
        return narrowestPixel;
    }

    /** Returns the scale of the map, if it is of a simple kind. The layer must be in longitude and latitude. */
    Optional<MapScale> scale() {
        return MapScale.of(toPixels, narrowestPixel);
    }

    /** Tells whether the map is that of GetFeatureInfo. */
    boolean isProbe() {
        return isProbe;
    }

    /** Returns the geometry in two dimensions, with each segment following the curve that the rule gives it. */
    Geometry refine(Geometry geometry, Curves.Rule rule) {
        return new Drawing(rule).transform(geometry);
    }

    /** Returns the polygon within some curves, each of which ends where the next starts. */
    Geometry ring(List<Curve> sides) {
        Drawing drawing = new Drawing(curves::straight);
        CurveVertex first = sides.get(0).at(0);
        CurveVertex from = first;
        drawing.add(first);
        for (int i = 0; i < sides.size(); i++) {
            CurveVertex to = i + 1 < sides.size() ? sides.get(i + 1).at(0) : first;
            drawing.follow(sides.get(i), 0, from, null, 1, to);
            from = to;
        }
        // A renderer moves each coordinate in place, so the last cannot be the first.
        drawing.path.set(drawing.path.size() - 1, first.position.copy());
        return GEOMETRIES.createPolygon(drawing.path.toArray(Coordinate[]::new));
    }

    private final class Drawing extends GeometryTransformer {
        private final Curves.Rule rule;
        private final List<Coordinate> path = new ArrayList<>();
        private int count;

        Drawing(Curves.Rule rule) {
            this.rule = rule;
        }

        @Override
        protected CoordinateSequence transformCoordinates(CoordinateSequence positions, Geometry parent) {
            path.clear();
            CurveVertex from = null;
            for (int i = 0; i < positions.size(); i++) {
                CurveVertex to = curves.vertex(positions.getCoordinate(i));
                if (from == null) {
                    add(to);
                } else {
                    follow(rule.between(from, to), 0, from, null, 1, to);
                }
                from = to;
            }
            return createCoordinateSequence(path.toArray(Coordinate[]::new));
        }

        /** Adds the vertices after {@code from}. The middle one is passed in if it has been found already. */
        private void follow(
                Curve curve, double start, CurveVertex from, @Nullable CurveVertex known, double end, CurveVertex to) {
            double chord = from.normal().distance(to.normal());
            boolean isLong = chord > (isProbe ? LONGEST_IN_PROBE : LONGEST)
                    || (Math.abs(to.lon - from.lon) > WIDEST && end - start > 1.0 / 16);
            // The curve and its segment, however projected, stay within a chord's length of the chord's middle.
            if (!isLong
                    && (chord < finest
                            || view.misses(from.normal().mean(to.normal()), chord)
                            || isShorter(from, to, SHORTEST))) {
                add(to);
                return;
            }
            double half = (start + end) / 2;
            CurveVertex middle = known != null ? known : curve.at(half);
            CurveVertex early = null;
            CurveVertex late = null;
            if (!isLong && fits(from, middle, to)) {
                if (Math.abs(middle.lat) < CLEAR_OF_POLES && isShorter(from, to, SHORTEST_S)) {
                    add(to);
                    return;
                }
                // A curve that crosses the equator is an S, whose middle is on its segment.
                early = curve.at((start + half) / 2);
                late = curve.at((half + end) / 2);
                if (fits(from, early, to) && fits(from, late, to)) {
                    add(to);
                    return;
                }
            }
            follow(curve, start, from, early, half, middle);
            follow(curve, half, middle, late, end, to);
        }

        private boolean isShorter(CurveVertex from, CurveVertex to, double pixels) {
            Coordinate first = from.pixel(toPixels);
            Coordinate last = to.pixel(toPixels);
            return first != null
                    && last != null
                    && square(last.x - first.x) + square(last.y - first.y) < square(pixels);
        }

        /** A point right beside an end does not fit: the segment is then a jump across the map. */
        private boolean fits(CurveVertex from, CurveVertex between, CurveVertex to) {
            Coordinate first = from.pixel(toPixels);
            Coordinate point = between.pixel(toPixels);
            Coordinate last = to.pixel(toPixels);
            if (first == null || point == null || last == null) {
                return first == null && point == null && last == null;
            }
            LineSegment segment = new LineSegment(first, last);
            return Math.abs(segment.projectionFactor(point) - 0.5) < 0.4
                    && segment.distancePerpendicular(point) < TOLERANCE;
        }

        private void add(CurveVertex vertex) {
            if (++count > maxVertices) {
                throw new IllegalArgumentException("the geometry needs more than " + maxVertices
                        + " vertices on this map; " + Limit.GEOMETRY_VERTICES.advice());
            }
            path.add(vertex.position);
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
