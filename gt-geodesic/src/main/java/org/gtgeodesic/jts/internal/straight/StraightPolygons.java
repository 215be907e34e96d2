package org.gtgeodesic.jts.internal.straight;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Warning;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.repair.PolygonRepairer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** What a polygon with straight edges covers. Densifying and measuring both ask here, so they agree. */
final class StraightPolygons {
    private StraightPolygons() {}

    /** Returns valid parts that lie within the domain, and so cannot overlap on the globe either. */
    static List<Polygon> of(
            Geometry polygonal, MapDomain domain, CoordinateFormat format, Runnable checkpoint, Warnings warnings) {
        List<Polygon> parts = Geometries.polygons(polygonal);
        boolean jumps = jumpsAcrossTheMap(parts, domain);
        Warnings repairs = Warnings.wanted();
        parts = valid(parts, format, checkpoint, repairs);
        if (jumps && repairs.has(Warning.RING_CROSSES_ITSELF)) {
            warnings.add(Warning.CROSSES_AS_DRAWN);
        } else {
            warnings.addAll(repairs);
        }
        SeamCutter cutter = new SeamCutter(domain, format);
        if (!cutter.mustCut(parts)) {
            return parts;
        }
        List<Polygon> pieces = new ArrayList<>();
        for (Polygon part : parts) {
            checkpoint.run();
            cutter.cut(part, checkpoint).forEach(piece -> pieces.add(Geometries.labelled(piece, part)));
        }
        Warnings overlaps = Warnings.wanted();
        List<Polygon> merged = valid(pieces, format, checkpoint, overlaps);
        if (!overlaps.isEmpty()) {
            warnings.add(parts.size() == 1 ? Warning.WRAPS_ONTO_ITSELF : Warning.PARTS_OVERLAP);
        }
        return merged;
    }

    static List<Polygon> valid(List<Polygon> parts, CoordinateFormat format, Runnable checkpoint, Warnings repairs) {
        return PolygonRepairer.areValid(parts)
                ? parts
                : PolygonRepairer.of(
                        parts, PolygonRepairer.isCounterClockwise(parts.get(0)), format, checkpoint, repairs);
    }

    /** Tells whether an edge is more than half a turn wide. It also refuses coordinates that are not in the CRS. */
    private static boolean jumpsAcrossTheMap(List<Polygon> parts, MapDomain domain) {
        boolean jumps = false;
        for (Polygon part : parts) {
            for (CoordinateSequence ring : Geometries.rings(part)) {
                double last = Double.NaN;
                for (Coordinate vertex : ring.toCoordinateArray()) {
                    double lon = domain.frame().toUnwrapped(vertex).x;
                    jumps |= Math.abs(lon - last) > 180 && !domain.isSeamless();
                    last = lon;
                }
            }
        }
        return jumps;
    }
}
