package org.gtgeodesic.jts.internal.repair;

import java.util.Arrays;
import java.util.List;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.VertexLimitException;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.Spacing;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * A repair puts each crossing where the segments meet. Near a pole, a segment of any length can be far from its curve, so
 * there they are first divided by their span of longitude.
 */
public final class PolarSegments {
    /** In degrees of longitude: a segment this wide is within 0.5% of its length of its curve. */
    private static final double WIDEST_TRUSTED = 2;

    /** A curve that grazes the pole jumps in longitude however short it is. */
    private static final int MOST_HALVINGS = 30;

    private final DensifyContext context;
    private final CoordinateFormat format;
    private long vertices;

    public PolarSegments(DensifyContext context, CoordinateFormat format) {
        this.context = context;
        this.format = format;
    }

    /** Tells whether a segment in longitude and latitude is too wide for where it is. A meridian or map frame is not. */
    public static boolean isTooWide(Coordinate p, Coordinate q) {
        return isWider(p, q, Spacing.WIDEST_NEAR_POLE);
    }

    public static boolean hasAny(List<Coordinate> path) {
        return hasWider(path, Spacing.WIDEST_NEAR_POLE);
    }

    /** Tells whether a path is so far from its curves that they may cross although it does not. */
    public static boolean mayHideACrossing(List<Coordinate> path) {
        return hasWider(path, WIDEST_TRUSTED);
    }

    public static boolean mayHideACrossing(Polygon lonLat) {
        Envelope box = lonLat.getEnvelopeInternal();
        return Math.max(box.getMaxY(), -box.getMinY()) > Spacing.NEAR_POLE
                && Geometries.rings(lonLat).stream()
                        .anyMatch(ring -> mayHideACrossing(Arrays.asList(ring.toCoordinateArray())));
    }

    private static boolean hasWider(List<Coordinate> path, double width) {
        for (int i = 1; i < path.size(); i++) {
            if (isWider(path.get(i - 1), path.get(i), width)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWider(Coordinate p, Coordinate q, double width) {
        double highest = Math.max(Math.abs(p.y), Math.abs(q.y));
        return highest > Spacing.NEAR_POLE
                && highest < 90
                && Math.abs(Longitudes.reduce(q.x - p.x)) > width
                && !Edge.isDrawnAsFrame(p, q);
    }

    /** Halves the segments of a path until none is too wide. */
    public void divide(List<Coordinate> path) {
        List<Coordinate> coarse = List.copyOf(path);
        vertices += coarse.size();
        path.clear();
        for (int i = 0; i < coarse.size(); i++) {
            if (i > 0) {
                fill(coarse.get(i - 1), coarse.get(i), MOST_HALVINGS, path);
            }
            path.add(coarse.get(i));
        }
    }

    private void fill(Coordinate p, Coordinate q, int halvings, List<Coordinate> path) {
        if (halvings > 0 && isTooWide(p, q)) {
            context.checkpoint().run();
            if (++vertices > context.maxVertices()) {
                throw new VertexLimitException(context.maxVertices());
            }
            Coordinate middle = SegmentUntangler.midpoint(p, q, context.metric(), format);
            fill(p, middle, halvings - 1, path);
            path.add(middle);
            fill(middle, q, halvings - 1, path);
        }
    }
}
