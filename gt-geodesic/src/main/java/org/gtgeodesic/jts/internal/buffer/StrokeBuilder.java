package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.math.Trig;
import org.locationtech.jts.geom.Coordinate;

/** Joins segments into strokes, and cuts them at the seam. */
final class StrokeBuilder {
    /** In degrees: a segment beside a pole is kept narrower than this, so that no reader takes it the other way round. */
    private static final double WIDEST = 90;

    private final double west;
    private final double east;
    private final BufferContext context;
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Coordinate> path = new ArrayList<>();
    private int facing;
    private long drawn;

    StrokeBuilder(double west, BufferContext context) {
        this.west = west;
        this.east = west + 360;
        this.context = context;
    }

    void draw(FrontPoint start, FrontPoint end) {
        double from = wrap(start.lon);
        double to = wrap(end.lon);
        double sweep = Trig.normalize(to - from);
        int side = start.facesRightOf(sweep, end.lat - start.lat) ? 1 : -1;
        if (Math.abs(sweep) > WIDEST) {
            double lon = wrap(from + sweep / 2);
            double lat = (start.lat + end.lat) / 2;
            draw(from, start.lat, lon, lat, side);
            draw(lon, lat, to, end.lat, side);
        } else {
            draw(from, start.lat, to, end.lat, side);
        }
    }

    /** Returns the one name that a meridian has here. That of the seam is the western. */
    private double wrap(double lon) {
        double wrapped = lon >= west && lon < east ? lon : lon - 360 * Math.floor((lon - west) / 360);
        return wrapped - west <= Longitudes.ROUNDING || east - wrapped <= Longitudes.ROUNDING ? west : wrapped;
    }

    private void draw(double lon1, double lat1, double lon2, double lat2, int side) {
        if (Math.abs(lon2 - lon1) <= 180) {
            line(lon1, lat1, lon2, lat2, side);
        } else if (lon1 == west) {
            line(east, lat1, lon2, lat2, side);
        } else if (lon2 == west) {
            line(lon1, lat1, east, lat2, side);
        } else {
            double leaves = lon1 > lon2 ? east : west;
            double returns = lon1 > lon2 ? west : east;
            double lat = lat1 + (lat2 - lat1) * (leaves - lon1) / ((leaves - lon1) + (lon2 - returns));
            line(lon1, lat1, leaves, lat, side);
            line(returns, lat, lon2, lat2, side);
        }
    }

    /** Adding zero makes minus zero, which has a hash code of its own, into zero. */
    private void line(double x1, double y1, double x2, double y2, int side) {
        if (x1 == x2 && y1 == y2) {
            return;
        }
        Coordinate last = path.isEmpty() ? null : path.get(path.size() - 1);
        if (last == null || side != facing || last.x != x1 || last.y != y1) {
            endStroke();
            facing = side;
            path.add(new Coordinate(x1 + 0.0, y1 + 0.0));
        }
        path.add(new Coordinate(x2 + 0.0, y2 + 0.0));
        context.allowWork(++drawn);
    }

    private void endStroke() {
        if (!path.isEmpty()) {
            strokes.add(new Stroke(path.toArray(new Coordinate[0]), facing));
            path.clear();
        }
    }

    List<Stroke> finish() {
        endStroke();
        return strokes;
    }
}
