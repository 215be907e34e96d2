package org.gtgeodesic.cli.write;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.locationtech.jts.geom.Envelope;

/** A plate carrée window on the world that holds a result, with its graticule. */
final class MapView {
    private static final double MAP_WIDTH = 1200;
    private static final double MAP_HEIGHT = 760;
    private static final double MARGIN = 70;

    /** The least span in degrees: that of a lone point, and that of anything else. */
    private static final double POINT_SPAN = 2;

    private static final double LEAST_SPAN = 1e-5;
    private static final double LEAST_LINE_GAP = 75;
    private static final double[] ROUND_STEPS = {1, 2, 5, 10, 15, 30, 60, 90, 180};

    private final double west;
    private final double east;
    private final double south;
    private final double north;
    private final double pixelsPerDegree;

    MapView(Envelope extent) {
        Envelope window = extent.isNull() ? new Envelope(-180, 180, -90, 90) : padded(extent);
        boolean withinWorld = extent.getMinX() >= -180 && extent.getMaxX() <= 180;
        west = withinWorld ? Math.max(-180, window.getMinX()) : window.getMinX();
        east = withinWorld ? Math.min(180, window.getMaxX()) : window.getMaxX();
        south = Math.max(-90, window.getMinY());
        north = Math.min(90, window.getMaxY());
        pixelsPerDegree = Math.min(MAP_WIDTH / (east - west), MAP_HEIGHT / (north - south));
    }

    /** Leaves room round the result, and keeps the window from being a thin strip. */
    private static Envelope padded(Envelope extent) {
        double span = extent.maxExtent() == 0 ? POINT_SPAN : Math.max(LEAST_SPAN, extent.maxExtent());
        Envelope window = new Envelope(extent);
        window.expandBy(
                Math.max(0.06 * span, (0.8 * span - extent.getWidth()) / 2),
                Math.max(0.06 * span, (0.5 * span - extent.getHeight()) / 2));
        return window;
    }

    double x(double lon) {
        return MARGIN + (lon - west) * pixelsPerDegree;
    }

    double y(double lat) {
        return MARGIN / 2 + (north - lat) * pixelsPerDegree;
    }

    long width() {
        return Math.round(x(east) + MARGIN / 2);
    }

    long height() {
        return Math.round(y(south) + MARGIN / 2);
    }

    /** Returns a position in the image, to a tenth of a pixel. */
    static String pixels(double value) {
        long tenths = Math.round(10 * value);
        return tenths / 10 + "." + tenths % 10;
    }

    void graticule(Writer out) throws IOException {
        BigDecimal step = step();
        double size = step.doubleValue();
        StringBuilder lines = new StringBuilder();
        StringBuilder labels = new StringBuilder();
        for (long i = (long) Math.ceil(west / size); (double) i * size <= east; i++) {
            BigDecimal lon = step.multiply(BigDecimal.valueOf(i));
            String x = pixels(x(lon.doubleValue()));
            lines.append("M" + x + " " + pixels(y(north)) + "V" + pixels(y(south)));
            labels.append(text(x, pixels(y(south) + 18), "middle", label(wrapped(lon), "E", "W")));
        }
        for (long i = (long) Math.ceil(south / size); (double) i * size <= north; i++) {
            BigDecimal lat = step.multiply(BigDecimal.valueOf(i));
            double y = y(lat.doubleValue());
            lines.append("M" + pixels(x(west)) + " " + pixels(y) + "H" + pixels(x(east)));
            labels.append(text(pixels(x(west) - 6), pixels(y + 4), "end", label(lat, "N", "S")));
        }
        out.write("<rect x=\"" + pixels(x(west)) + "\" y=\"" + pixels(y(north)) + "\" width=\""
                + pixels(x(east) - x(west)) + "\" height=\"" + pixels(y(south) - y(north))
                + "\" fill=\"#f4f8fb\" stroke=\"#8a99a6\"/>\n");
        out.write("<path id=\"graticule\" stroke=\"#ccd6de\" d=\"" + lines + "\"/>\n");
        out.write("<g font-family=\"sans-serif\" font-size=\"11\" fill=\"#4a5863\">\n" + labels + "</g>\n");
    }

    /** Returns the finest round number of degrees whose lines leave room for their labels. */
    private BigDecimal step() {
        double least = LEAST_LINE_GAP / pixelsPerDegree;
        int power = Math.min(0, (int) Math.floor(Math.log10(least)));
        for (double step : ROUND_STEPS) {
            if (step * Math.pow(10, power) >= least) {
                return BigDecimal.valueOf(step).scaleByPowerOfTen(power);
            }
        }
        return BigDecimal.valueOf(360 * Math.ceil(least / 360));
    }

    private static BigDecimal wrapped(BigDecimal lon) {
        return lon.subtract(BigDecimal.valueOf(360 * Math.round(lon.doubleValue() / 360)));
    }

    private static String label(BigDecimal degrees, String positive, String negative) {
        String number = degrees.abs().stripTrailingZeros().toPlainString();
        String side = degrees.signum() > 0 ? positive : negative;
        return number + "\u00B0" + (degrees.signum() == 0 || number.equals("180") ? "" : side);
    }

    private static String text(String x, String y, String anchor, String text) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">" + text + "</text>\n";
    }
}
