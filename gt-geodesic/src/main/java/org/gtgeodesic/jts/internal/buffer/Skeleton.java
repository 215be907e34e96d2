package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.jts.EndCap;
import org.jspecify.annotations.Nullable;

/** The stretches of a source and the corners at which they meet, from which all its fronts follow. */
final class Skeleton {
    /** An arc is divided until its capsule is this thin beside the distance, so that it can bury what is near it. */
    private static final double THINNEST = 1.0 / 128;

    /** In distances: an arc this far from the frame draws nothing in it, even at the coarsest deviation. */
    private static final double BEYOND_REACH = 1.25;

    /** So many stretches are traced together. The tips of their corners are then let go, as they are large. */
    private static final int BATCH = 1024;

    private final double distance;
    private final MapFrame frame;
    private final @Nullable Heartland heartland;
    private final BufferContext context;
    private final List<Stretch> stretches = new ArrayList<>();
    private final Deque<Link> links = new ArrayDeque<>();
    private final Map<Place, Corner> corners = new LinkedHashMap<>();
    private long divided;

    private record Link(Stretch stretch, Corner.Rays start, Corner.Rays end) {}

    /** Takes the arcs of a source that can reach the frame. The context's deviation is that for thinning them. */
    Skeleton(
            Source source,
            @Nullable Heartland heartland,
            double distance,
            EndCap cap,
            MapFrame frame,
            BufferContext context) {
        this.distance = distance;
        this.frame = frame;
        this.heartland = heartland;
        this.context = context;
        List<List<Arc>> round = new ArrayList<>(source.rings());
        for (List<Arc> line : source.lines()) {
            boolean isClosed = Place.of(line.get(0).at(0))
                    .equals(Place.of(line.get(line.size() - 1).at(1)));
            if (cap == EndCap.ROUND || isClosed) {
                round.add(line);
            } else {
                addFlat(line, round);
            }
        }
        for (Arc arc : new Thinning(distance, context)
                .of(round.stream().flatMap(this::runsThatMatter).toList())) {
            divide(arc, this::addRound);
        }
    }

    List<Stretch> stretches() {
        return stretches;
    }

    private boolean matters(Arc arc) {
        return !frame.misses(arc.start(), arc.chord() + arc.radius() + BEYOND_REACH * distance)
                && (heartland == null || !heartland.surrounds(arc));
    }

    /** Returns the runs of a chain that can shape the boundary in the frame. */
    private Stream<List<Arc>> runsThatMatter(List<Arc> chain) {
        Stream.Builder<List<Arc>> runs = Stream.builder();
        for (int from = 0, to = 0; to <= chain.size(); to++) {
            if (to == chain.size() || !matters(chain.get(to))) {
                if (to > from) {
                    runs.add(chain.subList(from, to));
                }
                from = to + 1;
            }
        }
        return runs.build();
    }

    /** Passes on the parts of an arc. One that cannot shape the boundary is left as it is. */
    private void divide(Arc arc, Consumer<Arc> parts) {
        context.checkpoint().run();
        boolean isThin = arc.radius() <= Math.max(THINNEST * distance, context.deviation());
        double middle = arc.parameter(0.5);
        if (isThin || !matters(arc) || middle == arc.parameter(0) || middle == arc.parameter(1)) {
            if (++divided > context.maxPieces()) {
                throw new IllegalArgumentException(
                        "more than " + context.maxPieces()
                                + " edges, or parts of them, shape the buffer, which is too many; simplify the geometry, or buffer its parts one by one");
            }
            parts.accept(arc);
        } else {
            Arc.divide(arc.curve(), arc.parameter(0), middle, context.surface(), part -> divide(part, parts));
            Arc.divide(arc.curve(), middle, arc.parameter(1), context.surface(), part -> divide(part, parts));
        }
    }

    private void addRound(Arc arc) {
        Stretch stretch = new Stretch(arc);
        Place first = Place.of(stretch.first);
        Place last = Place.of(stretch.last);
        if (first.equals(last)) {
            corner(first);
            stretches.add(stretch);
            return;
        }
        Corner start = corner(first);
        Corner end = corner(last);
        if (!arc.curve().isGeodesic() || !start.hasGeodesicTo(end)) {
            link(stretch, start, end);
        }
    }

    private Corner corner(Place place) {
        return corners.computeIfAbsent(place, key -> new Corner(key, false));
    }

    private void link(Stretch stretch, Corner start, Corner end) {
        stretches.add(stretch);
        links.add(new Link(stretch, start.add(stretch, true, end), end.add(stretch, false, start)));
    }

    /** Adds the arcs near the ends of a line. The rest have the same buffer under either cap. */
    private void addFlat(List<Arc> chain, List<List<Arc>> round) {
        if (distance >= context.injectivityRadius() / 2) {
            throw new IllegalArgumentException("a flat cap needs a distance below "
                    + (long) (context.injectivityRadius() / 2)
                    + " m, where the perpendiculars of a line meet, but it is "
                    + distance + " m; use a round cap");
        }
        List<Arc> arcs = new ArrayList<>();
        chain.stream()
                .filter(arc -> !Place.of(arc.at(0)).equals(Place.of(arc.at(1))))
                .forEach(arc -> divide(arc, arcs::add));
        FlatLine line = new FlatLine(arcs, distance);
        Corner corner = flatCorner(arcs.get(0).at(0));
        int far = 0;
        for (int i = 0; i < arcs.size(); i++) {
            if (!line.endsNear(arcs.get(i))) {
                continue;
            }
            Stretch stretch = new Stretch(arcs.get(i), line, i);
            if (far < i) {
                round.add(arcs.subList(far, i));
                corner = corner(Place.of(stretch.first));
            }
            far = i + 1;
            if (stretch.turn > 0) {
                line.checkSweep(stretch, context.surface());
            }
            Corner next = far == arcs.size() || line.endsNear(arcs.get(far))
                    ? flatCorner(stretch.last)
                    : corner(Place.of(stretch.last));
            link(stretch, corner, next);
            corner = next;
        }
    }

    private static Corner flatCorner(Position position) {
        return new Corner(Place.of(position), true);
    }

    /** Traces every front, which uses the skeleton up. */
    void trace(FrontTracer tracer, BufferContext tracing) {
        corners.values().stream().filter(Corner::isLone).forEach(corner -> corner.close(distance, tracer, tracing));
        corners.clear();
        while (!links.isEmpty()) {
            trace(
                    Stream.generate(links::poll)
                            .limit(Math.min(BATCH, links.size()))
                            .toList(),
                    tracer,
                    tracing);
        }
    }

    /** Goes out along one side of some stretches and back along the other, so that fronts join into long strokes. */
    private void trace(List<Link> batch, FrontTracer tracer, BufferContext tracing) {
        for (Link link : batch) {
            link.start.corner().close(distance, tracer, tracing);
            link.end.corner().close(distance, tracer, tracing);
            trace(link.stretch, true, link.start.departure(), link.end.arrival(), tracer);
        }
        for (int i = batch.size() - 1; i >= 0; i--) {
            Link link = batch.get(i);
            trace(link.stretch, false, link.end.departure(), link.start.arrival(), tracer);
            link.start.release();
            link.end.release();
        }
    }

    private void trace(Stretch stretch, boolean forwards, Corner.Ray from, Corner.Ray to, FrontTracer tracer) {
        Surface surface = context.surface();
        from.traceGap(distance, tracer, surface);
        tracer.trace(new Front.Offset(stretch, forwards, from.stop, to.stop, distance, surface), from.tip(), to.tip());
        to.traceGap(distance, tracer, surface);
    }
}
