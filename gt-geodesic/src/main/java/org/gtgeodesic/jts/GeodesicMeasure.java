package org.gtgeodesic.jts;

import java.io.Serializable;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.precise.PathMeasurer.Size;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.jts.internal.measure.CurveMeasurer;
import org.gtgeodesic.jts.internal.measure.GeometryMeasurer;
import org.gtgeodesic.jts.internal.model.MapDomain;
import org.gtgeodesic.jts.internal.model.SpheroidMetric;
import org.gtgeodesic.jts.internal.model.Warnings;
import org.gtgeodesic.jts.internal.straight.StraightMeasurer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The length and area of a geometry on the ellipsoid, by the {@linkplain org.gtgeodesic.jts rules of this package}.
 * Immutable, thread-safe and serializable.
 */
public final class GeodesicMeasure implements Serializable {
    private static final long serialVersionUID = 1L;

    private final LonLatFrame frame;
    private final SpheroidMetric metric;
    private final Interior interior;
    private final LineType lineType;

    private GeodesicMeasure(LonLatFrame frame, SpheroidMetric metric, Interior interior, LineType lineType) {
        this.frame = frame;
        this.metric = metric;
        this.interior = interior;
        this.lineType = lineType;
    }

    /** Returns a measure for geometries in a CRS, on its ellipsoid. Null means longitude and latitude on WGS 84. */
    public static GeodesicMeasure of(@Nullable CoordinateReferenceSystem crs) {
        LonLatFrame frame = LonLatFrame.of(crs);
        return new GeodesicMeasure(frame, SpheroidMetric.of(frame.spheroid()), Interior.SMALLER, LineType.GEODESIC);
    }

    /** Returns a measure that takes the same longitudes and latitudes to be on another spheroid. */
    public GeodesicMeasure withSpheroid(Spheroid spheroid) {
        return new GeodesicMeasure(frame, SpheroidMetric.of(spheroid), interior, lineType);
    }

    /** Returns a measure with another rule for the inside of a ring. The default is {@link Interior#SMALLER}. */
    public GeodesicMeasure withInterior(Interior rule) {
        return new GeodesicMeasure(frame, metric, Objects.requireNonNull(rule, "rule"), lineType);
    }

    /** Returns a measure that takes edges to be of another type. The default is {@link LineType#GEODESIC}. */
    public GeodesicMeasure withLineType(LineType type) {
        return new GeodesicMeasure(frame, metric, interior, Objects.requireNonNull(type, "type"));
    }

    /** Returns the length in metres of all lines and rings: for a polygon, its perimeter with that of its holes. */
    public double length(Geometry geometry) {
        return measurer(() -> {}).length(geometry);
    }

    /**
     * Returns the area in square metres of all polygons, less their holes. A polygon that is not valid counts as {@link
     * GeodesicDensifier} would repair it. The members of a geometry collection are added up, even if they overlap.
     */
    public double area(Geometry geometry) {
        return measurer(() -> {}).area(geometry, Warnings.ignored());
    }

    /** Returns the length and the area, with a warning for whatever was guessed or repaired. */
    public Measurement measure(Geometry geometry) {
        return measure(geometry, () -> {});
    }

    /** Like {@link #measure(Geometry)}, but runs a checkpoint often, which can cancel the work by throwing. */
    public Measurement measure(Geometry geometry, Runnable checkpoint) {
        Warnings warnings = Warnings.wanted();
        Size size = measurer(checkpoint).measure(geometry, warnings);
        return new Measurement(size.length(), size.area(), warnings.texts(frame, geometry));
    }

    private GeometryMeasurer measurer(Runnable checkpoint) {
        return switch (lineType) {
            case GEODESIC, RHUMB ->
                new CurveMeasurer(
                        metric.along(lineType), MapDomain.of(frame, Antimeridian.SPLIT), interior, checkpoint);
            case STRAIGHT -> new StraightMeasurer(metric, frame, checkpoint);
        };
    }
}
