package org.gtgeodesic.jts.internal.outline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeSplitter;
import org.gtgeodesic.jts.internal.model.EdgeSplitter.Leg;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Ring;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;

/**
 * What a shell winds round and no hole does, as in drawing and measuring. A ring's winding number at a place is the one
 * that it has at the north pole, changed by each edge that the meridian meets on its way down.
 */
final class WindingRegion implements Region {
    private final List<Ring> rings;
    private final int[] atNorthPole;
    private final SortedPackedIntervalRTree byLongitude = new SortedPackedIntervalRTree();
    private boolean isEmpty = true;

    /** A leg, with the most in degrees that its latitude can pass those of its ends. */
    private record Span(int ring, Edge edge, Leg leg, double overshoot) {
        boolean isNorthOf(double lon, double lat) {
            if (leg.parallel()) {
                return leg.lat1() > lat || leg.lat1() == 90;
            }
            if (Math.abs(lat - (leg.lat1() + leg.lat2()) / 2) > overshoot) {
                return leg.lat1() > lat;
            }
            // Lines from one point do not cross, so the one that sets off further from north stays south.
            Geodesic line = edge.line();
            Geodesic toPlace = edge.metric().edges().between(line.lon1(), line.lat1(), lon, lat);
            return Math.abs(toPlace.azimuth1()) > Math.abs(line.azimuth1());
        }

        int step() {
            return (leg.sweep() > 0) == edge.isReversed() ? 1 : -1;
        }
    }

    WindingRegion(List<Ring> shellAndHoles, MapDomain domain, Surface surface) {
        MapDomain degrees = domain.inDegrees().cutAt(-180);
        rings = Ring.allOn(shellAndHoles, degrees);
        atNorthPole = IntStream.range(0, rings.size())
                .filter(ring -> rings.get(ring).north() != 0)
                .toArray();
        for (int ring = 0; ring < rings.size(); ring++) {
            for (Edge edge : rings.get(ring).edges()) {
                double overshoot = Math.toDegrees(edge.lengthBound() / surface.leastRadius());
                for (Leg leg : EdgeSplitter.of(edge, degrees)) {
                    add(new Span(ring, edge, leg, overshoot));
                }
            }
        }
        // The first query builds the tree, which is not safe in two threads at once.
        covers(0, 0);
    }

    private void add(Span span) {
        Leg leg = span.leg;
        if (leg.sweep() != 0) {
            byLongitude.insert(Math.min(leg.lon1(), leg.lon2()), Math.max(leg.lon1(), leg.lon2()), span);
            isEmpty = false;
        }
    }

    @Override
    public boolean covers(double lon, double lat) {
        Map<Integer, Integer> windings = new HashMap<>();
        for (int ring : atNorthPole) {
            windings.put(ring, rings.get(ring).north());
        }
        // A leg holds its western end and not its eastern, so that a vertex counts once.
        double meridian = lon == 180 ? -180 : lon;
        if (!isEmpty) {
            byLongitude.query(meridian, meridian, item -> {
                Span span = (Span) item;
                if (meridian < Math.max(span.leg.lon1(), span.leg.lon2()) && span.isNorthOf(meridian, lat)) {
                    windings.merge(span.ring, span.step(), Integer::sum);
                }
            });
        }
        windings.values().removeIf(winding -> winding == 0);
        return windings.size() == 1 && windings.containsKey(0);
    }
}
