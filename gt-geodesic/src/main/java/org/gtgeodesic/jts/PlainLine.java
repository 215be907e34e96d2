package org.gtgeodesic.jts;

import org.gtgeodesic.core.Geodesic;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.LineString;

/**
 * The short way to draw the commonest input: one edge, in degrees, with no Z or M, that keeps clear of the seam and the
 * poles. It gives what {@link Pen} would, bit for bit, but writes the tracer's positions straight into the result.
 */
final class PlainLine {
    /** Vertices beyond these are left to the general way, which knows what rounding does at the seam and the poles. */
    private static final double CLEAR_OF_SEAM = 179.999;

    private static final double CLEAR_OF_POLE = 89.999;

    private PlainLine() {}

    /** Densifies a line, or returns null if it is not plain. */
    static @Nullable LineString of(LineString line, Job job) {
        CoordinateSequence ends = line.getCoordinateSequence();
        if (ends.size() != 2 || ends.hasM() || !Double.isNaN(ends.getZ(0)) || !Double.isNaN(ends.getZ(1))) {
            return null;
        }
        Layout layout = new Layout(line.getFactory(), ends.hasZ(), false);
        Coordinate start = layout.create(ends.getX(0), ends.getY(0), Double.NaN, Double.NaN);
        Coordinate end = layout.create(ends.getX(1), ends.getY(1), Double.NaN, Double.NaN);
        if (!isPlain(start, end, job) || layout.rounds()) {
            return null;
        }
        boolean reversed = Edge.runsBackwards(start, end);
        Coordinate from = reversed ? end : start;
        Coordinate to = reversed ? start : end;
        Geodesic solved = job.globe().solver().inverse(from.x + 0.0, from.y + 0.0, to.x + 0.0, to.y + 0.0);
        return draw(solved, reversed, start, end, job, layout);
    }

    /** Draws a solved line, or returns null if it is not plain. */
    static @Nullable LineString of(Geodesic line, Job job) {
        Coordinate start = new Coordinate(line.lon1(), line.lat1());
        Coordinate end = new Coordinate(line.lon2(), line.lat2());
        boolean shortest = Math.abs(line.distance()) <= Division.reach(job.globe());
        return shortest && isPlain(start, end, job) ? draw(line, false, start, end, job, Layout.PLAIN) : null;
    }

    private static boolean isPlain(Coordinate start, Coordinate end, Job job) {
        return job.chart().frame().isLonLat()
                && job.chart().west() == -180
                && !job.spacing().boundsDeviation()
                && Math.abs(start.x) < CLEAR_OF_SEAM
                && Math.abs(end.x) < CLEAR_OF_SEAM
                && Math.abs(end.x - start.x) < Edge.ORDINARY_SWEEP
                && Math.abs(start.y) < CLEAR_OF_POLE
                && Math.abs(end.y) < CLEAR_OF_POLE;
    }

    private static LineString draw(
            Geodesic line, boolean reversed, Coordinate start, Coordinate end, Job job, Layout layout) {
        job.checkpoint().run();
        double length = Math.abs(line.distance());
        int segments = job.allow((length == 0 ? 1 : job.spacing().equalSegments(length)) + 1) - 1;
        Coordinate[] vertices = new Coordinate[segments + 1];
        if (segments > 1) {
            double[] positions = job.tracer().positions(line, segments);
            for (int i = 1; i < segments; i++) {
                double lon = Longitudes.between(positions[2 * i], start.x, end.x) + 0.0;
                vertices[reversed ? segments - i : i] =
                        layout.create(lon, positions[2 * i + 1], Double.NaN, Double.NaN);
            }
        }
        vertices[0] = start;
        vertices[segments] = end;
        return layout.factory().createLineString(layout.sequence(vertices));
    }
}
