package org.gtgeodesic.jts.internal.buffer;

import java.util.Comparator;
import java.util.List;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.union.UnionStrategy;

/** Merges polygons in longitude and latitude. */
final class Overlays {
    private Overlays() {}

    /** Returns the valid parts of a union, with counter-clockwise shells. */
    static List<Polygon> union(List<Polygon> polygons, Runnable checkpoint) {
        if (polygons.size() < 2) {
            return polygons;
        }
        UnaryUnionOp union = new UnaryUnionOp(polygons);
        union.setUnionFunction(new UnionStrategy() {
            @Override
            public Geometry union(Geometry one, Geometry other) {
                checkpoint.run();
                return OverlayNGRobust.overlay(one, other, OverlayNG.UNION);
            }

            @Override
            public boolean isFloatingPrecision() {
                return true;
            }
        });
        return Geometries.polygons(union.union().norm().reverse());
    }

    /**
     * Returns polygons that were cut at the seam, moved by whole turns so that their longitudes run on from a meridian.
     * They stay as they are if they go all round the globe.
     */
    static List<Polygon> runOn(List<Polygon> polygons, double west, double meridian) {
        List<Envelope> extents = polygons.stream()
                .map(Polygon::getEnvelopeInternal)
                .sorted(Comparator.comparingDouble(Envelope::getMinX))
                .toList();
        double reached = extents.stream().mapToDouble(Envelope::getMaxX).max().orElse(west) - 360;
        double widest = 0;
        double free = Double.NaN;
        for (Envelope extent : extents) {
            if (extent.getMinX() - reached > widest) {
                widest = extent.getMinX() - reached;
                free = reached + widest / 2;
            }
            reached = Math.max(reached, extent.getMaxX());
        }
        if (widest == 0) {
            return polygons;
        }
        double middle = Longitudes.near(free + 180, meridian);
        return polygons.stream()
                .map(polygon -> (Polygon) AffineTransformation.translationInstance(
                                Longitudes.shiftTowards(
                                        polygon.getEnvelopeInternal().centre().x, middle),
                                0)
                        .transform(polygon))
                .toList();
    }
}
