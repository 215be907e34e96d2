package org.gtgeodesic.function.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.geotools.util.Converters;
import org.gtgeodesic.internal.crs.Reasons;
import org.locationtech.jts.geom.Geometry;

/** A geometry given as text, which is the only way in an XML filter: its parser drops GML inside a function. */
final class GeometryText {
    private static final Pattern SRID = Pattern.compile("\\s*SRID=(\\d{1,9});", Pattern.CASE_INSENSITIVE);

    private GeometryText() {}

    /** Reads WKT, which may start with an SRID as in ECQL, or whatever else GeoTools can convert. */
    static Geometry parse(String name, Object value) {
        String text = value.toString();
        Matcher srid = SRID.matcher(text);
        boolean hasSrid = srid.lookingAt();
        Geometry geometry = Converters.convert(hasSrid ? text.substring(srid.end()) : value, Geometry.class);
        if (geometry == null) {
            throw new IllegalArgumentException(name + " must be a geometry, but is "
                    + (text.isBlank()
                            ? "blank; in XML write text such as SRID=4326;POINT(2.35 48.85), not GML"
                            : text));
        }
        try {
            if (hasSrid) {
                geometry.setUserData(CRS.decode("EPSG:" + srid.group(1)));
            }
            return geometry;
        } catch (FactoryException e) {
            throw new IllegalArgumentException(name + " has the unknown SRID " + srid.group(1) + Reasons.of(e), e);
        }
    }
}
