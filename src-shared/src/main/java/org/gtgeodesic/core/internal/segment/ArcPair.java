package org.gtgeodesic.core.internal.segment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Trig;

/**
 * How two arcs lie to each other: where they are nearest, and what they share.
 *
 * <p>First each end is dropped onto the other arc, which settles touches and shared stretches. Then the second arc is
 * followed: where it changes sides, it may cross. On a convex surface two geodesics can do nothing else. Other curves can
 * also come nearest, or turn back, where they run parallel, so the second is followed to there and on again.
 */
public final class ArcPair {
    private final Arc first;
    private final Arc second;
    private final Surface surface;
    private final List<Link> links = new ArrayList<>(5);

    /**
     * A point of each arc, and the geodesic from the one on the first to the one on the second.
     *
     * @param u the first arc's parameter
     * @param v the second arc's parameter
     * @param rank the distance by which to choose among links, as in {@link Foot#rank}
     * @param touches whether the points are one but for rounding
     */
    public record Link(double u, double v, Geodesic line, double rank, boolean touches) {
        public double distance() {
            return touches ? 0 : line.distance();
        }
    }

    /** A point or a stretch that both arcs hold, in the direction of the first. */
    public record Contact(Link start, Link end) {}

    /** A point of the second arc, and its foot on the first. */
    private record Station(double v, Position position, Foot foot) {
        double across() {
            return foot.across();
        }

        /** Tells whether it is beside the first arc, and not beyond an end. */
        boolean isAbeam() {
            return foot.u() > 0 && foot.u() < 1;
        }

        /** Returns the sine of the angle between the arcs, each taken against the geodesic that links them. */
        double divergence() {
            Geodesic link = foot.toPlace();
            double second = position.azimuth() - link.azimuth2();
            return Trig.sin(Trig.normalize(second - (foot.position().azimuth() - link.azimuth1())));
        }
    }

    public ArcPair(Arc first, Arc second, Surface surface) {
        this.first = first;
        this.second = second;
        this.surface = surface;
        if (first.isPoint() && second.isPoint()) {
            Position from = first.at(0);
            Position to = second.at(0);
            Geodesic line = surface.inverse(from.lon(), from.lat(), to.lon(), to.lat());
            links.add(new Link(0, 0, line, line.distance(), line.distance() == 0));
        } else if (first.isPoint()) {
            links.add(fromFirst(0));
        } else if (second.isPoint()) {
            links.add(link(station(0), false));
        } else {
            compare();
        }
    }

    /** Returns the shortest link. */
    public Link nearest() {
        Link nearest = links.get(0);
        for (Link link : links) {
            if (link.touches == nearest.touches ? link.rank < nearest.rank : link.touches) {
                nearest = link;
            }
        }
        return nearest;
    }

    /** Returns what the arcs share, in order along the first. A point may be given more than once. */
    public List<Contact> contacts() {
        List<Link> touches = touches();
        return shareAStretch(touches)
                ? List.of(new Contact(touches.get(0), touches.get(touches.size() - 1)))
                : touches.stream().map(touch -> new Contact(touch, touch)).toList();
    }

    private List<Link> touches() {
        return links.stream()
                .filter(Link::touches)
                .sorted(Comparator.comparingDouble(Link::u))
                .toList();
    }

    private boolean shareAStretch(List<Link> touches) {
        if (touches.isEmpty()) {
            return false;
        }
        double start = touches.get(0).u;
        double span = touches.get(touches.size() - 1).u - start;
        return span * first.chord() > 4 * surface.tolerance()
                && (areGeodesics() || (fromFirst(start + span / 3).touches && fromFirst(start + 2 * span / 3).touches));
    }

    private boolean areGeodesics() {
        return first.curve().isGeodesic() && second.curve().isGeodesic();
    }

    private void compare() {
        List<Station> stations = new ArrayList<>(List.of(station(0), station(1)));
        List<Link> ends = List.of(fromFirst(0), fromFirst(1));
        links.addAll(ends);
        stations.forEach(station -> links.add(link(station, false)));
        if (areGeodesics() ? nearest().touches : shareAStretch(touches())) {
            return;
        }
        if (!areGeodesics()) {
            // Between the feet of the first arc's ends the two run side by side, and turn parallel at most once.
            ends.stream().filter(end -> end.v > 0 && end.v < 1).forEach(end -> stations.add(station(end.v)));
            stations.addAll(roots(stations, Station::divergence, 0));
            // Any of these may be the crossing itself, as the feet are where the arcs are square to each other.
            for (Station station : stations) {
                links.add(link(station, station.isAbeam() && Math.abs(station.across()) <= surface.tolerance()));
            }
        }
        if (first.gapTo(second) <= surface.tolerance()) {
            for (Station crossing : roots(stations, Station::across, surface.tolerance())) {
                links.add(link(crossing, crossing.isAbeam()));
            }
        }
    }

    /** Returns a root between each two neighbouring stations whose values are beyond a margin on either side of zero. */
    private List<Station> roots(List<Station> stations, ToDoubleFunction<Station> value, double margin) {
        stations.sort(Comparator.comparingDouble(Station::v));
        double precision = Foot.PRECISION * surface.tolerance() / second.chord();
        List<Station> roots = new ArrayList<>(1);
        for (int i = 1; i < stations.size(); i++) {
            double before = value.applyAsDouble(stations.get(i - 1));
            double after = value.applyAsDouble(stations.get(i));
            if (Math.min(before, after) < -margin && Math.max(before, after) > margin) {
                roots.add(Roots.between(
                        stations.get(i - 1), stations.get(i), this::station, Station::v, value, precision));
            }
        }
        return roots;
    }

    private Station station(double v) {
        Position position = second.at(v);
        return new Station(v, position, Foot.nearest(first, position.lon(), position.lat(), surface));
    }

    private Link link(Station station, boolean crosses) {
        Foot foot = station.foot;
        boolean touches = crosses || foot.distance() <= surface.tolerance();
        return new Link(foot.u(), station.v, foot.toPlace(), foot.rank(surface), touches);
    }

    /** Drops a point of the first arc onto the second. */
    private Link fromFirst(double u) {
        Position position = first.at(u);
        Foot foot = Foot.nearest(second, position.lon(), position.lat(), surface);
        Position start = Position.endOf(foot.toPlace()).reversed();
        Position end = Position.startOf(foot.toPlace()).reversed();
        Geodesic line = new Geodesic(
                start.lon(), start.lat(), end.lon(), end.lat(), foot.distance(), start.azimuth(), end.azimuth());
        return new Link(u, foot.u(), line, foot.rank(surface), foot.distance() <= surface.tolerance());
    }
}
