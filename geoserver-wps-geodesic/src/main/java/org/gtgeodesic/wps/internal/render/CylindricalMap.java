package org.gtgeodesic.wps.internal.render;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.geometry.BoundingBox;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Longitudes;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.wps.internal.input.InputLayer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A layer whose x is proportional to longitude and whose y grows with latitude alone, as in lon/lat and Mercator.
 * There, and only there, a box of longitudes and latitudes is a box that a store can search for.
 */
final class CylindricalMap {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

    /** Beyond this latitude a projection may fail, so boxes are left open towards the pole. */
    private static final double HIGHEST_LATITUDE = 88;

    private final CoordinateReferenceSystem crs;
    private final LonLatFrame frame;
    private final Expression geometry;
    private final double xPerDegree;

    private CylindricalMap(CoordinateReferenceSystem crs, Expression geometry) {
        this.crs = crs;
        this.geometry = geometry;
        frame = LonLatFrame.of(crs);
        xPerDegree = frame.fromLonLat(1, 0).x;
    }

    static Optional<CylindricalMap> of(@Nullable CoordinateReferenceSystem crs, Expression geometry) {
        try {
            return Optional.ofNullable(InputLayer.horizontal(crs))
                    .map(flat -> new CylindricalMap(flat, geometry))
                    .filter(map -> map.xPerDegree > 0 && map.fits(-179, 80) && map.fits(179, -60) && map.fits(70, 20));
        } catch (IllegalArgumentException cannotShowTheWorld) {
            return Optional.empty();
        }
    }

    Spheroid spheroid() {
        return frame.spheroid();
    }

    Envelope toDegrees(BoundingBox bounds) {
        return new Envelope(
                bounds.getMinX() / xPerDegree,
                bounds.getMaxX() / xPerDegree,
                latitude(bounds.getMinY(), -90),
                latitude(bounds.getMaxY(), 90));
    }

    /** Selects what meets a box in degrees, or the same box a turn to the east or west. */
    Filter anyTurn(Envelope degrees) {
        if (degrees.getWidth() >= 360) {
            return band(degrees.getMinY(), degrees.getMaxY());
        }
        double home = Longitudes.shiftTowards(degrees.centre().x, 0);
        return FILTERS.or(DoubleStream.of(home - 360, home, home + 360)
                .mapToObj(shift -> box(new Envelope(
                        degrees.getMinX() + shift, degrees.getMaxX() + shift, degrees.getMinY(), degrees.getMaxY())))
                .toList());
    }

    Filter band(double south, double north) {
        return box(new Envelope(-720, 720, south, north));
    }

    /** The box is widened by a hair, as some stores find nothing in one that has no area. */
    Filter box(Envelope degrees) {
        double open = 1e4 * xPerDegree;
        ReferencedEnvelope box = new ReferencedEnvelope(
                degrees.getMinX() * xPerDegree,
                degrees.getMaxX() * xPerDegree,
                degrees.getMinY() < -HIGHEST_LATITUDE ? -open : y(degrees.getMinY()),
                degrees.getMaxY() > HIGHEST_LATITUDE ? open : y(degrees.getMaxY()),
                crs);
        box.expandBy(1e-7 * xPerDegree);
        return FILTERS.bbox(geometry, box);
    }

    private double y(double latitude) {
        return frame.fromLonLat(0, Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, latitude))).y;
    }

    /** Past the highest latitude the answer errs towards {@code outwards}, so that the box can only grow. */
    private double latitude(double y, double outwards) {
        if (y > y(HIGHEST_LATITUDE)) {
            return Math.max(HIGHEST_LATITUDE, outwards);
        }
        return y < y(-HIGHEST_LATITUDE)
                ? Math.min(-HIGHEST_LATITUDE, outwards)
                : frame.toLonLat(new Coordinate(0, y)).y;
    }

    private boolean fits(double lon, double lat) {
        return frame.fromLonLat(lon, lat).distance(new Coordinate(lon * xPerDegree, y(lat))) < 1e-9 * xPerDegree
                && y(lat + 1) > y(lat);
    }
}
