package org.gtgeodesic.cli.write;

import java.util.Set;
import org.gtgeodesic.cli.gdal.Driver;
import org.gtgeodesic.cli.gdal.FieldType;

/** What each format can hold, as GDAL writes it. */
final class FormatCapacity {
    private FormatCapacity() {}

    static boolean holds(Driver driver, FieldType type) {
        return switch (type) {
            case TEXT -> true;
            case INTEGER, SHORT, DOUBLE, FLOAT -> driver != Driver.GPX;
            case LONG -> !isXml(driver);
            case BOOLEAN -> driver == Driver.GEOPACKAGE || driver == Driver.FLATGEOBUF;
            case JSON -> driver == Driver.GEOPACKAGE;
            case DATE -> driver == Driver.GEOPACKAGE || driver == Driver.SHAPEFILE;
            case DATE_TIME -> driver == Driver.GEOPACKAGE || driver == Driver.FLATGEOBUF;
            case TIME, BYTES -> false;
        };
    }

    /** Tells whether a layer may be of this type of geometry, which is Unknown for a mix. */
    static boolean holds(Driver driver, String geometryType) {
        return switch (driver) {
            case SHAPEFILE -> !Set.of("Unknown", "GeometryCollection").contains(geometryType);
            case GPX -> Set.of("Point", "LineString", "MultiLineString").contains(geometryType);
            default -> true;
        };
    }

    /** Tells whether numbers are stored as text, to a number of decimals that their column fixes. */
    static boolean spellsNumbers(Driver driver) {
        return driver == Driver.SHAPEFILE || driver == Driver.KML;
    }

    /** Tells whether a vertex may lack the Z or M that the others of its geometry have. */
    static boolean holdsNaN(Driver driver) {
        return driver == Driver.GEOPACKAGE || driver == Driver.FLATGEOBUF;
    }

    static boolean needsGeometry(Driver driver) {
        return driver == Driver.FLATGEOBUF || driver == Driver.GPX;
    }

    /** These are always on WGS 84, and have no M. */
    static boolean isXml(Driver driver) {
        return driver == Driver.KML || driver == Driver.GPX;
    }
}
