package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.repair.WindingPolygonizer.Loop;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The holes that meet no line and enclose none. They are kept out of an overlay, and punched into its result. */
final class LoneHoles {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<Loop> loops;
    private final BitSet lone = new BitSet();

    /** Takes the loops of a polygon, shell first, and the edge of the map. */
    LoneHoles(List<Loop> loops, @Nullable Envelope frame, Runnable checkpoint) {
        this.loops = loops;
        if (loops.size() <= Contacts.FEW) {
            return;
        }
        List<Coordinate[]> lines = new ArrayList<>();
        loops.forEach(loop -> lines.addAll(loop.lines()));
        if (frame != null) {
            lines.add(FACTORY.toGeometry(frame).getCoordinates());
        }
        BitSet involved = Contacts.among(lines, checkpoint);
        RingIndex index = new RingIndex(lines);
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).length > 0).forEach(inner -> {
            checkpoint.run();
            index.around(lines.get(inner)[0], outer -> {
                if (outer != inner) {
                    involved.set(outer);
                }
            });
        });
        int line = 0;
        for (int i = 0; i < loops.size(); i++) {
            Loop loop = loops.get(i);
            if (i > 0 && loop.above() == 0 && loop.lines().size() == 1 && !involved.get(line)) {
                lone.set(i);
            }
            line += loop.lines().size();
        }
    }

    /** Returns the loops that are not set aside, shell first. */
    List<Loop> others() {
        return IntStream.range(0, loops.size())
                .filter(i -> !lone.get(i))
                .mapToObj(loops::get)
                .toList();
    }

    double area() {
        return lone.stream().mapToDouble(hole -> Area.ofRing(ring(hole))).sum();
    }

    /**
     * Returns valid polygons, as made from the other loops, with the lone holes after their own. If some holes lie in none of
     * them, it returns null, and those holes are among the others from then on.
     */
    @Nullable
    List<Polygon> punch(List<Polygon> polygons) {
        if (lone.isEmpty()) {
            return polygons;
        }
        HolePunch punch = new HolePunch(polygons);
        int count = lone.cardinality();
        for (int hole : lone.stream().toArray()) {
            lone.set(hole, punch.punch(ring(hole)));
        }
        return lone.cardinality() < count ? null : punch.polygons(CoordinateFormat.PLAIN);
    }

    private Coordinate[] ring(int hole) {
        return loops.get(hole).lines().get(0);
    }
}
