package org.gtgeodesic.wps.internal.render;

import java.util.List;
import java.util.Optional;
import org.gtgeodesic.jts.Sector;
import org.gtgeodesic.jts.internal.buffer.BufferOptions;
import org.gtgeodesic.jts.internal.buffer.Bufferer;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Draws buffers and sectors for one map: only the part that lies in a window round the map, and that to a fraction of a
 * pixel. The sides of the window are beyond the reach of any symbol.
 */
public final class BufferPainter {
    /** In pixels. {@link PixelRefiner} takes a little more, to follow the segments onto the map. */
    private static final double TOLERANCE = 0.2;

    /** In radii: finer than any pixel at zoom 24, and within what a buffer can be drawn to. */
    private static final double FINEST = 1e-10;

    private static final Envelope GLOBE = new Envelope(-180, 180, -90, 90);

    private final PixelRefiner refiner;
    private final Curves curves;
    private final BufferOptions options;
    private final Envelope window;
    private final Optional<CorridorPainter> corridors;

    /** GetFeatureInfo returns whole geometries, so those get the default deviation and no window. */
    BufferPainter(BufferOptions unspaced, PixelRefiner refiner, Curves curves) {
        this.refiner = refiner;
        this.curves = curves;
        SpheroidMetric metric = unspaced.metric();
        double pixel = refiner.narrowestPixel() / SurfaceNormal.turnPerMetre(metric.spheroid());
        double deviation = Math.max(FINEST * metric.radius(), TOLERANCE * pixel);
        options =
                refiner.isProbe() ? unspaced : unspaced.spaced(deviation, unspaced.maxLength(), unspaced.maxVertices());
        corridors = CorridorPainter.of(unspaced, refiner, curves);
        window = refiner.isProbe() ? GLOBE : boxRound(refiner.view());
    }

    private static Envelope boxRound(BoundingSphere view) {
        if (!(view.radius() > 0 && view.radius() < 2)) {
            return GLOBE;
        }
        SurfaceNormal centre = view.centre();
        double lon = Math.toDegrees(Math.atan2(centre.y(), centre.x()));
        double lat = Math.toDegrees(Math.atan2(centre.z(), Math.hypot(centre.x(), centre.y())));
        double reach = Math.toDegrees(2 * Math.asin(view.radius() / 2));
        double south = Math.max(-90, lat - reach);
        double north = Math.min(90, lat + reach);
        if (Math.abs(lat) + reach >= 90) {
            return new Envelope(-180, 180, south, north);
        }
        double aside = Math.toDegrees(Math.asin(Math.sin(Math.toRadians(reach)) / Math.cos(Math.toRadians(lat))));
        return new Envelope(lon - aside, lon + aside, south, north);
    }

    /** Draws the union of the buffers of some geometries. */
    public Geometry buffer(List<Geometry> sources, double[] distances, Runnable checkpoint) {
        return corridors
                .filter(painter -> sources.size() == 1)
                .flatMap(painter -> painter.draw(sources.get(0), distances[0]))
                .orElseGet(() -> refiner.refine(
                        new Bufferer(options, window, checkpoint).buffer(sources, distances, Warnings.ignored()),
                        curves::straight));
    }

    public Geometry sector(Geometry centres, Sector sector, Runnable checkpoint) {
        return refiner.refine(new Bufferer(options, window, checkpoint).sector(centres, sector), curves::straight);
    }
}
