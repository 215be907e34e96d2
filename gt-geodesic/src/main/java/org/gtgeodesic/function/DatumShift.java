package org.gtgeodesic.function;

import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.locationtech.jts.geom.Coordinate;

/** Brings a longitude and latitude to another datum. It avoids the other's projection, which may not reach so far. */
final class DatumShift {
    private DatumShift() {}

    static Coordinate apply(Coordinate lonLat, CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        try {
            return JTS.transform(lonLat, null, CRS.findMathTransform(lonLatOf(from), lonLatOf(to)));
        } catch (FactoryException | TransformException e) {
            throw new IllegalArgumentException(
                    "the points must be in one CRS, as no way is known from "
                            + from.getName().getCode() + " to " + to.getName().getCode(),
                    e);
        }
    }

    private static CoordinateReferenceSystem lonLatOf(CoordinateReferenceSystem crs) {
        GeodeticDatum datum = (GeodeticDatum) CRS.getHorizontalCRS(crs).getDatum();
        return new DefaultGeographicCRS(
                Map.of("name", datum.getName().getCode()), datum, DefaultEllipsoidalCS.GEODETIC_2D);
    }
}
