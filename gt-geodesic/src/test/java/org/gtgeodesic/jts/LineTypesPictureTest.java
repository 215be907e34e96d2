package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.MEASURE;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Draws docs/images/line-types.png. */
@EnabledIfSystemProperty(named = "geodesic.picture", matches = "true", disabledReason = "it rewrites a file in docs")
class LineTypesPictureTest {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 300;
    private static final int MARGIN = 14;
    private static final int TITLE = 22;
    private static final int LEGEND = 30;
    private static final int GRID = 15;
    private static final Envelope DEGREES = new Envelope(-90, 45, 15, 75);

    /** From Miami to Murmansk. */
    private static final Geometry ROUTE = Shapes.wkt("LINESTRING(-80.19 25.76,33.08 68.97)");

    private static final Map<LineType, Color> COLOURS = Map.of(
            LineType.GEODESIC, new Color(0x15558d),
            LineType.RHUMB, new Color(0xd9480f),
            LineType.STRAIGHT, new Color(0x2b8a3e));
    private static final List<LineType> TYPES = List.of(LineType.GEODESIC, LineType.RHUMB, LineType.STRAIGHT);

    private record Panel(String title, UnaryOperator<Geometry> projection) {
        static Panel of(String title, CoordinateReferenceSystem crs) {
            return new Panel(title, lonLat -> Shapes.project(lonLat, crs));
        }
    }

    @Test
    void theThreeTypesAreDrawnOnThreeMaps() throws IOException {
        List<Panel> panels = List.of(
                Panel.of(
                        "On the globe, seen from above the route",
                        Shapes.crs("PROJECTION[\"Lambert_Azimuthal_Equal_Area\"],"
                                + "PARAMETER[\"latitude_of_center\",60],PARAMETER[\"longitude_of_center\",-52]")),
                Panel.of("On Mercator's map", Shapes.crs("EPSG:3395")),
                new Panel("In longitude and latitude, the CRS of the data", lonLat -> lonLat));
        BufferedImage image = new BufferedImage(panels.size() * WIDTH, HEIGHT + LEGEND, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        for (int i = 0; i < panels.size(); i++) {
            draw(panels.get(i), (Graphics2D) canvas.create(i * WIDTH, 0, WIDTH, HEIGHT));
            legend(TYPES.get(i), (Graphics2D) canvas.create(i * WIDTH, HEIGHT, WIDTH, LEGEND));
        }
        Path file = Path.of(System.getProperty("root.directory"), "docs/images/line-types.png");
        assertThat(ImageIO.write(image, "png", file.toFile())).isTrue();
    }

    private static void draw(Panel panel, Graphics2D canvas) {
        Envelope extent = panel.projection().apply(cell(DEGREES)).getEnvelopeInternal();
        double scale =
                Math.min((WIDTH - 2 * MARGIN) / extent.getWidth(), (HEIGHT - 2 * MARGIN - TITLE) / extent.getHeight());
        AffineTransformation toPixels = AffineTransformation.translationInstance(-extent.centre().x, -extent.centre().y)
                .scale(scale, -scale)
                .translate(WIDTH / 2.0, (HEIGHT + TITLE) / 2.0);
        UnaryOperator<Geometry> placed =
                lonLat -> toPixels.transform(panel.projection().apply(lonLat));
        ShapeWriter shapes = new ShapeWriter();
        canvas.setColor(Color.DARK_GRAY);
        canvas.drawString(panel.title(), MARGIN, TITLE + 4);
        canvas.setColor(new Color(0xeceff1));
        canvas.fill(shapes.toShape(placed.apply(cell(DEGREES))));
        canvas.setColor(Color.WHITE);
        for (double lon = DEGREES.getMinX(); lon < DEGREES.getMaxX(); lon += GRID) {
            for (double lat = DEGREES.getMinY(); lat < DEGREES.getMaxY(); lat += GRID) {
                canvas.draw(shapes.toShape(placed.apply(cell(new Envelope(lon, lon + GRID, lat, lat + GRID)))));
            }
        }
        for (LineType type : TYPES) {
            pen(type, canvas)
                    .draw(shapes.toShape(
                            placed.apply(DENSIFIER.withLineType(type).densify(ROUTE))));
        }
        canvas.setColor(Color.DARK_GRAY);
        for (Coordinate end : placed.apply(ROUTE).getCoordinates()) {
            canvas.fill(new Ellipse2D.Double(end.x - 3, end.y - 3, 6, 6));
        }
    }

    private static void legend(LineType type, Graphics2D canvas) {
        pen(type, canvas).drawLine(MARGIN, 9, MARGIN + 40, 9);
        double kilometres = MEASURE.withLineType(type).length(ROUTE) / 1000;
        canvas.drawString(String.format(Locale.ROOT, "%s, %,.0f km", type, kilometres), MARGIN + 50, 14);
    }

    private static Graphics2D pen(LineType type, Graphics2D canvas) {
        float[] dashes = type == LineType.STRAIGHT ? new float[] {6, 5} : null;
        canvas.setColor(COLOURS.get(type));
        canvas.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        return canvas;
    }

    private static Geometry cell(Envelope degrees) {
        return Densifier.densify(Shapes.FACTORY.toGeometry(degrees), 1);
    }
}
