package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;
import net.sf.geographiclib.PolygonArea;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Expected values on WGS 84, from GeographicLib. Coordinates are longitude and latitude. */
public final class Oracle {
    public static final Geodesic EARTH = Geodesic.WGS84;
    public static final double SURFACE = EARTH.EllipsoidArea();
    public static final double HALF_MERIDIAN = EARTH.Inverse(-90, 0, 90, 0).s12;

    private Oracle() {}

    public static double distance(Coordinate p, Coordinate q) {
        return EARTH.Inverse(p.y, p.x, q.y, q.x, GeodesicMask.DISTANCE).s12;
    }

    public static double length(Geometry geometry) {
        return Shapes.segments(geometry).stream()
                .mapToDouble(ends -> distance(ends[0], ends[1]))
                .sum();
    }

    public static Coordinate travel(Coordinate from, double azimuth, double distance) {
        GeodesicData end = EARTH.Direct(from.y, from.x, azimuth, distance);
        return new Coordinate(end.lon2, end.lat2);
    }

    public static GeodesicLine line(Coordinate p, Coordinate q) {
        return EARTH.InverseLine(p.y, p.x, q.y, q.x);
    }

    /** Returns the distance from a point to a line near it, by sliding along the line until the point is abeam. */
    public static double offset(GeodesicLine line, Coordinate point) {
        double along = EARTH.Inverse(line.Latitude(), line.Longitude(), point.y, point.x).s12;
        for (int i = 0; ; i++) {
            GeodesicData foot = line.Position(Math.max(0, Math.min(line.Distance(), along)));
            GeodesicData sight = EARTH.Inverse(foot.lat2, foot.lon2, point.y, point.x);
            double step = sight.s12 * Math.cos(Math.toRadians(sight.azi1 - foot.azi2));
            if (Math.abs(step) <= 1e-3 * sight.s12 + 1e-7 || i == 8) {
                return sight.s12;
            }
            along = foot.s12 + step;
        }
    }

    /** Returns the greatest value, at 31 points, of an offset along a segment. */
    public static double greatestAlong(Coordinate p, Coordinate q, ToDoubleFunction<Coordinate> offset) {
        DoubleFunction<Coordinate> at = t -> new Coordinate(p.x + t * (q.x - p.x), p.y + t * (q.y - p.y));
        double greatest = 0;
        for (int i = 1; i < 32; i++) {
            greatest = Math.max(greatest, offset.applyAsDouble(at.apply(i / 32.0)));
        }
        return greatest;
    }

    /** Returns the area of polygons whose rings each bound their smaller side. */
    public static double area(Geometry polygons) {
        return sumOverRings(polygons, ring -> {
            PolygonArea area = new PolygonArea(EARTH, false);
            for (Coordinate vertex : ring.getCoordinates()) {
                area.AddPoint(vertex.y, vertex.x);
            }
            return area.Compute(false, true).area;
        });
    }

    /** Returns the area of all the loops of a ring that crosses itself, from a vertex every 200 m. */
    static double areaOfAllLoops(Geometry polygon) {
        CoordinateList dense = new CoordinateList();
        for (Coordinate[] ends : Shapes.segments(polygon)) {
            GeodesicLine line = line(ends[0], ends[1]);
            dense.add(ends[0], false);
            for (double along = 200; along < line.Distance(); along += 200) {
                dense.add(travel(ends[0], line.Azimuth(), along), false);
            }
        }
        dense.closeRing();
        Polygonizer loops = new Polygonizer();
        loops.add(OverlayNGRobust.union(Shapes.line(dense.toCoordinateArray())));
        return area(loops.getGeometry());
    }

    /** Returns the area that polygons cover on a flat map, with geodesic segments. It checks which side was drawn. */
    public static double drawnArea(Geometry polygons) {
        return sumOverRings(
                polygons,
                ring -> Shapes.segments(ring).stream()
                        .mapToDouble(ends -> strip(ends[0], ends[1]))
                        .sum());
    }

    private static double strip(Coordinate p, Coordinate q) {
        if (p.y == q.y && (Math.abs(p.y) == 90 || Math.abs(q.x - p.x) > 359)) {
            return zone(p.y) * (q.x - p.x) / 360;
        }
        return EARTH.Inverse(p.y, p.x, q.y, q.x, GeodesicMask.AREA).S12;
    }

    /** Returns the area between the equator and a parallel, by Simpson's rule on the element of area. */
    public static double zone(double lat) {
        if (Math.abs(lat) == 90) {
            return Math.copySign(SURFACE / 2, lat);
        }
        double f = EARTH.Flattening();
        double b = EARTH.EquatorialRadius() * (1 - f);
        int steps = 1000;
        double step = Math.sin(Math.toRadians(lat)) / steps;
        double sum = 0;
        for (int i = 0; i <= steps; i++) {
            double weight = i == 0 || i == steps ? 1 : 2 + 2 * (i % 2);
            sum += weight / Math.pow(1 - f * (2 - f) * Math.pow(i * step, 2), 2);
        }
        return 2 * Math.PI * b * b * sum * step / 3;
    }

    static double sumOverRings(Geometry polygons, ToDoubleFunction<LineString> signedArea) {
        double total = 0;
        for (int i = 0; i < polygons.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) polygons.getGeometryN(i);
            total += Math.abs(signedArea.applyAsDouble(polygon.getExteriorRing()));
            for (int j = 0; j < polygon.getNumInteriorRing(); j++) {
                total -= Math.abs(signedArea.applyAsDouble(polygon.getInteriorRingN(j)));
            }
        }
        return total;
    }

    /**
     * Asserts that a result is valid and covers an area to 1e-9, both as drawn and as measured. The extra square metre
     * allows for the rounding in strips that reach to the equator.
     */
    public static void assertCovers(Geometry result, double area) {
        Shapes.assertValid(result);
        assertThat(drawnArea(result)).as("area drawn").isCloseTo(area, within(1e-9 * area + 1));
        assertThat(Shapes.MEASURE.area(result)).as("area measured").isCloseTo(area, within(1e-9 * area + 1));
    }
}
