package org.gtgeodesic.jts.internal.buffer;

import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Capsule;
import org.gtgeodesic.core.internal.segment.Foot;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;

/**
 * A line whose buffer is cut off square at its ends. That buffer is what the perpendiculars sweep, with a fan outside each
 * bend: the places from which the distance along the line has a minimum within reach, other than at an end.
 */
final class FlatLine {
    final List<Arc> arcs;
    private final Vector3 start;
    private final Vector3 end;
    private final double distance;

    FlatLine(List<Arc> arcs, double distance) {
        this.arcs = arcs;
        this.distance = distance;
        start = arcs.get(0).start();
        end = arcs.get(arcs.size() - 1).end();
    }

    /** Tells whether an end may be nearer than an arc to some place within reach of that arc. */
    boolean endsNear(Arc arc) {
        return Math.min(gap(arc, start), gap(arc, end)) <= 2 * distance;
    }

    private static double gap(Arc arc, Vector3 point) {
        return arc.gapTo(new Capsule(point, point, 0));
    }

    /** Returns the chord from a point to the nearer end. */
    double chordToEnd(Vector3 point) {
        return Math.min(point.distance(start), point.distance(end));
    }

    /** Tells whether the line has a minimum of distance from a place at a foot on one of its arcs. */
    boolean dipsAt(int index, Foot foot, Surface surface) {
        if (foot.u() > 0 && foot.u() < 1) {
            return true;
        }
        int beside = foot.u() == 0 ? index - 1 : index + 1;
        if (beside < 0 || beside == arcs.size()) {
            return false;
        }
        Position onward = foot.u() == 0
                ? arcs.get(beside).at(1).reversed()
                : arcs.get(beside).at(0);
        Geodesic toPlace = surface.inverse(
                onward.lon(),
                onward.lat(),
                foot.toPlace().lon2(),
                foot.toPlace().lat2());
        return Trig.cos(Trig.normalize(toPlace.azimuth1() - onward.azimuth())) <= 0;
    }

    /** Refuses an arc whose perpendiculars meet within the distance, since they then sweep no simple strip. */
    void checkSweep(Stretch stretch, Surface surface) {
        for (boolean forwards : new boolean[] {true, false}) {
            Front offset = new Front.Offset(stretch, forwards, distance, surface);
            Position from = offset.at(0);
            Position to = offset.at(1);
            Vector3 step = surface.point(to.lon(), to.lat()).minus(surface.point(from.lon(), from.lat()));
            Vector3 ahead = surface.tangent(new Position(from.lon(), from.lat(), from.azimuth() - 90));
            if (step.dot(ahead) < -Math.max(0.01 * stretch.arc.chord(), 1e-6 * distance)) {
                throw new IllegalArgumentException("the line curves too tightly near its end for a flat cap at "
                        + distance + " m; use a smaller distance or a round cap");
            }
        }
    }
}
