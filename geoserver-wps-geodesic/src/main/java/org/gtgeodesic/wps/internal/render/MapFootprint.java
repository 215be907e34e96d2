package org.gtgeodesic.wps.internal.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The part of the globe that a map shows, found by taking a grid of its pixels back to the ground. */
final class MapFootprint {
    private static final int CELLS = 12;

    /** A round trip that misses by this share of the radius (640 m on Earth) began outside the projection's world. */
    private static final double ROUND_TRIP = 1e-4;

    /** At the rim of a globe seen from afar, the last cell of the grid covers up to this much more ground. */
    private static final double RIM_STRETCH = 3;

    /** A pixel counts as at most this many times narrower than the widest, since at a pole it may have no width at all. */
    private static final double MOST_SQUEEZED = 32;

    private static final int DEGREES_BETWEEN_PROBES = 15;

    private final LonLatFrame angles;
    private final MathTransform toPixels;
    private final MathTransform toGround;
    private final Envelope pixels;
    private final List<Sample> samples = new ArrayList<>();

    /** A pixel's place, its greater and lesser size there, and by how many pixels the place may be wrong. */
    private record Sample(Coordinate pixel, SurfaceNormal place, double size, double width, double error) {}

    /** Places are on the datum of the layer, but found without its projection, which may not reach so far. */
    MapFootprint(MapWindow window, CoordinateReferenceSystem layer) throws FactoryException, TransformException {
        CoordinateReferenceSystem geographic = MapWindow.unprojected(layer);
        angles = LonLatFrame.of(geographic);
        toPixels = window.toPixelsFrom(geographic);
        toGround = toPixels.inverse();
        pixels = window.pixelsWithMargin();
        for (int i = 0; i <= CELLS; i++) {
            for (int j = 0; j <= CELLS; j++) {
                sample(
                        pixels.getMinX() + pixels.getWidth() * i / CELLS,
                        pixels.getMinY() + pixels.getHeight() * j / CELLS);
            }
        }
    }

    /** Returns a ball that holds all that shows. */
    BoundingSphere ball() {
        if (samples.isEmpty()) {
            return showsAnyProbe() ? BoundingSphere.EVERYWHERE : BoundingSphere.NOWHERE;
        }
        SurfaceNormal centre = samples.stream()
                .min(Comparator.comparingDouble(sample -> sample.pixel().distance(pixels.centre())))
                .orElseThrow()
                .place();
        boolean showsRim = samples.size() < (CELLS + 1) * (CELLS + 1);
        // Every pixel is within three quarters of a cell of some sample.
        double cell = Math.max(pixels.getWidth(), pixels.getHeight()) / CELLS * (showsRim ? RIM_STRETCH : 0.75);
        double radius = 0;
        for (Sample sample : samples) {
            radius = Math.max(radius, centre.distance(sample.place()) + sample.size() * (cell + sample.error()));
        }
        return new BoundingSphere(centre, radius);
    }

    /** Returns the size of a pixel where it covers least ground, in radii. */
    double finestPixel() {
        return samples.stream().mapToDouble(Sample::size).min().orElse(1.0 / DEGREES_BETWEEN_PROBES);
    }

    /** The same for the shorter side of a pixel. */
    double narrowestPixel() {
        double widest = samples.stream().mapToDouble(Sample::width).max().orElse(0);
        return samples.stream()
                .mapToDouble(sample -> Math.max(sample.width(), Math.min(sample.size(), widest) / MOST_SQUEEZED))
                .min()
                .orElse(1.0 / DEGREES_BETWEEN_PROBES);
    }

    /** A map that repeats gives back the same place a world's width away, so one ordinate may differ. */
    private void sample(double x, double y) {
        Coordinate position = MapWindow.apply(toGround, x, y);
        SurfaceNormal place = place(position);
        Coordinate back = position == null ? null : MapWindow.apply(toPixels, position.x, position.y);
        if (place == null || back == null) {
            return;
        }
        double across = step(place, x, y, 1, 0);
        double down = step(place, x, y, 0, 1);
        double size = Math.max(across, down);
        double near = Math.min(Math.abs(back.x - x), Math.abs(back.y - y));
        double far = Math.max(Math.abs(back.x - x), Math.abs(back.y - y));
        if (size > 0 && near * size < ROUND_TRIP) {
            samples.add(new Sample(
                    new Coordinate(x, y),
                    place,
                    size,
                    Math.min(across, down),
                    2 * (far * size < ROUND_TRIP ? far : near)));
        }
    }

    private double step(SurfaceNormal place, double x, double y, int dx, int dy) {
        SurfaceNormal next = place(MapWindow.apply(toGround, x + dx, y + dy));
        SurfaceNormal beside = next != null ? next : place(MapWindow.apply(toGround, x - dx, y - dy));
        return beside == null ? 0 : place.distance(beside);
    }

    private @Nullable SurfaceNormal place(@Nullable Coordinate position) {
        if (position == null) {
            return null;
        }
        // Past a pole or many turns round, a position is still a place; its frame would refuse it.
        Coordinate east = angles.fromLonLat(1, 0);
        Coordinate north = angles.fromLonLat(0, 1);
        return SurfaceNormal.at(along(east, position), along(north, position));
    }

    private static double along(Coordinate degree, Coordinate position) {
        return (position.x * degree.x + position.y * degree.y) / (degree.x * degree.x + degree.y * degree.y);
    }

    /** No sample met the world: it is either off the map, or so small that it lies between them. */
    private boolean showsAnyProbe() {
        for (int lon = -180; lon < 180; lon += DEGREES_BETWEEN_PROBES) {
            for (int lat = -90; lat <= 90; lat += DEGREES_BETWEEN_PROBES) {
                Coordinate position = angles.fromLonLat(lon, lat);
                Coordinate pixel = MapWindow.apply(toPixels, position.x, position.y);
                if (pixel != null && pixels.contains(pixel)) {
                    return true;
                }
            }
        }
        return false;
    }
}
