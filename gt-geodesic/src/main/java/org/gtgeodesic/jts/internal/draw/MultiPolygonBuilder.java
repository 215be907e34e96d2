package org.gtgeodesic.jts.internal.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.CrossingLimit;
import org.gtgeodesic.jts.internal.repair.PartSurvey;
import org.gtgeodesic.jts.internal.repair.PolarSegments;
import org.gtgeodesic.jts.internal.repair.PolygonRepairer;
import org.gtgeodesic.jts.internal.repair.SegmentUntangler;
import org.gtgeodesic.jts.internal.repair.SegmentUntangler.Outcome;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.Spacing;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Draws polygons as the valid parts of one multipolygon: each by itself, then untangled and, if they must be, repaired. */
public final class MultiPolygonBuilder {
    private final List<? extends Geometry> sources;
    private final List<List<Ring>> polygons;
    private final DensifyContext context;
    private final CoordinateFormat format;
    private final List<PolygonBuilder> builders;

    /** Whether segments beside a pole are divided further than the spacing asks. */
    private final boolean isFineAtPoles;

    private MultiPolygonBuilder(
            List<? extends Geometry> sources,
            List<List<Ring>> polygons,
            DensifyContext context,
            CoordinateFormat format,
            boolean isFineAtPoles) {
        this.isFineAtPoles = isFineAtPoles;
        this.sources = sources;
        this.polygons = polygons;
        this.context = context;
        this.format = format;
        builders = polygons.stream()
                .map(rings -> PolygonBuilder.of(rings, context, format))
                .toList();
        if (isFineAtPoles) {
            paths().forEach(new PolarSegments(context, format)::divide);
        }
    }

    /**
     * Returns the parts. The context's warnings receive what had to be repaired.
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
        MultiPolygonBuilder asSpaced =
                new MultiPolygonBuilder(sources, polygons, context.warning(repairs), format, false);
        List<Polygon> parts = asSpaced.validParts();
        // On a map of a pole, segments beside it are close to their curves already.
        boolean isTooCoarse = !context.domain().isSeamless()
                && (repairs.isEmpty()
                        ? asSpaced.paths().anyMatch(PolarSegments::mayHideACrossing)
                                && PolarTrial.showsACrossing(polygons, context)
                        : asSpaced.paths().anyMatch(PolarSegments::hasAny));
        if (isTooCoarse) {
            return new MultiPolygonBuilder(sources, polygons, context, format, true).validParts();
        }
        context.warnings().addAll(repairs);
        return parts;
    }

    /** Does the same for edges that are chords of some other curve, and so gain nothing by being divided. */
    static List<Polygon> drawChords(
            List<? extends Geometry> sources,
            List<List<Ring>> polygons,
            DensifyContext context,
            CoordinateFormat format) {
        return new MultiPolygonBuilder(sources, polygons, context.spaced(Spacing.NO_NEW_VERTICES), format, false)
                .validParts();
    }

    private Stream<List<Coordinate>> paths() {
        return builders.stream().flatMap(PolygonBuilder::paths);
    }

    private List<Polygon> validParts() {
        PartSurvey survey = builders.stream().allMatch(PolygonBuilder::isClosed) ? survey() : null;
        if (survey == null || !survey.isValid()) {
            boolean hasChanged = untangle(format.rounds() ? null : survey);
            if (survey == null || hasChanged) {
                survey = survey();
            }
        }
        return survey.isValid() ? survey.parts() : repair(survey);
    }

    private PartSurvey survey() {
        List<Polygon> parts = new ArrayList<>();
        for (int i = 0; i < builders.size(); i++) {
            for (Polygon part : builders.get(i).build()) {
                parts.add(Geometries.labelled(part, sources.get(i)));
            }
        }
        return new PartSurvey(parts, context.checkpoint());
    }

    /**
     * Divides the segments that cross where their curves do not, and tells whether there were any.
     *
     * @param survey of the paths as they stand, one part for each builder, or null if any path may cross another
     */
    private boolean untangle(@Nullable PartSurvey survey) {
        List<List<Coordinate>> paths = new ArrayList<>();
        BitSet suspects = new BitSet();
        for (int i = 0; i < builders.size(); i++) {
            int first = paths.size();
            builders.get(i).paths().forEach(paths::add);
            if (survey == null || survey.isSuspect(i)) {
                suspects.set(first, paths.size());
            }
        }
        long vertices = paths.stream().mapToLong(List::size).sum();
        if (new SegmentUntangler(context, format).untangle(paths, suspects::get) != Outcome.UNTANGLED) {
            CrossingLimit.check(
                    suspects.stream()
                            .mapToObj(i -> paths.get(i).toArray(new Coordinate[0]))
                            .toList(),
                    context.checkpoint());
        }
        return paths.stream().mapToLong(List::size).sum() > vertices;
    }

    private List<Polygon> repair(PartSurvey survey) {
        MapDomain domain = context.domain();
        if (!domain.cuts() && domain.repeats() && spansMoreThanOneTurn()) {
            // Merged as they lie, parts could come to overlap themselves on the globe.
            MapDomain cut = domain.cutAt(domain.west());
            List<List<Ring>> onCut =
                    polygons.stream().map(rings -> Ring.allOn(rings, cut)).toList();
            return new MultiPolygonBuilder(sources, onCut, context.on(cut), format, isFineAtPoles).validParts();
        }
        List<Edge> shell = polygons.get(0).get(0).edges();
        boolean windingCounts = context.interior() == Interior.LEFT && !shell.isEmpty();
        boolean counterClockwise = windingCounts
                ? domain.handednessNear(shell.get(0).first()) > 0
                : PolygonRepairer.isCounterClockwise(survey.parts().get(0));
        return PolygonRepairer.of(survey, counterClockwise, format, context.checkpoint(), context.warnings());
    }

    private boolean spansMoreThanOneTurn() {
        Envelope all = new Envelope();
        builders.forEach(builder -> all.expandToInclude(builder.reach()));
        return all.getWidth() > 360;
    }
}
