package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Polygon;

/** Adds holes to valid polygons, each to the one that holds it. The caller sees to it that they meet no ring. */
public final class HolePunch {
    /** The rings of each polygon, shell first. */
    private final List<List<Coordinate[]>> polygons = new ArrayList<>();

    private final BitSet counterClockwise = new BitSet();

    /** For each ring in the index, the number of its polygon. */
    private final List<Integer> owners = new ArrayList<>();

    private final RingIndex index;

    public HolePunch(List<Polygon> valid) {
        List<Coordinate[]> outlines = new ArrayList<>();
        for (Polygon polygon : valid) {
            List<Coordinate[]> rings = Geometries.rings(polygon).stream()
                    .map(CoordinateSequence::toCoordinateArray)
                    .toList();
            outlines.addAll(rings);
            owners.addAll(Collections.nCopies(rings.size(), polygons.size()));
            counterClockwise.set(polygons.size(), Orientation.isCCW(rings.get(0)));
            polygons.add(new ArrayList<>(rings));
        }
        index = new RingIndex(outlines);
    }

    /** Adds a hole, in normal form and wound against its shell, and tells whether any polygon holds it. */
    public boolean punch(Coordinate[] hole) {
        // Of a polygon that does not hold the point, no ring is round it or two are, and those cancel.
        int[] found = {0};
        index.around(hole[0], outline -> found[0] ^= owners.get(outline) + 1);
        int owner = found[0] - 1;
        if (owner < 0 || owner >= polygons.size()) {
            return false;
        }
        return polygons.get(owner).add(NormalForm.ring(hole, !counterClockwise.get(owner)));
    }

    public List<Polygon> polygons(CoordinateFormat format) {
        return polygons.stream().map(format::polygon).toList();
    }
}
