package org.gtgeodesic.jts.internal.draw;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.gtgeodesic.jts.Interior;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.HolePunch;
import org.gtgeodesic.jts.internal.repair.SegmentUntangler;
import org.gtgeodesic.jts.internal.repair.SegmentUntangler.Outcome;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The holes of a polygon that can be drawn {@linkplain PlainDensifier the short way} although the polygon cannot, such as
 * the islands of an ocean. Only the rest is read as edges and cut.
 */
final class PlainHoles {
    /** With fewer, the second attempt that an invalid polygon needs would cost more than valid ones save. */
    private static final int FEWEST = 16;

    private final Polygon rest;
    private final CoordinateFormat format;

    /** The vertices of each hole that is not empty, or null for one that is left in the rest. */
    private final List<Coordinate @Nullable []> drawn = new ArrayList<>();

    PlainHoles(Polygon polygon, PlainDensifier densifier, CoordinateFormat format) {
        this.format = format;
        List<LinearRing> left = new ArrayList<>();
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            LinearRing hole = polygon.getInteriorRingN(i);
            if (!hole.isEmpty()) {
                Coordinate[] vertices = canBePunched(hole) ? densifier.ring(hole, format) : null;
                drawn.add(vertices);
                if (vertices == null) {
                    left.add(hole);
                }
            }
        }
        rest = polygon.getFactory().createPolygon(polygon.getExteriorRing(), left.toArray(new LinearRing[0]));
    }

    /** Tells whether holes can be drawn apart, and make up enough of a geometry for that to pay. */
    static boolean areWorthSparing(Geometry polygonal, DensifyContext context) {
        if (!PlainDensifier.suits(context) || !context.domain().cuts() || context.interior() != Interior.SMALLER) {
            return false;
        }
        List<Polygon> polygons = Geometries.polygons(polygonal);
        long inShells = polygons.stream()
                .mapToLong(part -> part.getExteriorRing().getNumPoints())
                .sum();
        return polygons.stream().mapToLong(Polygon::getNumInteriorRing).sum() >= FEWEST
                && polygonal.getNumPoints() > 2 * inShells;
    }

    /** A hole along the seam opens its polygon when that is cut, and one that has collapsed must be dropped. */
    private static boolean canBePunched(LinearRing hole) {
        Envelope box = hole.getEnvelopeInternal();
        return box.getMinX() > -180 && box.getMaxX() < 180 && box.getArea() > 0;
    }

    /** Returns the polygon without these holes. */
    Polygon rest() {
        return rest;
    }

    /**
     * Draws the rest and adds the holes. The parts may not be valid. If the rings as drawn show a fault, it returns null.
     *
     * @param rings the rings of the rest
     */
    @Nullable
    List<Polygon> draw(List<Ring> rings, DensifyContext context) {
        Warnings repairs = Warnings.wanted();
        PolygonBuilder builder = PolygonBuilder.of(rings, context.warning(repairs), format);
        if (builder.isClosed()) {
            return List.of(inTheirPlaces(builder.build().get(0)));
        }
        if (new SegmentUntangler(context, format).untangle(builder.paths().toList()) != Outcome.UNTANGLED) {
            return null;
        }
        HolePunch punch = new HolePunch(builder.build());
        return repairs.isEmpty() && drawn.stream().filter(Objects::nonNull).allMatch(punch::punch)
                ? punch.polygons(format)
                : null;
    }

    /** A polygon that is not cut keeps the order and direction of its rings. */
    private Polygon inTheirPlaces(Polygon whole) {
        Iterator<CoordinateSequence> others = Geometries.rings(whole).iterator();
        List<Coordinate[]> rings = new ArrayList<>();
        rings.add(others.next().toCoordinateArray());
        drawn.forEach(hole -> rings.add(hole != null ? hole : others.next().toCoordinateArray()));
        return format.polygon(rings);
    }
}
