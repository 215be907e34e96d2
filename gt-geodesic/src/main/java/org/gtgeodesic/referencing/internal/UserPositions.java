package org.gtgeodesic.referencing.internal;

import org.geotools.api.geometry.MismatchedDimensionException;
import org.geotools.api.geometry.Position;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.GeneralPosition;
import org.geotools.geometry.Position2D;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.jspecify.annotations.Nullable;
import si.uom.SI;

/** Positions in the calculator's CRS, of any dimension. */
public final class UserPositions {
    /** Each round shrinks the error by about e², which is at most 0.91. */
    private static final int MAX_ITERATIONS = 400;

    private final @Nullable CoordinateReferenceSystem crs;
    private final @Nullable GeographicCRS geographic;
    private @Nullable MathTransform fromGeographic;
    private int firstOrdinate;

    public UserPositions(@Nullable CoordinateReferenceSystem crs, @Nullable GeographicCRS geographic) {
        this.crs = crs;
        this.geographic = geographic;
    }

    public static UserPositions withoutCrs() {
        return new UserPositions(null, null);
    }

    /** Returns a copy of a position that longitude and latitude alone could not give back, else null. */
    @Nullable
    public Position copyIfItHasHeight(Position position) {
        if (crs == null || position.getDimension() <= 2) {
            return null;
        }
        CoordinateReferenceSystem own = position.getCoordinateReferenceSystem();
        if (own != null && !CRS.equalsIgnoreMetadata(own, crs)) {
            return null;
        }
        GeneralPosition copy = new GeneralPosition(position.getCoordinate());
        copy.setCoordinateReferenceSystem(crs);
        return copy;
    }

    /** Replaces a geocentric position, which GeoTools cannot take from an EPSG CRS, with the point below it. */
    public Position withoutGeocentric(Position position) {
        CoordinateReferenceSystem own = position.getCoordinateReferenceSystem();
        if (crs == null || !((own == null ? crs : own) instanceof GeocentricCRS source) || !isEarthCentred(source)) {
            return position;
        }
        if (position.getDimension() != 3) {
            throw new MismatchedDimensionException("a geocentric position has three ordinates");
        }
        double x = position.getOrdinate(0);
        double y = position.getOrdinate(1);
        return new Position2D(
                new DefaultGeographicCRS("Geodetic", source.getDatum(), DefaultEllipsoidalCS.GEODETIC_2D),
                Math.toDegrees(Math.atan2(y, x)),
                latitude(
                        LonLatFrame.spheroidOf(source.getDatum().getEllipsoid()),
                        Math.hypot(x, y),
                        position.getOrdinate(2)));
    }

    /** Iterates tan(lat) = (z + e² N sin(lat)) / p. GeoTools' closed approximation is millimetres off. */
    private static double latitude(Spheroid spheroid, double fromAxis, double z) {
        double e2 = spheroid.flattening() * (2 - spheroid.flattening());
        double lat = Math.atan2(z, fromAxis * (1 - e2));
        double previous = Double.NaN;
        for (int i = 0; i < MAX_ITERATIONS && lat != previous; i++) {
            previous = lat;
            double sin = Math.sin(lat);
            lat = Math.atan2(z + e2 * sin * spheroid.equatorialRadius() / Math.sqrt(1 - e2 * sin * sin), fromAxis);
        }
        return Math.toDegrees(lat);
    }

    public Position of(double lon, double lat, @Nullable Position withHeight) throws TransformException {
        if (withHeight != null) {
            return new GeneralPosition(withHeight);
        }
        if (crs == null) {
            return new Position2D(lon, lat);
        }
        if (fromGeographic == null) {
            fromGeographic = findTransform(crs);
        }
        GeneralPosition position = new GeneralPosition(crs);
        fromGeographic.transform(new double[] {lon, lat}, 0, position.ordinates, firstOrdinate, 1);
        return position;
    }

    /** Tells whether the axes are the usual X, Y and Z in metres. */
    private static boolean isEarthCentred(CoordinateReferenceSystem crs) {
        CoordinateSystemAxis first = crs.getCoordinateSystem().getAxis(0);
        return first.getDirection().equals(AxisDirection.GEOCENTRIC_X)
                && first.getUnit().equals(SI.METRE);
    }

    /** In a compound CRS only the part with an ellipsoid is computed; heights and times stay zero. */
    private MathTransform findTransform(CoordinateReferenceSystem target) throws TransformException {
        if (target instanceof CompoundCRS compound) {
            for (CoordinateReferenceSystem part : compound.getCoordinateReferenceSystems()) {
                if (CRS.getEllipsoid(part) != null) {
                    return findTransform(part);
                }
                firstOrdinate += part.getCoordinateSystem().getDimension();
            }
        }
        if (isEarthCentred(target)) {
            return new GeocentricTransform(CRS.getEllipsoid(target), false);
        }
        if (target.getCoordinateSystem().getDimension() > 2 && CRS.getHorizontalCRS(target) != null) {
            return findTransform(CRS.getHorizontalCRS(target));
        }
        if (CRS.equalsIgnoreMetadata(target, geographic)) {
            return IdentityTransform.create(2);
        }
        try {
            return CRS.findMathTransform(geographic, target);
        } catch (FactoryException e) {
            throw new TransformException(e.getLocalizedMessage(), e);
        }
    }
}
