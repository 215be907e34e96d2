package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Polygon;

/** Puts the rings of a polygon in JTS's normal form, and copies no vertex but to close a ring. */
final class NormalForm {
    private NormalForm() {}

    /** Returns the rings, shell first and then the holes in order. Each starts at its least vertex and repeats none. */
    static List<Coordinate[]> rings(Polygon polygon, boolean counterClockwise) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (CoordinateSequence sequence : Geometries.rings(polygon)) {
            rings.add(ring(sequence.toCoordinateArray(), counterClockwise == rings.isEmpty()));
        }
        rings.subList(1, rings.size()).sort(CoordinateArrays::compare);
        return rings;
    }

    static Coordinate[] ring(Coordinate[] vertices, boolean counterClockwise) {
        Coordinate[] ring = CoordinateArrays.removeRepeatedPoints(vertices);
        int size = ring.length - 1;
        int least = CoordinateArrays.indexOf(CoordinateArrays.minCoordinate(ring), ring);
        int step = Orientation.isCCW(ring) == counterClockwise ? 1 : -1;
        Coordinate[] turned = new Coordinate[size + 1];
        Arrays.setAll(turned, i -> ring[Math.floorMod(least + step * i, size)]);
        turned[size] = turned[0].copy();
        return turned;
    }
}
