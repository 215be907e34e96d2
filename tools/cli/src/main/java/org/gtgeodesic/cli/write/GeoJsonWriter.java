package org.gtgeodesic.cli.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes a GeoJSON feature collection, one feature to a line. */
final class GeoJsonWriter {
    private final Result result;
    private final JsonGenerator json;
    private final int[] attributes;
    private final int idAttribute;
    private final @Nullable Winding winding;
    private boolean droppedM;

    GeoJsonWriter(Result result, OutputStream out) throws IOException {
        this.result = result;
        json = Json.generator(out);
        attributes = result.attributes();
        idAttribute = result.idAttribute();
        winding = result.isOnWgs84() ? new Winding(result.meaning()) : null;
    }

    void write(Consumer<String> notes) throws IOException {
        json.writeRaw("{\"type\":\"FeatureCollection\",");
        crs(result.schema().getCoordinateReferenceSystem());
        json.writeRaw("\"features\":[");
        String separator = "\n";
        while (result.features().hasNext()) {
            json.writeRaw(separator);
            feature(result.features().next());
            separator = ",\n";
        }
        json.writeRaw("\n]}\n");
        json.flush();
        if (droppedM) {
            notes.accept("GeoJSON has no place for an M without a Z, so it was dropped; CSV and GeoPackage keep it");
        }
    }

    /** Without a crs member GeoJSON means WGS 84. In the 2008 specification a null one means that none is known. */
    private void crs(@Nullable CoordinateReferenceSystem crs) throws IOException {
        if (crs == null) {
            json.writeRaw("\"crs\":null,");
        } else if (!result.isOnWgs84()) {
            json.writeRaw("\"crs\":{\"type\":\"name\",\"properties\":{\"name\":");
            json.writeString(name(crs));
            json.writeRaw("}},");
        }
    }

    /** Returns the CRS as a code if it has one, else as WKT. */
    static String name(CoordinateReferenceSystem crs) {
        Set<ReferenceIdentifier> identifiers = crs.getIdentifiers();
        for (ReferenceIdentifier identifier : identifiers) {
            // GeoTools also files ESRI's codes, which start above EPSG's last, under EPSG.
            String code = identifier.getCode();
            if ("EPSG".equals(identifier.getCodeSpace())
                    && code.matches("\\d{4,5}")
                    && Integer.parseInt(code) < 32768) {
                return "urn:ogc:def:crs:EPSG::" + code;
            }
        }
        return crs instanceof Formattable wkt ? wkt.toWKT(Formattable.SINGLE_LINE, false) : crs.toWKT();
    }

    private void feature(SimpleFeature feature) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        // Where one feature became many, each has an id of its own, and the old one stays as a property.
        Object id = idAttribute < 0 ? null : feature.getAttribute(idAttribute);
        boolean sameFeature = id == null || id.toString().equals(feature.getID());
        if (id != null) {
            json.writeFieldName("id");
            Json.write(json, sameFeature ? id : feature.getID());
        }
        json.writeObjectFieldStart("properties");
        for (int attribute : attributes) {
            if (attribute != idAttribute || !sameFeature) {
                json.writeFieldName(result.name(attribute));
                Json.write(json, feature.getAttribute(attribute));
            }
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        if (feature.getDefaultGeometry() instanceof Geometry geometry) {
            geometry(geometry);
        } else {
            json.writeNull();
        }
        json.writeEndObject();
    }

    private void geometry(Geometry geometry) throws IOException {
        String type = geometry instanceof LineString ? Geometry.TYPENAME_LINESTRING : geometry.getGeometryType();
        json.writeStartObject();
        json.writeStringField("type", type);
        if (type.equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            json.writeArrayFieldStart("geometries");
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                geometry(geometry.getGeometryN(i));
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("coordinates");
            coordinates(geometry);
        }
        json.writeEndObject();
    }

    private void coordinates(Geometry geometry) throws IOException {
        if (geometry instanceof Point point && !point.isEmpty()) {
            position(point.getCoordinateSequence(), 0);
            return;
        }
        json.writeStartArray();
        if (geometry instanceof LineString line) {
            for (int i = 0; i < line.getNumPoints(); i++) {
                position(line.getCoordinateSequence(), i);
            }
        } else if (geometry instanceof Polygon polygon && !polygon.isEmpty()) {
            Polygon wound = winding == null ? polygon : winding.apply(polygon);
            coordinates(wound.getExteriorRing());
            for (int i = 0; i < wound.getNumInteriorRing(); i++) {
                coordinates(wound.getInteriorRingN(i));
            }
        } else if (!geometry.isEmpty()) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                coordinates(geometry.getGeometryN(i));
            }
        }
        json.writeEndArray();
    }

    /** GeoJSON has a place for M only after Z. */
    private void position(CoordinateSequence positions, int i) throws IOException {
        json.writeStartArray();
        Json.write(json, positions.getX(i));
        Json.write(json, positions.getY(i));
        if (!Double.isNaN(positions.getZ(i))) {
            Json.write(json, positions.getZ(i));
            if (!Double.isNaN(positions.getM(i))) {
                Json.write(json, positions.getM(i));
            }
        } else {
            droppedM |= !Double.isNaN(positions.getM(i));
        }
        json.writeEndArray();
    }
}
