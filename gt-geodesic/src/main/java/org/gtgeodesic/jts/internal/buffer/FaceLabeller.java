package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gtgeodesic.core.internal.math.Trig;
import org.locationtech.jts.geom.Coordinate;

/**
 * Tells whether a face is outside a zone. A face is all outside or all inside, apart from a fringe as wide as the
 * deviation, so one point beyond that fringe decides.
 */
final class FaceLabeller {
    /** A face that is outside is faced by all its fronts. This allows for a few that fold too tightly to tell. */
    private static final double MOSTLY = 2;

    /** In squares of the deviation: a face this small is all fringe, and one below the second figure has no room for a doubt. */
    private static final double SPECK = 0.1;

    private static final double SMALL = 10;

    /** How many lines across a face are tried at first, and how many if those leave a doubt. */
    private static final int[] SCANS = {3, 63};

    private static final int[] ONE_SCAN = {1};

    private record Span(double middle, double lat, double width) {}

    private FaceLabeller() {}

    static boolean isOutside(Arrangement.Face face, Zone zone, Runnable checkpoint) {
        if (face.faced() < MOSTLY * face.backed() || face.area() < SPECK) {
            return false;
        }
        double[] levels = Arrays.stream(face.rings().get(0))
                .mapToDouble(vertex -> vertex.y)
                .sorted()
                .toArray();
        double balance = 0;
        for (int scans : face.area() < SMALL ? ONE_SCAN : SCANS) {
            for (Span span : spans(face, latitudes(levels, scans), checkpoint)) {
                checkpoint.run();
                double clearance = zone.clearance(span.middle, span.lat);
                if (Math.abs(clearance) >= 1) {
                    return clearance > 0;
                }
                balance += clearance * span.width;
            }
        }
        return balance > 0;
    }

    /** Returns latitudes that are spread evenly over the height of a face, and others evenly over its vertices. */
    private static double[] latitudes(double[] levels, int count) {
        int last = levels.length - 1;
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> {
                    int level = (int) ((long) last * i / (count + 1));
                    return DoubleStream.of(
                            levels[0] + (levels[last] - levels[0]) * i / (count + 1),
                            (levels[level] + levels[level + 1]) / 2);
                })
                .flatMapToDouble(pair -> pair)
                .distinct()
                .toArray();
    }

    /** Returns the stretches of some parallels that are in a face, the widest first. */
    private static List<Span> spans(Arrangement.Face face, double[] latitudes, Runnable checkpoint) {
        List<Span> spans = new ArrayList<>();
        for (double lat : latitudes) {
            checkpoint.run();
            double[] crossings = crossings(face, lat);
            for (int i = 1; i < crossings.length; i += 2) {
                double width = (crossings[i] - crossings[i - 1]) * Trig.cos(lat);
                if (width > 0) {
                    spans.add(new Span((crossings[i - 1] + crossings[i]) / 2, lat, width));
                }
            }
        }
        spans.sort(Comparator.comparingDouble(span -> -span.width));
        return spans;
    }

    private static double[] crossings(Arrangement.Face face, double lat) {
        DoubleStream.Builder crossings = DoubleStream.builder();
        for (Coordinate[] ring : face.rings()) {
            for (int i = 1; i < ring.length; i++) {
                Coordinate p = ring[i - 1];
                Coordinate q = ring[i];
                if ((p.y > lat) != (q.y > lat)) {
                    crossings.add(p.x + (q.x - p.x) * (lat - p.y) / (q.y - p.y));
                }
            }
        }
        return crossings.build().sorted().toArray();
    }
}
