package org.gtgeodesic.jts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gtgeodesic.jts.Faces.Loop;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The rings of one polygon, drawn in longitude and latitude, on their way to being polygons in the CRS. */
final class Sketch {
    private final List<Ring> rings;
    private final Job job;
    private final Layout layout;

    /** The strokes of each ring. */
    private final List<List<List<Coordinate>>> drawn = new ArrayList<>();

    private Sketch(List<Ring> rings, Job job, Layout layout) {
        this.rings = rings;
        this.job = job;
        this.layout = layout;
        for (Ring ring : rings) {
            drawn.add(Pen.draw(ring.edges(), job, layout));
        }
    }

    /**
     * Draws polygons as the valid parts of one multipolygon.
     *
     * @param sources for each polygon, the geometry whose SRID and user data its parts take, unless they need repair
     * @param polygons the rings of each polygon, shell first
     */
    static List<Polygon> draw(List<? extends Geometry> sources, List<List<Ring>> polygons, Job job, Layout layout) {
        List<Sketch> sketches =
                polygons.stream().map(rings -> of(rings, job, layout)).toList();
        if (sketches.stream().allMatch(Sketch::isClosed)) {
            List<Polygon> parts = build(sketches, sources);
            if (Repair.areValid(parts)) {
                return parts;
            }
        }
        new Untangler(job, layout)
                .untangle(sketches.stream()
                        .flatMap(sketch -> sketch.drawn.stream())
                        .flatMap(List::stream)
                        .toList());
        List<Polygon> parts = build(sketches, sources);
        job.checkpoint().run();
        return Repair.areValid(parts) ? parts : Repair.of(parts, layout, job.checkpoint());
    }

    private static List<Polygon> build(List<Sketch> sketches, List<? extends Geometry> sources) {
        List<Polygon> parts = new ArrayList<>();
        for (int i = 0; i < sketches.size(); i++) {
            for (Polygon part : sketches.get(i).build()) {
                parts.add(Geometries.labelled(part, sources.get(i)));
            }
        }
        return parts;
    }

    private static Sketch of(List<Ring> rings, Job job, Layout layout) {
        Sketch sketch = new Sketch(rings, job, layout);
        Chart chart = job.chart();
        if (chart.cuts() || chart.isSeamless() || (sketch.isClosed() && sketch.gatherHoles())) {
            return sketch;
        }
        return sketch.cutAt(sketch.freeMeridian());
    }

    private Sketch cutAt(double west) {
        Chart chart = job.chart().cutAt(west);
        return new Sketch(rings.stream().map(ring -> ring.on(chart)).toList(), job.on(chart), layout);
    }

    /** Tells whether every ring, as drawn, already encloses its own side. */
    private boolean isClosed() {
        for (int i = 0; i < rings.size(); i++) {
            Ring ring = rings.get(i);
            if (drawn.get(i).size() != 1 || ring.north() != 0 || ring.south() != 0) {
                return job.chart().isSeamless();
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
                drawn.set(i, Pen.draw(edges, job, layout, edges.get(0).first().x + shift));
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
        Chart chart = job.chart();
        if (shell.edges().isEmpty() || shell.edges().stream().allMatch(Edge::isOrdinary)) {
            return chart.west();
        }
        List<Envelope> parts = cutAt(chart.west()).faces().stream()
                .map(Polygon::getEnvelopeInternal)
                .sorted(Comparator.comparingDouble(Envelope::getMinX))
                .toList();
        double reached = chart.west();
        for (Envelope part : parts) {
            if (part.getMinX() > reached) {
                return Longitudes.near(
                        (reached + part.getMinX()) / 2, shell.edges().get(0).first().x - 180);
            }
            reached = Math.max(reached, part.getMaxX());
        }
        return chart.west();
    }

    private static Envelope extent(List<Coordinate> stroke) {
        Envelope extent = new Envelope();
        stroke.forEach(extent::expandToInclude);
        return extent;
    }

    private List<Polygon> build() {
        job.checkpoint().run();
        if (!isClosed()) {
            return closeAlongFrame();
        }
        List<Coordinate[]> placed = new ArrayList<>();
        for (int i = 0; i < rings.size(); i++) {
            Coordinate[] ring = drawn.get(i).isEmpty()
                    ? new Coordinate[0]
                    : layout.place(drawn.get(i).get(0), job);
            FarSide.check(rings.get(i), ring, job.chart());
            placed.add(ring);
        }
        return List.of(layout.polygon(placed));
    }

    private List<Polygon> faces() {
        List<Loop> loops = new ArrayList<>();
        for (int i = 0; i < rings.size(); i++) {
            List<Coordinate[]> lines = drawn.get(i).stream()
                    .map(stroke -> stroke.toArray(new Coordinate[0]))
                    .toList();
            loops.add(new Loop(lines, rings.get(i).north()));
        }
        return Faces.covered(loops, new Envelope(job.chart().west(), job.chart().east(), -90, 90), job.checkpoint());
    }

    private List<Polygon> closeAlongFrame() {
        KnownVertices known = new KnownVertices(layout, job.globe()::distance);
        drawn.forEach(strokes -> strokes.forEach(stroke -> known.add(stroke.toArray(new Coordinate[0]))));
        boolean mayHaveCutFrame = job.chart().repeats() && rings.stream().anyMatch(Ring::isFramed);
        job.checkpoint().run();
        boolean counterClockwise = rings.get(0).signedArea() >= 0;
        job.checkpoint().run();
        List<Polygon> parts = new ArrayList<>();
        for (Polygon face : faces()) {
            job.checkpoint().run();
            parts.add(layout.polygon(known.restore(face, counterClockwise, job.checkpoint()).stream()
                    .map(ring -> finish(List.of(ring), mayHaveCutFrame))
                    .toList()));
        }
        return parts;
    }

    private Coordinate[] finish(List<Coordinate> ring, boolean mayHaveCutFrame) {
        return layout.place(FrameEdges.densify(mayHaveCutFrame ? FrameEdges.mend(ring) : ring, job, layout), job);
    }
}
