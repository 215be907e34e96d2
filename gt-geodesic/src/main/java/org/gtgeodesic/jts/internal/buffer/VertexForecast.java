package org.gtgeodesic.jts.internal.buffer;

import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.jts.LineType;
import org.gtgeodesic.jts.Sector;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;

/** A rough count of the vertices of a result, from no more than a look at each vertex of its source. */
public final class VertexForecast {
    private VertexForecast() {}

    /** Counts a circle for each ring, line and point, and both sides of each edge, scalloped where it is short. */
    public static long ofBuffer(Geometry geometry, double distance, BufferOptions options) {
        double radius = options.metric().radius();
        double reach = Math.min(Math.abs(distance), radius);
        double deviation = distance == 0 ? options.deviationAt(0) : options.deviationFor(distance, Math.abs(distance));
        double alongEdge = Math.min(options.maxLength(), Math.sqrt(deviation * radius));
        double circle = circle(reach, options);
        double vertices = 0;
        for (Geometry part : Geometries.parts(geometry)) {
            for (CoordinateSequence sequence : Geometries.sequences(part)) {
                vertices += circle;
                Coordinate before = null;
                for (int i = 0; i < sequence.size(); i++) {
                    Coordinate at = options.frame().toUnwrapped(sequence.getCoordinate(i));
                    double length = before == null ? 0 : radius * angle(before, at, options);
                    double scallop = reach == 0 ? 0 : circle * Math.min(0.5, length / (Math.PI * reach));
                    vertices += 1 + 2 * length / alongEdge + scallop;
                    before = at;
                }
            }
        }
        return (long) Math.min(vertices, options.maxVertices());
    }

    /** Counts two circles and two sides for each centre. */
    public static long ofSector(Geometry centres, Sector sector, BufferOptions options) {
        double radius = options.metric().radius();
        double reach = Math.min(sector.radius(), radius);
        double alongSide = Math.min(options.maxLength(), Math.sqrt(options.deviationAt(reach) * radius));
        double each = 2 * circle(reach, options) + 2 * reach / alongSide + 4;
        return (long) Math.min(centres.getNumPoints() * each, options.maxVertices());
    }

    private static double circle(double radius, BufferOptions options) {
        double forDeviation = Math.PI * Math.sqrt(radius / options.deviationAt(radius));
        return Math.max(forDeviation, 2 * Math.PI * radius / options.maxLength());
    }

    private static double angle(Coordinate from, Coordinate to, BufferOptions options) {
        double east = options.lineType() == LineType.STRAIGHT ? to.x - from.x : Longitudes.reduce(to.x - from.x);
        return Math.toRadians(Trig.norm(east, to.y - from.y));
    }
}
