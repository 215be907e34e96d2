package org.gtgeodesic.jts.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Position;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.core.internal.segment.Vector3;
import org.gtgeodesic.internal.crs.DatumShift;
import org.gtgeodesic.jts.internal.model.MappedCurve;
import org.locationtech.jts.geom.Coordinate;

/**
 * A geometry on the ellipsoid: its points, lines and true boundary as chains of arcs, and the faces that it covers. A
 * point is a chain of one arc. Immutable and thread-safe.
 *
 * @param arcs in the geometry's own order
 * @param chainStarts the number of each arc that does not begin where the one before it ends
 */
@SuppressWarnings("ArrayRecordComponent") // A list of numbers would double the size of a point.
public record Outline(List<Arc> arcs, int[] chainStarts, List<Face> faces) {
    private static final int[] ONE_CHAIN = {0};

    /** Returns the outline of a longitude and latitude. */
    public static Outline ofPoint(Coordinate lonLat, Surface surface) {
        Vector3 point = surface.point(lonLat.x, lonLat.y);
        List<Arc> arc = new ArrayList<>(1);
        Arc.divide(new PointEdge(lonLat.x, lonLat.y, lonLat), point, point, surface, arc::add);
        return new Outline(List.of(arc.get(0)), ONE_CHAIN, List.of());
    }

    public boolean isEmpty() {
        return arcs.isEmpty() && faces.isEmpty();
    }

    public boolean isPoint() {
        return arcs.size() == 1 && arcs.get(0).isPoint();
    }

    /** Returns the runs of arcs that join end to start. */
    public List<List<Arc>> chains() {
        return IntStream.range(0, chainStarts.length)
                .mapToObj(i ->
                        arcs.subList(chainStarts[i], i + 1 < chainStarts.length ? chainStarts[i + 1] : arcs.size()))
                .toList();
    }

    /** Tells whether a place is inside a polygon, trying each face in turn. {@link FaceIndex} serves many faces better. */
    public boolean covers(double lon, double lat) {
        double meridian = Longitudes.reduce(lon);
        return faces.stream().anyMatch(face -> face.covers(meridian, lat));
    }

    /** Returns this outline on another datum. */
    public Outline shifted(DatumShift there, Surface surface) {
        if (there.equals(DatumShift.NONE)) {
            return this;
        }
        List<Arc> moved = new ArrayList<>(arcs.size());
        int[] starts = new int[chainStarts.length];
        int chain = 0;
        for (List<Arc> run : chains()) {
            starts[chain++] = moved.size();
            for (Arc arc : run) {
                DoubleFunction<Coordinate> lonLat = u -> {
                    Position at = arc.at(u);
                    return there.apply(new Coordinate(at.lon(), at.lat()));
                };
                if (arc.isPoint()) {
                    moved.addAll(ofPoint(lonLat.apply(0), surface).arcs);
                } else {
                    Arc.divide(new MappedCurve(lonLat, surface), 0, 1, surface, moved::add);
                }
            }
        }
        return new Outline(
                moved, starts, faces.stream().map(face -> face.shifted(there)).toList());
    }
}
