package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.jts.Shapes.DENSIFIER;
import static org.gtgeodesic.jts.Shapes.point;
import static org.gtgeodesic.jts.Shapes.project;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Draws docs/images/hard-cases.png. */
@EnabledIfSystemProperty(named = "geodesic.picture", matches = "true", disabledReason = "it rewrites a file in docs")
class HardCasesPictureTest {
    private static final int COLUMNS = 3;
    private static final int WIDTH = 400;
    private static final int HEIGHT = 236;
    private static final int MARGIN = 14;
    private static final int TITLE = 22;
    private static final Geometry WORLD = wkt("POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))");
    private static final String CAP = "POLYGON((-20 35,70 55,170 20,-110 45,-20 35),(160 55,-150 55,-175 75,160 55))";

    private record Panel(String title, Geometry map, Geometry input, Geometry result) {}

    private static Panel densified(String title, GeodesicDensifier densifier, String input) {
        return new Panel(title, WORLD, wkt(input), densifier.densify(wkt(input)));
    }

    private static Panel circle(String title, double lon, double lat, double radius) {
        return new Panel(title, WORLD, point(lon, lat), DENSIFIER.circle(point(lon, lat), radius));
    }

    private static Panel projected(String title, CoordinateReferenceSystem crs, double lon, double lat, double reach) {
        GeodesicDensifier densifier = GeodesicDensifier.of(crs);
        Geometry input = project(wkt(CAP), crs);
        return new Panel(
                title, densifier.circle(project(point(lon, lat), crs), reach), input, densifier.densify(input));
    }

    private static List<Panel> panels() {
        Geometry lens = DENSIFIER.withMaxDeviation(20).circle(point(180, 0), 19_992_000);
        Geometry window = Shapes.FACTORY.toGeometry(new Envelope(-0.6, 0.6, -0.3, 0.3));
        return List.of(
                densified(
                        "Lines over 180, over a pole and beside one",
                        DENSIFIER,
                        "MULTILINESTRING((140 35,-118 34),(-70 20,110 50),(-100 -30,75 -45))"),
                densified(
                        "Several crossings, and a hole across 180",
                        DENSIFIER,
                        "POLYGON((100 -50,-110 -50,-110 -25,150 -20,150 0,-110 5,-110 55,100 55,100 -50),"
                                + "(150 25,-150 25,-150 50,150 50,150 25))"),
                densified("A ring round a pole, with a hole", DENSIFIER, CAP),
                densified(
                        "A corner on a pole, and an edge over one",
                        DENSIFIER,
                        "MULTIPOLYGON(((130 20,-140 30,0 90,130 20)),((-90 -50,90 -50,0 -10,-90 -50)))"),
                densified(
                        "A clockwise ring that obeys its winding",
                        DENSIFIER.withInterior(Interior.LEFT),
                        "POLYGON((-70 -30,-50 50,60 40,80 -40,-70 -30))"),
                densified(
                        "A ring that its geodesics make cross",
                        DENSIFIER,
                        "POLYGON((-65 15,65 15,65 60,0 20,-65 60,-65 15))"),
                circle("A circle round one pole", 120, -50, 6e6),
                circle("A circle round both", 140, 15, 13e6),
                new Panel(
                        "A circle of 19,992 km, seen at the antipode",
                        window,
                        point(180, 0),
                        lens.intersection(window)),
                projected("The ring on Equal Earth, centred on 150", Shapes.world("Equal Earth", 150), 0, 0, 3e7),
                projected("On Mollweide", Shapes.world("Mollweide", 0), 0, 0, 3e7),
                projected("On a polar map, which has no seam", Shapes.crs("EPSG:6931"), 0, 90, 1e7));
    }

    @Test
    void theHardCasesAreValidAndDrawn() throws IOException {
        List<Panel> panels = panels();
        BufferedImage image =
                new BufferedImage(COLUMNS * WIDTH, panels.size() / COLUMNS * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        for (int i = 0; i < panels.size(); i++) {
            Shapes.assertValid(panels.get(i).result());
            draw(panels.get(i), (Graphics2D) canvas.create(i % COLUMNS * WIDTH, i / COLUMNS * HEIGHT, WIDTH, HEIGHT));
        }
        Path file = Path.of(System.getProperty("root.directory"), "docs/images/hard-cases.png");
        assertThat(ImageIO.write(image, "png", file.toFile())).isTrue();
    }

    private static void draw(Panel panel, Graphics2D canvas) {
        Envelope extent = panel.map().getEnvelopeInternal();
        double scale =
                Math.min((WIDTH - 2 * MARGIN) / extent.getWidth(), (HEIGHT - 2 * MARGIN - TITLE) / extent.getHeight());
        AffineTransformation toPixels = AffineTransformation.translationInstance(-extent.centre().x, -extent.centre().y)
                .scale(scale, -scale)
                .translate(WIDTH / 2.0, (HEIGHT + TITLE) / 2.0);
        canvas.setColor(Color.DARK_GRAY);
        canvas.drawString(panel.title(), MARGIN, TITLE + 4);
        canvas.setColor(new Color(0xeceff1));
        canvas.fill(new ShapeWriter().toShape(toPixels.transform(panel.map())));
        Shape result = new ShapeWriter().toShape(toPixels.transform(panel.result()));
        if (panel.result().getDimension() == 2) {
            canvas.setColor(new Color(0xa9cce9));
            canvas.fill(result);
        }
        canvas.setColor(new Color(0x15558d));
        canvas.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        canvas.draw(result);
        canvas.setColor(new Color(0xd9480f));
        for (Coordinate vertex : toPixels.transform(panel.input()).getCoordinates()) {
            canvas.fill(new Ellipse2D.Double(vertex.x - 3, vertex.y - 3, 6, 6));
        }
    }
}
