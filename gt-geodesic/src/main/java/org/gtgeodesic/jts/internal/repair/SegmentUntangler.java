package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.MeridianCrossing;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/**
 * Rescues a polygon whose straight segments cross although its curves do not, as happens in a narrow gap or near a
 * pole. It halves just the segments that cross until none do, which keeps every vertex and the area.
 *
 * <p>Along a long sliver that would take millions of vertices. There each of two crossing segments gets a vertex on the
 * meridians of the other's ends instead: segments between the same two meridians lie in the order of their curves.
 */
public final class SegmentUntangler {
    /** Edges that coincide would be halved without end, so the work is limited to this many passes over the input. */
    private static final int MAX_PASSES = 16;

    /** A small polygon may take this many vertices' work: a sliver beside a pole can need fifty passes. */
    private static final int MIN_WORK = 50_000;

    private final DensifyContext context;
    private final CoordinateFormat format;

    private final double leastDepth;

    public SegmentUntangler(DensifyContext context, CoordinateFormat format) {
        this(context, format, 0);
    }

    /** Takes two curves to cross only if each has its ends at least so many metres to the sides of the other. */
    public SegmentUntangler(DensifyContext context, CoordinateFormat format, double leastDepth) {
        this.leastDepth = leastDepth;
        this.context = context;
        this.format = format;
    }

    /** For each segment that is crossed, {@code crossed} has the meridians within it on which the crossing ones end. */
    private record Path(List<Coordinate> vertices, Map<Integer, NavigableSet<Double>> crossed) {
        Path(List<Coordinate> vertices) {
            this(vertices, new HashMap<>());
        }

        void mark(int segment, Coordinate... otherEnds) {
            Set<Double> meridians = crossed.computeIfAbsent(segment, unused -> new TreeSet<>());
            for (Coordinate end : otherEnds) {
                if ((end.x - vertices.get(segment).x) * (end.x - vertices.get(segment + 1).x) < 0) {
                    meridians.add(end.x);
                }
            }
        }
    }

    /** What became of the crossings. */
    public enum Outcome {
        UNTANGLED,
        CURVES_CROSS,
        OUT_OF_WORK
    }

    /** Adds vertices to the paths if that ends all crossings, and otherwise leaves them as they are. */
    public Outcome untangle(List<List<Coordinate>> paths) {
        return untangle(paths, path -> true);
    }

    /** Does the same where it is known that, as the paths stand, only those with certain numbers can meet any. */
    public Outcome untangle(List<List<Coordinate>> paths, IntPredicate isSuspect) {
        Outcome halved = refine(paths, isSuspect, false);
        return halved == Outcome.OUT_OF_WORK ? refine(paths, isSuspect, true) : halved;
    }

    private Outcome refine(List<List<Coordinate>> paths, IntPredicate isSuspect, boolean onMeridians) {
        List<Path> work = paths.stream().map(Path::new).toList();
        long workLeft = Math.max(MAX_PASSES * size(work), MIN_WORK);
        for (int round = 0; workLeft > 0 && size(work) <= context.maxVertices(); round++) {
            workLeft -= size(work);
            Crossings crossings = findCrossings(work, round == 0 ? isSuspect : path -> true);
            if (crossings.real) {
                return Outcome.CURVES_CROSS;
            }
            if (!crossings.found) {
                for (int i = 0; round > 0 && i < paths.size(); i++) {
                    paths.get(i).clear();
                    paths.get(i).addAll(work.get(i).vertices());
                }
                return Outcome.UNTANGLED;
            }
            work = work.stream().map(path -> divideCrossed(path, onMeridians)).toList();
        }
        return Outcome.OUT_OF_WORK;
    }

    private static long size(List<Path> paths) {
        return paths.stream().mapToLong(path -> path.vertices().size()).sum();
    }

    private Crossings findCrossings(List<Path> paths, IntPredicate isSuspect) {
        context.checkpoint().run();
        List<SegmentString> lines = new ArrayList<>();
        for (Path path : IntStream.range(0, paths.size())
                .filter(isSuspect)
                .mapToObj(paths::get)
                .toList()) {
            Coordinate[] placed = new Coordinate[path.vertices().size()];
            for (int i = 0; i < placed.length; i++) {
                context.checkpoint().run();
                placed[i] = context.domain().place(path.vertices().get(i));
            }
            lines.add(new BasicSegmentString(placed, path));
        }
        Crossings crossings = new Crossings();
        SegmentPairs.visit(lines, 0, crossings);
        if (!crossings.found && paths.size() > 1) {
            crossings.found = markBypasses(paths);
        }
        return crossings;
    }

    /** Marks the segments that pass on the wrong side of a whole ring, such as a small hole, without crossing it. */
    private boolean markBypasses(List<Path> paths) {
        List<Coordinate> starts =
                paths.stream().map(path -> path.vertices().get(0)).toList();
        BoxTree tree = new BoxTree(starts.stream().map(Envelope::new).toList());
        tree.inOrder().mapToObj(paths::get).forEach(path -> {
            context.checkpoint().run();
            for (int i = 0; i + 1 < path.vertices().size(); i++) {
                markBypass(path, i, starts, tree);
            }
        });
        return paths.stream().anyMatch(path -> !path.crossed().isEmpty());
    }

    private void markBypass(Path path, int segment, List<Coordinate> starts, BoxTree tree) {
        Coordinate p = path.vertices().get(segment);
        Coordinate q = path.vertices().get(segment + 1);
        if (p.x == q.x) {
            return;
        }
        // A curve keeps between the meridians of its ends, and bulges by less than the angle between them.
        Envelope reach = new Envelope(p, q);
        reach.expandBy(0, Math.min(reach.getWidth(), bulge(p, q)));
        tree.query(reach, start -> {
            if (bypasses(p, q, starts.get(start))) {
                path.mark(segment, starts.get(start));
            }
        });
    }

    /** Returns a bound on how far north or south a curve gets beyond its ends, if the map is one that it is known for. */
    private double bulge(Coordinate p, Coordinate q) {
        return context.domain().frame().isLonLat()
                        && context.metric().spheroid().flattening() <= Bulge.FLATTEST
                ? Bulge.northwards(p.x, p.y, q.x, q.y) + Bulge.ROUNDING
                : Double.POSITIVE_INFINITY;
    }

    /** Tells whether a point lies between the segment from p to q and its curve. */
    private boolean bypasses(Coordinate p, Coordinate q, Coordinate point) {
        if (Edge.isDrawnAsFrame(p, q) || point.x <= Math.min(p.x, q.x) || point.x >= Math.max(p.x, q.x)) {
            return false;
        }
        MapDomain domain = context.domain();
        Coordinate start = domain.place(p);
        Coordinate end = domain.place(q);
        Coordinate bulge = midpoint(p, q, context.metric(), format);
        int sideOnMap = Orientation.index(start, end, domain.place(point));
        if (sideOnMap == Orientation.COLLINEAR || sideOnMap != Orientation.index(start, end, domain.place(bulge))) {
            return false;
        }
        return rightOf(p, q, point) * sideOnMap * domain.handedness(point.x, point.y) > 0;
    }

    private Path divideCrossed(Path path, boolean onMeridians) {
        List<Coordinate> vertices = path.vertices();
        List<Coordinate> divided =
                new ArrayList<>(vertices.size() + path.crossed().size());
        for (int i = 0; i < vertices.size(); i++) {
            Coordinate p = vertices.get(i);
            divided.add(p);
            NavigableSet<Double> meridians = path.crossed().get(i);
            if (meridians == null || Edge.isDrawnAsFrame(p, vertices.get(i + 1))) {
                continue;
            }
            Coordinate q = vertices.get(i + 1);
            if (onMeridians && !meridians.isEmpty() && Math.abs(q.x - p.x) < Edge.ORDINARY_SWEEP) {
                (p.x < q.x ? meridians : meridians.descendingSet())
                        .forEach(meridian ->
                                divided.add(MeridianCrossing.between(p, q, meridian, context.metric(), format)));
            } else {
                divided.add(midpoint(p, q, context.metric(), format));
            }
        }
        return new Path(divided);
    }

    static Coordinate midpoint(Coordinate p, Coordinate q, SpheroidMetric metric, CoordinateFormat format) {
        Geodesic half = metric.edges().part(metric.line(p, q), 0.5);
        return format.create(
                Longitudes.between(half.lon2(), p.x, q.x),
                half.lat2(),
                (p.getZ() + q.getZ()) / 2,
                (p.getM() + q.getM()) / 2);
    }

    /** Tells whether a segment stands for a curve that is neither a meridian nor a parallel. */
    private boolean isBent(Coordinate p, Coordinate q) {
        return !Edge.isDrawnAsFrame(p, q)
                && p.x != q.x
                && (p.y != q.y || Math.abs(context.metric().line(p, q).azimuth1()) != 90);
    }

    /** Tells whether r and s lie on opposite sides of the curve through p and q. */
    private boolean separates(Coordinate p, Coordinate q, Coordinate r, Coordinate s) {
        return !Edge.isDrawnAsFrame(p, q)
                && rightOf(p, q, r) * rightOf(p, q, s) < 0
                && (leastDepth == 0 || Math.min(offset(p, q, r), offset(p, q, s)) >= leastDepth);
    }

    /** Returns roughly how far a point is to either side of the curve through p and q, in metres. */
    private double offset(Coordinate p, Coordinate q, Coordinate point) {
        return Math.abs(Trig.sin(rightOf(p, q, point))) * context.metric().distance(p, point);
    }

    /** Returns the angle by which a point is right of the curve from p to q, seen from an end within half a turn of it. */
    private double rightOf(Coordinate p, Coordinate q, Coordinate point) {
        Geodesic line = context.metric().line(p, q);
        return Longitudes.reduce(
                Math.abs(point.x - p.x) <= 180
                        ? context.metric().line(p, point).azimuth1() - line.azimuth1()
                        : context.metric().line(q, point).azimuth1() - line.azimuth2());
    }

    /** Marks the segments that cross, and stops at the first pair whose curves cross too. */
    private final class Crossings implements SegmentIntersector {
        private final LineIntersector intersector = new RobustLineIntersector();
        private boolean found;
        private boolean real;

        @Override
        public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
            intersector.computeIntersection(
                    one.getCoordinate(i), one.getCoordinate(i + 1), other.getCoordinate(j), other.getCoordinate(j + 1));
            if (!intersector.isInteriorIntersection()) {
                return;
            }
            Path first = (Path) one.getData();
            Path second = (Path) other.getData();
            Coordinate p = first.vertices().get(i);
            Coordinate q = first.vertices().get(i + 1);
            Coordinate r = second.vertices().get(j);
            Coordinate s = second.vertices().get(j + 1);
            if (intersector.isProper()) {
                mark(first, i, r, s);
                mark(second, j, p, q);
                real |= separates(p, q, r, s) && separates(r, s, p, q);
                return;
            }
            // A vertex lies on the other segment, as in a triangle with three corners at one latitude.
            if (intersector.isInteriorIntersection(0) && isBent(p, q)) {
                mark(first, i, r, s);
            }
            if (intersector.isInteriorIntersection(1) && isBent(r, s)) {
                mark(second, j, p, q);
            }
        }

        private void mark(Path path, int segment, Coordinate... otherEnds) {
            path.mark(segment, otherEnds);
            found = true;
        }

        @Override
        public boolean isDone() {
            return real;
        }
    }
}
