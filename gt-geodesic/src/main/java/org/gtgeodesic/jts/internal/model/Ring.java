package org.gtgeodesic.jts.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.Antimeridian;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.internal.model.EdgeSplitter.Leg;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Polygon;

/**
 * A closed chain of edges, and the side that it bounds. Drawing and measuring both ask this class, so they agree.
 *
 * <p>A ring gives each point of the globe a winding number, which rises by one on crossing the ring from right to
 * left. The ring covers the points where that is not zero, and its signed area is the integral. The edges fix the
 * numbers only up to a constant, so choosing a side means choosing the number at the top of the map.
 */
public final class Ring {
    /** Two sides whose areas differ by less than this share of the globe (5 square metres on Earth) are halves. */
    private static final double TIE = 1e-14;

    /** A shell beyond this latitude stands for the pole. */
    private static final double BESIDE_POLE = 89.9;

    /** In degrees: a ring this wide that never crosses the seam reaches both sides of the map. */
    private static final double WHOLE_WIDTH = 359;

    private final List<Edge> edges;
    private final SpheroidMetric metric;
    private final MapDomain domain;
    private int turns;
    private boolean framed;
    private boolean narrow;
    private boolean asDrawn;
    private int north;
    private double areaWithNorthOutside = Double.NaN;
    private double signedArea = Double.NaN;

    private Ring(List<Edge> edges, SpheroidMetric metric, MapDomain domain) {
        this.edges = edges;
        this.metric = metric;
        this.domain = domain;
    }

    /** Returns the rings of a polygon that is not empty, shell first. */
    public static List<Ring> of(
            Polygon polygon, Interior interior, SpheroidMetric metric, MapDomain domain, Warnings warnings) {
        List<Ring> rings = new ArrayList<>();
        onUsualMap(polygon, interior, metric, domain, warnings, rings::add);
        putOuterRingFirst(rings, warnings);
        return usual(domain).equals(domain) ? rings : allOn(rings, domain);
    }

    /** Passes on the same rings one by one, in any order, and keeps none but the first. */
    public static void forEach(
            Polygon polygon, Interior interior, SpheroidMetric metric, MapDomain domain, Consumer<Ring> rings) {
        boolean isUsual = usual(domain).equals(domain);
        onUsualMap(
                polygon,
                interior,
                metric,
                domain,
                Warnings.ignored(),
                ring -> rings.accept(isUsual ? ring : ring.on(domain)));
    }

    /** Sides are chosen on the usual map, so that the rule for the antimeridian has no effect on them. */
    private static MapDomain usual(MapDomain domain) {
        return MapDomain.of(domain.frame(), Antimeridian.SPLIT);
    }

    private static void onUsualMap(
            Polygon polygon,
            Interior interior,
            SpheroidMetric metric,
            MapDomain domain,
            Warnings warnings,
            Consumer<Ring> rings) {
        MapDomain usual = usual(domain);
        Ring first = null;
        for (CoordinateSequence sequence : Geometries.rings(polygon)) {
            Ring shell = first;
            ToIntFunction<Ring> side =
                    ring -> shell == null ? ring.shellSide(interior) : ring.holeSide(interior, shell);
            Ring ring = of(EdgeReader.read(sequence, metric, domain, warnings), metric, usual, side);
            boolean turnsOver =
                    interior == Interior.SMALLER && InsideOutCheck.isShownByItsOtherSide(ring, sequence, usual);
            if (interior == Interior.SMALLER && ring.asDrawn && ring.north != 0) {
                // The outside holds both poles and all the seam, which nobody means unless the ring meets a pole.
                boolean isClearOfPoles = ring.edges.stream().allMatch(Edge::isOrdinary);
                warnings.add(isClearOfPoles ? Warning.TAKEN_BY_ITS_LARGER_SIDE : Warning.TAKEN_BY_ITS_OUTSIDE);
                ring.north = isClearOfPoles ? 0 : ring.north;
            }
            Ring chosen = turnsOver ? ring.otherSide() : ring;
            first = shell == null ? chosen : shell;
            rings.accept(chosen);
        }
    }

    /** Of two rings round one pole neither is outside on the map. Antarctica often has the pole as its shell. */
    private static void putOuterRingFirst(List<Ring> rings, Warnings warnings) {
        Ring shell = rings.get(0);
        for (int i = 1; i < rings.size(); i++) {
            Ring hole = rings.get(i);
            int pole = hole.circledPole();
            boolean atPole = pole != 0 && shell.edges.stream().allMatch(edge -> edge.first().y * pole > BESIDE_POLE);
            if ((atPole || (pole != 0 && pole == shell.circledPole()))
                    && Math.abs(hole.signedArea()) > Math.abs(shell.signedArea())) {
                Collections.swap(rings, 0, i);
                if (!atPole) {
                    warnings.add(Warning.SHELL_AND_HOLE_SWAPPED);
                }
                return;
            }
        }
    }

    /** Returns 1 if the ring goes round the globe and bounds the north, -1 if the south, and otherwise 0. */
    private int circledPole() {
        return turns == 0 ? 0 : north == 0 ? -1 : 1;
    }

    /** Returns a ring of a drawing in degrees, which bounds what it encloses there. */
    public static Ring ofDrawing(CoordinateSequence sequence, SpheroidMetric metric, MapDomain domain) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 1; i < sequence.size(); i++) {
            edges.add(Edge.asDrawn(domain.read(sequence, i - 1), domain.read(sequence, i), metric));
        }
        return of(edges, metric, domain, ring -> 0);
    }

    /** Returns the ring on the side whose signed area is nearest to a rough figure. */
    public static Ring ofArea(List<Edge> edges, double roughArea, SpheroidMetric metric, MapDomain domain) {
        return of(edges, metric, domain, ring -> {
            double surface = metric.spheroid().surfaceArea();
            boolean small = ring.narrow && roughArea < surface / 4;
            return small ? 0 : (int) Math.rint(roughArea / surface - ring.globesWithNorthOutside());
        });
    }

    private static Ring of(List<Edge> edges, SpheroidMetric metric, MapDomain domain, ToIntFunction<Ring> side) {
        Ring ring = new Ring(edges, metric, domain);
        ring.survey();
        ring.north = ring.framed && ring.turns == 0 ? 0 : side.applyAsInt(ring);
        return ring;
    }

    private Ring otherSide() {
        return of(edges, metric, domain, ring -> north + (signedArea() > 0 ? -1 : 1));
    }

    /** Returns rings as another domain sees them, where a path may run the other way along a pole. */
    public static List<Ring> allOn(List<Ring> rings, MapDomain other) {
        return rings.stream().map(ring -> ring.on(other)).toList();
    }

    private Ring on(MapDomain other) {
        Ring ring = new Ring(edges, metric, other);
        ring.survey();
        ring.north = north + (int) Math.rint((ring.sweepAlongNorthPole() - sweepAlongNorthPole()) / 360);
        return ring;
    }

    private double sweepAlongNorthPole() {
        return edges.stream()
                .filter(edge -> !edge.isOrdinary())
                .flatMapToDouble(edge -> EdgeSplitter.of(edge, domain).stream()
                        .filter(leg -> leg.parallel() && leg.lat1() == 90)
                        .mapToDouble(leg -> edge.isReversed() ? -leg.sweep() : leg.sweep()))
                .sum();
    }

    /** Tells whether no edge goes round the back of the map. */
    boolean isAsDrawn() {
        return asDrawn;
    }

    /** Tells whether the ring bounds a small side that neither the map nor its frame can have a say in. */
    boolean isPlain() {
        return narrow && north == 0 && edges.stream().allMatch(Edge::isOrdinary);
    }

    public List<Edge> edges() {
        return edges;
    }

    /** Returns the winding number just beyond the north edge of the map. */
    public int north() {
        return north;
    }

    /** Returns the winding number just beyond the south edge of the map. */
    public int south() {
        return north - turns;
    }

    /** Returns the area of the chosen side: positive if that is on the left. */
    public double signedArea() {
        if (Double.isNaN(signedArea)) {
            signedArea = isPlain() ? smallerArea() : sharpen(areaWith(north));
        }
        return signedArea;
    }

    /** Strips to the equator can be far larger than their sum. The core avoids that loss, where it reads alike. */
    private double sharpen(double area) {
        double surface = metric.spheroid().surfaceArea();
        double smaller = smallerArea();
        double sharp = smaller + surface * Math.rint((area - smaller) / surface);
        return Math.abs(sharp - area) <= TIE * surface ? sharp : area;
    }

    private double smallerArea() {
        return metric.edges()
                .areaOfRing(
                        edges.stream().mapToDouble(edge -> edge.first().x).toArray(),
                        edges.stream().mapToDouble(edge -> edge.first().y).toArray());
    }

    private void survey() {
        double lon = 0;
        double west = 0;
        double east = 0;
        asDrawn = !domain.isSeamless();
        for (Edge edge : edges) {
            double sweep = edge.isOrdinary()
                    ? Longitudes.reduce(edge.to().x - edge.from().x)
                    : EdgeSplitter.of(edge, domain).stream()
                            .mapToDouble(Leg::sweep)
                            .sum();
            lon += edge.isReversed() ? -sweep : sweep;
            west = Math.min(west, lon);
            east = Math.max(east, lon);
            framed |= edge.isFrame(domain);
            asDrawn &= Math.abs(sweep - (edge.to().x - edge.from().x)) < 180;
        }
        turns = (int) Math.rint(lon / 360);
        asDrawn &= turns == 0;
        // A ring that reaches both sides of the map was closed on that map, not on the globe.
        framed |= asDrawn && east - west >= WHOLE_WIDTH;
        narrow = east - west < 179;
    }

    private int smallerSide() {
        if (domain.isSeamless() && domain.isPointPole(90) != domain.isPointPole(-90)) {
            // A polar map has only one side to show: that without the other pole.
            return domain.isPointPole(90) ? turns : 0;
        }
        if (narrow) {
            return 0;
        }
        double ideal = -globesWithNorthOutside();
        boolean halves = Math.abs(Math.abs(ideal - Math.rint(ideal)) - 0.5) < TIE;
        if (halves) {
            return (int) (Math.signum(ideal) * (Math.floor(Math.abs(ideal)) + (turns == 0 ? 0 : 1)));
        }
        return (int) Math.rint(ideal);
    }

    private int shellSide(Interior interior) {
        return interior == Interior.LEFT ? (int) Math.ceil(-globesWithNorthOutside()) : smallerSide();
    }

    private int holeSide(Interior interior, Ring shell) {
        if (shell.framed && shell.turns == 0 && turns == 0) {
            // In a shell that stays as drawn so does a hole, even one that is more than half the globe.
            return 0;
        }
        if (interior == Interior.SMALLER) {
            return smallerSide();
        }
        int right = (int) Math.floor(-globesWithNorthOutside());
        return Math.abs(areaWith(right)) <= Math.abs(shell.signedArea()) ? right : smallerSide();
    }

    private double areaWith(int northWinding) {
        return areaWithNorthOutside() + northWinding * metric.spheroid().surfaceArea();
    }

    private double globesWithNorthOutside() {
        return areaWithNorthOutside() / metric.spheroid().surfaceArea();
    }

    private double areaWithNorthOutside() {
        if (Double.isNaN(areaWithNorthOutside)) {
            areaWithNorthOutside = integrate();
        }
        return areaWithNorthOutside;
    }

    /** Integrates the winding number. An edge that heads east lowers it by one from itself to the south pole. */
    private double integrate() {
        double caps = -turns / 2.0 * metric.spheroid().surfaceArea();
        DoubleStream strips =
                edges.stream().mapToDouble(edge -> edge.isReversed() ? toEquator(edge) : -toEquator(edge));
        // A stream's sum is compensated.
        return DoubleStream.concat(DoubleStream.of(caps), strips).sum();
    }

    private double toEquator(Edge edge) {
        if (!edge.isParallel() && !edge.isMeridional()) {
            return edge.areaToEquator();
        }
        return EdgeSplitter.of(edge, domain).stream()
                .filter(Leg::parallel)
                .mapToDouble(leg -> metric.zoneArea(leg.lat1()) * (leg.sweep() / 360))
                .sum();
    }
}
