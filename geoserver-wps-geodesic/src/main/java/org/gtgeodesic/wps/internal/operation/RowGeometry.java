package org.gtgeodesic.wps.internal.operation;

import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;

/** Reads the geometry of a row, which in a table is the point or the line that its columns give. */
final class RowGeometry {
    private final InputLayer layer;
    private final GeodesicOptions options;
    private final @Nullable Function<SimpleFeature, Coordinate> position;
    private final @Nullable Function<SimpleFeature, LineSegment> ends;

    RowGeometry(InputLayer layer, Fields fields, GeodesicOptions options, boolean takesLines) {
        this.layer = layer;
        this.options = options;
        position = layer.hasGeometries() ? null : fields.position();
        ends = position != null && takesLines ? endsIfAny(fields) : null;
    }

    private static @Nullable Function<SimpleFeature, LineSegment> endsIfAny(Fields fields) {
        try {
            return LineReaders.ends(fields);
        } catch (IllegalArgumentException hasNoLines) {
            return null;
        }
    }

    @Nullable
    Geometry of(SimpleFeature row) {
        if (ends == null) {
            return position == null ? layer.geometry(row) : point(position.apply(row));
        }
        LineSegment line = ends.apply(row);
        Point start = point(line.p0);
        Coordinate[] vertices = {start.getCoordinate(), point(line.p1).getCoordinate()};
        return start.getFactory().createLineString(vertices);
    }

    private Point point(Coordinate place) {
        return options.point(Math.IEEEremainder(place.x, 360), place.y);
    }
}
