package org.gtgeodesic.wps.internal.operation;

import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.wps.internal.input.Fields;
import org.gtgeodesic.wps.internal.input.GeodesicOptions;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads the geometry of a row, which in a table is the point in its lon and lat columns. */
final class RowGeometry {
    private final InputLayer layer;
    private final GeodesicOptions options;
    private final @Nullable Function<SimpleFeature, Coordinate> position;

    RowGeometry(InputLayer layer, Fields fields, GeodesicOptions options) {
        this.layer = layer;
        this.options = options;
        position = layer.hasGeometries() ? null : fields.position();
    }

    @Nullable
    Geometry of(SimpleFeature row) {
        if (position == null) {
            return layer.geometry(row);
        }
        Coordinate place = position.apply(row);
        return options.point(Math.IEEEremainder(place.x, 360), place.y);
    }
}
