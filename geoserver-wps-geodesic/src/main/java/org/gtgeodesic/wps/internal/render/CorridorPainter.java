package org.gtgeodesic.wps.internal.render;

import java.util.List;
import java.util.Optional;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.EndCap;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.internal.buffer.BufferOptions;
import org.gtgeodesic.jts.internal.model.PlainPath;
import org.gtgeodesic.jts.internal.repair.ValidityProof;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * Draws the buffer of one geodesic edge, of which a map of routes has thousands. Away from the seam and the poles its
 * boundary is known beforehand: two offsets and two half circles.
 */
final class CorridorPainter {
    /** In degrees: the latitude that a corridor must stay within, and what a sphere's formulae may miss here. */
    private static final double HIGHEST = 84;

    private static final double SPARE = 0.5;

    /** Those formulae serve up to this flattening. */
    private static final double FLATTEST = 0.004;

    /** In degrees: offsets this near their edge cannot fold. */
    private static final double WIDEST = 20;

    private final PixelRefiner refiner;
    private final Curves curves;
    private final GeodesicSolver solver;

    private CorridorPainter(PixelRefiner refiner, Curves curves, GeodesicSolver solver) {
        this.refiner = refiner;
        this.curves = curves;
        this.solver = solver;
    }

    /** Returns nothing if buffers with these options are not of this simple kind. */
    static Optional<CorridorPainter> of(BufferOptions options, PixelRefiner refiner, Curves curves) {
        boolean suits = options.frame().isLonLat()
                && options.lineType() == LineType.GEODESIC
                && options.cap() == EndCap.ROUND
                && options.antimeridian() != Antimeridian.WRAP360
                && options.metric().spheroid().flattening() <= FLATTEST
                && !refiner.isProbe();
        return suits
                ? Optional.of(
                        new CorridorPainter(refiner, curves, options.metric().solver()))
                : Optional.empty();
    }

    /** Returns nothing unless the geometry is such an edge, and its drawing is valid. */
    Optional<Geometry> draw(Geometry source, double distance) {
        if (source.getClass() != LineString.class || source.getNumPoints() != 2 || !(distance > 0)) {
            return Optional.empty();
        }
        Coordinate[] ends = source.getCoordinates();
        if (!curves.isPlain(curves.vertex(ends[0]), curves.vertex(ends[1]))) {
            return Optional.empty();
        }
        Geodesic edge = solver.inverse(ends[0].x, ends[0].y, ends[1].x, ends[1].y);
        if (edge.distance() == 0 || !isClear(edge, distance)) {
            return Optional.empty();
        }
        Position start = Position.startOf(edge);
        Position end = Position.endOf(edge);
        Geometry drawn = refiner.ring(List.of(
                share -> spoke(along(edge, share), 90, distance),
                share -> spoke(end, 90 - 90 * share, distance),
                share -> spoke(end, -90 * share, distance),
                share -> spoke(along(edge, 1 - share), -90, distance),
                share -> spoke(start, -90 - 90 * share, distance),
                share -> spoke(start, -180 - 90 * share, distance)));
        // Off the map the sides are a few long segments, which can cross.
        List<List<PlainPath>> rings = PlainPath.ofPolygons(drawn);
        return rings != null && ValidityProof.holdsOnMap(rings, () -> {}) ? Optional.of(drawn) : Optional.empty();
    }

    private boolean isClear(Geodesic edge, double distance) {
        double width = Math.toDegrees(distance / solver.spheroid().polarRadius()) + SPARE;
        boolean passesVertex = (Math.abs(edge.azimuth1()) < 90) != (Math.abs(edge.azimuth2()) < 90);
        double highest = passesVertex
                ? Math.toDegrees(Math.acos(Math.abs(Trig.sin(edge.azimuth1())) * Trig.cos(edge.lat1())))
                : Math.max(Math.abs(edge.lat1()), Math.abs(edge.lat2()));
        return width < WIDEST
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
