package org.gtgeodesic.cli.read;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gtgeodesic.cli.shape.GeoJsonGeometry;
import org.jspecify.annotations.Nullable;

/**
 * The features of a GeoJSON file, one at a time. The file holds a collection, a feature or a bare geometry, or several
 * of these one after another; members may come in any order.
 */
final class GeoJsonFeatures implements Closeable {
    /** A feature whose geometry is still JSON. */
    record Feature(
            @Nullable Object id,
            Map<?, ?> properties,
            @Nullable Object geometry) {}

    private final TextFile file;
    private final JsonParser parser;
    private final boolean withCoordinates;
    private final Map<String, @Nullable Object> root = new HashMap<>();
    private boolean inRoot;
    private boolean inFeatures;
    private long line;
    private @Nullable String crsName;

    /** Opens a file. Leaving out the coordinates makes a quick pass that still finds the properties and the CRS. */
    GeoJsonFeatures(TextFile file, boolean withCoordinates) throws IOException {
        this.file = file;
        this.parser = JsonValues.parser(file.reader());
        this.withCoordinates = withCoordinates;
    }

    /** Returns the next feature, or null after the last. */
    @Nullable
    Feature next() throws IOException {
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                Feature feature = step(token);
                if (feature != null) {
                    return feature;
                }
            }
            return null;
        } catch (JsonProcessingException e) {
            throw file.refusal(
                    parser.currentLocation().getLineNr(),
                    "cannot read the JSON at character "
                            + parser.currentLocation().getColumnNr() + ": " + cause(e));
        }
    }

    /** Jackson's messages go on to name its own settings. */
    private static String cause(JsonProcessingException e) {
        if (e instanceof JsonEOFException) {
            return "the file ends too soon";
        }
        String message = e.getOriginalMessage()
                .replaceFirst(", from `.*`", "")
                .replaceFirst("(?s)(: enable `| \\(not recognized as| \\((for|start marker) .*\\[Source).*", "");
        return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
    }

    private @Nullable Feature step(JsonToken token) throws IOException {
        if (inFeatures) {
            inFeatures = token != JsonToken.END_ARRAY;
            return inFeatures ? member(token) : null;
        }
        if (!inRoot) {
            startObject(token, "a GeoJSON object");
            root.clear();
            inRoot = true;
        } else if (token == JsonToken.END_OBJECT) {
            inRoot = false;
            return endOfRoot();
        } else {
            rootMember(parser.currentName());
        }
        return null;
    }

    private void startObject(JsonToken token, String expected) throws IOException {
        line = parser.currentTokenLocation().getLineNr();
        if (token != JsonToken.START_OBJECT) {
            throw file.refusal(line, "expected " + expected + ", but found " + parser.getText());
        }
    }

    private void rootMember(String name) throws IOException {
        if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
            inFeatures = true;
            root.put(name, true);
        } else {
            root.put(name, value(name, new JsonValues(parser)));
        }
    }

    private @Nullable Feature endOfRoot() {
        if (!"FeatureCollection".equalsIgnoreCase(String.valueOf(root.get("type")))) {
            if (root.containsKey("features")) {
                throw file.refusal("an object with features must have the type FeatureCollection");
            }
            return feature(root);
        }
        if (!Boolean.TRUE.equals(root.get("features"))) {
            throw file.refusal(line, "a FeatureCollection must have an array named features");
        }
        noteCrs(root);
        return null;
    }

    private Feature member(JsonToken token) throws IOException {
        startObject(token, "a feature");
        return feature(object(new JsonValues(parser)));
    }

    private Map<String, @Nullable Object> object(JsonValues values) throws IOException {
        Map<String, @Nullable Object> members = new HashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            members.put(name, value(name, values));
        }
        return members;
    }

    private @Nullable Object value(String name, JsonValues values) throws IOException {
        if (name.equals("geometry") && parser.currentToken() == JsonToken.START_OBJECT) {
            return object(values);
        }
        if (!withCoordinates && name.equals("coordinates")) {
            parser.skipChildren();
            return null;
        }
        return values.read();
    }

    private Feature feature(Map<String, @Nullable Object> members) {
        noteCrs(members);
        Object type = members.get("type");
        boolean bare = GeoJsonGeometry.isType(type);
        if (!bare && !"Feature".equalsIgnoreCase(String.valueOf(type))) {
            String found = type == null ? "an object with no type" : "the type " + type;
            throw file.refusal(line, "expected a GeoJSON feature or geometry, but found " + found);
        }
        Object geometry = bare ? new HashMap<>(members) : members.get("geometry");
        if (geometry instanceof Map<?, ?> object) {
            noteCrs(object);
        }
        Object properties = members.get("properties");
        if (properties instanceof Map<?, ?> object) {
            return new Feature(members.get("id"), object, geometry);
        }
        // PHP writes an empty object as an empty array.
        if (properties != null && !properties.equals(List.of())) {
            throw file.refusal(line, "properties must be an object or null");
        }
        return new Feature(members.get("id"), Map.of(), geometry);
    }

    private void noteCrs(Map<?, ?> object) {
        Object crs = object.get("crs");
        if (crs == null) {
            return;
        }
        String name = crsName(crs);
        if (crsName != null && !crsName.equals(name)) {
            throw file.refusal(line, "the file names two CRSs, " + crsName + " and " + name);
        }
        crsName = name;
    }

    private String crsName(Object crs) {
        if (crs instanceof String name) {
            return name;
        }
        if (crs instanceof Map<?, ?> object && object.get("properties") instanceof Map<?, ?> properties) {
            if (properties.get("name") instanceof String name) {
                return name;
            }
            if (properties.get("code") != null) {
                return object.get("type") + ":" + properties.get("code");
            }
        }
        throw file.refusal("the crs member has no name, and links are not followed; remove it and give --crs");
    }

    /** Returns the name in the legacy crs member, which is only certain after the last feature. */
    @Nullable
    String crsName() {
        return crsName;
    }

    long line() {
        return line;
    }

    long position() {
        return parser.currentLocation().getCharOffset();
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
