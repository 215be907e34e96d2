package org.gtgeodesic.wps.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.ValidityProof;
import org.gtgeodesic.jts.internal.repair.WindingPolygonizer;
import org.gtgeodesic.jts.internal.repair.WindingPolygonizer.Loop;
import org.gtgeodesic.wps.internal.render.Curves.Curve;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * A ring of curves of known curvature on a map of known scale. It gets its vertices by the rules of {@link PixelRefiner}, but
 * by calculation and not by trial, and may cross 180 degrees or go round one pole.
 */
final class ScaledRing {
    /** In pixels. It is a bound, so it can be wider than that for points tried. */
    private static final double TOLERANCE = 0.4;

    /** Parts are made this much finer than predicted, so that few just fail and are halved. */
    private static final double PRUDENCE = 1.03;

    /** The least share of a side: one that runs over a pole jumps in longitude however short it is. */
    private static final double LEAST_SHARE = 1e-9;

    private static final GeometryFactory GEOMETRIES = new GeometryFactory();
    private static final Envelope GLOBE = new Envelope(-180, 180, -90, 90);

    private final MapScale scale;
    private final BoundingSphere view;

    /** The paths from one crossing of 180 degrees to the next. */
    private final List<List<Coordinate>> paths = new ArrayList<>(2);

    private List<Coordinate> path = new ArrayList<>(64);
    private int turnsEast;
    private boolean isCoarseOffTheMap;

    /** A curve that is followed at a steady pace, with its length and its curvature on the ground, in radii. */
    record Side(Curve curve, double length, double curvature) {}

    /** Takes sides in longitude and latitude, counter-clockwise, each of which ends where the next starts. */
    ScaledRing(List<Side> sides, MapScale scale, BoundingSphere view) {
        this.scale = scale;
        this.view = view;
        CurveVertex first = sides.get(0).curve().at(0);
        CurveVertex from = first;
        paths.add(path);
        // A renderer moves each coordinate in place, so the first cannot be the last.
        path.add(first.position.copy());
        for (int i = 0; i < sides.size(); i++) {
            CurveVertex to = i + 1 < sides.size() ? sides.get(i + 1).curve().at(0) : first;
            follow(sides.get(i), 0, from, 1, to);
            from = to;
        }
    }

    private void follow(Side side, double start, CurveVertex from, double end, CurveVertex to) {
        double length = side.length() * (end - start);
        boolean isLong = length > PixelRefiner.LONGEST
                || (Math.abs(Longitudes.reduce(to.lon - from.lon)) > PixelRefiner.WIDEST && end - start > LEAST_SHARE);
        double cosLat = Trig.cos(Math.max(Math.abs(from.lat), Math.abs(to.lat)));
        double excess = scale.deviation(length, side.curvature(), cosLat) / TOLERANCE;
        if (!isLong && !(excess > 1)) {
            add(from, to);
        } else if (!isLong && view.misses(from.normal().mean(to.normal()), length)) {
            isCoarseOffTheMap = true;
            add(from, to);
        } else {
            double count = excess > 4 ? Math.ceil(PRUDENCE * Math.sqrt(excess)) : 2;
            double share = start + (end - start) * Math.floor(count / 2) / count;
            CurveVertex between = side.curve().at(share);
            follow(side, start, from, share, between);
            follow(side, share, between, end, to);
        }
    }

    private void add(CurveVertex from, CurveVertex to) {
        if (Math.abs(to.lon - from.lon) > 180) {
            double seam = Math.copySign(180, from.lon);
            double toSeam = seam - from.lon;
            double lat = from.lat + (toSeam == 0 ? 0 : toSeam / (toSeam + (to.lon + seam)) * (to.lat - from.lat));
            path.add(new Coordinate(seam, lat));
            path = new ArrayList<>();
            paths.add(path);
            path.add(new Coordinate(-seam, lat));
            turnsEast += seam > 0 ? 1 : -1;
        }
        path.add(to.position);
    }

    boolean isCut() {
        return paths.size() > 1;
    }

    /** Returns what the ring encloses, valid, given the width in radii that it is nowhere narrower than. */
    Geometry inside(double width) {
        if (!isCut()) {
            Polygon polygon = GEOMETRIES.createPolygon(path.toArray(Coordinate[]::new));
            boolean isFine = !isCoarseOffTheMap && TOLERANCE * scale.pixel(1) < width / 8;
            if (isFine || ValidityProof.holdsOnMap(polygon)) {
                return polygon;
            }
        }
        Loop loop = new Loop(
                paths.stream().map(part -> part.toArray(Coordinate[]::new)).toList(), turnsEast > 0 ? 1 : 0);
        List<Polygon> parts =
                WindingPolygonizer.covered(List.of(loop), isCut() ? GLOBE : null, () -> {}, Warnings.ignored());
        return parts.isEmpty()
                ? GEOMETRIES.createPolygon()
                : GEOMETRIES.buildGeometry(parts).copy();
    }
}
