package org.gtgeodesic.cli.write;

import java.util.Locale;
import org.gtgeodesic.cli.gdal.Driver;
import org.jspecify.annotations.Nullable;

/** The output formats. Each is named as its files end, but for text. */
public enum Format {
    /** For people: aligned and rounded. */
    TEXT(null),
    /** A feature collection with exact numbers. */
    GEOJSON(null),
    /** A table with exact numbers, and geometries as WKT. */
    CSV(null),
    /** A map, for a quick look. */
    SVG(null),
    GPKG(Driver.GEOPACKAGE),
    SHP(Driver.SHAPEFILE),
    /** A zipped shapefile. */
    ZIP(Driver.SHAPEFILE),
    FGB(Driver.FLATGEOBUF),
    KML(Driver.KML),
    GPX(Driver.GPX);

    private final @Nullable Driver driver;

    Format(@Nullable Driver driver) {
        this.driver = driver;
    }

    /** Tells whether the format is a table, which can do without a geometry that its columns describe. */
    public boolean isTable() {
        return this == TEXT || this == CSV;
    }

    /** Returns the driver with which GDAL writes the format; null for those that we write. */
    @Nullable
    Driver driver() {
        return driver;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
