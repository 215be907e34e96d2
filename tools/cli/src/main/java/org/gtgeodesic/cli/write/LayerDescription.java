package org.gtgeodesic.cli.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gtgeodesic.cli.gdal.Driver;
import org.gtgeodesic.cli.gdal.FieldType;
import org.locationtech.jts.io.Ordinate;

/** Fits staged rows to a format: the VRT and the options that tell GDAL how, and a warning for all that is lost. */
final class LayerDescription {
    /** Some programs read far fewer than a dBASE field can hold. */
    private static final int MAX_DECIMALS = 40;

    /** The characters of a number, beyond which GDAL cuts off its last digits. */
    private static final int SHAPEFILE_WIDTH = 254;

    private static final int KML_WIDTH = 78;

    /** GDAL reads a wider whole number in a shapefile as a real one. */
    private static final int SHAPEFILE_WHOLE_DIGITS = 18;

    private static final int INTEGER_DIGITS = 9;
    private static final int DOUBLE_DIGITS = 17;

    private final Result result;
    private final StagedRows rows;
    private final Driver driver;
    private final StringBuilder vrt = new StringBuilder();
    private final List<String> options = new ArrayList<>();
    private final FieldNames names;
    private final List<String> losses = new ArrayList<>();
    private final Map<String, List<String>> columnsByLoss = new LinkedHashMap<>();

    /** Throws IllegalArgumentException if the format cannot hold the geometries at all. */
    LayerDescription(String layer, Result result, StagedRows rows, Driver driver) {
        this.result = result;
        this.rows = rows;
        this.driver = driver;
        names = new FieldNames(driver);
        vrt.append("<OGRVRTDataSource><OGRVRTLayer name=\"" + Xml.escaped(layer) + "\">\n")
                .append("<SrcDataSource relativeToVRT=\"1\">" + StagedRows.FILE + "</SrcDataSource>\n")
                .append("<SrcLayer>" + OutputName.stem(StagedRows.FILE) + "</SrcLayer>\n");
        geometry();
        String key = null;
        int[] attributes = result.attributes();
        for (int i = 0; i < attributes.length; i++) {
            String name = field(i, result.name(attributes[i]));
            key = attributes[i] == result.idAttribute() && rows.columns().get(i).isAscendingKey() ? name : key;
        }
        if (driver == Driver.GPX && rows.geometries().commonType().equals("Point") && !names.isTaken("ele")) {
            // GDAL takes the height of a waypoint from this field alone.
            field("ele", StagedRows.HEIGHT, FieldType.DOUBLE, "");
        }
        vrt.append("</OGRVRTLayer></OGRVRTDataSource>\n");
        switch (driver) {
            case GEOPACKAGE ->
                create(
                        "FID=" + (key == null ? names.take("fid", FieldType.LONG) : key),
                        "GEOMETRY_NAME=" + names.take("geom", FieldType.BYTES));
            case SHAPEFILE -> create("ENCODING=UTF-8", "2GB_LIMIT=YES");
            // An index would reorder the rows, and take memory for each. But with neither, GDAL writes no header.
            case FLATGEOBUF -> create("SPATIAL_INDEX=" + (rows.count() == 0 ? "YES" : "NO"));
            case GPX -> gpx();
            default -> kml();
        }
        options.addAll(List.of("-limit", Long.toString(rows.count())));
    }

    private void gpx() {
        options.addAll(List.of("-dsco", "GPX_USE_EXTENSIONS=YES"));
        if (rows.geometries().hasFineOrdinates()) {
            losses.add("is written with coordinates rounded to 15 decimals or fewer");
        }
    }

    private void kml() {
        // GDAL counts decimals instead of digits for a number below 1, and has room for 75 characters a position.
        int needed = DOUBLE_DIGITS + rows.geometries().leadingZeros();
        int room = rows.geometries().has(Ordinate.Z) ? 20 : 32;
        if (needed > room) {
            losses.add("is written with coordinates rounded to " + room + " decimals");
        }
        String digits = Integer.toString(Math.min(needed, room));
        options.addAll(List.of("--config", "OGR_WKT_PRECISION", digits, "--config", "OGR_WKT_ROUND", "NO"));
    }

    private void create(String... layerOptions) {
        for (String option : layerOptions) {
            options.addAll(List.of("-lco", option));
        }
    }

    private void geometry() {
        GeometryProfile shapes = rows.geometries();
        boolean oneType = driver == Driver.SHAPEFILE || driver == Driver.GPX;
        boolean promotes = oneType || driver == Driver.GEOPACKAGE;
        String common = promotes ? shapes.commonMultiType() : shapes.commonType();
        String type = oneType && shapes.types().isEmpty() ? "Point" : common;
        if (!FormatCapacity.holds(driver, type)) {
            throw new IllegalArgumentException(driver + " cannot hold a layer of "
                    + String.join(" and ", shapes.types()) + "; GeoPackage and GeoJSON can");
        }
        if (!type.equals(shapes.commonType()) && shapes.types().size() > 1) {
            options.addAll(List.of("-nlt", "PROMOTE_TO_MULTI"));
        }
        if (shapes.droppedPartialOrdinates()) {
            losses.add("cannot hold a Z or M that only some vertices of a geometry have, so those were dropped");
        }
        if (rows.leftOut() > 0) {
            losses.add("cannot hold a row with no geometry, so " + rows.leftOut()
                    + (rows.leftOut() == 1 ? " was" : " were") + " left out");
        }
        if (FormatCapacity.isXml(driver) && shapes.has(Ordinate.M)) {
            losses.add("has no M, which was dropped");
            options.addAll(shapes.has(Ordinate.Z) && !shapes.hasMixedOrdinates() ? List.of("-dim", "XYZ") : List.of());
        } else if (shapes.hasMixedOrdinates() && (driver == Driver.SHAPEFILE || driver == Driver.FLATGEOBUF)) {
            losses.add("gives all geometries the same ordinates, so a missing Z or M became 0");
            options.addAll(List.of("-dim", "XY" + shapes.ordinateLetters()));
        }
        String letters =
                FormatCapacity.isXml(driver) ? shapes.ordinateLetters().replace("M", "") : shapes.ordinateLetters();
        vrt.append("<GeometryField encoding=\"WKB\" reportSrcColumn=\"false\" field=\"" + StagedRows.GEOMETRY
                        + "\"/>\n")
                .append("<GeometryType>wkb" + type + letters + "</GeometryType>\n");
        crs();
    }

    private void crs() {
        String crs = result.crsDefinition();
        vrt.append("<LayerSRS>" + (crs == null ? "NULL" : Xml.escaped(crs)) + "</LayerSRS>\n");
        if (FormatCapacity.isXml(driver) && !result.isOnWgs84()) {
            if (crs == null) {
                throw new IllegalArgumentException(driver + " is always on WGS 84, and the result is not");
            }
            losses.add("is always on WGS 84, so GDAL transformed the geometries to it");
            options.addAll(List.of("-t_srs", "EPSG:4326"));
        }
    }

    private String field(int column, String wanted) {
        ColumnProfile values = rows.columns().get(column);
        String name = names.take(wanted, values.type());
        FieldType type = storedType(values);
        if (!name.equals(wanted)) {
            lose("cannot hold these names", wanted + " (now " + name + ")");
        }
        if (values.isMixed()) {
            lose("has no type for all the values of these columns, which became text", name);
        }
        if (type == FieldType.TEXT && values.type() != FieldType.TEXT) {
            lose("cannot be given the type of these columns, which became text", name);
        }
        if (values.hasEmptyText() && (driver == Driver.SHAPEFILE || driver == Driver.GPX)) {
            lose("does not tell empty text from null, in these columns", name);
        }
        if (values.hasPaddedText() && (driver == Driver.SHAPEFILE || driver == Driver.KML)) {
            lose("does not keep the spaces around a text, in these columns", name);
        }
        field(name, StagedRows.property(column, type), type, digits(type, values));
        return name;
    }

    private void field(String name, String property, FieldType type, String digits) {
        vrt.append("<Field name=\"" + Xml.escaped(name) + "\" src=\"" + property + "\" type=\"" + type.type()
                + "\" subtype=\"" + type.subtype() + "\"" + digits + "/>\n");
    }

    private FieldType storedType(ColumnProfile values) {
        FieldType type = values.type();
        if (type == FieldType.LONG && driver == Driver.KML && values.wholeDigits() <= INTEGER_DIGITS) {
            return FieldType.INTEGER;
        }
        if (isSpelled(type)
                && (values.decimals() > MAX_DECIMALS
                        || width(values) > (driver == Driver.KML ? KML_WIDTH : SHAPEFILE_WIDTH))) {
            return FieldType.TEXT;
        }
        boolean tooLong =
                type == FieldType.LONG && driver == Driver.SHAPEFILE && values.wholeDigits() > SHAPEFILE_WHOLE_DIGITS;
        return FormatCapacity.holds(driver, type) && !tooLong ? type : FieldType.TEXT;
    }

    /** Left to itself, GDAL would write 15 digits. */
    private String digits(FieldType type, ColumnProfile values) {
        return isSpelled(type) ? " width=\"" + width(values) + "\" precision=\"" + values.decimals() + "\"" : "";
    }

    private boolean isSpelled(FieldType type) {
        return FormatCapacity.spellsNumbers(driver) && (type == FieldType.DOUBLE || type == FieldType.FLOAT);
    }

    /** There is also a sign and a point. */
    private static int width(ColumnProfile values) {
        return values.wholeDigits() + values.decimals() + 2;
    }

    private void lose(String loss, String column) {
        columnsByLoss.computeIfAbsent(loss, unused -> new ArrayList<>()).add(column);
    }

    String vrt() {
        return vrt.toString();
    }

    List<String> options() {
        return options;
    }

    void tellLosses(Consumer<String> notes) {
        losses.forEach(loss -> notes.accept(driver + " " + loss));
        columnsByLoss.forEach((loss, columns) -> notes.accept(driver + " " + loss + ": " + String.join(", ", columns)));
    }
}
