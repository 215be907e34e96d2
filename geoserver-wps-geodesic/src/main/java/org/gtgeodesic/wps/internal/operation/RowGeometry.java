package org.gtgeodesic.wps.internal.operation;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/** Reads the geometry of a row, which in a table is the point or the line that its columns give. */
final class RowGeometry {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private final Function<SimpleFeature, @Nullable Geometry> reader;

    /**
     * Reads a table as lines, or else as points.
     *
     * @param place turns a longitude and latitude into a position in the CRS
     */
    RowGeometry(InputLayer layer, Fields fields, boolean asLines, UnaryOperator<Coordinate> place) {
        if (layer.hasGeometries()) {
            reader = layer::geometry;
        } else if (asLines) {
            reader = ends(fields)
                    .andThen(ends ->
                            GEOMETRIES.createLineString(new Coordinate[] {place.apply(ends.p0), place.apply(ends.p1)}));
        } else {
            reader = fields.position().andThen(place).andThen(GEOMETRIES::createPoint);
        }
    }

    /** The same for longitudes of any size, which are brought within half a turn. */
    RowGeometry(InputLayer layer, Fields fields, boolean asLines, GeodesicOptions options) {
        this(
                layer,
                fields,
                asLines,
                at -> options.point(Math.IEEEremainder(at.x, 360), at.y).getCoordinate());
    }

    private static Function<SimpleFeature, LineSegment> ends(Fields fields) {
        try {
            return LineReaders.ends(fields);
        } catch (IllegalArgumentException e) {
            // The commands that come here have no input that names a column.
            throw new IllegalArgumentException(
                    String.valueOf(e.getMessage()).replaceFirst(" \\(input \\w+\\)|, or name the column to use", "")
                            + "; it needs lines, or the columns lon1, lat1, lon2 and lat2",
                    e);
        }
    }

    @Nullable
    Geometry of(SimpleFeature row) {
        return reader.apply(row);
    }
}
