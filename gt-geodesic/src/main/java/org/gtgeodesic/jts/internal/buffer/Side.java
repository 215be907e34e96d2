package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gtgeodesic.core.internal.math.Trig;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.edgegraph.HalfEdge;
import org.locationtech.jts.geom.Coordinate;

/** One side of a stroke that meets others only at its ends, directed so that the face on that side is to the right. */
final class Side extends HalfEdge {
    private final Stroke stroke;
    private final boolean forwards;

    /** The number of the circuit that this side is in, or -1 until that is known. */
    int circuit = -1;

    private Side(Stroke stroke, boolean forwards) {
        super(stroke.vertices()[forwards ? 0 : stroke.vertices().length - 1]);
        this.stroke = stroke;
        this.forwards = forwards;
    }

    /** Returns both sides of every stroke, linked round their nodes. Strokes that coincide count once. */
    static List<Side> graphOf(List<Stroke> strokes, Runnable checkpoint) {
        Map<Place, Side> nodes = new HashMap<>();
        List<Side> sides = new ArrayList<>(2 * strokes.size());
        for (Stroke stroke : strokes) {
            checkpoint.run();
            Side right = new Side(stroke, true);
            Side left = new Side(stroke, false);
            right.link(left);
            if (!right.repeats(nodes.get(right.node()))) {
                for (Side side : List.of(right, left)) {
                    Side first = nodes.putIfAbsent(side.node(), side);
                    if (first != null) {
                        first.insert(side);
                    }
                    sides.add(side);
                }
            }
        }
        return sides;
    }

    @SuppressWarnings("ReferenceEquality") // The sides that leave a node form a ring of these very objects.
    private boolean repeats(@Nullable Side first) {
        for (Side side = first; side != null; side = side.oNext() == first ? null : (Side) side.oNext()) {
            if (side.directionPt().equals2D(directionPt())) {
                return true;
            }
        }
        return false;
    }

    Place node() {
        return new Place(orig().x + 0.0, orig().y + 0.0);
    }

    @Override
    protected Coordinate directionPt() {
        return vertex(1);
    }

    private Coordinate vertex(int i) {
        return stroke.vertices()[forwards ? i : stroke.vertices().length - 1 - i];
    }

    Side opposite() {
        return (Side) sym();
    }

    /** Returns the side that carries on round the same face. */
    Side following() {
        return (Side) next();
    }

    /** Returns 1 if a front faces the face on this side, -1 if it has its back to it, and 0 for the frame. */
    int facing() {
        return forwards ? stroke.facing() : -stroke.facing();
    }

    /** Returns roughly the length on the ground, in degrees. */
    double length() {
        double length = 0;
        for (int i = 1; i < stroke.vertices().length; i++) {
            Coordinate p = stroke.vertices()[i - 1];
            Coordinate q = stroke.vertices()[i];
            length += Math.abs(q.x - p.x) * Trig.cos(q.y) + Math.abs(q.y - p.y);
        }
        return length;
    }

    /** Returns the vertices of sides that form a closed path. */
    static Coordinate[] ring(List<Side> sides) {
        int count = 1;
        for (Side side : sides) {
            count += side.stroke.vertices().length - 1;
        }
        Coordinate[] ring = new Coordinate[count];
        int next = 0;
        for (Side side : sides) {
            for (int i = 0; i < side.stroke.vertices().length - 1; i++) {
                ring[next++] = side.vertex(i);
            }
        }
        ring[next] = ring[0];
        return ring;
    }
}
