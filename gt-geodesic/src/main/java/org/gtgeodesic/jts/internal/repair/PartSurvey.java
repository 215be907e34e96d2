package org.gtgeodesic.jts.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Sorts the parts of a multipolygon into the sound, which are surely valid and clear of all others, and the suspect. Only
 * suspects need a closer look or a repair, so one fault among many parts costs little.
 */
public final class PartSurvey {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<Polygon> parts;

    /** The rings of all parts in turn, each shell before its holes, and the place of each shell among them. */
    private final List<Coordinate[]> rings = new ArrayList<>();

    private final int[] shells;
    private final BitSet suspectRings = new BitSet();
    private final boolean isValid;

    public PartSurvey(List<Polygon> parts, Runnable checkpoint) {
        this.parts = parts;
        shells = new int[parts.size() + 1];
        for (int part = 0; part < parts.size(); part++) {
            shells[part + 1] = shells[part] + 1 + parts.get(part).getNumInteriorRing();
        }
        if (shells[parts.size()] > Contacts.FEW) {
            findSuspects(checkpoint);
        } else {
            suspectRings.set(0, shells[parts.size()]);
        }
        isValid = FACTORY.createMultiPolygon(IntStream.range(0, parts.size())
                        .filter(this::isSuspect)
                        .mapToObj(this::withoutSoundHoles)
                        .toArray(Polygon[]::new))
                .isValid();
    }

    private void findSuspects(Runnable checkpoint) {
        for (Polygon part : parts) {
            rings.add(part.getExteriorRing().getCoordinates());
            for (int i = 0; i < part.getNumInteriorRing(); i++) {
                rings.add(part.getInteriorRingN(i).getCoordinates());
            }
        }
        suspectRings.or(Contacts.among(rings, checkpoint));
        checkNesting(checkpoint);
    }

    /** A hole must lie in its shell. Any other ring that lies in another makes suspects of both. */
    private void checkNesting(Runnable checkpoint) {
        int[] shellOf = new int[rings.size()];
        BitSet strays = new BitSet();
        for (int part = 0; part < parts.size(); part++) {
            Arrays.fill(shellOf, shells[part], shells[part + 1], shells[part]);
            strays.set(shells[part] + 1, shells[part + 1]);
        }
        new RingIndex(rings).nestings(checkpoint, (inner, outer) -> {
            if (outer == shellOf[inner]) {
                strays.clear(inner);
            } else {
                suspectRings.set(inner);
                suspectRings.set(outer);
            }
        });
        suspectRings.or(strays);
    }

    private Polygon withoutSoundHoles(int part) {
        Polygon polygon = parts.get(part);
        return FACTORY.createPolygon(
                polygon.getExteriorRing(),
                IntStream.range(0, polygon.getNumInteriorRing())
                        .filter(hole -> suspectRings.get(shells[part] + 1 + hole))
                        .mapToObj(polygon::getInteriorRingN)
                        .toArray(LinearRing[]::new));
    }

    public List<Polygon> parts() {
        return parts;
    }

    /** Tells whether the parts are a valid multipolygon. */
    public boolean isValid() {
        return isValid;
    }

    public boolean isSuspect(int part) {
        return !suspectRings.get(shells[part], shells[part + 1]).isEmpty();
    }
}
