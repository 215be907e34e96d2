package org.gtgeodesic.jts.internal.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.gtgeodesic.core.ClosestPoint;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.Intersection;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Roots;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.locationtech.jts.geom.Coordinate;

/**
 * Distances along an outline: its chains one after another, with nothing for the gaps between them. Immutable and
 * thread-safe.
 */
public final class Chainage {
    /** In metres: a distance this far past an end is that end, as written in a file. */
    public static final double LAST_DIGIT = 1e-3;

    /** Two directions whose sum is shorter than this are opposite. */
    private static final double HAIRPIN = 1e-12;

    private final Outline outline;
    private final List<Arc> arcs;
    private final Surface surface;

    /** Where each arc begins, and last the whole length. */
    private final double[] starts;

    /** A point of an outline, by the number of its arc and that arc's parameter. */
    public record Station(int arc, double u) {}

    public Chainage(Outline outline, Surface surface, Runnable checkpoint) {
        this.outline = outline;
        this.surface = surface;
        arcs = outline.arcs();
        starts = new double[arcs.size() + 1];
        for (int i = 0; i < arcs.size(); i++) {
            checkpoint.run();
            starts[i + 1] = starts[i] + arcs.get(i).length();
        }
    }

    public Outline outline() {
        return outline;
    }

    public double length() {
        return starts[arcs.size()];
    }

    double startOf(int arc) {
        return starts[arc];
    }

    /** Returns a distance from the start, given one that counts back from the end if it is negative. */
    public double fromStart(String name, double distance) {
        if (!(Math.abs(distance) <= length() + LAST_DIGIT)) {
            throw new IllegalArgumentException(
                    name + " must be within the length of the line, " + length() + " m, but is " + distance + " m");
        }
        return Math.max(0, Math.min(length(), distance < 0 ? length() + distance : distance));
    }

    /** Returns the point at a distance. At a vertex, that is the start of what follows, if anything does. */
    public Station after(double distance) {
        return distance >= length() ? before(distance) : on(firstArc(arc -> starts[arc + 1] > distance), distance);
    }

    /** Returns the point at a distance. At a vertex, that is the end of what went before. */
    public Station before(double distance) {
        return on(firstArc(arc -> starts[arc + 1] >= distance), distance);
    }

    /** Returns the first arc that passes a test which all later ones pass too, or else the last. */
    private int firstArc(IntPredicate test) {
        if (arcs.isEmpty()) {
            throw new IllegalArgumentException("the geometry has no line or boundary to go along");
        }
        int low = 0;
        int high = arcs.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private Station on(int number, double distance) {
        Arc arc = arcs.get(number);
        if (distance >= starts[number + 1]) {
            return new Station(number, 1);
        }
        double within = Math.min(distance - starts[number], arc.length());
        return new Station(number, Roots.where(arc::lengthTo, within, surface.tolerance() / 50 / arc.chord()));
    }

    public Position position(Station station) {
        return arcs.get(station.arc).at(station.u);
    }

    /** Returns where a match from a point lies along this outline, which was its target. */
    public ClosestPoint locate(Match match) {
        Arc arc = arcs.get(match.targetArc());
        Geodesic line = match.link().line();
        double turn = line.reverseAzimuth() - heading(match).azimuth();
        return new ClosestPoint(
                Longitudes.reduce(line.lon2()),
                line.lat2(),
                starts[match.targetArc()] + arc.lengthTo(match.link().v()),
                Math.sin(Math.toRadians(turn)) < 0 && match.distance() > 0 ? -match.distance() : match.distance());
    }

    /** Returns the way the line runs at a match. At a corner that is halfway round, as its edges can disagree on the side. */
    public Position heading(Match match) {
        int number = match.targetArc();
        double u = match.link().v();
        boolean isPoint = arcs.get(number).isPoint();
        Position at = arcs.get(number).at(u);
        Vector3 own = surface.tangent(at).times(isPoint ? 0 : 1);
        Vector3 in = u == 0 || isPoint ? neighbour(number, -1).orElse(own) : own;
        Vector3 out = u == 1 || isPoint ? neighbour(number, 1).orElse(own) : own;
        Vector3 mean = in.plus(out);
        return surface.facing(at.lon(), at.lat(), mean.length() > HAIRPIN ? mean : in);
    }

    /** Returns the direction of the next arc that has a length, in the same chain, where it meets this one. */
    private Optional<Vector3> neighbour(int number, int step) {
        int[] chainStarts = outline.chainStarts();
        int found = Arrays.binarySearch(chainStarts, number);
        int chain = found >= 0 ? found : -found - 2;
        int first = chainStarts[chain];
        List<Arc> run = arcs.subList(first, chain + 1 < chainStarts.length ? chainStarts[chain + 1] : arcs.size());
        for (int away = 1; away < run.size(); away++) {
            int i = number - first + step * away;
            if ((i < 0 || i >= run.size()) && !isClosed(run)) {
                break;
            }
            Arc arc = run.get(Math.floorMod(i, run.size()));
            if (!arc.isPoint()) {
                return Optional.of(surface.tangent(arc.at(step < 0 ? 1 : 0)));
            }
        }
        return Optional.empty();
    }

    private boolean isClosed(List<Arc> chain) {
        return chain.get(0).start().distance(chain.get(chain.size() - 1).end()) <= surface.tolerance();
    }

    /** A polygon's ring passes its first vertex twice, and what meets it there is found at both ends. */
    List<Intersection> onceAtClosures(List<Intersection> found) {
        if (found.size() < 2 || outline.faces().isEmpty()) {
            return found;
        }
        Set<Coordinate> closures = new HashSet<>();
        for (List<Arc> chain : outline.chains()) {
            if (isClosed(chain)) {
                Position start = chain.get(0).at(0);
                closures.add(place(start.lon(), start.lat()));
            }
        }
        Set<Coordinate> given = new HashSet<>();
        for (Intersection stretch : found) {
            if (!stretch.isPoint()) {
                given.add(place(stretch.start().lon(), stretch.start().lat()));
                given.add(place(stretch.end().lon(), stretch.end().lat()));
            }
        }
        List<Intersection> once = new ArrayList<>();
        for (Intersection each : found) {
            Coordinate place = place(each.start().lon(), each.start().lat());
            if (!each.isPoint() || !closures.contains(place) || given.add(place)) {
                once.add(each);
            }
        }
        return once;
    }

    private static Coordinate place(double lon, double lat) {
        return new Coordinate(Longitudes.canonical(lon), lat + 0.0);
    }
}
