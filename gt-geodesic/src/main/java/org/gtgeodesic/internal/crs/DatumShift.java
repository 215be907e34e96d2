package org.gtgeodesic.internal.crs;

import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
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
    public static final DatumShift NONE = new DatumShift(null, GeographicAxes.LON_LAT, GeographicAxes.LON_LAT);

    private final @Nullable MathTransform transform;
    private final GeographicAxes sourceAxes;
    private final GeographicAxes targetAxes;

    private DatumShift(@Nullable MathTransform transform, GeographicAxes sourceAxes, GeographicAxes targetAxes) {
        this.transform = transform;
        this.sourceAxes = sourceAxes;
        this.targetAxes = targetAxes;
    }

    /** Returns the shift between the datums of two CRSs, if GeoTools knows one. */
    public static Optional<DatumShift> between(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        if (CRS.equalsIgnoreMetadata(from, to)) {
            return Optional.of(NONE);
        }
        GeographicCRS source = LonLatFrame.geographicBase(from);
        GeographicCRS target = LonLatFrame.geographicBase(to);
        if (CRS.equalsIgnoreMetadata(source.getDatum(), target.getDatum())) {
            return Optional.of(NONE);
        }
        // The EPSG dataset files its operations under the codes of CRSs. Some, such as those from Paris, are only
        // there.
        return find(source, target, false)
                .or(() -> find(lonLatOn(source), lonLatOn(target), false))
                .or(() -> find(withCode(source), withCode(target), false));
    }

    /** Returns what GeoServer does where no shift is known: it takes the two ellipsoids to have one centre, with a warning. */
    public static Optional<DatumShift> lenient(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        WarningLog.say("no datum shift is known from " + from.getName().getCode() + " to "
                + to.getName().getCode() + ", so places may be hundreds of metres off");
        return find(LonLatFrame.geographicBase(from), LonLatFrame.geographicBase(to), true);
    }

    private static Optional<DatumShift> find(GeographicCRS from, GeographicCRS to, boolean lenient) {
        try {
            return Optional.of(new DatumShift(
                    CRS.findMathTransform(from, to, lenient),
                    GeographicAxes.of(from.getCoordinateSystem()),
                    GeographicAxes.of(to.getCoordinateSystem())));
        } catch (FactoryException unknown) {
            return Optional.empty();
        }
    }

    private static GeographicCRS lonLatOn(GeographicCRS crs) {
        return new DefaultGeographicCRS("lon/lat", crs.getDatum(), DefaultEllipsoidalCS.GEODETIC_2D);
    }

    /** GeoTools' constant for WGS 84, and CRS:84, have no EPSG code. */
    private static GeographicCRS withCode(GeographicCRS crs) {
        try {
            boolean isWgs84 = CRS.equalsIgnoreMetadata(crs.getDatum(), DefaultGeographicCRS.WGS84.getDatum());
            return isWgs84 ? LonLatFrame.geographicBase(CRS.decode("EPSG:4326")) : crs;
        } catch (FactoryException noDataset) {
            return crs;
        }
    }

    /** Returns the shift the other way. */
    public DatumShift inverse() {
        try {
            return transform == null ? this : new DatumShift(transform.inverse(), targetAxes, sourceAxes);
        } catch (TransformException e) {
            throw new IllegalArgumentException(
                    "the shift between the two datums cannot be reversed" + Reasons.of(e), e);
        }
    }

    /** Returns the place on the other datum. */
    public Coordinate apply(Coordinate lonLat) {
        if (transform == null) {
            return lonLat;
        }
        try {
            Coordinate shifted = JTS.transform(sourceAxes.fromLonLat(lonLat.x, lonLat.y), null, transform);
            return targetAxes.toLonLat(shifted.x, shifted.y);
        } catch (TransformException e) {
            throw new IllegalArgumentException(
                    LonLatFrame.describe(lonLat) + " cannot be moved to the other datum" + Reasons.of(e), e);
        }
    }
}
