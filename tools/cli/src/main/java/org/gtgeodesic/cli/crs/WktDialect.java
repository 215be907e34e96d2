package org.gtgeodesic.cli.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells the WKT of GDAL and ESRI where GeoTools would refuse or misread it. */
final class WktDialect {
    /** The standard parallel that the name Behrmann implies. */
    static final double BEHRMANN = 30;

    /** GeoTools' parser recurses into each element. A compound CRS has some forty. */
    private static final int MAX_ELEMENTS = 500;

    private static final String NUMBER = "([-+]?\\d+(?:\\.\\d*)?(?:e[-+]?\\d+)?|[-+]?\\.\\d+)";
    private static final String AXIS = ", AXIS \\[ \"[^\"]*\" , (\\w+) ] ";
    private static final Pattern AXES = element(AXIS + AXIS + "(?:, AXIS \\[ \"[^\"]*\" , UP ] )?");
    private static final Pattern LAST_UNIT = element("UNIT \\[ [^\\[\\]]* (?:\\[ [^\\]]* ] )?](?!(?s:.*)UNIT \\[)");
    private static final Pattern VERSION_2 = element("^(?:PROJ|GEOG|GEOD|COMPOUND|BOUND)CRS \\[");
    private static final Pattern FINAL_ID = element("ID \\[ \"(EPSG|ESRI|OGC)\" , \"?(\\w+)\"? ] ]$");
    private static final Pattern EXTENSION = element("EXTENSION \\[ \"PROJ4\" , \"([^\"]*)\" ]");
    private static final Pattern SPHERE = Pattern.compile("\\+R[=_]|\\+f=0(?![.\\d])|\\+a=(\\S+) \\+b=\\1(?![.\\d])");
    private static final Pattern KROVAK_AXES = parameter("(?:X_Scale|Y_Scale|XY_Plane_Rotation)");

    private static final Pattern WEST_OR_SOUTH = element("AXIS \\[ \"[^\"]*\" , (WEST|SOUTH) ]");
    private static final Pattern FALSE_ORIGIN = parameter("False_(?:Easting|Northing)");
    private static final Pattern FINAL_AUTHORITY = element("AUTHORITY \\[ \"(?:EPSG|ESRI)\" , \"?(\\d+)\"? ] ]$");

    private WktDialect() {}

    /** Returns the code at the end of WKT 1 that names no axes. Then only the code says which way they point. */
    static Optional<String> codeOfUnnamedAxes(String wkt) {
        return AXES.matcher(wkt).find()
                ? Optional.empty()
                : FINAL_AUTHORITY.matcher(wkt).results().findFirst().map(found -> found.group(1));
    }

    /** Returns the code at the end of WKT 2, which GeoTools cannot parse, or nothing for WKT 1. */
    static Optional<String> codeOfVersion2(String wkt) {
        if (!VERSION_2.matcher(wkt).find()) {
            return Optional.empty();
        }
        Matcher id = FINAL_ID.matcher(wkt);
        if (!id.find()) {
            throw new IllegalArgumentException(
                    "it is WKT 2 with no code; give WKT 1, as gdalsrsinfo -o wkt1 or -o wkt_esri writes it");
        }
        return Optional.of(id.group(1) + ":" + id.group(2));
    }

    static String forGeoTools(String text) {
        if (text.chars().filter(c -> c == '[' || c == '(').count() > MAX_ELEMENTS) {
            throw new IllegalArgumentException("WKT may have at most " + MAX_ELEMENTS + " elements");
        }
        String wkt = AXES.matcher(text)
                .replaceAll(axes -> isEastAndNorth(axes) ? "" : Matcher.quoteReplacement(axes.group()));
        // GeoTools refuses an axis called Easting that points west, and a false origin for Eckert IV, even of zero.
        wkt = WEST_OR_SOUTH.matcher(wkt).replaceAll("AXIS[\"towards $1\",$1]");
        if (projection("Eckert_IV").matcher(wkt).find()) {
            wkt = FALSE_ORIGIN.matcher(wkt).replaceAll(offset -> Double.parseDouble(offset.group(1)) == 0 ? "" : "$0");
        }
        wkt = renamed(wkt, "Equal_Earth", "Equal Earth");
        wkt = renamed(wkt, "VanDerGrinten", "Van_der_Grinten_I");
        if (isWebMercator(wkt)) {
            wkt = renamed(wkt, "Mercator_1SP", "Popular Visualisation Pseudo Mercator");
        }
        if (projection("Transverse_Mercator_South_Orientated").matcher(wkt).find()) {
            wkt = withAxes(
                    renamed(wkt, "Transverse_Mercator_South_Orientated", "Transverse_Mercator"), "WEST", "SOUTH");
        }
        if (projection("Polar_Stereographic").matcher(wkt).find()) {
            wkt = polarStereographic(wkt);
        }
        return KROVAK_AXES.matcher(wkt).find() ? krovak(wkt) : wkt;
    }

    /** Returns the first standard parallel, or the one that the projection implies. */
    static double standardParallel(String wkt) {
        return value(wkt, "(?:standard_parallel_1|Latitude of 1st standard parallel)")
                .orElse(projection("Behrmann").matcher(wkt).find() ? BEHRMANN : 0);
    }

    /** Tells whether a PROJ string, which GDAL obeys and GeoTools skips, projects from a sphere. */
    static boolean overridesEllipsoid(String wkt) {
        return SPHERE.matcher(extension(wkt)).find() && !isWebMercator(wkt);
    }

    private static boolean isWebMercator(String wkt) {
        return extension(wkt).startsWith("+proj=merc +a=6378137 +b=6378137 ");
    }

    private static String extension(String wkt) {
        Matcher extension = EXTENSION.matcher(wkt);
        return extension.find() ? extension.group(1) : "";
    }

    /** GDAL writes east first whichever is named first. On a polar map it gives both axes one direction. */
    private static boolean isEastAndNorth(MatchResult axes) {
        String directions = (axes.group(1) + " " + axes.group(2)).toUpperCase(Locale.ROOT);
        return directions.equals("NORTH EAST") || axes.group(1).equalsIgnoreCase(axes.group(2));
    }

    /** GDAL calls the latitude of true scale that of the origin, and GeoTools then puts it at the pole. */
    private static String polarStereographic(String wkt) {
        double latitude = value(wkt, "latitude_of_origin").orElse(90.0);
        if (Math.abs(latitude) == 90) {
            return wkt;
        }
        if (value(wkt, "scale_factor").orElse(1.0) != 1) {
            throw new IllegalArgumentException("it has both a latitude of true scale and a scale factor");
        }
        String unscaled = parameter("scale_factor").matcher(wkt).replaceAll("");
        return parameter("latitude_of_origin")
                .matcher(renamed(unscaled, "Polar_Stereographic", "Polar Stereographic (variant B)"))
                .replaceFirst(",PARAMETER[\"standard_parallel_1\",$1]");
    }

    /** ESRI gives the axes of Krovak's projection as scales and a rotation. */
    private static String krovak(String wkt) {
        double xScale = value(wkt, "X_Scale").orElse(1.0);
        double yScale = value(wkt, "Y_Scale").orElse(1.0);
        double rotation = value(wkt, "XY_Plane_Rotation").orElse(0.0);
        if (!projection("Krovak").matcher(wkt).find()) {
            return wkt;
        }
        String plain = KROVAK_AXES.matcher(wkt).replaceAll("");
        if (xScale == -1 && yScale == 1 && rotation == 90) {
            return plain;
        }
        if (xScale == 1 && yScale == 1 && rotation == 0) {
            return withAxes(plain, "SOUTH", "WEST");
        }
        throw new IllegalArgumentException("its scales and rotation are those of neither EPSG:5513 nor EPSG:5514");
    }

    /** Adds axes after the unit of the map, unless it has some. */
    private static String withAxes(String wkt, String first, String second) {
        Matcher unit = LAST_UNIT.matcher(wkt);
        return !unit.find() || AXES.matcher(wkt).find(unit.end())
                ? wkt
                : wkt.substring(0, unit.end()) + ",AXIS[\"first\"," + first + "],AXIS[\"second\"," + second + "]"
                        + wkt.substring(unit.end());
    }

    private static String renamed(String wkt, String name, String replacement) {
        return projection(name).matcher(wkt).replaceFirst("PROJECTION[\"" + replacement + "\"");
    }

    private static Optional<Double> value(String wkt, String name) {
        return parameter(name).matcher(wkt).results().findFirst().map(found -> Double.valueOf(found.group(1)));
    }

    private static Pattern projection(String name) {
        return element("PROJECTION \\[ \"" + name + "\"");
    }

    private static Pattern parameter(String name) {
        return element(", PARAMETER \\[ \"" + name + "\" , " + NUMBER + " ]");
    }

    /** Compiles an expression in which a space stands for any white space or none. */
    private static Pattern element(String expression) {
        return Pattern.compile(expression.replace(" ", "\\s*+"), Pattern.CASE_INSENSITIVE);
    }
}
