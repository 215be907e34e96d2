package org.gtgeodesic.internal.crs;

import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.internal.crs.MapOutline.Kind;
import org.gtgeodesic.internal.crs.MapOutline.Pole;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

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

    private static final double NEAR_POLE = 89;
    private static final double[] PROBE_LATITUDES = {0, 40, -40, 75, -75};

    /** Latitudes that may stand for a pole, best first. GeoTools' Mercator stops at 89.99994. */
    private static final double[] POLE_LIMITS = {90, 89.9999, 89.99, 89};

    private final Projector projector;
    private final double centre;
    private final @Nullable Coordinate origin;

    /** The shift from a repeating map to its copy in the east. */
    private final @Nullable Coordinate period;

    private final MapOutline outline;

    ProjectedMap(Projector projector) {
        this.projector = projector;
        centre = projector.centralMeridian();
        origin = projector.forward(centre, 0);
        period = findPeriod();
        Kind kind = period != null ? Kind.REPEATING : sidesMeet() ? Kind.SEAMLESS : Kind.BOUNDED;
        outline = new MapOutline(kind, centre - 180, findPole(1), findPole(-1));
    }

    MapOutline outline() {
        return outline;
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
            throw new IllegalArgumentException(
                    "the CRS " + projector.name() + " cannot show the point at longitude " + lon + ", latitude " + lat);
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
        Coordinate lonLat = projector.unproject(onMap);
        if (lonLat == null) {
            lonLat = onSeamOrBeyondLimit(onMap);
        }
        if (lonLat == null && origin != null) {
            lonLat = projector.unproject(new Coordinate(
                    onMap.x + PULL_INWARDS * (origin.x - onMap.x), onMap.y + PULL_INWARDS * (origin.y - onMap.y)));
        }
        if (lonLat == null) {
            throw new IllegalArgumentException(LonLatFrame.describe(position) + outside());
        }
        lonLat.x = Longitudes.near(lonLat.x, centre);
        if (Math.abs(lonLat.x - centre) > 179 && outline.kind() != Kind.SEAMLESS) {
            lonLat.x = Longitudes.near(lonLat.x, nearerEdge(onMap, lonLat.y));
        }
        lonLat.x += 360 * turns;
        return lonLat;
    }

    String outside() {
        return " lies outside the projection of the CRS " + projector.name()
                + "; the axes may be swapped, or the CRS may be wrong";
    }

    /** Accepts the two kinds of position that are right although their round trip fails. */
    private @Nullable Coordinate onSeamOrBeyondLimit(Coordinate position) {
        Coordinate lonLat = projector.inverse(position.x, position.y);
        if (lonLat == null || Math.abs(lonLat.y) > 90) {
            return null;
        }
        double limit = Math.abs(outline.poleNear(lonLat.y).limit());
        if (period != null && Math.abs(lonLat.y) > limit) {
            return lonLat;
        }
        Coordinate edge = projector.forward(inside(nearerEdge(position, lonLat.y)), lonLat.y);
        return edge != null && edge.distance(position) <= projector.tolerance() ? lonLat : null;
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
