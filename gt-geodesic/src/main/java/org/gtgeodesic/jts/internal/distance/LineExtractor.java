package org.gtgeodesic.jts.internal.distance;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.core.internal.segment.Arc;
import org.gtgeodesic.jts.internal.distance.Chainage.Station;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.SourceEdge;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Gives points and parts of an outline as geometries in its CRS, with the Z and M of its source. */
public final class LineExtractor {
    /** An arc of map frame is given as this many edges, which on Earth keep within half a metre of it. */
    private static final int FRAME_EDGES = 256;

    private final Chainage chainage;
    private final Geometry source;
    private final CoordinateFormat format;

    public LineExtractor(Chainage chainage, Geometry source) {
        this.chainage = chainage;
        this.source = source;
        format = formatOf(source);
    }

    private static CoordinateFormat formatOf(Geometry source) {
        return CoordinateFormat.of(
                source.getFactory(),
                Geometries.parts(source).stream()
                        .flatMap(part -> Geometries.sequences(part).stream())
                        .toList());
    }

    /** Returns a point of an arc that was read from a geometry, in the CRS. */
    public static Coordinate vertex(Arc arc, double u, Geometry source) {
        return vertex(arc, u, formatOf(source));
    }

    private static Coordinate vertex(Arc arc, double u, CoordinateFormat format) {
        return ((SourceEdge) arc.curve()).vertex(arc.parameter(u), format);
    }

    public Point point(Station station) {
        Coordinate[] vertex = {vertex(chainage.outline().arcs().get(station.arc()), station.u(), format)};
        return Geometries.labelled(format.factory().createPoint(format.sequence(vertex)), source);
    }

    /** Returns the line between two distances, the lesser first, with the vertices between. A gap makes it a multiline. */
    public Geometry between(double start, double end) {
        Station first = chainage.after(start);
        Station last = end > start ? chainage.before(end) : first;
        List<LineString> parts = new ArrayList<>();
        int offset = 0;
        for (List<Arc> chain : chainage.outline().chains()) {
            int from = Math.max(0, first.arc() - offset);
            int to = Math.min(chain.size() - 1, last.arc() - offset);
            if (from <= to) {
                parts.add(line(
                        chain.subList(from, to + 1),
                        from + offset == first.arc() ? first.u() : 0,
                        to + offset == last.arc() ? last.u() : 1));
            }
            offset += chain.size();
        }
        return Geometries.labelled(
                parts.size() == 1
                        ? parts.get(0)
                        : format.factory().createMultiLineString(parts.toArray(new LineString[0])),
                source);
    }

    private LineString line(List<Arc> arcs, double start, double end) {
        List<Coordinate> vertices = new ArrayList<>();
        vertices.add(vertex(arcs.get(0), start, format));
        for (int i = 0; i < arcs.size(); i++) {
            Arc arc = arcs.get(i);
            boolean isLast = i == arcs.size() - 1;
            double from = i == 0 ? start : 0;
            double to = isLast ? end : 1;
            boolean isFrame = ((SourceEdge) arc.curve()).isFrame();
            for (int step = 1; isFrame && step < FRAME_EDGES; step++) {
                vertices.add(vertex(arc, from + (to - from) * step / FRAME_EDGES, format));
            }
            if (isLast || isFrame || arc.parameter(1) == 1) {
                vertices.add(vertex(arc, to, format));
            }
        }
        return format.factory().createLineString(format.sequence(vertices.toArray(new Coordinate[0])));
    }
}
