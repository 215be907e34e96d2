package org.gtgeodesic.cli.read;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/**
 * The CRS that GDAL found in a file, read by its code if it has one that we know, else from WKT 1.
 *
 * @param crs null if neither the file nor the user names one
 * @param definition the text that gives GDAL the file's own CRS again
 */
record GdalCrs(
        @Nullable CoordinateReferenceSystem crs, @Nullable String definition) {
    /** Asks GDAL for the CRS in WKT 1, which takes another run of it. */
    interface OlderWkt {
        @Nullable
        String get() throws IOException;
    }

    private static final Pattern CODE = Pattern.compile("ID\\[\"(\\w++)\",\"?(\\w++)\"?](,REMARK\\[.*)?]$");

    /** GDAL puts east first in the data, whatever the CRS says. So does WKT that names no axes. */
    private static final Pattern NORTH_FIRST = Pattern.compile(",AXIS\\[\"[^\"]*+\",NORTH],AXIS\\[\"[^\"]*+\",EAST]");

    static GdalCrs of(@Nullable String wkt2, OlderWkt wkt1, TextFile file, ReadOptions options) throws IOException {
        if (wkt2 == null) {
            return new GdalCrs(CrsNames.choose(null, file, options), null);
        }
        Matcher id = CODE.matcher(wkt2);
        String code = id.find() ? id.group(1) + ":" + id.group(2) : null;
        ProcessException failure = file.refusal("its CRS has neither a code nor a form in WKT 1");
        if (code != null) {
            try {
                // GDAL gives this code to GeoJSON that has heights.
                return new GdalCrs(CrsNames.choose(code.equals("EPSG:4979") ? "EPSG:4326" : code, file, options), code);
            } catch (ProcessException unknown) {
                failure = unknown;
            }
        }
        String older = wkt1.get();
        if (older == null) {
            throw failure;
        }
        return new GdalCrs(CrsNames.choose(NORTH_FIRST.matcher(older).replaceAll(""), file, options), wkt2);
    }
}
