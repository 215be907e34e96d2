package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.IsValidOp;

/** Builds and inspects the geometries of the tests. */
public final class Shapes {
    public static final GeometryFactory FACTORY = new GeometryFactory();
    public static final GeodesicDensifier DENSIFIER = GeodesicDensifier.of(null);
    public static final GeodesicMeasure MEASURE = GeodesicMeasure.of(null);

    private Shapes() {}

    public static Geometry wkt(String text) {
        return wkt(text, FACTORY);
    }

    static Geometry wkt(String text, GeometryFactory factory) {
        try {
            return new WKTReader(factory).read(text);
        } catch (ParseException e) {
            throw new AssertionError(text, e);
        }
    }

    public static Geometry point(double x, double y) {
        return FACTORY.createPoint(new Coordinate(x, y));
    }

    public static Geometry line(Coordinate... vertices) {
        return FACTORY.createLineString(vertices);
    }

    /** Decodes a code, with the axes in the authority's order, or the parameters of a projection of WGS 84. */
    public static CoordinateReferenceSystem crs(String definition) {
        try {
            return definition.startsWith("EPSG:")
                    ? CRS.decode(definition)
                    : CRS.parseWKT("PROJCS[\"test\"," + DefaultGeographicCRS.WGS84.toWKT() + "," + definition
                            + ",UNIT[\"m\",1]]");
        } catch (FactoryException e) {
            throw new AssertionError(definition, e);
        }
    }

    public static CoordinateReferenceSystem world(String projection, double centralMeridian) {
        return crs("PROJECTION[\"" + projection + "\"],PARAMETER[\"central_meridian\"," + centralMeridian + "]");
    }

    public static Geometry project(Geometry lonLat, CoordinateReferenceSystem crs) {
        return transform(lonLat, DefaultGeographicCRS.WGS84, crs);
    }

    public static Geometry unproject(Geometry geometry, CoordinateReferenceSystem crs) {
        return transform(geometry, crs, DefaultGeographicCRS.WGS84);
    }

    private static Geometry transform(Geometry geometry, CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        try {
            return JTS.transform(geometry, CRS.findMathTransform(from, to, true));
        } catch (FactoryException | TransformException e) {
            throw new AssertionError(geometry.toText(), e);
        }
    }

    /** Returns the two ends of every segment of every line and ring. */
    public static List<Coordinate[]> segments(Geometry geometry) {
        List<Coordinate[]> segments = new ArrayList<>();
        geometry.apply((GeometryComponentFilter) part -> {
            if (part instanceof LineString line) {
                Coordinate[] vertices = line.getCoordinates();
                for (int i = 1; i < vertices.length; i++) {
                    segments.add(new Coordinate[] {vertices[i - 1], vertices[i]});
                }
            }
        });
        return segments;
    }

    /** Returns the distinct latitudes, in order, of the vertices on a meridian. */
    static double[] latitudesAt(Geometry geometry, double lon) {
        return Arrays.stream(geometry.getCoordinates())
                .filter(vertex -> vertex.x == lon)
                .mapToDouble(vertex -> vertex.y)
                .distinct()
                .sorted()
                .toArray();
    }

    public static void assertValid(Geometry geometry) {
        assertThat(new IsValidOp(geometry).getValidationError()).isNull();
    }
}
