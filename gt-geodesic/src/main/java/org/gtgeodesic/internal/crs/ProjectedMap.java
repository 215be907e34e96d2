package org.gtgeodesic.internal.crs;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.internal.crs.MapOutline.Kind;
import org.gtgeodesic.internal.crs.MapOutline.Pole;
import org.gtgeodesic.internal.crs.Projector.Fit;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A projection that knows its own edges. They are found by projecting a few points, so no list of projections is
 * kept. Longitudes here run from the west edge to the east edge, and on beyond them if the map repeats.
 */
final class ProjectedMap {
    /** GeoTools picks the side of a point on the seam by rounding, so it is moved inwards by this (0.1 micrometre). */
    private static final double SEAM_NUDGE = 1e-12;

    /** On a curved edge the inverse formula must find the point inside too, which takes more: 1 mm. */
    private static final double CURVED_SEAM_NUDGE = 1e-8;

    /** A position on a curved edge is moved this share of the way to the origin (2 mm) if the inverse fails there. */
    private static final double PULL_INWARDS = 1e-10;

    /** A round trip that misses by this share of the tolerance (0.6 mm) may have gone to the wrong meridian. */
    private static final double ROUGH_FIT = 1e-6;

    private static final double NEAR_POLE = 89;
    private static final double[] PROBE_LATITUDES = {0, 40, -40, 75, -75};

    /** Latitudes that may stand for a pole, best first. GeoTools' Mercator stops at 89.99994. */
    private static final double[] POLE_LIMITS = {90, 89.9999, 89.99, 89};

    private final Projector projector;
    private final Spheroid spheroid;
    private final double centre;
    private final boolean isTransverseMercator;
    private final @Nullable Coordinate origin;

    /** The shift from a repeating map to its copy in the east. */
    private final @Nullable Coordinate period;

    private final MapOutline outline;

    /** Null until it is asked for, and empty if there is none. */
    private volatile @Nullable String warning;

    ProjectedMap(Projector projector, Spheroid spheroid) {
        this.spheroid = spheroid;
        this.projector = projector;
        centre = projector.centralMeridian();
        isTransverseMercator = projector.method().equals(TransverseMercatorDrift.METHOD);
        origin = projector.forward(centre, 0);
        period = findPeriod();
        Kind kind = period != null ? Kind.REPEATING : sidesMeet() ? Kind.SEAMLESS : Kind.BOUNDED;
        outline = new MapOutline(kind, centre - 180, findPole(1), findPole(-1));
    }

    MapOutline outline() {
        return outline;
    }

    Optional<String> warningAt(Geometry geometry) {
        return isTransverseMercator ? TransverseMercatorDrift.warning(projector, centre, geometry) : Optional.empty();
    }

    Optional<String> warning() {
        String known = warning;
        if (known == null) {
            known = ProjComparison.warning(projector, spheroid).orElse("");
            warning = known;
        }
        return known.isEmpty() ? Optional.empty() : Optional.of(known);
    }

    Coordinate project(double lon, double lat) {
        double turns = Math.abs(lon - centre) <= 180 + SEAM_NUDGE ? 0 : Math.rint((lon - centre) / 360);
        double onMap = inside(lon - 360 * turns);
        boolean poleIsPoint = outline.poleNear(lat).isPoint();
        Coordinate position = poleIsPoint && Math.abs(lat) == 90 ? null : projector.project(onMap, lat);
        if (position == null && poleIsPoint && isDrawnAtPole(onMap, lat)) {
            position = projector.forward(centre, Math.copySign(90, lat));
        }
        if (position == null) {
            throw new IllegalArgumentException("the CRS " + projector.name() + " cannot show the point at longitude "
                    + lon + ", latitude " + lat + projector.objectionTo(onMap, lat));
        }
        return shifted(position, turns);
    }

    /** GeoTools' Mollweide gives up within a degree of a pole, and puts such points on it. */
    private boolean isDrawnAtPole(double lon, double lat) {
        return Math.abs(lat) == 90
                || (Math.abs(lat) > NEAR_POLE && projector.project(lon, Math.copySign(NEAR_POLE, lat)) != null);
    }

    Coordinate unproject(Coordinate position) {
        double turns = Math.rint(turnsFromCentre(position));
        Coordinate onMap = shifted(position, -turns);
        Coordinate lonLat = find(onMap);
        if (lonLat == null) {
            throw new IllegalArgumentException(LonLatFrame.describe(position) + outside(position));
        }
        lonLat.x = Longitudes.near(lonLat.x, centre);
        if (Math.abs(lonLat.x - centre) > 179 && outline.kind() != Kind.SEAMLESS) {
            lonLat.x = Longitudes.near(lonLat.x, nearerEdge(onMap, lonLat.y));
        }
        lonLat.x += 360 * turns;
        return lonLat;
    }

    /** Returns the rest of a sentence that refuses a position. */
    String outside(Coordinate position) {
        return " lies outside the projection of the CRS " + projector.name() + projector.objectionTo(position) + "; "
                + warning()
                        .orElseGet(() -> (find(new Coordinate(position.y, position.x)) == null
                                        ? ""
                                        : "the axes may be swapped, or ")
                                + "the CRS may be wrong");
    }

    private @Nullable Coordinate find(Coordinate position) {
        Fit fit = projector.unproject(position);
        if (fit == null || fit.miss() > ROUGH_FIT * projector.tolerance()) {
            Fit onRim = onRim(position);
            fit = onRim != null && (fit == null || onRim.miss() < fit.miss()) ? onRim : fit;
        }
        if (fit == null && origin != null) {
            fit = projector.unproject(new Coordinate(
                    position.x + PULL_INWARDS * (origin.x - position.x),
                    position.y + PULL_INWARDS * (origin.y - position.y)));
        }
        fit = fit == null ? linePoleAt(position) : fit;
        return fit == null || Math.abs(fit.lonLat().y) > 90 + LonLatFrame.POLE_OVERSHOOT ? null : fit.lonLat();
    }

    /** A chord of the arc that is the pole of a conic map lies just off the map, where only the forward formula can help. */
    private @Nullable Fit linePoleAt(Coordinate position) {
        for (Pole pole : List.of(outline.north(), outline.south())) {
            if (outline.kind() == Kind.BOUNDED && !pole.isPoint()) {
                DoubleUnaryOperator miss = lon -> {
                    Coordinate drawn = projector.forward(inside(lon), pole.limit());
                    return drawn == null ? Double.POSITIVE_INFINITY : drawn.distance(position);
                };
                double lon = centre;
                for (double step = 90; step > SEAM_NUDGE; step /= 2) {
                    double next =
                            miss.applyAsDouble(lon - step) < miss.applyAsDouble(lon + step) ? lon - step : lon + step;
                    lon = miss.applyAsDouble(next) < miss.applyAsDouble(lon) ? next : lon;
                }
                if (miss.applyAsDouble(lon) <= projector.tolerance()) {
                    return new Fit(new Coordinate(inside(lon), pole.limit()), miss.applyAsDouble(lon));
                }
            }
        }
        return null;
    }

    /** Accepts the positions that are right although their round trip fails: on a side of the map, and at a pole. */
    private @Nullable Fit onRim(Coordinate position) {
        Coordinate lonLat = projector.inverse(position.x, position.y);
        if (lonLat != null && Math.abs(lonLat.y) <= 90 + LonLatFrame.POLE_OVERSHOOT) {
            if (period != null
                    && Math.abs(lonLat.y) > Math.abs(outline.poleNear(lonLat.y).limit())) {
                return new Fit(lonLat, 0);
            }
            // Just past the side, most formulae carry on round the globe. GeoTools' sinusoidal starts again from 0.
            Fit side = onSide(position, lonLat.y);
            if (side != null && Math.abs(Math.IEEEremainder(lonLat.x - side.lonLat().x, 360)) < 1) {
                return new Fit(lonLat, side.miss());
            }
        }
        Fit side = onSideByParallel(position);
        return side != null ? side : pointPoleAt(position);
    }

    /** Where parallels are straight, the latitude can be read on the central meridian, far from any trouble. */
    private @Nullable Fit onSideByParallel(Coordinate position) {
        if (origin == null || outline.kind() != Kind.BOUNDED) {
            return null;
        }
        for (Coordinate level : List.of(new Coordinate(origin.x, position.y), new Coordinate(position.x, origin.y))) {
            Fit middle = projector.unproject(level);
            Fit side = middle == null ? null : onSide(position, middle.lonLat().y);
            if (side != null) {
                return side;
            }
        }
        return null;
    }

    private @Nullable Fit onSide(Coordinate position, double lat) {
        double side = nearerEdge(position, lat);
        Coordinate edge = projector.forward(inside(side), lat);
        return edge != null && edge.distance(position) <= projector.tolerance()
                ? new Fit(new Coordinate(side, lat), edge.distance(position))
                : null;
    }

    private @Nullable Fit pointPoleAt(Coordinate position) {
        for (Pole pole : List.of(outline.north(), outline.south())) {
            Coordinate drawn = pole.isPoint() ? projector.forward(centre, pole.limit()) : null;
            if (drawn != null && drawn.distance(position) <= projector.lengthOf(LonLatFrame.POLE_OVERSHOOT)) {
                return new Fit(new Coordinate(centre, pole.limit()), drawn.distance(position));
            }
        }
        return null;
    }

    private double nearerEdge(Coordinate position, double lat) {
        if (period != null) {
            return centre + Math.copySign(180, turnsFromCentre(position));
        }
        Coordinate west = projector.forward(inside(centre - 180), lat);
        Coordinate east = projector.forward(inside(centre + 180), lat);
        boolean isWest = west != null && east != null && west.distance(position) < east.distance(position);
        return isWest ? centre - 180 : centre + 180;
    }

    private double turnsFromCentre(Coordinate position) {
        if (period == null || origin == null) {
            return 0;
        }
        return ((position.x - origin.x) * period.x + (position.y - origin.y) * period.y)
                / (period.x * period.x + period.y * period.y);
    }

    private Coordinate shifted(Coordinate position, double turns) {
        return period == null || turns == 0
                ? position
                : new Coordinate(position.x + turns * period.x, position.y + turns * period.y);
    }

    private double inside(double lon) {
        double reach = 180 - (period == null ? CURVED_SEAM_NUDGE : centre == 0 ? 0 : SEAM_NUDGE);
        return Math.max(centre - reach, Math.min(centre + reach, lon));
    }

    /** A map repeats if a quarter turn is the same shift everywhere. */
    private @Nullable Coordinate findPeriod() {
        Coordinate quarter = projector.forward(centre + 90, 0);
        if (origin == null || quarter == null) {
            return null;
        }
        Coordinate turn = new Coordinate(4 * (quarter.x - origin.x), 4 * (quarter.y - origin.y));
        for (double lat : PROBE_LATITUDES) {
            Coordinate west = projector.forward(centre - 180 + CURVED_SEAM_NUDGE, lat);
            Coordinate east = projector.forward(centre + 180 - CURVED_SEAM_NUDGE, lat);
            if (west == null || !coincide(new Coordinate(west.x + turn.x, west.y + turn.y), east)) {
                return null;
            }
        }
        return turn;
    }

    private boolean sidesMeet() {
        for (double lat : PROBE_LATITUDES) {
            // The round trip comes last: GeoTools logs a warning if it goes wild, as a transverse Mercator's does.
            if (coincide(projector.forward(inside(centre - 180), lat), projector.forward(inside(centre + 180), lat))
                    && projector.project(inside(centre + 180), lat) != null) {
                return true;
            }
        }
        return false;
    }

    private Pole findPole(int sign) {
        if (coincide(projector.forward(centre, sign * 90), projector.forward(centre + 90, sign * 90))) {
            return new Pole(sign * 90, true);
        }
        for (double limit : POLE_LIMITS) {
            if (projector.project(centre, sign * limit) != null) {
                return new Pole(sign * limit, false);
            }
        }
        return new Pole(sign * 90, false);
    }

    private boolean coincide(@Nullable Coordinate one, @Nullable Coordinate other) {
        return one != null && other != null && one.distance(other) <= projector.tolerance();
    }
}
