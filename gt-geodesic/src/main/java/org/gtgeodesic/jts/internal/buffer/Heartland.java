package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;
import org.gtgeodesic.jts.EndCap;
import org.jspecify.annotations.Nullable;

/**
 * The part of a crowded source's buffer that a coarse grid shows to be covered. An arc whose own buffer lies wholly there
 * cannot shape the boundary, and in a network of routes most do.
 *
 * <p>The grid is on the sphere that the spheroid was flattened from. A length on the ground is between the polar and the
 * equatorial radius times its angle there.
 */
final class Heartland {
    /** With fewer points, lines and rings, the grid costs more than it can save. */
    private static final int CROWD = 500;

    /** The cells to one distance, and the fewest that are of use where the limit on rows makes them larger. */
    private static final double CELLS = 16;

    private static final double FEWEST_CELLS = 6;
    private static final int MOST_ROWS = 4096;

    /** In distances: the step at which an arc is sampled. */
    private static final double STEP = 0.5;

    /** An angle at the centre is within this factor of the length that it spans on the chord of an arc. */
    private static final double CHORD_TO_ANGLE = 1.01;

    private final Surface surface;
    private final double stretch;
    private final double step;

    /** The cells that are in the buffer by more than the deviation, and those with no other cell within the distance. */
    private final SphereGrid covered;

    private final SphereGrid deep;

    private Heartland(List<List<Arc>> chains, double distance, int rows, BufferContext context) {
        Spheroid spheroid = context.metric().spheroid();
        surface = context.surface();
        stretch = spheroid.equatorialRadius() / spheroid.polarRadius();
        step = STEP * distance;
        SphereGrid sources = new SphereGrid(rows);
        double thickest = 0;
        for (List<Arc> chain : chains) {
            for (Arc arc : chain) {
                context.checkpoint().run();
                thickest = Math.max(thickest, arc.radius());
                for (int i = 0, steps = stepsOf(arc); i <= steps; i++) {
                    sources.add(sample(arc, i, steps));
                }
            }
        }
        double anglePerMetre = CHORD_TO_ANGLE / spheroid.polarRadius();
        double margin = 2 * context.deviation();
        double blur = 2 * sources.cellRadius();
        double sure = (distance - margin) / spheroid.equatorialRadius() - thickest * anglePerMetre - blur;
        // The place on an arc that is nearest to a point is abeam of it, and within half a step of a sample.
        double possible = Trig.norm(distance + margin + thickest, step / 2) * anglePerMetre + blur;
        covered = sure > 0 ? sources.grown(sure, context.checkpoint()) : new SphereGrid(rows);
        deep = covered.complement().grown(possible, context.checkpoint()).complement();
    }

    /** Returns null unless the source is crowded, and has round caps and a distance that a grid can show. */
    static @Nullable Heartland of(Source source, double distance, EndCap cap, BufferContext context) {
        double halfTurnInDistances = Math.PI * context.metric().radius() / distance;
        if (source.lines().size() + source.rings().size() < CROWD
                || cap != EndCap.ROUND
                || FEWEST_CELLS * halfTurnInDistances > MOST_ROWS) {
            return null;
        }
        List<List<Arc>> chains = new ArrayList<>(source.lines());
        chains.addAll(source.rings());
        return new Heartland(chains, distance, (int) Math.min(MOST_ROWS, CELLS * halfTurnInDistances), context);
    }

    boolean covers(double lon, double lat) {
        return covered.contains(onSphere(surface.point(lon, lat)));
    }

    /** Tells whether it covers all that is within the distance of a point. */
    boolean surrounds(Vector3 point) {
        return deep.contains(onSphere(point));
    }

    /** Tells whether it covers all that is within the distance of an arc. */
    boolean surrounds(Arc arc) {
        for (int i = 0, steps = stepsOf(arc); i <= steps; i++) {
            if (!deep.contains(sample(arc, i, steps))) {
                return false;
            }
        }
        return true;
    }

    private int stepsOf(Arc arc) {
        return (int) Math.ceil(arc.chord() / step);
    }

    private Vector3 sample(Arc arc, int i, int steps) {
        return onSphere(arc.start().plus(arc.end().minus(arc.start()).times(i == 0 ? 0 : (double) i / steps)));
    }

    private Vector3 onSphere(Vector3 point) {
        return new Vector3(point.x(), point.y(), point.z() * stretch);
    }
}
