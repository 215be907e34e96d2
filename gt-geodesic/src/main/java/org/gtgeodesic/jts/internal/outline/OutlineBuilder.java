package org.gtgeodesic.jts.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.core.internal.segment.Surface;
import org.gtgeodesic.jts.internal.model.SourceEdge;
import org.locationtech.jts.geom.Coordinate;

/** Strings arcs into the chains of an outline. */
final class OutlineBuilder {
    private final Surface surface;
    private final Runnable checkpoint;
    private final List<Arc> arcs = new ArrayList<>();
    private final IntStream.Builder chainStarts = IntStream.builder();
    private final List<Face> faces = new ArrayList<>();
    private final int mostArcs;
    private boolean startsChain = true;
    private long made;

    OutlineBuilder(Surface surface, int mostArcs, Runnable checkpoint) {
        this.mostArcs = mostArcs;
        this.surface = surface;
        this.checkpoint = checkpoint;
    }

    /** Returns the arcs of some edges, in order. */
    List<Arc> arcsOf(List<SourceEdge> edges) {
        List<Arc> divided = new ArrayList<>(edges.size());
        for (SourceEdge edge : edges) {
            checkpoint.run();
            Coordinate start = edge.start();
            Coordinate end = edge.end();
            Arc.divide(edge, surface.point(start.x, start.y), surface.point(end.x, end.y), surface, divided::add);
            if (made + divided.size() > mostArcs) {
                throw new IllegalArgumentException("the geometry has more than " + mostArcs
                        + " vertices, once its long or bent edges are divided into arcs");
            }
        }
        made += divided.size();
        return divided;
    }

    void addLine(List<SourceEdge> edges) {
        startsChain = true;
        arcsOf(edges).forEach(this::add);
    }

    /** Adds what the cuts leave of a ring's arcs. */
    void addRing(List<Arc> ring, Cuts cuts) {
        startsChain = true;
        for (Arc arc : ring) {
            SourceEdge edge = (SourceEdge) arc.curve();
            if (cuts.spares(edge)) {
                add(arc);
            } else if (arc.parameter(0) == 0) {
                double reached = 0;
                for (double[] range : cuts.remainsOf(edge)) {
                    startsChain |= range[0] > reached;
                    Arc.divide(edge, range[0], range[1], surface, this::add);
                    reached = range[1];
                }
                startsChain |= reached < 1;
            }
        }
    }

    void addFaces(List<Face> more) {
        faces.addAll(more);
    }

    private void add(Arc arc) {
        if (startsChain) {
            chainStarts.add(arcs.size());
            startsChain = false;
        }
        arcs.add(arc);
    }

    Outline build() {
        return new Outline(List.copyOf(arcs), chainStarts.build().toArray(), List.copyOf(faces));
    }
}
