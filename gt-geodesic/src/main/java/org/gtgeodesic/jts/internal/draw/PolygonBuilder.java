package org.gtgeodesic.jts.internal.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.InsideOutCheck;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.VertexRestorer;
import org.gtgeodesic.jts.internal.repair.WindingPolygonizer;
import org.gtgeodesic.jts.internal.repair.WindingPolygonizer.Loop;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** The rings of one polygon, drawn in longitude and latitude, on their way to being polygons in the CRS. */
final class PolygonBuilder {
    private final List<Ring> rings;
    private final DensifyContext context;
    private final CoordinateFormat format;

    /** The paths of each ring. */
    private final List<List<List<Coordinate>>> drawn = new ArrayList<>();

    private PolygonBuilder(List<Ring> rings, DensifyContext context, CoordinateFormat format) {
        this.rings = rings;
        this.context = context;
        this.format = format;
        for (Ring ring : rings) {
            drawn.add(PathBuilder.draw(ring.edges(), context, format));
        }
    }

    static PolygonBuilder of(List<Ring> rings, DensifyContext context, CoordinateFormat format) {
        PolygonBuilder builder = new PolygonBuilder(rings, context, format);
        MapDomain domain = context.domain();
        if (domain.cuts() || domain.isSeamless() || (builder.isClosed() && builder.gatherHoles())) {
            return builder;
        }
        return builder.cutAt(builder.freeMeridian());
    }

    /** Returns the paths of all rings, to which vertices may be added. */
    Stream<List<Coordinate>> paths() {
        return drawn.stream().flatMap(List::stream);
    }

    /** Returns a box that holds the paths, and all the longitudes of a map on which they are cut. */
    Envelope reach() {
        Envelope all = new Envelope();
        paths().forEach(path -> all.expandToInclude(extent(path)));
        if (context.domain().cuts()) {
            all.expandToInclude(
                    new Envelope(context.domain().west(), context.domain().east(), 0, 0));
        }
        return all;
    }

    private PolygonBuilder cutAt(double west) {
        MapDomain domain = context.domain().cutAt(west);
        return new PolygonBuilder(Ring.allOn(rings, domain), context.on(domain), format);
    }

    /** Tells whether every ring, as drawn, already encloses its own side. */
    boolean isClosed() {
        for (int i = 0; i < rings.size(); i++) {
            Ring ring = rings.get(i);
            if (drawn.get(i).size() != 1 || ring.north() != 0 || ring.south() != 0) {
                return context.domain().isSeamless();
            }
        }
        return true;
    }

    /** With continuous longitudes, moves each hole to the same turn as the shell. Fails if one must be cut. */
    private boolean gatherHoles() {
        Envelope shell = extent(drawn.get(0).get(0));
        for (int i = 1; i < rings.size(); i++) {
            Envelope hole = extent(drawn.get(i).get(0));
            double shift = Longitudes.shiftTowards(hole.centre().x, shell.centre().x);
            if (shift != 0) {
                List<Edge> edges = rings.get(i).edges();
                drawn.set(
                        i, PathBuilder.draw(edges, context, format, edges.get(0).first().x + shift));
            }
            if (hole.getMinX() + shift + 360 < shell.getMaxX() || hole.getMaxX() + shift - 360 > shell.getMinX()) {
                return false;
            }
        }
        return true;
    }

    /** Returns a west edge for the map that misses a shell which only touches a pole, or else the usual one. */
    private double freeMeridian() {
        Ring shell = rings.get(0);
        MapDomain domain = context.domain();
        if (shell.edges().isEmpty() || shell.edges().stream().allMatch(Edge::isOrdinary)) {
            return domain.west();
        }
        PolygonBuilder cut = cutAt(domain.west());
        List<Envelope> parts = cut.faces(cut.loops(), Warnings.ignored()).stream()
                .map(Polygon::getEnvelopeInternal)
                .sorted(Comparator.comparingDouble(Envelope::getMinX))
                .toList();
        double reached = domain.west();
        for (Envelope part : parts) {
            if (part.getMinX() > reached) {
                return Longitudes.near(
                        (reached + part.getMinX()) / 2, shell.edges().get(0).first().x - 180);
            }
            reached = Math.max(reached, part.getMaxX());
        }
        return domain.west();
    }

    private static Envelope extent(List<Coordinate> path) {
        Envelope extent = new Envelope();
        path.forEach(extent::expandToInclude);
        return extent;
    }

    List<Polygon> build() {
        context.checkpoint().run();
        if (!isClosed()) {
            return closeAlongFrame();
        }
        List<Coordinate[]> placed = new ArrayList<>();
        for (int i = 0; i < rings.size(); i++) {
            Coordinate[] ring = drawn.get(i).isEmpty()
                    ? new Coordinate[0]
                    : format.place(drawn.get(i).get(0), context.domain(), context.checkpoint());
            InsideOutCheck.check(rings.get(i), ring, context.domain());
            placed.add(ring);
        }
        return List.of(format.polygon(placed));
    }

    private List<Loop> loops() {
        List<Loop> loops = new ArrayList<>();
        for (int i = 0; i < rings.size(); i++) {
            List<Coordinate[]> lines = drawn.get(i).stream()
                    .map(path -> path.toArray(new Coordinate[0]))
                    .toList();
            loops.add(new Loop(lines, rings.get(i).north()));
        }
        return loops;
    }

    private List<Polygon> faces(List<Loop> loops, Warnings repairs) {
        return WindingPolygonizer.covered(
                loops,
                new Envelope(context.domain().west(), context.domain().east(), -90, 90),
                context.checkpoint(),
                repairs);
    }

    private List<Polygon> closeAlongFrame() {
        List<Loop> loops = loops();
        VertexRestorer known = new VertexRestorer(
                loops.stream().flatMap(loop -> loop.lines().stream()).toList(), format, context.metric()::distance);
        Set<Double> frameLatitudes = rings.stream()
                .flatMap(ring -> ring.edges().stream())
                .filter(edge -> context.domain().repeats()
                        && edge.isParallel()
                        && !edge.from().isPole())
                .map(edge -> edge.from().y + 0.0)
                .collect(Collectors.toSet());
        context.checkpoint().run();
        boolean counterClockwise =
                context.interior() == Interior.LEFT || rings.get(0).signedArea() >= 0;
        context.checkpoint().run();
        List<Polygon> parts = new ArrayList<>();
        for (Polygon face : faces(loops, context.warnings())) {
            context.checkpoint().run();
            parts.add(format.polygon(known.restore(face, counterClockwise, context.checkpoint()).stream()
                    .map(ring -> finish(List.of(ring), frameLatitudes))
                    .toList()));
        }
        return parts;
    }

    private Coordinate[] finish(List<Coordinate> ring, Set<Double> frameLatitudes) {
        return format.place(
                FrameEdges.densify(
                        frameLatitudes.isEmpty() ? ring : FrameEdges.mend(ring, frameLatitudes), context, format),
                context.domain(),
                context.checkpoint());
    }
}
