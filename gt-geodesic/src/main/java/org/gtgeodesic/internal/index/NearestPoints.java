package org.gtgeodesic.internal.index;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;

/**
 * Finds the points nearest to a place by geodesic distance, exactly. Immutable and thread-safe.
 *
 * <p>Points go into a k-d tree as unit vectors of their reduced latitude, where the antimeridian and the poles are
 * nothing special. The ellipsoid is that unit sphere stretched by a, a and b, so no path on it is shorter than b times
 * the angle between its ends. The search skips only what that bound rules out, and solves the geodesic to the rest.
 */
public final class NearestPoints {
    /** Added to the chord of the bound: some hundred times the rounding in unit vectors and distances. */
    private static final double SLACK = 1e-13;

    private static final Comparator<Candidate> NEAREST_FIRST =
            Comparator.comparingDouble(Candidate::distance).thenComparingInt(Candidate::index);

    private final Spheroid spheroid;
    private final GeodesicSolver solver;

    /** The middle node of a range splits it, on the axis along which the range is widest. */
    private final Node[] tree;

    private final byte[] axes;

    private record Node(int index, double lon, double lat, double x, double y, double z) {
        double along(int axis) {
            return axis == 0 ? x : axis == 1 ? y : z;
        }
    }

    private record Candidate(int index, double distance) {}

    /** Indexes points given in degrees. */
    public NearestPoints(Spheroid spheroid, double[] lon, double[] lat) {
        this.spheroid = spheroid;
        solver = GeodesicSolver.of(spheroid);
        tree = new Node[lon.length];
        axes = new byte[lon.length];
        Arrays.setAll(tree, i -> node(i, lon[i], lat[i]));
        build(0, tree.length);
    }

    /** Returns the indexes of the nearest {@code count} points, nearest first; of equally near ones, the earlier. */
    public int[] nearest(double lon, double lat, int count) {
        Search search = new Search(node(-1, lon, lat), count);
        search.visit(0, tree.length, 0);
        return search.best.stream()
                .sorted(NEAREST_FIRST)
                .mapToInt(Candidate::index)
                .toArray();
    }

    private Node node(int index, double lon, double lat) {
        double lambda = Math.toRadians(Math.IEEEremainder(lon, 360));
        double phi = Math.toRadians(lat);
        double sin = (1 - spheroid.flattening()) * Math.sin(phi);
        double cos = Math.cos(phi);
        double norm = Math.sqrt(sin * sin + cos * cos);
        return new Node(index, lon, lat, cos / norm * Math.cos(lambda), cos / norm * Math.sin(lambda), sin / norm);
    }

    private void build(int from, int to) {
        if (to - from > 1) {
            int axis = widestAxis(from, to);
            int middle = (from + to) >>> 1;
            Arrays.sort(tree, from, to, Comparator.comparingDouble(node -> node.along(axis)));
            axes[middle] = (byte) axis;
            build(from, middle);
            build(middle + 1, to);
        }
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        double greatestWidth = 0;
        for (int axis = 0; axis < 3; axis++) {
            double min = 1;
            double max = -1;
            for (int i = from; i < to; i++) {
                min = Math.min(min, tree[i].along(axis));
                max = Math.max(max, tree[i].along(axis));
            }
            if (max - min > greatestWidth) {
                greatestWidth = max - min;
                widest = axis;
            }
        }
        return widest;
    }

    private final class Search {
        private final Node place;
        private final int count;
        private final PriorityQueue<Candidate> best = new PriorityQueue<>(NEAREST_FIRST.reversed());

        /** How far the place is outside the current cell, along each axis. */
        private final double[] gaps = new double[3];

        /** The squared chord beyond which no point can be among the best. */
        private double reach = Double.POSITIVE_INFINITY;

        Search(Node place, int count) {
            this.place = place;
            this.count = count;
        }

        void visit(int from, int to, double squaredGap) {
            if (from >= to || squaredGap > reach) {
                return;
            }
            int middle = (from + to) >>> 1;
            int axis = axes[middle];
            double gap = place.along(axis) - tree[middle].along(axis);
            visit(gap < 0 ? from : middle + 1, gap < 0 ? middle : to, squaredGap);
            consider(tree[middle]);
            double outerGap = gaps[axis];
            gaps[axis] = gap;
            visit(gap < 0 ? middle + 1 : from, gap < 0 ? to : middle, squared(gaps[0], gaps[1], gaps[2]));
            gaps[axis] = outerGap;
        }

        private void consider(Node node) {
            if (squared(node.x - place.x, node.y - place.y, node.z - place.z) > reach) {
                return;
            }
            best.add(new Candidate(node.index, solver.distance(place.lon, place.lat, node.lon, node.lat)));
            if (best.size() > count) {
                best.remove();
            }
            if (best.size() == count) {
                double angle = Math.min(Math.PI, best.element().distance / spheroid.polarRadius());
                double chord = 2 * Math.sin(angle / 2) + SLACK;
                reach = chord * chord;
            }
        }
    }

    private static double squared(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
