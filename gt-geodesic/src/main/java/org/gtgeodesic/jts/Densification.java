package org.gtgeodesic.jts;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Densifies each kind of geometry. A result has its input's type, or the multi form of that if it has more parts. */
final class Densification {
    private final Job job;

    Densification(Job job) {
        this.job = job;
    }

    Geometry of(Geometry geometry) {
        return Geometries.labelled(ofLinear(Geometries.linear(geometry)), geometry);
    }

    /** Draws a solved line. */
    Geometry of(Edge edge) {
        return lineal(lines(List.of(edge), Layout.PLAIN), Layout.PLAIN.factory());
    }

    private Geometry ofLinear(Geometry geometry) {
        if (geometry instanceof LineString line && !line.isEmpty()) {
            return line(line);
        }
        if (geometry instanceof MultiLineString) {
            return multiLine(geometry);
        }
        if (geometry instanceof Point || geometry instanceof MultiPoint || geometry.isEmpty()) {
            return unchanged(geometry);
        }
        if (geometry instanceof Polygon || geometry instanceof MultiPolygon) {
            return polygons(geometry);
        }
        Geometry[] members = new Geometry[geometry.getNumGeometries()];
        for (int i = 0; i < members.length; i++) {
            members[i] = of(geometry.getGeometryN(i));
        }
        return geometry.getFactory().createGeometryCollection(members);
    }

    private Geometry unchanged(Geometry geometry) {
        for (Coordinate point : geometry.getCoordinates()) {
            // Points in the wrong CRS are refused as lines are.
            job.chart().frame().toUnwrapped(point);
        }
        return geometry.copy();
    }

    private Geometry line(LineString line) {
        CoordinateSequence sequence = line.getCoordinateSequence();
        Layout layout = new Layout(line.getFactory(), sequence.hasZ(), sequence.hasM());
        List<LineString> parts = lines(Edge.of(sequence, job.globe(), job.chart()), layout);
        if (line instanceof LinearRing && parts.size() == 1 && parts.get(0).isClosed()) {
            return line.getFactory().createLinearRing(parts.get(0).getCoordinateSequence());
        }
        return lineal(parts, line.getFactory());
    }

    private List<LineString> lines(List<Edge> edges, Layout layout) {
        List<List<Coordinate>> strokes = Pen.draw(edges, job, layout);
        List<LineString> parts = new ArrayList<>(strokes.size());
        for (int i = 0; i < strokes.size(); i++) {
            Coordinate[] vertices = layout.place(strokes.get(i), job);
            // Rounding, or a pole drawn as a point, can shrink a piece beyond the seam to nothing.
            if (vertices.length == 1 && parts.isEmpty() && i == strokes.size() - 1) {
                vertices = new Coordinate[] {vertices[0], vertices[0].copy()};
            }
            if (vertices.length > 1) {
                parts.add(layout.factory().createLineString(layout.sequence(vertices)));
            }
        }
        return parts;
    }

    private static Geometry lineal(List<LineString> parts, GeometryFactory factory) {
        return parts.size() == 1 ? parts.get(0) : factory.createMultiLineString(parts.toArray(new LineString[0]));
    }

    private Geometry multiLine(Geometry lines) {
        List<Geometry> parts = new ArrayList<>();
        for (int i = 0; i < lines.getNumGeometries(); i++) {
            Geometry dense = of(lines.getGeometryN(i));
            for (int j = 0; j < dense.getNumGeometries(); j++) {
                parts.add(Geometries.labelled(dense.getGeometryN(j), dense));
            }
        }
        return lines.getFactory().createMultiLineString(parts.toArray(new LineString[0]));
    }

    private Geometry polygons(Geometry geometry) {
        List<Polygon> sources = Geometries.polygons(geometry);
        List<List<Ring>> rings = new ArrayList<>();
        List<CoordinateSequence> sequences = new ArrayList<>();
        for (Polygon polygon : sources) {
            job.checkpoint().run();
            rings.add(Ring.of(polygon, job.interior(), job.globe(), job.chart()));
            sequences.addAll(Geometries.rings(polygon));
        }
        Layout layout = Layout.of(geometry.getFactory(), sequences);
        return polygonal(Sketch.draw(sources, rings, job, layout), geometry instanceof MultiPolygon, layout);
    }

    static Geometry polygonal(List<Polygon> parts, boolean multi, Layout layout) {
        if (multi || parts.size() > 1) {
            return layout.factory().createMultiPolygon(parts.toArray(new Polygon[0]));
        }
        return parts.isEmpty() ? layout.factory().createPolygon() : parts.get(0);
    }
}
