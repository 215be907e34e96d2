package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The box of longitude and latitude in which a zone is drawn: a whole map, or the window that a renderer wants.
 *
 * @param west the longitude of the seam, where lines are cut; the box lies within 360 degrees east of it
 * @param centre the middle of a ball in space that holds the box
 * @param radius that of the ball
 */
record MapFrame(double west, Envelope box, Vector3 centre, double radius) {
    /** Returns the frames of the parts of a window on either side of the seam. */
    static List<MapFrame> of(Envelope window, double west, SpheroidMetric metric, Surface surface) {
        if (window.getWidth() >= 360) {
            return List.of(
                    of(west, new Envelope(west, west + 360, window.getMinY(), window.getMaxY()), metric, surface));
        }
        double home = Longitudes.shiftTowards(window.centre().x, west + 180);
        List<MapFrame> frames = new ArrayList<>();
        for (double shift : new double[] {home - 360, home, home + 360}) {
            double from = Math.max(west, window.getMinX() + shift);
            double to = Math.min(west + 360, window.getMaxX() + shift);
            if (from < to) {
                frames.add(of(west, new Envelope(from, to, window.getMinY(), window.getMaxY()), metric, surface));
            }
        }
        return frames;
    }

    /** No point of a box is further from its middle than a walk along a meridian and then along its longest parallel. */
    private static MapFrame of(double west, Envelope box, SpheroidMetric metric, Surface surface) {
        double nearestEquator = Math.max(0, Math.max(box.getMinY(), -box.getMaxY()));
        double radius = Math.toRadians(box.getHeight() / 2) * FrontPoint.meridianRadius(metric.spheroid(), 90)
                + Math.toRadians(box.getWidth() / 2) * metric.parallelRadius(nearestEquator);
        return new MapFrame(west, box, surface.point(box.centre().x, box.centre().y), radius);
    }

    /** Tells whether everything within a distance of a point is surely outside. */
    boolean misses(Vector3 point, double distance) {
        return point.distance(centre) - distance > radius;
    }

    Stroke stroke() {
        Coordinate first = new Coordinate(box.getMinX(), box.getMinY());
        Coordinate[] corners = {
            first,
            new Coordinate(box.getMaxX(), box.getMinY()),
            new Coordinate(box.getMaxX(), box.getMaxY()),
            new Coordinate(box.getMinX(), box.getMaxY()),
            first
        };
        return new Stroke(corners, 0);
    }
}
