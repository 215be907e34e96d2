package org.gtgeodesic.wps.internal.render;

import org.geotools.api.referencing.operation.MathTransform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A point of a curve, in the layer's CRS and in degrees. Its normal and its pixel are found when first needed. */
final class Vertex {
    final Coordinate position;
    final double lon;
    final double lat;
    private @Nullable Normal normal;
    private @Nullable Coordinate pixel;
    private boolean isProjected;

    Vertex(Coordinate position, double lon, double lat) {
        this.position = position;
        this.lon = lon;
        this.lat = lat;
    }

    Normal normal() {
        if (normal == null) {
            normal = Normal.at(lon, lat);
        }
        return normal;
    }

    /** Returns null if the map cannot show the point. */
    @Nullable
    Coordinate pixel(MathTransform toPixels) {
        if (!isProjected) {
            pixel = MapWindow.apply(toPixels, position.x, position.y);
            isProjected = true;
        }
        return pixel;
    }
}
