package org.gtgeodesic.jts.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.math.Longitudes;

/** Follows an edge across the map, and breaks it into legs at the poles and the seam. */
public final class EdgeSplitter {
    /** A meridian that was found from an azimuth is that of the edge's end if it is this close, in degrees. */
    private static final double SAME_MERIDIAN = 1e-9;

    private final Edge edge;
    private final MapDomain domain;
    private final List<Leg> legs = new ArrayList<>(2);
    private double fraction;
    private double lon;
    private double lat;

    /**
     * A part of an edge along which longitude only grows or only falls. If the domain cuts, it stays within it.
     *
     * @param start how far along the edge it begins, from 0 to 1
     * @param parallel whether it is map frame or a move along a pole, and not part of a line
     */
    public record Leg(double start, double lon1, double lat1, double end, double lon2, double lat2, boolean parallel) {
        public double sweep() {
            return lon2 - lon1;
        }
    }

    private EdgeSplitter(Edge edge, MapDomain domain) {
        this.edge = edge;
        this.domain = domain;
        lon = edge.from().x;
        lat = edge.from().y;
    }

    /** Returns the legs of an edge between vertices, or of map frame. */
    public static List<Leg> of(Edge edge, MapDomain domain) {
        return of(edge, domain, 1, 1);
    }

    /** Returns the legs of any edge. A geodesic is broken after every {@code stride} of so many equal segments. */
    public static List<Leg> of(Edge edge, MapDomain domain, int segments, int stride) {
        EdgeSplitter splitter = new EdgeSplitter(edge, domain);
        EdgeVertex to = edge.to();
        if (edge.isParallel()) {
            splitter.advance(1, to.x, to.y, edge.parallelSweep(), true);
        } else if (edge.isOrdinary()) {
            splitter.advance(1, to.x, to.y, Longitudes.reduce(to.x - splitter.lon), false);
        } else if (edge.isMeridional()) {
            splitter.followMeridian();
        } else {
            for (int i = stride; i < segments; i += stride) {
                splitter.steerTo((double) i / segments);
            }
            for (double share : edge.metric().edges().breaks(edge.line())) {
                splitter.steerTo(share);
            }
            splitter.steerTo(1, to.x, to.y);
        }
        return splitter.legs;
    }

    private void steerTo(double share) {
        Geodesic part = edge.metric().edges().part(edge.line(), share);
        steerTo(share, domain.snap(part.lon2()), part.lat2());
    }

    /** Moves less than a half turn, give or take rounding, in the direction that the azimuth gives. */
    private void steerTo(double end, double endLon, double endLat) {
        double eastwards =
                Math.signum(edge.line().azimuth1()) * Math.signum(edge.line().distance());
        double sweep = Longitudes.near(Longitudes.reduce(endLon) - Longitudes.reduce(lon), 90 * eastwards);
        advance(end, endLon, endLat, sweep, false);
    }

    private void followMeridian() {
        Geodesic line = edge.line();
        EdgeVertex to = edge.to();
        double azimuth = line.distance() < 0 ? Longitudes.reduce(line.azimuth1() + 180) : line.azimuth1();
        double pole = Math.abs(azimuth) < 90 ? 90 : -90;
        if (edge.from().isPole()) {
            pole = -lat;
            moveAlongPole(lat > 0 ? lon + 180 - azimuth : lon + azimuth);
        }
        double halfMeridian = edge.metric().halfMeridian();
        double toPole = edge.metric().solver().distance(0, lat, 0, pole);
        double lastPole = edge.length() - (to.isPole() ? halfMeridian / 2 : 0);
        for (int passed = 0; toPole + passed * halfMeridian < lastPole; passed++) {
            advance((toPole + passed * halfMeridian) / edge.length(), lon, pole, 0, false);
            moveAlongPole(lon > domain.west() + 180 ? lon - 180 : lon + 180);
            pole = -pole;
        }
        boolean arrives = isLastMeridian(lon);
        advance(1, arrives ? to.x : lon, to.y, 0, false);
        if (!arrives) {
            moveAlongPole(to.x);
        }
    }

    private boolean isLastMeridian(double meridian) {
        double tolerance = edge.to().isPole() ? Longitudes.ROUNDING : SAME_MERIDIAN;
        return Math.abs(Longitudes.reduce(meridian - edge.to().x)) <= tolerance;
    }

    /** On a flat map a pole is a line, and a path that turns there runs along it. */
    private void moveAlongPole(double meridian) {
        double endLon = isLastMeridian(meridian) ? edge.to().x : domain.snap(meridian);
        double sweep = Longitudes.reduce(endLon - lon);
        if (Math.abs(sweep) > Longitudes.ROUNDING) {
            // With a choice of ways, keep within the map.
            advance(fraction, endLon, lat, domain.cuts() ? domain.wrap(endLon) - domain.wrap(lon) : sweep, true);
        }
    }

    private void advance(double end, double endLon, double endLat, double sweep, boolean parallel) {
        double lon1 = domain.cuts() ? domain.wrap(lon) : Longitudes.canonical(lon);
        if (domain.cuts() && domain.isSeam(lon1) && Math.abs(sweep) > Longitudes.ROUNDING) {
            lon1 = sweep > 0 ? domain.west() : domain.east();
        }
        double lon2 = domain.snap(Longitudes.near(endLon, lon1 + sweep));
        if (domain.cuts() && (lon2 < domain.west() || lon2 > domain.east())) {
            cutAtSeam(new Leg(fraction, lon1, lat, end, lon2, endLat, parallel), endLon);
        } else {
            legs.add(new Leg(fraction, lon1, lat, end, lon2, endLat, parallel));
            fraction = end;
            lon = endLon;
            lat = endLat;
        }
    }

    private void cutAtSeam(Leg leg, double endLon) {
        double seam = leg.sweep() > 0 ? domain.east() : domain.west();
        if (leg.parallel()) {
            double share = (seam - leg.lon1()) / leg.sweep();
            fraction = leg.start() + share * (leg.end() - leg.start());
        } else {
            Geodesic part = MeridianCrossing.find(edge, leg, seam);
            fraction = Math.max(
                    leg.start(),
                    Math.min(leg.end(), part.distance() / edge.line().distance()));
            lat = part.lat2();
        }
        lon = seam;
        legs.add(new Leg(leg.start(), leg.lon1(), leg.lat1(), fraction, seam, lat, leg.parallel()));
        advance(leg.end(), endLon, leg.lat2(), leg.lon2() - seam, leg.parallel());
    }
}
