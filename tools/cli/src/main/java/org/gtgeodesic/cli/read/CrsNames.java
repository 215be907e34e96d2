package org.gtgeodesic.cli.read;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.process.ProcessException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.jspecify.annotations.Nullable;

/** Turns the name of a CRS into one whose first axis points east, as coordinates in CSV and GeoJSON files do. */
final class CrsNames {
    private static final Pattern EPSG =
            Pattern.compile("(?:(?:URN:.*:|HTTPS?://.*/)?EPSG(?:[:/][\\d.]*[:/]|: *| +|\\.XML#)?)?(\\d+)");
    private static final Pattern CRS84 = Pattern.compile("(.*[:/])?CRS:?84H?|WGS ?84");

    private CrsNames() {}

    /** Returns the CRS that the file names, or else the one that the user names, or else null. */
    static @Nullable CoordinateReferenceSystem choose(@Nullable String own, TextFile file, ReadOptions options) {
        CoordinateReferenceSystem given = options.crs() == null ? null : decode(options.crs(), "--crs");
        if (own == null) {
            return given;
        }
        CoordinateReferenceSystem named = decode(own, file.name());
        if (given != null && !CRS.equalsIgnoreMetadata(given, named)) {
            options.notes().accept(file.name() + " names its own CRS, " + own + ", so --crs does not apply to it");
        }
        return named;
    }

    private static CoordinateReferenceSystem decode(String text, String origin) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        Matcher epsg = EPSG.matcher(name);
        String code = epsg.matches() ? "EPSG:" + epsg.group(1) : text.strip();
        // The EPSG database takes a second to open, and the commonest CRS does not need it.
        if (code.equals("EPSG:4326") || CRS84.matcher(name).matches()) {
            return DefaultGeographicCRS.WGS84;
        }
        CoordinateReferenceSystem crs;
        try {
            crs = name.endsWith("]") ? CRS.parseWKT(code) : CRS.decode(code.replaceFirst("(?i)^ESRI:", "EPSG:"), true);
        } catch (FactoryException | IllegalArgumentException e) {
            throw new ProcessException(origin + ": the CRS " + text
                    + " is unknown to GeoTools; expected a code such as EPSG:3857, or WKT 1");
        }
        if (CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST) {
            throw new ProcessException(origin + ": the CRS " + text
                    + " has its north axis first, but files hold longitude or easting first; swap its axes");
        }
        try {
            LonLatFrame.of(crs);
        } catch (IllegalArgumentException e) {
            throw new ProcessException(origin + ": cannot use " + text + ": " + e.getMessage());
        }
        return crs;
    }
}
