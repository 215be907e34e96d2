package org.gtgeodesic.jts.internal.draw;

import java.util.List;
import org.gtgeodesic.jts.VertexLimitException;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.PolarSegments;
import org.gtgeodesic.jts.internal.repair.SegmentUntangler;
import org.gtgeodesic.jts.internal.repair.SegmentUntangler.Outcome;
import org.gtgeodesic.jts.internal.repair.ValidityProof;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.gtgeodesic.jts.internal.spacing.Spacing;
import org.locationtech.jts.geom.Coordinate;

/** Looks for edges that cross beside a pole, where their segments at the user's spacing may be far apart. */
final class PolarTrial {
    /** In radii, 200 km on Earth: the longest segment away from the poles. */
    private static final double LONGEST = 1.0 / 32;

    /** In radii, 0.06 mm on Earth: rounding can make the sides of a sliver cross by less. */
    private static final double LEAST_DEPTH = 1e-11;

    /** The vertices that a trial may add. They are enough for a hundred turns round a pole. */
    private static final int MOST_ADDED = 300_000;

    private PolarTrial() {}

    /** Draws in degrees, as the user's own map and precision may crush what is beside a pole. */
    static boolean showsACrossing(List<List<Ring>> polygons, DensifyContext context) {
        if (ValidityProof.holdsForRings(polygons, context.metric(), context.checkpoint())) {
            return false;
        }
        long edges = polygons.stream()
                .flatMap(List::stream)
                .mapToLong(ring -> ring.edges().size() + 1)
                .sum();
        MapDomain degrees = context.domain().inDegrees();
        DensifyContext trial = DensifyContext.of(
                context.metric(),
                degrees,
                Spacing.UNSET.withMaxLength(LONGEST * context.metric().radius()),
                context.interior(),
                (int) Math.min(Integer.MAX_VALUE, edges + MOST_ADDED),
                context.checkpoint(),
                Warnings.ignored());
        try {
            List<List<Coordinate>> paths = polygons.stream()
                    .flatMap(rings -> Ring.allOn(rings, degrees).stream())
                    .flatMap(ring -> PathBuilder.draw(ring.edges(), trial, CoordinateFormat.PLAIN).stream())
                    .toList();
            paths.forEach(new PolarSegments(trial, CoordinateFormat.PLAIN)::divide);
            double leastDepth = LEAST_DEPTH * context.metric().radius();
            Outcome outcome = new SegmentUntangler(trial, CoordinateFormat.PLAIN, leastDepth).untangle(paths);
            return outcome == Outcome.CURVES_CROSS;
        } catch (VertexLimitException tooLargeToTry) {
            return false;
        }
    }
}
