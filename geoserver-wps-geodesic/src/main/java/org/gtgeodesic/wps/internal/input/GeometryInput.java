package org.gtgeodesic.wps.internal.input;

import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads a bare geometry and its CRS as a layer of one row. */
public final class GeometryInput {
    private GeometryInput() {}

    /** GeoServer gives a geometry, with the CRS that it named as its user data. Other callers may give WKT. */
    public static InputLayer read(String process, Arguments arguments) {
        Geometry geometry = arguments.value(Inputs.GEOMETRY) instanceof Geometry parsed
                ? parsed
                : arguments.required(Inputs.GEOMETRY, GeometryInput::parse);
        geometry = eastFirst(geometry);
        return InputLayer.oneRow(
                process, geometry, crs(geometry, arguments.optional(Inputs.CRS, GeometryInput::decode)));
    }

    /** GeoServer swaps the axes of a layer but not of a bare geometry, and would write GeoJSON with latitude first. */
    private static Geometry eastFirst(Geometry geometry) {
        if (!(geometry.getUserData() instanceof CoordinateReferenceSystem own)
                || !own.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.NORTH)
                || !own.getCoordinateSystem().getAxis(1).getDirection().equals(AxisDirection.EAST)
                || own.getIdentifiers().isEmpty()) {
            return geometry;
        }
        Geometry swapped = new AffineTransformation(0, 1, 0, 1, 0, 0).transform(geometry);
        swapped.setUserData(decode(own.getIdentifiers().iterator().next().toString()));
        return swapped;
    }

    private static @Nullable CoordinateReferenceSystem crs(
            Geometry geometry, Optional<CoordinateReferenceSystem> given) {
        if (!(geometry.getUserData() instanceof CoordinateReferenceSystem own)) {
            return given.orElse(null);
        }
        if (given.isPresent() && !CRS.equalsIgnoreMetadata(given.get(), own)) {
            throw new IllegalArgumentException("crs: the geometry names its own CRS, " + own.getName()
                    + ", which is another; leave one of the two out");
        }
        return own;
    }

    /** JTS stops at the end of a geometry, whatever follows it. */
    private static Geometry parse(String wkt) {
        StringReader text = new StringReader(wkt);
        try {
            Geometry geometry = new WKTReader().read(text);
            if (text.read() >= 0) {
                throw new ParseException("more text follows the geometry");
            }
            return geometry;
        } catch (ParseException | IOException e) {
            throw new IllegalArgumentException("this is not WKT such as LINESTRING(0 0, 10 50): " + e.getMessage(), e);
        }
    }

    private static CoordinateReferenceSystem decode(String code) {
        try {
            // A URN would keep its own order of axes.
            return CRS.decode(code.replaceFirst("(?i)^(urn:|https?://).*EPSG.*[:/#]", "EPSG:"), true);
        } catch (FactoryException e) {
            throw new IllegalArgumentException(code + " is unknown to GeoTools; expected a code such as EPSG:3857", e);
        }
    }
}
