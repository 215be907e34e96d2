package org.gtgeodesic.cli.shape;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Divides a circular arc, drawn in the plane of its CRS, into segments. GeoTools' own arcs would drop Z and M. */
final class Arc {
    /** A circle of such steps lacks 5e-7 of its area and 1.3e-7 of its length. */
    private static final double STEP = Math.toRadians(0.1);

    /** Three points that turn by less than this, in radians, are on a line but for rounding. */
    private static final double STRAIGHT = 1e-9;

    private Arc() {}

    /** Appends the vertices after the start. The middle and the end are among them, unchanged. */
    static void append(Coordinate start, Coordinate middle, Coordinate end, List<Coordinate> path) {
        double mx = middle.x - start.x;
        double my = middle.y - start.y;
        double ex = end.x - start.x;
        double ey = end.y - start.y;
        double cross = mx * ey - my * ex;
        if (start.equals2D(end)) {
            // A whole circle, whose middle point is opposite its start.
            sweep(start, middle, mx / 2, my / 2, 1, path);
            sweep(middle, end, -mx / 2, -my / 2, 1, path);
        } else if (!(Math.abs(cross) > STRAIGHT * Math.hypot(mx, my) * Math.hypot(ex, ey))) {
            path.add(middle);
            path.add(end);
        } else {
            double toMiddle = mx * mx + my * my;
            double toEnd = ex * ex + ey * ey;
            double cx = (ey * toMiddle - my * toEnd) / (2 * cross);
            double cy = (mx * toEnd - ex * toMiddle) / (2 * cross);
            sweep(start, middle, cx, cy, Math.signum(cross), path);
            sweep(middle, end, cx - mx, cy - my, Math.signum(cross), path);
        }
    }

    /** The centre is at (cx, cy) from the first point, and a sense of 1 is counter-clockwise. */
    private static void sweep(
            Coordinate from, Coordinate to, double cx, double cy, double sense, List<Coordinate> path) {
        double tx = to.x - from.x - cx;
        double ty = to.y - from.y - cy;
        double turn = sense * Math.atan2(cy * tx - cx * ty, -cx * tx - cy * ty);
        turn += turn < 0 ? 2 * Math.PI : 0;
        int steps = from.equals2D(to) ? 1 : (int) Math.ceil(turn / STEP);
        for (int i = 1; i < steps; i++) {
            double share = (double) i / steps;
            double sin = Math.sin(sense * turn * share);
            double versine = 1 - Math.cos(turn * share);
            Coordinate vertex = from.copy();
            vertex.x += cx * versine + cy * sin;
            vertex.y += cy * versine - cx * sin;
            if (!Double.isNaN(from.getZ())) {
                vertex.setZ(from.getZ() + share * (to.getZ() - from.getZ()));
            }
            if (!Double.isNaN(from.getM())) {
                vertex.setM(from.getM() + share * (to.getM() - from.getM()));
            }
            path.add(vertex);
        }
        path.add(to);
    }
}
