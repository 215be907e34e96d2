package org.gtgeodesic.cli.crs;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtgeodesic.internal.crs.LonLatFrame;
import org.gtgeodesic.internal.crs.Reasons;

/** Turns a code or WKT into a CRS that agrees with PROJ, with its axes in the order in which GDAL writes them. */
public final class CrsDefinitions {
    /** The most characters in a definition. GDAL's longest have a few thousand. */
    public static final int MAX_LENGTH = 20_000;

    private static final int QUOTED = 60;

    /** GeoTools files ESRI's codes under EPSG. */
    private static final Pattern CODE =
            Pattern.compile("(?:(?:URN:.*:|HTTPS?://.*/)?(?:EPSG|ESRI)(?:[:/][\\d.]*[:/]|: *| +|\\.XML#)?)?(\\d+)");

    private static final Pattern CRS84 = Pattern.compile("(.*[:/])?CRS:?84H?|WGS ?84");

    /** Codes that GeoTools lacks or misreads, and their equals. */
    private static final Map<String, String> SYNONYMS = Map.of("102100", "3857", "102065", "5513");

    private static final Map<String, String> MISSING = Map.of("6933", """
            PROJCS["WGS 84 / NSIDC EASE-Grid 2.0 Global", GEOGCS["WGS 84", DATUM["WGS_1984",
              SPHEROID["WGS 84", 6378137, 298.257223563]], PRIMEM["Greenwich", 0], UNIT["degree", 0.0174532925199433],
              AUTHORITY["EPSG", "4326"]], PROJECTION["Cylindrical_Equal_Area"], PARAMETER["standard_parallel_1", 30],
              UNIT["metre", 1], AUTHORITY["EPSG", "6933"]]""");

    /** The cylindrical equal-area maps among GeoTools' codes that are not true at the equator. */
    private static final Set<String> TRUE_AT_30 = Set.of("3410", "3975", "53017", "54017");

    /** Here GeoTools follows EPSG's formula and PROJ does not. They differ by a longitude, which changes no measure. */
    private static final String BELGIAN_LAMBERT = "31300";

    private CrsDefinitions() {}

    /** Tells whether a definition is WKT, and not a code. */
    public static boolean isWkt(String text) {
        return text.strip().endsWith("]");
    }

    /**
     * Returns the CRS.
     *
     * @throws IllegalArgumentException with the reason, if it is unknown or cannot be read as PROJ reads it
     */
    public static CoordinateReferenceSystem read(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a CRS may have at most " + MAX_LENGTH + " characters");
        }
        try {
            return isWkt(text) ? fromWkt(text.strip()) : fromName(text.strip());
        } catch (FactoryException e) {
            throw new IllegalArgumentException(
                    "the CRS " + quote(text) + " is unknown" + Reasons.of(e)
                            + (isWkt(text)
                                    ? "; give its code, or reproject the file first, as with ogr2ogr -t_srs EPSG:4326"
                                    : "; expected a code such as EPSG:3857, WKT 1 or a .prj file"),
                    e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("cannot use " + quote(text) + ": " + e.getMessage(), e);
        }
    }

    /** Returns as much of a definition as a message needs. */
    public static String quote(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        return line.length() > QUOTED ? line.substring(0, QUOTED) + "..." : line;
    }

    private static CoordinateReferenceSystem fromName(String text) throws FactoryException {
        String name = text.toUpperCase(Locale.ROOT);
        Matcher code = CODE.matcher(name);
        if (code.matches()) {
            return fromCode(SYNONYMS.getOrDefault(code.group(1), code.group(1)));
        }
        return CRS84.matcher(name).matches() ? DefaultGeographicCRS.WGS84 : checked(CRS.decode(text, true));
    }

    private static CoordinateReferenceSystem fromCode(String code) throws FactoryException {
        // The EPSG database takes a second to open, and the commonest CRS does not need it.
        if (code.equals("4326")) {
            return DefaultGeographicCRS.WGS84;
        }
        if (MISSING.containsKey(code)) {
            return fromWkt(MISSING.get(code));
        }
        CoordinateReferenceSystem crs = CRS.decode("EPSG:" + code, true);
        if (SouthWestGrid.mayBeOne(crs)) {
            crs = CRS.decode("EPSG:" + code, false);
        }
        crs = Replacements.apply(crs, TRUE_AT_30.contains(code) ? WktDialect.BEHRMANN : 0);
        return code.equals(BELGIAN_LAMBERT) ? crs : checked(crs);
    }

    private static CoordinateReferenceSystem fromWkt(String text) throws FactoryException {
        Optional<String> code = WktDialect.codeOfVersion2(text);
        if (code.isPresent()) {
            return fromName(code.get());
        }
        Optional<String> grid = WktDialect.codeOfUnnamedAxes(text).filter(CrsDefinitions::isSouthWestGrid);
        if (grid.isPresent()) {
            return fromName(grid.get());
        }
        CoordinateReferenceSystem crs =
                Replacements.apply(CRS.parseWKT(WktDialect.forGeoTools(text)), WktDialect.standardParallel(text));
        LonLatFrame frame = LonLatFrame.of(crs);
        if (frame.spheroid().flattening() != 0 && WktDialect.overridesEllipsoid(text)) {
            throw new IllegalArgumentException("its PROJ4 extension puts it on a sphere, which GeoTools would ignore");
        }
        // A definition that has been edited often keeps its code, and is not wrong for disagreeing with that.
        return checked(
                frame.warning().isPresent() && crs instanceof ProjectedCRS map ? Replacements.withoutCode(map) : crs);
    }

    private static boolean isSouthWestGrid(String code) {
        try {
            return SouthWestGrid.of(CRS.decode("EPSG:" + SYNONYMS.getOrDefault(code, code), false))
                    .isPresent();
        } catch (FactoryException unknown) {
            return false;
        }
    }

    private static CoordinateReferenceSystem checked(CoordinateReferenceSystem crs) {
        if (crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.NORTH)) {
            throw new IllegalArgumentException(
                    "it has its north axis first, but files hold longitude or easting first; swap its axes");
        }
        Optional<String> warning = LonLatFrame.of(crs).warning();
        if (warning.isPresent()) {
            throw new IllegalArgumentException(
                    warning.get() + "; reproject the file first, as with ogr2ogr -t_srs EPSG:4326");
        }
        return crs;
    }
}
