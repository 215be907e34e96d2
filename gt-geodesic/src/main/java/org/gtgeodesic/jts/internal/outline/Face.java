package org.gtgeodesic.jts.internal.outline;

import java.util.List;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.internal.crs.DatumShift;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A region with a box that holds it, in longitudes from -180 to 180 and latitudes. */
public record Face(Envelope box, Region region) {
    /** In degrees: covers rounding, and how much a shift of datum can vary over a box. */
    private static final double ROUNDING = 1e-9;

    private static final double SHIFT_VARIATION = 0.05;

    /** Returns the face that is all of a box. */
    static Face of(Envelope box) {
        return new Face(box, (lon, lat) -> true);
    }

    /** Returns the face of a region, given all the arcs round it. */
    static Face of(Region region, List<Arc> boundary, Surface surface) {
        Envelope box = new Envelope();
        double bulge = 0;
        boolean crossesAntimeridian = false;
        for (Arc arc : boundary) {
            double from = surface.lon(arc.start());
            double to = surface.lon(arc.end());
            box.expandToInclude(from, surface.lat(arc.start()));
            box.expandToInclude(to, surface.lat(arc.end()));
            crossesAntimeridian |= Math.abs(to - from) > 180;
            bulge = Math.max(bulge, arc.chord() / 2 + arc.radius());
        }
        for (double pole : new double[] {-90, 90}) {
            if (region.covers(0, pole)) {
                box.expandToInclude(0, pole);
            }
        }
        if (box.isNull() || crossesAntimeridian) {
            box.init(-180, 180, box.isNull() ? -90 : box.getMinY(), box.isNull() ? 90 : box.getMaxY());
        }
        return new Face(widened(box, Math.toDegrees(1.01 * bulge / surface.leastRadius()) + ROUNDING), region);
    }

    /** Widens a box by an angle on the ground. One that reaches a pole or the antimeridian goes all the way round. */
    private static Envelope widened(Envelope box, double degrees) {
        double south = box.getMinY() - degrees;
        double north = box.getMaxY() + degrees;
        double cos = Math.cos(Math.toRadians(Math.min(90, Math.max(-south, north))));
        double west = box.getMinX() - degrees / cos;
        double east = box.getMaxX() + degrees / cos;
        return west <= -180 || east >= 180
                ? new Envelope(-180, 180, south, north)
                : new Envelope(west, east, south, north);
    }

    public boolean covers(double lon, double lat) {
        return box.intersects(lon, lat) && region.covers(lon, lat);
    }

    /** Returns this face on another datum. */
    Face shifted(DatumShift there) {
        DatumShift back = there.inverse();
        Coordinate centre = new Coordinate(box.centre().x, Math.max(-89, Math.min(89, box.centre().y)));
        Envelope moved = new Envelope(box);
        moved.translate(Longitudes.reduce(there.apply(centre).x - centre.x), 0);
        return new Face(widened(moved, SHIFT_VARIATION), (lon, lat) -> {
            Coordinate own = back.apply(new Coordinate(lon, lat));
            return covers(Longitudes.reduce(own.x), own.y);
        });
    }
}
