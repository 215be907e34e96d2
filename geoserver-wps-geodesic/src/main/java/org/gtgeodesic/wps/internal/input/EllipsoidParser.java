package org.gtgeodesic.wps.internal.input;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.datum.DatumAuthorityFactory;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.jspecify.annotations.Nullable;

/** Reads the {@code ellipsoid} input: a name, a CRS code, or {@code a,1/f}. */
public final class EllipsoidParser {
    private static final String NUMBER = "([-+]?\\d{1,20}(?:\\.\\d{0,30})?(?:[eE][-+]?\\d{1,3})?)";
    private static final Pattern AXIS_AND_FLATTENING = Pattern.compile(NUMBER + " *, *(?:1 */ *)?" + NUMBER);

    /** The commonest names, which are answered without opening the EPSG database. */
    private static final Map<String, Spheroid> COMMON = Map.of(
            "wgs84", Spheroid.WGS84,
            "grs80", Spheroid.of(6378137, 1 / 298.257222101),
            "grs1980", Spheroid.of(6378137, 1 / 298.257222101),
            "international1924", Spheroid.of(6378388, 1 / 297.0),
            "clarke1866", Spheroid.ofAxes(6378206.4, 6356583.8));

    private EllipsoidParser() {}

    public static Spheroid parse(String text) {
        Matcher numbers = AXIS_AND_FLATTENING.matcher(text);
        if (numbers.matches()) {
            return ofNumbers(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2)), text);
        }
        Spheroid common = COMMON.get(key(text));
        if (common != null) {
            return common;
        }
        Ellipsoid found = text.contains(":") ? ofCrs(text) : ofEpsgName(text);
        if (found == null) {
            throw new IllegalArgumentException(text + " is not the name of an EPSG ellipsoid (such as GRS80), "
                    + "the code of a known CRS that has an ellipsoid (EPSG:4230), or a,1/f (6378388,297)");
        }
        return LonLatFrame.spheroidOf(found);
    }

    private static Spheroid ofNumbers(double radius, double inverseFlattening, String text) {
        boolean looksLikePolarRadius =
                radius > 1000 && inverseFlattening >= 0.3 * radius && inverseFlattening <= radius;
        if (looksLikePolarRadius || (inverseFlattening > 0 && inverseFlattening < 1)) {
            throw new IllegalArgumentException("in " + text + " the second number looks like "
                    + (looksLikePolarRadius ? "the polar radius" : "the flattening")
                    + "; give the inverse flattening, as in 6378388,297, or 0 for a sphere");
        }
        return Spheroid.of(radius, inverseFlattening == 0 ? 0 : 1 / inverseFlattening);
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
                if (key(ellipsoid.getName().getCode()).equals(key(name))) {
                    return ellipsoid;
                }
            }
            return null;
        } catch (FactoryException e) {
            throw new IllegalStateException("cannot read the EPSG database", e);
        }
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
