package org.gtgeodesic.wps.internal.render;

import org.geotools.api.referencing.operation.MathTransform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A point of a curve, in the layer's CRS and in degrees. Its normal and its pixel are found when first needed. */
final class CurveVertex {
    final Coordinate position;
    final double lon;
    final double lat;
    private @Nullable SurfaceNormal normal;
    private @Nullable Coordinate pixel;
    private boolean isProjected;

    CurveVertex(Coordinate position, double lon, double lat) {
        this.position = position;
        this.lon = lon;
        this.lat = lat;
    }

    SurfaceNormal normal() {
        if (normal == null) {
            normal = SurfaceNormal.at(lon, lat);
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
