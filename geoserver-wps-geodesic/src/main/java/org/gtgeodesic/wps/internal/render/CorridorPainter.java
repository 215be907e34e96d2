package org.gtgeodesic.wps.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.EndCap;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.buffer.BufferOptions;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.repair.ValidityProof;
import org.gtgeodesic.wps.internal.render.ScaledRing.Side;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/**
 * Draws the buffer of one point or one geodesic edge, of which a map of routes has thousands. Its boundary is known
 * beforehand: two offsets and two half circles.
 */
final class CorridorPainter {
    /** In degrees: the latitude that a corridor must stay within on a map of unknown scale, and what a sphere's formulae may miss here. */
    private static final double HIGHEST = 84;

    private static final double SPARE = 0.5;

    /** Those formulae serve up to this flattening. */
    private static final double FLATTEST = 0.004;

    /** In degrees: offsets this near their edge cannot fold. */
    private static final double WIDEST = 20;

    /** In degrees: a corridor this long cannot hold both poles. */
    private static final double LONGEST = 170;

    /** A renderer thins four corners to a line, so a circle of up to this radius in pixels has more parts in each half. */
    private static final double WIDEST_SPECK = 1.5;

    private static final int PARTS_OF_A_SPECK = 8;

    private final PixelRefiner refiner;
    private final Optional<MapScale> scale;
    private final Curves curves;
    private final GeodesicSolver solver;

    private CorridorPainter(PixelRefiner refiner, Curves curves, GeodesicSolver solver) {
        this.refiner = refiner;
        scale = refiner.scale();
        this.curves = curves;
        this.solver = solver;
    }

    /** Returns nothing if buffers with these options are not of this simple kind. */
    static Optional<CorridorPainter> of(BufferOptions options, PixelRefiner refiner, Curves curves) {
        boolean suits = options.frame().isLonLat()
                && options.lineType() == LineType.GEODESIC
                && options.cap() == EndCap.ROUND
                && options.antimeridian() == Antimeridian.SPLIT
                && options.metric().spheroid().flattening() <= FLATTEST
                && !refiner.isProbe();
        return suits
                ? Optional.of(
                        new CorridorPainter(refiner, curves, options.metric().solver()))
                : Optional.empty();
    }

    /** Returns nothing unless the geometry is of this kind, and its drawing is valid. */
    Optional<Geometry> draw(Geometry source, double distance) {
        Geodesic edge = distance > 0 ? edgeOf(source) : null;
        double radius = solver.spheroid().polarRadius();
        double width = Math.toDegrees(distance / radius) + SPARE;
        if (edge == null || width > WIDEST || Math.toDegrees(edge.distance() / radius) + 2 * width > LONGEST) {
            return Optional.empty();
        }
        List<Side> sides = sides(edge, distance);
        if (scale.isPresent()) {
            ScaledRing ring = new ScaledRing(sides, scale.get(), refiner.view());
            Geometry drawn = ring.inside(2 * distance / radius);
            // The edge of the layer's map is still one long segment.
            return Optional.of(ring.isCut() ? refiner.refine(drawn, curves::straight) : drawn);
        }
        // Off the map the sides are a few long segments, which can cross.
        return Optional.of(sides)
                .filter(unused -> isClear(edge, width))
                .map(all -> refiner.ring(all.stream().map(Side::curve).toList()))
                .filter(ValidityProof::holdsOnMap);
    }

    /** Returns the edge of a point or of a line of two points, unless a rule of reading has a say in it. */
    private @Nullable Geodesic edgeOf(Geometry source) {
        if (!(source.getClass() == LineString.class || source instanceof Point)
                || source.isEmpty()
                || source.getNumPoints() > 2) {
            return null;
        }
        Coordinate[] ends = source.getCoordinates();
        Coordinate from = ends[0];
        Coordinate to = ends[ends.length - 1];
        double span = Math.abs(to.x - from.x);
        boolean isPlain = Math.max(Math.abs(from.x), Math.abs(to.x)) <= 180
                && Math.max(Math.abs(from.y), Math.abs(to.y)) < 90
                && span < 359
                && Math.abs(Longitudes.reduce(span)) < Edge.ORDINARY_SWEEP;
        return isPlain ? solver.inverse(from.x, from.y, to.x, to.y) : null;
    }

    private List<Side> sides(Geodesic edge, double distance) {
        Position start = Position.startOf(edge);
        Position end = edge.distance() == 0 ? start : Position.endOf(edge);
        double radius = solver.spheroid().polarRadius();
        double length = edge.distance() / radius;
        double width = distance / radius;
        // These exceed the tangent of the width, and its cotangent.
        double ofOffset = 1.05 * width;
        double ofCircle = 1 / width;
        int parts = partsOfAnEnd(edge, length, width);
        double step = 180.0 / parts;
        List<Side> sides = new ArrayList<>(2 * parts + 2);
        for (boolean forwards : new boolean[] {true, false}) {
            Position tip = forwards ? end : start;
            double abeam = forwards ? 90 : -90;
            if (length > 0) {
                sides.add(new Side(
                        share -> spoke(along(edge, forwards ? share : 1 - share), abeam, distance), length, ofOffset));
            }
            for (int i = 0; i < parts; i++) {
                double first = abeam - i * step;
                sides.add(new Side(
                        share -> spoke(tip, first - step * share, distance), Math.PI / parts * width, ofCircle));
            }
        }
        return sides;
    }

    /** On a map of known scale, a half circle is divided as far as it needs to be. */
    private int partsOfAnEnd(Geodesic edge, double length, double width) {
        if (length >= 2 * width) {
            return scale.isPresent() ? 1 : 2;
        }
        boolean mayBeASpeck =
                scale.isEmpty() || width < WIDEST_SPECK * scale.get().pixel(Trig.cos(edge.lat1()));
        return mayBeASpeck ? PARTS_OF_A_SPECK : 2;
    }

    /** Tells whether a corridor, of so many degrees to each side, keeps away from the poles and from 180 degrees. */
    private static boolean isClear(Geodesic edge, double width) {
        double highest = Edge.highestLatitude(edge);
        return Math.abs(edge.lon2() - edge.lon1()) < 180
                && highest + width < HIGHEST
                && Math.max(Math.abs(edge.lon1()), Math.abs(edge.lon2())) + width / Trig.cos(highest + width) < 180;
    }

    private Position along(Geodesic edge, double share) {
        return share == 0
                ? Position.startOf(edge)
                : Position.endOf(
                        share == 1
                                ? edge
                                : solver.direct(edge.lon1(), edge.lat1(), edge.azimuth1(), share * edge.distance()));
    }

    private CurveVertex spoke(Position from, double turn, double distance) {
        Geodesic spoke = solver.direct(from.lon(), from.lat(), from.azimuth() + turn, distance);
        return new CurveVertex(new Coordinate(spoke.lon2(), spoke.lat2()), spoke.lon2(), spoke.lat2());
    }
}
