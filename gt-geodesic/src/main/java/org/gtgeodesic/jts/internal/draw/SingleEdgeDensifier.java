package org.gtgeodesic.jts.internal.draw;

import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.EdgeDivision;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.LineString;

/**
 * The short way to draw the commonest input: one edge, in degrees, with no Z or M, that keeps clear of the seam and the
 * poles. It gives what {@link PathBuilder} would, bit for bit, but writes the tracer's positions straight into the result.
 */
public final class SingleEdgeDensifier {
    /** Vertices beyond these are left to the general way, which knows what rounding does at the seam and the poles. */
    private static final double CLEAR_OF_SEAM = 179.999;

    private static final double CLEAR_OF_POLE = 89.999;

    private SingleEdgeDensifier() {}

    /** Densifies a line, or returns null if it is not plain. */
    public static @Nullable LineString of(LineString line, DensifyContext context) {
        CoordinateSequence ends = line.getCoordinateSequence();
        if (ends.size() != 2 || ends.hasM() || !Double.isNaN(ends.getZ(0)) || !Double.isNaN(ends.getZ(1))) {
            return null;
        }
        CoordinateFormat format = new CoordinateFormat(line.getFactory(), ends.hasZ(), false);
        Coordinate start = format.create(ends.getX(0), ends.getY(0), Double.NaN, Double.NaN);
        Coordinate end = format.create(ends.getX(1), ends.getY(1), Double.NaN, Double.NaN);
        if (!isPlain(start, end, context) || format.rounds()) {
            return null;
        }
        boolean reversed = Edge.runsBackwards(start, end);
        Coordinate from = reversed ? end : start;
        Coordinate to = reversed ? start : end;
        Geodesic solved = context.metric().edges().between(from.x + 0.0, from.y, to.x + 0.0, to.y);
        return draw(solved, reversed, start, end, context, format);
    }

    /** Draws a solved line, or returns null if it is not plain. */
    public static @Nullable LineString of(Geodesic line, DensifyContext context) {
        Coordinate start = new Coordinate(line.lon1(), line.lat1());
        Coordinate end = new Coordinate(line.lon2(), line.lat2());
        boolean shortest = context.metric().edges().isGeodesic()
                && Math.abs(line.distance()) <= EdgeDivision.reach(context.metric());
        return shortest && isPlain(start, end, context)
                ? draw(line, false, start, end, context, CoordinateFormat.PLAIN)
                : null;
    }

    private static boolean isPlain(Coordinate start, Coordinate end, DensifyContext context) {
        return context.domain().frame().isLonLat()
                && context.domain().west() == -180
                && !context.spacing().boundsDeviation()
                && Math.abs(start.x) < CLEAR_OF_SEAM
                && Math.abs(end.x) < CLEAR_OF_SEAM
                && Math.abs(end.x - start.x) < Edge.ORDINARY_SWEEP
                && Math.abs(start.y) < CLEAR_OF_POLE
                && Math.abs(end.y) < CLEAR_OF_POLE;
    }

    private static LineString draw(
            Geodesic line,
            boolean reversed,
            Coordinate start,
            Coordinate end,
            DensifyContext context,
            CoordinateFormat format) {
        context.checkpoint().run();
        double length = Math.abs(line.distance());
        int segments = context.allow((length == 0 ? 1 : context.spacing().equalSegments(length)) + 1) - 1;
        Coordinate[] vertices = new Coordinate[segments + 1];
        if (segments > 1) {
            double[] positions = context.metric().edges().positions(line, segments);
            for (int i = 1; i < segments; i++) {
                double lon = Longitudes.between(positions[2 * i], start.x, end.x) + 0.0;
                vertices[reversed ? segments - i : i] =
                        format.create(lon, positions[2 * i + 1], Double.NaN, Double.NaN);
            }
        }
        vertices[0] = start;
        vertices[segments] = end;
        return format.factory().createLineString(format.sequence(vertices));
    }
}
