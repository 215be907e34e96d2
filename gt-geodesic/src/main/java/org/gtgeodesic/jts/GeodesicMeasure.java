package org.gtgeodesic.jts;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.internal.model.Edge;
import org.gtgeodesic.jts.internal.model.Geometries;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.Ring;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * The length and area of a geometry on the ellipsoid, by the {@linkplain org.gtgeodesic.jts rules of this package}.
 * Immutable, thread-safe and serializable.
 */
public final class GeodesicMeasure implements Serializable {
    private static final long serialVersionUID = 1L;

    private final LonLatFrame frame;
    private final SpheroidMetric metric;
    private final Interior interior;

    private GeodesicMeasure(LonLatFrame frame, SpheroidMetric metric, Interior interior) {
        this.frame = frame;
        this.metric = metric;
        this.interior = interior;
    }

    /** Returns a measure for geometries in a CRS, on its ellipsoid. Null means longitude and latitude on WGS 84. */
    public static GeodesicMeasure of(@Nullable CoordinateReferenceSystem crs) {
        LonLatFrame frame = LonLatFrame.of(crs);
        return new GeodesicMeasure(frame, SpheroidMetric.of(frame.spheroid()), Interior.SMALLER);
    }

    /** Returns a measure that takes the same longitudes and latitudes to be on another spheroid. */
    public GeodesicMeasure withSpheroid(Spheroid spheroid) {
        return new GeodesicMeasure(frame, SpheroidMetric.of(spheroid), interior);
    }

    /** Returns a measure with another rule for the inside of a ring. The default is {@link Interior#SMALLER}. */
    public GeodesicMeasure withInterior(Interior rule) {
        return new GeodesicMeasure(frame, metric, Objects.requireNonNull(rule, "rule"));
    }

    /** Returns the length in metres of all lines and rings: for a polygon, its perimeter with that of its holes. */
    public double length(Geometry geometry) {
        MapDomain domain = MapDomain.of(frame, Antimeridian.SPLIT);
        return Geometries.parts(geometry).stream()
                .flatMap(part -> sequences(part).stream())
                .flatMap(sequence -> Edge.of(sequence, metric, domain).stream())
                .mapToDouble(Edge::length)
                .sum();
    }

    /**
     * Returns the area in square metres of all polygons, less their holes.
     *
     * <p>As in JTS, validity is not checked: the lobes of a ring that crosses itself count against each other, and an
     * overlap counts twice. Densifying repairs such a polygon.
     */
    public double area(Geometry geometry) {
        MapDomain domain = MapDomain.of(frame, Antimeridian.SPLIT);
        return Geometries.parts(geometry).stream()
                .mapToDouble(part -> area(part, domain))
                .sum();
    }

    private double area(Geometry part, MapDomain domain) {
        if (!(part instanceof Polygon polygon)) {
            // There is no area, but coordinates in the wrong CRS are still refused.
            Edge.of(sequences(part).get(0), metric, domain);
            return 0;
        }
        List<Ring> rings = Ring.of(polygon, interior, metric, domain);
        double holes = rings.stream()
                .skip(1)
                .mapToDouble(hole -> Math.abs(hole.signedArea()))
                .sum();
        return Math.max(0, Math.abs(rings.get(0).signedArea()) - holes);
    }

    private static List<CoordinateSequence> sequences(Geometry part) {
        if (part instanceof Polygon polygon) {
            return Geometries.rings(polygon);
        }
        return List.of(
                part instanceof Point point
                        ? point.getCoordinateSequence()
                        : ((LineString) part).getCoordinateSequence());
    }
}
