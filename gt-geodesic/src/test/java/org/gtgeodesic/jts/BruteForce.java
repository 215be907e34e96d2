package org.gtgeodesic.jts;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Distances to edges by sampling them and narrowing in, with GeographicLib alone. */
public final class BruteForce {
    private BruteForce() {}

    public static DoubleFunction<Coordinate> geodesic(Coordinate p, Coordinate q) {
        GeodesicLine line = Oracle.line(p, q);
        return t -> {
            GeodesicData at = line.Position(t * line.Distance());
            return new Coordinate(at.lon2, at.lat2);
        };
    }

    public static DoubleFunction<Coordinate> straight(Coordinate p, Coordinate q) {
        return t -> new Coordinate(p.x + t * (q.x - p.x), p.y + t * (q.y - p.y));
    }

    public static double distance(Coordinate place, DoubleFunction<Coordinate> edge) {
        return least(t -> Oracle.distance(place, edge.apply(t)), 12);
    }

    public static double distance(DoubleFunction<Coordinate> one, DoubleFunction<Coordinate> other) {
        return least(t -> distance(one.apply(t), other), 12);
    }

    /** Returns the distance to the geodesic edges of a geometry. Only an edge that could be nearest is searched. */
    public static double toEdges(Coordinate place, Geometry geometry) {
        double least = Arrays.stream(geometry.getCoordinates())
                .mapToDouble(vertex -> Oracle.distance(place, vertex))
                .min()
                .orElseThrow();
        for (Coordinate[] edge : Shapes.segments(geometry)) {
            if (Oracle.distance(place, edge[0]) - Oracle.distance(edge[0], edge[1]) < least) {
                least = Math.min(least, distance(place, geodesic(edge[0], edge[1])));
            }
        }
        return least;
    }

    /** Golden-section search round every sample that is no higher than its neighbours. */
    private static double least(DoubleUnaryOperator f, int samples) {
        double[] values = IntStream.rangeClosed(0, samples)
                .mapToDouble(i -> f.applyAsDouble((double) i / samples))
                .toArray();
        double least = Arrays.stream(values).min().orElseThrow();
        for (int i = 0; i <= samples; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(samples, i + 1);
            if (values[i] <= values[before] && values[i] <= values[after]) {
                least = Math.min(least, narrow(f, (double) before / samples, (double) after / samples));
            }
        }
        return least;
    }

    private static double narrow(DoubleUnaryOperator f, double from, double to) {
        double ratio = (Math.sqrt(5) - 1) / 2;
        double outer = from;
        double inner = from + ratio * (to - from);
        double far = to;
        double least = f.applyAsDouble(inner);
        for (int i = 0; i < 60; i++) {
            double probe = inner + (1 - ratio) * (outer - inner);
            double value = f.applyAsDouble(probe);
            if (value < least) {
                far = inner;
                inner = probe;
                least = value;
            } else {
                outer = far;
                far = probe;
            }
        }
        return least;
    }
}
