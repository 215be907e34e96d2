package org.gtgeodesic.jts.internal.straight;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;

/**
 * The length and area on the ellipsoid of a path that is straight between its vertices in a CRS.
 *
 * <p>A piece of an edge is replaced by 1, 2, 4 and 8 geodesics. Their length, and the area of the lens between them and
 * the piece's own geodesic, differ from the true ones by a series in even powers of the step, which Romberg's
 * extrapolation removes. A piece on which that does not settle is halved. No derivative of the projection is needed, and
 * a pole is a point like any other.
 */
final class StraightIntegral {
    private static final int LEVELS = 3;

    /** In degrees: a wider piece on a map that repeats could pass through the same point at every sample. */
    private static final double WIDEST_PIECE = 20;

    /** In radii, for each level: the longest piece that so few samples may be trusted on. */
    private static final double[] LONGEST_PIECE = {0, 1e-4, 0.02, 0.5};

    /** A short piece whose lens is thinner than this share of its length is a parabola, to round-off. */
    private static final double FLAT = 1e-4;

    /** The share of its length by which two extrapolations of a piece may differ. The later is far better than that. */
    private static final double LENGTH_TOLERANCE = 1e-11;

    /** In radii (64 nm on Earth): how closely a projection is inverted, and so how well a lens's width can be known. */
    private static final double NOISE = 1e-14;

    /** Halvings for one edge. A projection that is not smooth, such as a tabulated one, would go on for ever. */
    private static final int MAX_HALVINGS = 1 << 12;

    private final SpheroidMetric metric;
    private final MapDomain domain;
    private final DoubleStream.Builder lengths = DoubleStream.builder();
    private final DoubleStream.Builder lenses = DoubleStream.builder();
    private final List<Coordinate> corners = new ArrayList<>();
    private final double length;

    private record Piece(double start, Coordinate first, double end, Coordinate last) {}

    StraightIntegral(CoordinateSequence path, SpheroidMetric metric, MapDomain domain, Runnable checkpoint) {
        this.metric = metric;
        this.domain = domain;
        corners.add(domain.frame().toUnwrapped(path.getCoordinate(0)));
        for (int i = 1; i < path.size(); i++) {
            checkpoint.run();
            add(new StraightEdge(path.getCoordinate(i - 1), path.getCoordinate(i), domain.frame()));
        }
        length = lengths.build().sum();
    }

    double length() {
        return length;
    }

    /** Returns the area that a simple ring encloses on the map. Call it once. */
    double area(boolean counterClockwiseOnMap) {
        double surface = metric.spheroid().surfaceArea();
        // The edges give the area only up to whole globes.
        double area = areaOf(corners) + lenses.build().sum();
        if (domain.repeats()) {
            return Math.abs(area + surface * Math.rint((roughArea() - area) / surface));
        }
        if (Math.abs(area) <= 100 * NOISE * metric.radius() * length) {
            return Math.abs(area);
        }
        double inside = area * (counterClockwiseOnMap ? 1 : -1) * domain.handednessNear(corners.get(0));
        return inside - surface * Math.floor(inside / surface);
    }

    private double roughArea() {
        double area = 0;
        for (int i = 1; i < corners.size(); i++) {
            Coordinate p = corners.get(i - 1);
            Coordinate q = corners.get(i);
            area -= metric.zoneArea((p.y + q.y) / 2) * (q.x - p.x) / 360;
        }
        return area;
    }

    /** Halves the longest pieces first, so that the work is spread evenly if it runs out. */
    private void add(StraightEdge edge) {
        Deque<Piece> open = new ArrayDeque<>(List.of(new Piece(0, corners.get(corners.size() - 1), 1, edge.lonLat(1))));
        List<Piece> done = new ArrayList<>(1);
        for (int halvings = 0; !open.isEmpty(); ) {
            Piece piece = open.remove();
            double middle = (piece.start() + piece.end()) / 2;
            boolean mustDo = halvings == MAX_HALVINGS || middle == piece.start() || middle == piece.end();
            boolean isTooWide = domain.repeats() && Math.abs(piece.last().x - piece.first().x) > WIDEST_PIECE;
            if (!isTooWide && integrate(edge, piece, mustDo)) {
                done.add(piece);
            } else {
                Coordinate half = edge.lonLat(middle);
                open.add(new Piece(piece.start(), piece.first(), middle, half));
                open.add(new Piece(middle, half, piece.end(), piece.last()));
                halvings++;
            }
        }
        done.stream().sorted(Comparator.comparingDouble(Piece::start)).forEach(piece -> corners.add(piece.last()));
    }

    /** Adds the length and lens of a piece, if they settle or must do as they are, and tells whether it did. */
    private boolean integrate(StraightEdge edge, Piece piece, boolean mustDo) {
        List<Coordinate> points = List.of(piece.first(), piece.last());
        double[] lengthRow = {lengthOf(points)};
        double[] lensRow = {0};
        double noise = NOISE * metric.radius();
        for (int level = 1; level <= LEVELS; level++) {
            points = withMidpoints(points, edge, piece);
            double lastLength = lengthRow[level - 1];
            double lastLens = lensRow[level - 1];
            lengthRow = extrapolate(lengthRow, lengthOf(points));
            lensRow = extrapolate(lensRow, areaOf(points));
            double along = lengthRow[level];
            boolean settled = level == 1
                    ? Math.abs(lensRow[level]) <= (FLAT * along + noise) * along
                            && along - lastLength <= FLAT * along + noise
                    : Math.abs(along - lastLength) <= LENGTH_TOLERANCE * along + noise
                            && Math.abs(lensRow[level] - lastLens) <= noise * along;
            if ((settled && along <= LONGEST_PIECE[level] * metric.radius()) || (mustDo && level == LEVELS)) {
                lengths.add(along);
                lenses.add(lensRow[level]);
                return true;
            }
        }
        return false;
    }

    private static List<Coordinate> withMidpoints(List<Coordinate> points, StraightEdge edge, Piece piece) {
        List<Coordinate> more = new ArrayList<>(points.subList(0, 1));
        double step = (piece.end() - piece.start()) / (points.size() - 1);
        for (int i = 1; i < points.size(); i++) {
            more.add(edge.lonLat(piece.start() + (i - 0.5) * step));
            more.add(points.get(i));
        }
        return more;
    }

    /** Returns the next row of Romberg's table, given the sum for half the step. */
    private static double[] extrapolate(double[] row, double sum) {
        double[] next = new double[row.length + 1];
        next[0] = sum;
        for (int i = 1; i < next.length; i++) {
            next[i] = next[i - 1] + (next[i - 1] - row[i - 1]) / ((1 << (2 * i)) - 1);
        }
        return next;
    }

    private double lengthOf(List<Coordinate> points) {
        double sum = 0;
        for (int i = 1; i < points.size(); i++) {
            sum += metric.distance(points.get(i - 1), points.get(i));
        }
        return sum;
    }

    private double areaOf(List<Coordinate> ring) {
        double[] lon = new double[ring.size()];
        double[] lat = new double[ring.size()];
        Arrays.setAll(lon, i -> ring.get(i).x);
        Arrays.setAll(lat, i -> ring.get(i).y);
        return metric.edges().areaOfRing(lon, lat);
    }
}
