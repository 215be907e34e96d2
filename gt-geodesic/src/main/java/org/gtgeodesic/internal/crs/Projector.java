package org.gtgeodesic.internal.crs;

import java.util.function.Predicate;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.crs.GeneralDerivedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.gtgeodesic.core.Spheroid;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A GeoTools projection, with every answer checked by a round trip. Many projections return a plausible number for a
 * point that they cannot show; here that is null.
 */
final class Projector {
    /** A round trip that misses by this share of the radius (640 m on Earth) has left the projection's domain. */
    private static final double DOMAIN_TOLERANCE = 1e-4;

    /** An inverse is polished until it misses by this share of the radius (64 nm on Earth). */
    private static final double POLISH_TOLERANCE = 1e-14;

    /** An inverse that misses by this share of the radius is not worth polishing. */
    private static final double HOPELESS = 0.01;

    private static final int MAX_POLISHES = 8;

    private final GeneralDerivedCRS crs;
    private final GeographicAxes axes;
    private final @Nullable MapProjection projection;
    private final MathTransform forward;
    private final MathTransform inverse;
    private final double radius;

    /** A point found for a position, and how far from that position it projects. */
    record Fit(Coordinate lonLat, double miss) {}

    Projector(GeneralDerivedCRS crs, GeographicAxes axes, Spheroid spheroid) {
        this.crs = crs;
        this.axes = axes;
        projection = CRS.getMapProjection(crs);
        forward = fromGeographic(crs);
        try {
            inverse = forward.inverse();
        } catch (TransformException e) {
            throw new IllegalArgumentException(
                    "the projection of the CRS " + name() + " has no inverse" + Reasons.of(e), e);
        }
        var unit = crs.getCoordinateSystem().getAxis(0).getUnit();
        var metre = DefaultCoordinateSystemAxis.ELLIPSOIDAL_HEIGHT.getUnit();
        radius = unit.isCompatible(metre)
                ? spheroid.equatorialRadius() / GeographicAxes.ratio(unit, metre)
                : Math.toDegrees(1);
    }

    private static MathTransform fromGeographic(GeneralDerivedCRS crs) {
        MathTransform last = crs.getConversionFromBase().getMathTransform();
        return crs.getBaseCRS() instanceof GeneralDerivedCRS base
                ? ConcatenatedTransform.create(fromGeographic(base), last)
                : last;
    }

    String name() {
        return crs.getName().getCode();
    }

    /** Returns the distance on the map below which two positions cannot be told apart by a round trip. */
    double tolerance() {
        return DOMAIN_TOLERANCE * radius;
    }

    /** Returns the length of so many degrees of the equator, in the unit of the map. */
    double lengthOf(double degrees) {
        return Math.toRadians(degrees) * radius;
    }

    /** Tells whether the CRS claims a code, of whichever authority: GeoTools also files ESRI's under EPSG. */
    boolean hasCode(String code) {
        return crs.getIdentifiers().stream().anyMatch(identifier -> code.equals(identifier.getCode()));
    }

    boolean isNorthFirst() {
        return crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.NORTH);
    }

    /** Returns GeoTools' name for the projection, or nothing if it is a conversion of another kind. */
    String method() {
        return projection == null
                ? ""
                : projection.getParameterDescriptors().getName().getCode();
    }

    Class<?> implementation() {
        return projection == null ? forward.getClass() : projection.getClass();
    }

    double centralMeridian() {
        return angle(name -> name.equals("central_meridian") || name.startsWith("longitude_of_cent"));
    }

    /** Returns a parameter of the projection in degrees, or zero if it has none of that name. */
    double latitude(String parameter) {
        return angle(parameter::equals);
    }

    private double angle(Predicate<String> isWanted) {
        if (projection != null) {
            for (GeneralParameterValue parameter :
                    projection.getParameterValues().values()) {
                if (parameter instanceof ParameterValue<?> value
                        && isWanted.test(parameter.getDescriptor().getName().getCode())
                        && value.getValue() instanceof Double degrees
                        && Double.isFinite(degrees)) {
                    return degrees;
                }
            }
        }
        return 0;
    }

    /** Projects a point, or returns null if the map cannot show it. */
    @Nullable
    Coordinate project(double lon, double lat) {
        Coordinate position = forward(lon, lat);
        Coordinate back = position == null ? null : inverse(position.x, position.y);
        if (back == null) {
            return null;
        }
        double east = Math.IEEEremainder(back.x - lon, 360) * Math.cos(Math.toRadians(lat));
        return Math.toRadians(Math.abs(east) + Math.abs(back.y - lat)) <= DOMAIN_TOLERANCE ? position : null;
    }

    /**
     * Finds the point that projects to a position, or returns null if there is none. Inverse formulae are often
     * truncated series, so their answer is corrected until the forward formula agrees.
     */
    @Nullable
    Fit unproject(Coordinate position) {
        Coordinate best = null;
        double bestMiss = tolerance();
        double x = position.x;
        double y = position.y;
        double lastMiss = HOPELESS * radius;
        for (int i = 0; i < MAX_POLISHES && bestMiss > POLISH_TOLERANCE * radius; i++) {
            Coordinate lonLat = inverse(x, y);
            Coordinate back = lonLat == null ? null : forward(lonLat.x, lonLat.y);
            if (back == null || back.distance(position) >= lastMiss) {
                break;
            }
            lastMiss = back.distance(position);
            if (lastMiss < bestMiss) {
                best = lonLat;
                bestMiss = lastMiss;
            }
            x += position.x - back.x;
            y += position.y - back.y;
        }
        return best == null ? null : new Fit(best, bestMiss);
    }

    /** Applies the forward formula, unchecked. */
    @Nullable
    Coordinate forward(double lon, double lat) {
        Coordinate angles = axes.fromLonLat(Math.abs(lon) <= 180 ? lon : Math.IEEEremainder(lon, 360), lat);
        return apply(forward, angles.x, angles.y);
    }

    /** Applies the inverse formula, unchecked. */
    @Nullable
    Coordinate inverse(double x, double y) {
        Coordinate angles = apply(inverse, x, y);
        return angles == null ? null : axes.toLonLat(angles.x, angles.y);
    }

    /** Returns the reason that GeoTools gives for refusing a position, in brackets, or nothing if it gives none. */
    String objectionTo(Coordinate position) {
        Coordinate lonLat = inverse(position.x, position.y);
        return lonLat == null ? objection(inverse, position) : objectionTo(lonLat.x, lonLat.y);
    }

    /** The same for a point that is to be projected. */
    String objectionTo(double lon, double lat) {
        return objection(forward, axes.fromLonLat(Math.IEEEremainder(lon, 360), lat));
    }

    private static String objection(MathTransform transform, Coordinate point) {
        try {
            transform.transform(new double[] {point.x, point.y}, 0, new double[2], 0, 1);
            return "";
        } catch (TransformException e) {
            return Reasons.of(e);
        } catch (IllegalArgumentException | AssertionError unworded) {
            return "";
        }
    }

    private @Nullable Coordinate apply(MathTransform transform, double x, double y) {
        double[] point = {x, y};
        try {
            transform.transform(point, 0, point, 0, 1);
        } catch (TransformException | IllegalArgumentException | AssertionError e) {
            // Outside the domain GeoTools may also fail to word its own warning, or trip a Java assertion.
            return null;
        } catch (UnsupportedOperationException e) {
            throw new IllegalArgumentException("the projection of the CRS " + name() + " has no inverse", e);
        }
        return Double.isFinite(point[0]) && Double.isFinite(point[1]) ? new Coordinate(point[0], point[1]) : null;
    }
}
