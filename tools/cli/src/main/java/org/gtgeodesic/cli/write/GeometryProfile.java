package org.gtgeodesic.cli.write;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.Ordinate;

/** Watches the geometries of a layer go by, and finds their types and ordinates. */
final class GeometryProfile {
    private static final String MULTI = "Multi";
    private static final double COARSE = 1e9;

    private final Set<String> types = new TreeSet<>();
    private final Set<Set<Ordinate>> ordinates = new HashSet<>();
    private double smallestFine = Double.POSITIVE_INFINITY;
    private final boolean allowsGaps;
    private boolean droppedPartialOrdinates;

    /** Without gaps, a geometry has a Z or an M only if all its vertices do. */
    GeometryProfile(boolean allowsGaps) {
        this.allowsGaps = allowsGaps;
    }

    /** Adds a geometry, and returns the ordinates that it has. */
    EnumSet<Ordinate> add(Geometry geometry) {
        EnumSet<Ordinate> own = Ordinate.createXY();
        EnumSet<Ordinate> gaps = EnumSet.noneOf(Ordinate.class);
        for (Coordinate position : geometry.getCoordinates()) {
            watch(position.x);
            watch(position.y);
            if (!Double.isNaN(position.getZ())) {
                watch(position.getZ());
            }
            (Double.isNaN(position.getZ()) ? gaps : own).add(Ordinate.Z);
            (Double.isNaN(position.getM()) ? gaps : own).add(Ordinate.M);
        }
        if (!allowsGaps) {
            droppedPartialOrdinates |= own.removeAll(gaps);
        }
        types.add(geometry instanceof LineString ? Geometry.TYPENAME_LINESTRING : geometry.getGeometryType());
        if (!geometry.isEmpty()) {
            ordinates.add(own);
        }
        return own;
    }

    private void watch(double ordinate) {
        if (Math.rint(ordinate * COARSE) / COARSE != ordinate) {
            smallestFine = Math.min(smallestFine, Math.abs(ordinate));
        }
    }

    /** Tells whether an ordinate has more than nine decimals. */
    boolean hasFineOrdinates() {
        return smallestFine < Double.POSITIVE_INFINITY;
    }

    /** Returns the most zeros that follow the point in such an ordinate. */
    int leadingZeros() {
        return smallestFine < 1 ? -1 - (int) Math.floor(Math.log10(smallestFine)) : 0;
    }

    boolean droppedPartialOrdinates() {
        return droppedPartialOrdinates;
    }

    Set<String> types() {
        return types;
    }

    /** Returns the one type of all the geometries, or Unknown. */
    String commonType() {
        return types.size() == 1 ? types.iterator().next() : "Unknown";
    }

    /** Returns the same, where a single geometry may count as a collection of one. */
    String commonMultiType() {
        String first = types.isEmpty() ? "" : types.iterator().next().replace(MULTI, "");
        return types.equals(Set.of(first, MULTI + first)) ? MULTI + first : commonType();
    }

    boolean has(Ordinate ordinate) {
        return ordinates.stream().anyMatch(own -> own.contains(ordinate));
    }

    boolean hasMixedOrdinates() {
        return ordinates.size() > 1;
    }

    /** Returns Z, M, both or nothing. */
    String ordinateLetters() {
        return (has(Ordinate.Z) ? "Z" : "") + (has(Ordinate.M) ? "M" : "");
    }
}
