package org.gtgeodesic.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtgeodesic.jts.Shapes.wkt;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Draws docs/images/buffers.png. */
@EnabledIfSystemProperty(named = "geodesic.picture", matches = "true", disabledReason = "it rewrites a file in docs")
class BufferPictureTest {
    private static final Envelope MAP = new Envelope(15, 305, 22, 90);
    private static final double SCALE = 4;

    /** Stretches the map northwards, so that it keeps shapes at 48 degrees. */
    private static final double STRETCH = 1.5;

    @Test
    void aCorridorAndAZoneAreValidAndDrawn() throws IOException {
        Map<String, Geometry> countries = SharedDataTest.features("naturalearth/ne_50m_admin_0_countries.json", "name");
        GeodesicBuffer buffer = GeodesicBuffer.of(null).withAntimeridian(Antimeridian.WRAP360);
        GeodesicDensifier densifier = Shapes.DENSIFIER.withAntimeridian(Antimeridian.WRAP360);
        Geometry route = wkt("LINESTRING(-73.78 40.64,139.78 35.55)");
        Geometry zone = buffer.buffer(countries.get("Russia"), 200 * 1852);
        Geometry corridor = buffer.buffer(route, 100_000);
        List.of(zone, corridor).forEach(Shapes::assertValid);

        BufferedImage image = new BufferedImage(
                (int) (MAP.getWidth() * SCALE), (int) (MAP.getHeight() * SCALE * STRETCH), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.setColor(new Color(0xdfe3e6));
        countries.values().forEach(country -> canvas.fill(shape(densifier.densify(country))));
        shade(zone, 0x15558d, canvas);
        canvas.setColor(new Color(0x8fa9bf));
        canvas.fill(shape(densifier.densify(countries.get("Russia"))));
        shade(corridor, 0xd9480f, canvas);
        Path file = Path.of(System.getProperty("root.directory"), "docs/images/buffers.png");
        assertThat(ImageIO.write(image, "png", file.toFile())).isTrue();
    }

    private static void shade(Geometry area, int colour, Graphics2D canvas) {
        canvas.setColor(new Color(0x50000000 | colour, true));
        canvas.fill(shape(area));
        canvas.setColor(new Color(colour));
        canvas.draw(shape(area));
    }

    private static Shape shape(Geometry geometry) {
        AffineTransformation toPixels = AffineTransformation.translationInstance(-MAP.getMinX(), -MAP.getMaxY())
                .scale(SCALE, -SCALE * STRETCH);
        return new ShapeWriter().toShape(toPixels.transform(geometry));
    }
}
