package org.gtgeodesic.cli.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtgeodesic.cli.gdal.Driver;
import org.gtgeodesic.cli.gdal.FieldType;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.Ordinate;
import org.locationtech.jts.io.WKBWriter;

/**
 * A result in a temporary file from which GDAL can take it with nothing lost, and what was learnt in writing it.
 *
 * <p>The file is a GeoJSON sequence, which tells null from empty text. Its properties are numbered and hold text, and
 * the geometry is one of them, as hex WKB. {@link LayerDescription} gives them their names and types.
 */
final class StagedRows {
    static final String FILE = "rows.geojsons";
    static final String GEOMETRY = "wkb";
    static final String HEIGHT = "z";

    private static final String START = "\036{\"type\":\"Feature\",\"geometry\":null,\"properties\":";
    private static final String END = "}\n";

    private final int[] attributes;
    private final List<ColumnProfile> columns = new ArrayList<>();
    private final GeometryProfile geometries;
    private final boolean withHeights;
    private long count;
    private long leftOut;

    StagedRows(Result result, Driver driver, Path file) throws IOException {
        attributes = result.attributes();
        geometries = new GeometryProfile(FormatCapacity.holdsNaN(driver));
        withHeights = driver == Driver.GPX;
        for (int attribute : attributes) {
            columns.add(new ColumnProfile(result.schema().getType(attribute), FormatCapacity.spellsNumbers(driver)));
        }
        try (OutputStream out = Files.newOutputStream(file);
                JsonGenerator json = Json.generator(out)) {
            while (result.features().hasNext()) {
                SimpleFeature feature = result.features().next();
                boolean placed = feature.getDefaultGeometry() instanceof Geometry geometry && !geometry.isEmpty();
                if (placed || !FormatCapacity.needsGeometry(driver)) {
                    row(feature, json);
                    count++;
                } else {
                    leftOut++;
                }
            }
            lastRow(json);
        }
    }

    /** Returns the property from which a column of this type is taken. A boolean has a second one, with 1 or 0. */
    static String property(int column, FieldType type) {
        return (type == FieldType.BOOLEAN ? "b" : "c") + column;
    }

    private void row(SimpleFeature feature, JsonGenerator json) throws IOException {
        json.writeRaw(START);
        json.writeStartObject();
        for (int i = 0; i < attributes.length; i++) {
            Object value = feature.getAttribute(attributes[i]);
            columns.get(i).add(value);
            json.writeStringField(property(i, FieldType.TEXT), value == null ? null : Json.asText(value));
            if (value instanceof Boolean flag) {
                json.writeNumberField(property(i, FieldType.BOOLEAN), flag ? 1 : 0);
            }
        }
        if (feature.getDefaultGeometry() instanceof Geometry geometry) {
            json.writeStringField(GEOMETRY, hex(geometry));
            if (withHeights && geometry instanceof Point point && !point.isEmpty()) {
                json.writeFieldName(HEIGHT);
                Json.write(json, point.getCoordinate().getZ());
            }
        }
        json.writeEndObject();
        json.writeRaw(END);
    }

    /** Adds a row that is not copied. It shows GDAL every property, and keeps it from taking any text for a date. */
    private void lastRow(JsonGenerator json) throws IOException {
        json.writeRaw(START);
        json.writeStartObject();
        for (int i = 0; i < attributes.length; i++) {
            json.writeStringField(property(i, FieldType.TEXT), "text");
            if (columns.get(i).type() == FieldType.BOOLEAN) {
                json.writeNumberField(property(i, FieldType.BOOLEAN), 0);
            }
        }
        json.writeStringField(GEOMETRY, "");
        if (withHeights) {
            json.writeNumberField(HEIGHT, 0.5);
        }
        json.writeEndObject();
        json.writeRaw(END);
    }

    private String hex(Geometry geometry) {
        EnumSet<Ordinate> ordinates = geometries.add(geometry);
        WKBWriter writer = new WKBWriter(ordinates.size());
        writer.setOutputOrdinates(ordinates);
        return HexFormat.of().formatHex(writer.write(geometry));
    }

    List<ColumnProfile> columns() {
        return columns;
    }

    GeometryProfile geometries() {
        return geometries;
    }

    long count() {
        return count;
    }

    /** Returns how many rows had no geometry, in a format that needs one. */
    long leftOut() {
        return leftOut;
    }
}
