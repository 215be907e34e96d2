package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Draws valid polygons, with counter-clockwise shells, round the faces of an arrangement that are kept. */
final class RegionTracer {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Envelope frame;
    private final boolean[] kept;
    private final Runnable checkpoint;
    private final Set<Side> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Takes, for each circuit, whether its face is kept. */
    RegionTracer(Envelope frame, boolean[] kept, Runnable checkpoint) {
        this.frame = frame;
        this.kept = kept;
        this.checkpoint = checkpoint;
    }

    /** Returns one polygon for each set of circuits whose faces hang together. */
    List<Polygon> polygons(List<Side> sides, DisjointSets regions) {
        Map<Integer, List<Coordinate[]>> rings = new LinkedHashMap<>();
        for (Side side : sides) {
            if (bounds(side) && !seen.contains(side)) {
                checkpoint.run();
                followBoundary(side, rings.computeIfAbsent(regions.find(side.circuit), key -> new ArrayList<>()));
            }
        }
        return rings.values().stream().map(this::polygon).toList();
    }

    private boolean bounds(Side side) {
        return kept[side.circuit] && !kept[side.opposite().circuit];
    }

    /** Follows the boundary of a region, and closes a ring whenever it comes back to a node, so that each is simple. */
    private void followBoundary(Side first, List<Coordinate[]> rings) {
        List<Side> path = new ArrayList<>();
        Map<Place, Integer> passed = new HashMap<>();
        for (Side side = first; seen.add(side); ) {
            passed.put(side.node(), path.size());
            path.add(side);
            side = side.following();
            while (!bounds(side)) {
                side = side.opposite().following();
            }
            Integer earlier = passed.get(side.node());
            if (earlier != null) {
                List<Side> loop = path.subList(earlier, path.size());
                rings.add(Side.ring(loop));
                loop.forEach(left -> passed.remove(left.node()));
                loop.clear();
            }
        }
    }

    private Polygon polygon(List<Coordinate[]> rings) {
        Coordinate[] shell = Collections.max(rings, Comparator.comparingDouble(Area::ofRingSigned));
        rings.remove(shell);
        return FACTORY.createPolygon(
                reversed(shell), rings.stream().map(this::reversed).toArray(LinearRing[]::new));
    }

    /** Turns a ring round, and leaves out the nodes that buried strokes made on the frame. */
    private LinearRing reversed(Coordinate[] ring) {
        CoordinateList kept = new CoordinateList();
        for (int i = ring.length - 1; i > 0; i--) {
            Coordinate at = ring[i];
            Coordinate before = ring[i - 1];
            Coordinate after = ring[i == ring.length - 1 ? 1 : i + 1];
            boolean onSide =
                    (at.x == frame.getMinX() || at.x == frame.getMaxX()) && before.x == at.x && after.x == at.x;
            boolean onEnd = (at.y == frame.getMinY() || at.y == frame.getMaxY()) && before.y == at.y && after.y == at.y;
            if (!onSide && !onEnd) {
                kept.add(at, true);
            }
        }
        kept.closeRing();
        return FACTORY.createLinearRing(kept.toCoordinateArray());
    }
}
