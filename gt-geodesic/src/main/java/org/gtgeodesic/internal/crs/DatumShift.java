package org.gtgeodesic.internal.crs;

import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Brings a longitude and latitude from the datum of one CRS to that of another. It avoids the other's projection, which
 * may not reach so far. Finding one is slow, so keep it. Immutable and thread-safe.
 */
public final class DatumShift {
    /** Leaves every place where it is. */
    public static final DatumShift NONE = new DatumShift(null);

    private final @Nullable MathTransform transform;

    private DatumShift(@Nullable MathTransform transform) {
        this.transform = transform;
    }

    /** Returns the shift between the datums of two CRSs, if GeoTools knows one. */
    public static Optional<DatumShift> between(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        if (CRS.equalsIgnoreMetadata(from, to)) {
            return Optional.of(NONE);
        }
        try {
            return Optional.of(new DatumShift(CRS.findMathTransform(lonLatOn(from), lonLatOn(to))));
        } catch (FactoryException unknown) {
            return Optional.empty();
        }
    }

    private static CoordinateReferenceSystem lonLatOn(CoordinateReferenceSystem crs) {
        SingleCRS horizontal = CRS.getHorizontalCRS(crs);
        if (horizontal != null && horizontal.getDatum() instanceof GeodeticDatum datum) {
            return new DefaultGeographicCRS("lon/lat", datum, DefaultEllipsoidalCS.GEODETIC_2D);
        }
        throw new IllegalArgumentException(crs.getName() + " has no geodetic datum");
    }

    /** Returns the place on the other datum. */
    public Coordinate apply(Coordinate lonLat) {
        try {
            return transform == null ? lonLat : JTS.transform(lonLat, null, transform);
        } catch (TransformException e) {
            throw new IllegalArgumentException(
                    LonLatFrame.describe(lonLat) + " cannot be moved to the other datum" + Reasons.of(e), e);
        }
    }
}
