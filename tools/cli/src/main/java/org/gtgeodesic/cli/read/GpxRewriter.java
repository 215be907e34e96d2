package org.gtgeodesic.cli.read;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.AttributesImpl;

/** Keeps GDAL from taking a missing height for 0, guessing the types of extensions, and making a line of one point. */
final class GpxRewriter extends XmlRewriter implements SourceChanges {
    /** Goes before the value of an extension, which then cannot pass for a number. */
    private static final String TEXT_MARK = "_geodesic_text_";

    private static final int NAMED_DETAILS = 10;

    /** What one kind of line has that its layer cannot show. */
    private static final class Lines {
        final String layerOfPoints;
        final Set<String> details = new TreeSet<>();
        boolean hasLonePoint;

        Lines(String layerOfPoints) {
            this.layerOfPoints = layerOfPoints;
        }
    }

    private final Lines tracks = new Lines("track_points");
    private final Lines routes = new Lines("route_points");
    private final Map<String, Lines> byVertex = Map.of("trkpt", tracks, "rtept", routes);
    private final Map<String, Lines> byLine = Map.of("trkseg", tracks, "rte", routes);
    private final LayerChoice choice;
    private final boolean readsVertices;

    private final StringBuilder height = new StringBuilder();
    private Attributes position = new AttributesImpl();
    private String vertexTag = "";
    private long vertices;

    GpxRewriter(LayerChoice choice) {
        this.choice = choice;
        readsVertices = String.valueOf(choice.name()).toLowerCase(Locale.ROOT).endsWith("_points");
    }

    /** The height of a line's vertex is held back, and written at the end of the vertex. */
    private boolean isInHeight() {
        return !readsVertices && element(0).equals("ele") && byVertex.containsKey(element(1));
    }

    @Override
    void start(String tag, Attributes attributes) {
        if (isInHeight()) {
            return;
        }
        super.start(tag, attributes);
        Lines lines = byVertex.get(element(1));
        if (lines != null && lines.details.size() < NAMED_DETAILS) {
            lines.details.add(element(0));
        }
        if (element(1).equals("extensions")) {
            write(TEXT_MARK);
        } else if (byLine.containsKey(element(0))) {
            vertices = 0;
        } else if (byVertex.containsKey(element(0))) {
            vertices++;
            vertexTag = tag;
            position = new AttributesImpl(attributes);
            height.setLength(0);
        }
    }

    @Override
    void text(String piece) {
        if (!isInHeight()) {
            super.text(piece);
        } else if (height.length() < Limits.FIELD) {
            height.append(piece);
        }
    }

    @Override
    void end(String tag) {
        if (isInHeight()) {
            return;
        }
        Lines lines = byLine.get(element(0));
        if (!readsVertices && byVertex.containsKey(element(0))) {
            writeHeight();
        } else if (!readsVertices && lines != null && vertices == 1) {
            lines.hasLonePoint = true;
            super.start(vertexTag, position);
            writeHeight();
            super.end(vertexTag);
        }
        super.end(tag);
    }

    private void writeHeight() {
        String value = height.toString().strip();
        write("<ele>");
        super.text(value.isEmpty() ? "nan" : value);
        write("</ele>");
    }

    /** GDAL writes attributes to GPX in a namespace of its own. */
    @Override
    public String columnName(String field) {
        return field.replaceFirst("^ogr_", "");
    }

    @Override
    public String original(String text) {
        return text.replace(TEXT_MARK, "");
    }

    @Override
    public void tellLosses(String layer, Consumer<String> notes) {
        Lines lines = Map.of("tracks", tracks, "routes", routes).get(layer);
        if (lines != null && !lines.details.isEmpty()) {
            notes.accept("its " + layer + " are read without their points' " + String.join(", ", lines.details) + "; "
                    + choice.option() + " " + lines.layerOfPoints + " has them");
        }
        if (lines != null && lines.hasLonePoint) {
            notes.accept("a line of only one point was given that point twice");
        }
    }
}
