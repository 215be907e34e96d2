package org.gtgeodesic.jts.internal.draw;

import java.util.ArrayList;
import java.util.List;
import org.gtgeodesic.jts.internal.model.CoordinateFormat;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.Warning;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.spacing.DensifyContext;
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

/**
 * Densifies each kind of geometry, leaving the edges to a subclass. A result has its input's type, or the multi form of
 * that if it has more parts.
 */
public abstract class GeometryDensifier {
    protected final DensifyContext context;

    protected GeometryDensifier(DensifyContext context) {
        this.context = context;
    }

    /** Counts the vertices of the result without making them. The count errs on the high side. */
    public abstract double estimateVertices(Geometry geometry);

    /** Returns the vertices, in the CRS, of each piece of a line that is not empty. */
    protected abstract List<Coordinate[]> pieces(CoordinateSequence line, CoordinateFormat format);

    /** Returns the valid parts of a polygon or multipolygon that is not empty. */
    protected abstract List<Polygon> parts(Geometry polygonal, CoordinateFormat format, Warnings warnings);

    public final Geometry of(Geometry geometry) {
        return Geometries.labelled(ofLinear(Geometries.linear(geometry)), geometry);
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
            context.domain().frame().toUnwrapped(point);
        }
        return geometry.copy();
    }

    private Geometry line(LineString line) {
        CoordinateSequence sequence = line.getCoordinateSequence();
        CoordinateFormat format = new CoordinateFormat(line.getFactory(), sequence.hasZ(), sequence.hasM());
        List<LineString> parts = lines(pieces(sequence, format), format);
        if (line instanceof LinearRing && parts.size() == 1 && parts.get(0).isClosed()) {
            return line.getFactory().createLinearRing(parts.get(0).getCoordinateSequence());
        }
        return lineal(parts, line.getFactory());
    }

    static List<LineString> lines(List<Coordinate[]> pieces, CoordinateFormat format) {
        List<LineString> parts = new ArrayList<>(pieces.size());
        for (int i = 0; i < pieces.size(); i++) {
            Coordinate[] vertices = pieces.get(i);
            // Rounding, or a pole drawn as a point, can shrink a piece beyond the seam to nothing.
            if (vertices.length == 1 && parts.isEmpty() && i == pieces.size() - 1) {
                vertices = new Coordinate[] {vertices[0], vertices[0].copy()};
            }
            if (vertices.length > 1) {
                parts.add(format.factory().createLineString(format.sequence(vertices)));
            }
        }
        return parts;
    }

    static Geometry lineal(List<LineString> parts, GeometryFactory factory) {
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
        CoordinateFormat format = CoordinateFormat.ofPolygons(geometry);
        Warnings own = context.warnings().areWanted() ? Warnings.wanted() : Warnings.ignored();
        List<Polygon> parts = parts(geometry, format, own);
        if (parts.isEmpty() && own.isEmpty()) {
            own.add(Warning.CAME_OUT_EMPTY);
        }
        context.warnings().addAll(own);
        return polygonal(parts, geometry instanceof MultiPolygon, format);
    }

    static Geometry polygonal(List<Polygon> parts, boolean multi, CoordinateFormat format) {
        if (multi || parts.size() > 1) {
            return format.factory().createMultiPolygon(parts.toArray(new Polygon[0]));
        }
        return parts.isEmpty() ? format.factory().createPolygon() : parts.get(0);
    }
}
