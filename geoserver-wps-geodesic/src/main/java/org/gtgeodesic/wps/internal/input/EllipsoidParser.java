package org.gtgeodesic.wps.internal.input;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.datum.DatumAuthorityFactory;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.text.SpheroidText;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.jspecify.annotations.Nullable;

/** Reads the {@code ellipsoid} input: a name, a CRS code, or {@code a,1/f}. */
public final class EllipsoidParser {
    private EllipsoidParser() {}

    public static Spheroid parse(String text) {
        return SpheroidText.parse(text).orElseGet(() -> lookUp(text));
    }

    private static Spheroid lookUp(String text) {
        Ellipsoid found = text.contains(":") ? ofCrs(text) : ofEpsgName(text);
        if (found == null) {
            throw new IllegalArgumentException(text + " is not the name of an EPSG ellipsoid (such as GRS80), "
                    + "the code of a known CRS that has an ellipsoid (EPSG:4230), or a,1/f (6378388,297)");
        }
        return LonLatFrame.spheroidOf(found);
    }

    private static @Nullable Ellipsoid ofCrs(String code) {
        try {
            return CRS.getEllipsoid(CRS.decode(code, true));
        } catch (FactoryException unknown) {
            return null;
        }
    }

    private static @Nullable Ellipsoid ofEpsgName(String name) {
        DatumAuthorityFactory epsg = ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null);
        try {
            for (String code : epsg.getAuthorityCodes(Ellipsoid.class).toArray(new String[0])) {
                Ellipsoid ellipsoid = epsg.createEllipsoid(code);
                if (SpheroidText.key(ellipsoid.getName().getCode()).equals(SpheroidText.key(name))) {
                    return ellipsoid;
                }
            }
            return null;
        } catch (FactoryException e) {
            throw new IllegalStateException("cannot read the EPSG database", e);
        }
    }
}
