package org.gtgeodesic.jts.internal.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.EdgeVertex;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
import org.locationtech.jts.geom.Coordinate;

/** Finishes the parts of a cut polygon's ring that follow the edge of the map or a parallel. */
final class FrameEdges {
    private FrameEdges() {}

    /** Joins up map frame, at the given latitudes, that was cut at another seam than its own, so that it is frame again. */
    static List<Coordinate> mend(List<Coordinate> ring, Set<Double> latitudes) {
        List<Coordinate> mended = new ArrayList<>(ring.subList(0, ring.size() - 1));

        Coordinate westmost = Collections.min(mended);
        Collections.rotate(mended, -mended.indexOf(westmost));
        mended.add(mended.get(0).copy());
        int start = 0;
        for (int i = 1; i < mended.size(); i++) {
            if (mended.get(i).y != mended.get(start).y) {
                start = i;
            } else if (Math.abs(mended.get(i).x - mended.get(start).x) == 360
                    && latitudes.contains(mended.get(i).y + 0.0)) {
                mended.subList(start + 1, i).clear();
                i = start + 1;
            }
        }
        return mended;
    }

    /** Gives the stretches along the seam and the poles their vertices, as the map may bend them. */
    static List<Coordinate> densify(List<Coordinate> ring, DensifyContext context, CoordinateFormat format) {
        DensifyContext seam = context.forSeam();
        List<Coordinate> dense = new ArrayList<>(ring.subList(0, 1));
        for (int i = 1; i < ring.size(); i++) {
            Coordinate p = ring.get(i - 1);
            Coordinate q = ring.get(i);
            if ((p.x == q.x && context.domain().isSeam(p.x)) || (p.y == q.y && Math.abs(p.y) == 90)) {
                Edge edge = Edge.asDrawn(EdgeVertex.of(p), EdgeVertex.of(q), context.metric());
                List<Coordinate> path =
                        PathBuilder.draw(List.of(edge), seam, format).get(0);
                dense.addAll(path.subList(1, path.size() - 1));
            }
            dense.add(q);
        }
        return dense;
    }
}
