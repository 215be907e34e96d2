package org.gtgeodesic.jts.internal.draw;

import java.util.stream.Stream;
import org.gtgeodesic.jts.internal.repair.PolarSegments;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.InsideOutCheck;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.CrossingLimit;
import org.gtgeodesic.jts.internal.repair.PartSurvey;
import org.gtgeodesic.jts.internal.repair.PolygonRepairer;
import org.gtgeodesic.jts.internal.repair.SegmentUntangler;
import org.gtgeodesic.jts.internal.repair.VertexRestorer;
import org.gtgeodesic.jts.internal.repair.WindingPolygonizer;
import org.gtgeodesic.jts.internal.repair.WindingPolygonizer.Loop;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The rings of one polygon, drawn in longitude and latitude, on their way to being polygons in the CRS. */
public final class PolygonBuilder {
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

    /**
     * Draws polygons as the valid parts of one multipolygon. The context's warnings receive what had to be repaired.
     *
     * @param sources for each polygon, the geometry whose SRID and user data its parts take, unless they need repair
     * @param polygons the rings of each polygon, shell first
     */
    public static List<Polygon> draw(
            List<? extends Geometry> sources,
            List<List<Ring>> polygons,
            DensifyContext context,
            CoordinateFormat format) {
        Warnings repairs = Warnings.wanted();
        DensifyContext trial = context.warning(repairs);
        List<PolygonBuilder> builders = allOf(polygons, trial, format);
        List<Polygon> parts = assemble(sources, polygons, builders, trial, format);
        if (repairs.isEmpty() || context.domain().isSeamless() || paths(builders).noneMatch(PolarSegments::hasAny)) {
            context.warnings().addAll(repairs);
            return parts;
        }
        builders = allOf(polygons, context, format);
        paths(builders).forEach(new PolarSegments(context, format)::divide);
        return assemble(sources, polygons, builders, context, format);
    }

    private static List<PolygonBuilder> allOf(List<List<Ring>> polygons, DensifyContext context, CoordinateFormat format) {
        return polygons.stream().map(rings -> of(rings, context, format)).toList();
    }

    private static Stream<List<Coordinate>> paths(List<PolygonBuilder> builders) {
        return builders.stream().flatMap(builder -> builder.drawn.stream()).flatMap(List::stream);
    }

    private static List<Polygon> assemble(
            List<? extends Geometry> sources,
            List<List<Ring>> polygons,
            List<PolygonBuilder> builders,
            DensifyContext context,
            CoordinateFormat format) {
        PartSurvey survey = builders.stream().allMatch(PolygonBuilder::isClosed)
                ? new PartSurvey(build(builders, sources), context.checkpoint())
                : null;
        if (survey == null || !survey.isValid()) {
            boolean hasChanged = untangle(builders, format.rounds() ? null : survey, context, format);
            if (survey == null || hasChanged) {
                survey = new PartSurvey(build(builders, sources), context.checkpoint());
            }
        }
        List<Polygon> parts = survey.parts();
        if (survey.isValid()) {
            return parts;
        }
        MapDomain domain = context.domain();
        if (!domain.cuts() && domain.repeats() && spansMoreThanOneTurn(builders)) {
            // Merged as they lie, parts could come to overlap themselves on the globe.
            MapDomain cut = domain.cutAt(domain.west());
            return draw(
                    sources,
                    polygons.stream().map(rings -> Ring.allOn(rings, cut)).toList(),
                    context.on(cut),
                    format);
        }
        List<Edge> shell = polygons.get(0).get(0).edges();
        boolean windingCounts = context.interior() == Interior.LEFT && !shell.isEmpty();
        boolean counterClockwise = windingCounts
                ? context.domain().handednessNear(shell.get(0).first()) > 0
                : PolygonRepairer.isCounterClockwise(parts.get(0));
        return PolygonRepairer.of(survey, counterClockwise, format, context.checkpoint(), context.warnings());
    }

    /**
     * Divides the segments that cross where their curves do not, and tells whether there were any.
     *
     * @param survey of the paths as they stand, one part for each builder, or null if any path may cross another
     */
    private static boolean untangle(
            List<PolygonBuilder> builders,
            @Nullable PartSurvey survey,
            DensifyContext context,
            CoordinateFormat format) {
        List<List<Coordinate>> paths = new ArrayList<>();
        BitSet suspects = new BitSet();
        for (int i = 0; i < builders.size(); i++) {
            int first = paths.size();
            builders.get(i).drawn.forEach(paths::addAll);
            if (survey == null || survey.isSuspect(i)) {
                suspects.set(first, paths.size());
            }
        }
        long vertices = paths.stream().mapToLong(List::size).sum();
        if (!new SegmentUntangler(context, format).untangle(paths, suspects::get)) {
            CrossingLimit.check(
                    suspects.stream()
                            .mapToObj(i -> paths.get(i).toArray(new Coordinate[0]))
                            .toList(),
                    context.checkpoint());
        }
        return paths.stream().mapToLong(List::size).sum() > vertices;
    }

    private static boolean spansMoreThanOneTurn(List<PolygonBuilder> builders) {
        Envelope all = new Envelope();
        for (PolygonBuilder builder : builders) {
            MapDomain domain = builder.context.domain();
            builder.drawn.forEach(paths -> paths.forEach(path -> all.expandToInclude(extent(path))));
            if (domain.cuts()) {
                all.expandToInclude(new Envelope(domain.west(), domain.east(), 0, 0));
            }
        }
        return all.getWidth() > 360;
    }

    private static List<Polygon> build(List<PolygonBuilder> builders, List<? extends Geometry> sources) {
        List<Polygon> parts = new ArrayList<>();
        for (int i = 0; i < builders.size(); i++) {
            for (Polygon part : builders.get(i).build()) {
                parts.add(Geometries.labelled(part, sources.get(i)));
            }
        }
        return parts;
    }

    private static PolygonBuilder of(List<Ring> rings, DensifyContext context, CoordinateFormat format) {
        PolygonBuilder builder = new PolygonBuilder(rings, context, format);
        MapDomain domain = context.domain();
        if (domain.cuts() || domain.isSeamless() || (builder.isClosed() && builder.gatherHoles())) {
            return builder;
        }
        return builder.cutAt(builder.freeMeridian());
    }

    private PolygonBuilder cutAt(double west) {
        MapDomain domain = context.domain().cutAt(west);
        return new PolygonBuilder(Ring.allOn(rings, domain), context.on(domain), format);
    }

    /** Tells whether every ring, as drawn, already encloses its own side. */
    private boolean isClosed() {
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

    private List<Polygon> build() {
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
