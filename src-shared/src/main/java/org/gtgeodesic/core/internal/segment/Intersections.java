package org.gtgeodesic.core.internal.segment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.gtgeodesic.core.Intersection;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.ArcPair.Link;

/** Gathers what the arcs of two lines share, and joins the pieces of each stretch. */
public final class Intersections {
    private final Surface surface;
    private final List<Intersection> pieces = new ArrayList<>();

    public Intersections(Surface surface) {
        this.surface = surface;
    }

    /** Adds what two arcs share, given how far along its line each begins. Returns how many pieces that was. */
    public int add(Arc first, double firstStart, Arc second, double secondStart) {
        Function<Link, Intersection.Point> point = link -> {
            // A vertex is known exactly, where its foot on the other line is rounded.
            boolean isVertexOfSecond = link.u() > 0 && link.u() < 1 && (link.v() == 0 || link.v() == 1);
            Position at = isVertexOfSecond ? Position.endOf(link.line()) : Position.startOf(link.line());
            return new Intersection.Point(
                    Longitudes.reduce(at.lon()),
                    at.lat(),
                    firstStart + first.lengthTo(link.u()),
                    secondStart + second.lengthTo(link.v()));
        };
        List<ArcPair.Contact> contacts = new ArcPair(first, second, surface).contacts();
        for (ArcPair.Contact contact : contacts) {
            pieces.add(new Intersection(point.apply(contact.start()), point.apply(contact.end())));
        }
        return contacts.size();
    }

    /** Returns each point and each whole stretch once, in order along the first line. */
    public List<Intersection> joined() {
        pieces.sort(
                Comparator.<Intersection>comparingDouble(piece -> piece.start().along())
                        .thenComparingDouble(piece -> piece.start().alongOther()));
        List<Intersection> joined = new ArrayList<>();
        for (Intersection piece : pieces) {
            Intersection last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last == null || !continues(last, piece)) {
                joined.add(piece);
            } else if (!piece.isPoint() && piece.end().along() > last.end().along()) {
                joined.set(joined.size() - 1, last.isPoint() ? piece : new Intersection(last.start(), piece.end()));
            }
        }
        return joined;
    }

    /** The end of one part of a line and the start of the next are equally far along it, yet may lie apart. */
    private boolean continues(Intersection last, Intersection next) {
        Intersection.Point end = last.end();
        Intersection.Point start = next.start();
        double slack = 4 * surface.tolerance() + 4 * Math.ulp(end.along());
        double gap = start.along() - end.along();
        return gap < -slack
                || (gap <= slack && surface.distance(end.lon(), end.lat(), start.lon(), start.lat()) <= slack);
    }
}
