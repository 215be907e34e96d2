package org.gtgeodesic.jts.internal.model;

import java.util.function.DoubleFunction;
import org.gtgeodesic.core.internal.segment.Curve;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;
import org.locationtech.jts.geom.Coordinate;

/** A curve that is known only by its points, as when it comes through a projection. Azimuths and lengths are differences. */
public class MappedCurve implements Curve {
    /** In radii, about a metre on Earth: the step at which rounding and curvature both leave an azimuth good to 1e-9. */
    private static final double STEP = 2e-7;

    /** A length is extrapolated from paths of 1, 2, 4 and so on up to this many geodesics. */
    private static final int CHORDS = 8;

    private final DoubleFunction<Coordinate> lonLat;
    private final Surface surface;
    private final double step;

    public MappedCurve(DoubleFunction<Coordinate> lonLat, Surface surface) {
        this.lonLat = lonLat;
        this.surface = surface;
        double roughLength = point(0).distance(point(0.3)) + point(0.3).distance(point(1));
        step = Math.min(0.01, STEP * surface.leastRadius() / roughLength);
    }

    private Vector3 point(double t) {
        Coordinate at = lonLat.apply(t);
        return surface.point(at.x, at.y);
    }

    @Override
    public final Position at(double t) {
        Coordinate at = lonLat.apply(t);
        return surface.facing(at.x, at.y, point(Math.min(1, t + step)).minus(point(Math.max(0, t - step))));
    }

    /** Romberg's method: a path of n geodesics falls short by a series in 1 / n^2. */
    @Override
    public final double length(double from, double to) {
        Coordinate[] points = new Coordinate[CHORDS + 1];
        for (int i = 0; i <= CHORDS; i++) {
            points[i] = lonLat.apply(i == CHORDS ? to : from + (to - from) * i / CHORDS);
        }
        double[] estimates = new double[Integer.numberOfTrailingZeros(CHORDS) + 1];
        for (int level = 0; level < estimates.length; level++) {
            int stride = CHORDS >> level;
            for (int i = stride; i <= CHORDS; i += stride) {
                Coordinate before = points[i - stride];
                estimates[level] += surface.distance(before.x, before.y, points[i].x, points[i].y);
            }
            double weight = 4;
            for (int coarser = level - 1; coarser >= 0; coarser--, weight *= 4) {
                estimates[coarser] = (weight * estimates[coarser + 1] - estimates[coarser]) / (weight - 1);
            }
        }
        return estimates[0];
    }

    @Override
    public final boolean isGeodesic() {
        return false;
    }
}
