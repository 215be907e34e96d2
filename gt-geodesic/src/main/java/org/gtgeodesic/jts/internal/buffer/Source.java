package org.gtgeodesic.jts.internal.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.jts.internal.outline.FaceIndex;
import org.gtgeodesic.jts.internal.outline.Outline;
import org.gtgeodesic.jts.internal.outline.OutlineReader;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;

/**
 * What is to be buffered.
 *
 * @param lines the chains of arcs of its points and lines
 * @param rings the chains of arcs that bound its polygons
 * @param areas finds the places that its polygons cover
 */
record Source(List<List<Arc>> lines, List<List<Arc>> rings, FaceIndex areas) {
    /** In radii, 640 m on Earth: well over the widest gap between the two sides of a cut. */
    private static final double WIDEST_CUT = 1e-4;

    /** Reads geometries, each of which is polygonal or has no polygon. */
    static Source read(List<Geometry> members, OutlineReader reader, BufferContext context) {
        context.allowSource(members.stream().mapToLong(Geometry::getNumPoints).sum());
        List<List<Arc>> lines = new ArrayList<>();
        List<List<Arc>> rings = new ArrayList<>();
        List<Outline> areas = new ArrayList<>();
        for (Geometry member : members) {
            Outline outline = reader.read(member, context.checkpoint());
            if (member instanceof Polygonal) {
                areas.add(outline);
                rings.addAll(outline.chains());
                rings.addAll(bridges(outline.chains(), context));
            } else {
                lines.addAll(outline.chains());
            }
        }
        return new Source(lines, rings, new FaceIndex(areas));
    }

    /** Joins the loose ends that a coast has where the two sides of a cut miss each other, as a narrow buffer would leak. */
    private static List<List<Arc>> bridges(List<List<Arc>> chains, BufferContext context) {
        Set<Place> unpaired = new LinkedHashSet<>();
        for (List<Arc> chain : chains) {
            for (Position end :
                    List.of(chain.get(0).at(0), chain.get(chain.size() - 1).at(1))) {
                if (!unpaired.add(Place.of(end))) {
                    unpaired.remove(Place.of(end));
                }
            }
        }
        Surface surface = context.surface();
        List<Place> loose = new ArrayList<>(unpaired);
        List<List<Arc>> bridges = new ArrayList<>();
        while (loose.size() > 1) {
            context.checkpoint().run();
            Place end = loose.remove(loose.size() - 1);
            ToDoubleFunction<Place> gap = other -> surface.distance(end.lon(), end.lat(), other.lon(), other.lat());
            Place nearest = Collections.min(loose, Comparator.comparingDouble(gap));
            if (gap.applyAsDouble(nearest) <= WIDEST_CUT * context.metric().radius()) {
                loose.remove(nearest);
                bridges.add(Thinning.geodesic(end.facing(0), nearest.facing(0), surface));
            }
        }
        return bridges;
    }

    boolean covers(double lon, double lat) {
        boolean[] covered = {false};
        areas.covering(lon, lat, outline -> covered[0] = true);
        return covered[0];
    }
}
