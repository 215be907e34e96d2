package org.gtgeodesic.cli.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws a result on a graticule, over the geometries that it was made from if they differ. */
final class SvgWriter {
    private static final int TITLE_LINES = 12;

    /** So many of the last attributes, which are the results, are in a title however many come before them. */
    private static final int LAST_LINES = 8;

    private static final int TITLE_WIDTH = 80;
    private static final int DECIMALS = 6;
    private static final double FAINT = 0.45;

    private final Result result;
    private final Writer out;
    private final int[] titled;

    SvgWriter(Result result, OutputStream out) {
        this.result = result;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        int[] attributes = result.attributes();
        titled = IntStream.range(0, attributes.length)
                .filter(i -> i < TITLE_LINES - LAST_LINES || i >= attributes.length - LAST_LINES)
                .map(i -> attributes[i])
                .toArray();
    }

    void write() throws IOException {
        SimpleFeatureCollection source =
                result.source() == null ? null : result.source().features();
        try (SvgShapes shapes = new SvgShapes(result.schema().getCoordinateReferenceSystem());
                SvgShapes input =
                        new SvgShapes(source == null ? null : source.getSchema().getCoordinateReferenceSystem())) {
            for (long row = 1; result.features().hasNext(); row++) {
                SimpleFeature feature = result.features().next();
                if (feature.getDefaultGeometry() instanceof Geometry geometry) {
                    shapes.add(geometry, title(feature, row));
                }
            }
            boolean withInput = source != null && addAll(source, input) && input.addsTo(shapes);
            draw(shapes, withInput ? input : null);
        }
    }

    /** Returns false if the layer cannot be drawn, as when a bad row that was kept is off the map. */
    private static boolean addAll(SimpleFeatureCollection source, SvgShapes shapes) throws IOException {
        if (source.getSchema().getGeometryDescriptor() == null) {
            return false;
        }
        try (SimpleFeatureIterator features = source.features()) {
            while (features.hasNext()) {
                if (features.next().getDefaultGeometry() instanceof Geometry geometry) {
                    shapes.add(geometry, "");
                }
            }
        } catch (ProcessException offTheMap) {
            return false;
        }
        return new Envelope(-720, 720, -91, 91).covers(shapes.extent());
    }

    private String title(SimpleFeature feature, long row) throws IOException {
        List<String> lines = new ArrayList<>();
        for (int attribute : titled) {
            Object value = feature.getAttribute(attribute);
            String text = value instanceof Double number
                    ? Numbers.fixed(number, DECIMALS).replaceFirst("\\.?0+$", "")
                    : Json.asText(value);
            String line = result.name(attribute) + ": " + text;
            if (!text.isEmpty()) {
                lines.add(line.length() > TITLE_WIDTH ? line.substring(0, TITLE_WIDTH) + "..." : line);
            }
        }
        return lines.isEmpty() ? "row " + row : Xml.escaped(String.join("\n", lines));
    }

    private void draw(SvgShapes shapes, @Nullable SvgShapes input) throws IOException {
        Envelope extent = shapes.extent().copy();
        if (input != null) {
            extent.expandToInclude(input.extent());
        }
        MapView view = new MapView(extent);
        String size = "width=\"" + view.width() + "\" height=\"" + view.height() + "\"";
        out.write("<svg xmlns=\"http://www.w3.org/2000/svg\" " + size + " viewBox=\"0 0 " + view.width() + " "
                + view.height() + "\">\n<rect " + size + " fill=\"#fff\"/>\n");
        view.graticule(out);
        if (input != null) {
            input.draw("input", "#4a5863", FAINT, view, out);
        }
        shapes.draw("result", "#b5341c", 1, view, out);
        out.write("</svg>\n");
        out.flush();
    }
}
