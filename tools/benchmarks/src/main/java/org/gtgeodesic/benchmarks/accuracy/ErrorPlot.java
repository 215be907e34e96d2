package org.gtgeodesic.benchmarks.accuracy;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder.VectorGraphicsFormat;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The largest error against the length of the line, on logarithmic axes. */
final class ErrorPlot {
    private static final double SHORTEST = 100;
    private static final double LONGEST = 2.01e7;
    private static final double POINTS_PER_DECADE = 5;
    private static final int POINTS = 27;

    /** Okabe and Ito's colours, which the colour-blind can tell apart. */
    private static final Color[] COLOURS = {
        Color.BLACK,
        new Color(0x0072B2),
        new Color(0xD55E00),
        new Color(0x009E73),
        new Color(0xCC79A7),
        new Color(0xE69F00)
    };

    private final Body body;
    private final XYChart chart;

    ErrorPlot(Body body) {
        this.body = body;
        chart = new XYChartBuilder()
                .width(820)
                .height(480)
                .title("Error of position on " + body.name())
                .xAxisTitle("Lines up to this length")
                .yAxisTitle("Largest error")
                .build();
        XYStyler styler = chart.getStyler();
        // XChart mislabels a logarithmic axis that has a formatter, so the axes are linear and hold logarithms.
        styler.setXAxisMin(Math.log10(SHORTEST)).setYAxisMin(-9.0).setYAxisMax(-2.0);
        styler.setxAxisTickLabelsFormattingFunction(ErrorPlot::label);
        styler.setyAxisTickLabelsFormattingFunction(ErrorPlot::label);
        styler.setXAxisTickMarkSpacingHint(80).setYAxisTickMarkSpacingHint(50);
        styler.setChartBackgroundColor(Color.WHITE).setLegendBorderColor(Color.WHITE);
        styler.setSeriesColors(COLOURS);
    }

    /** Adds the curve of a method, from its errors in the order of the table. Refused lines do not count. */
    void add(String name, double[] errors) {
        double[] distances = new double[POINTS + 1];
        double[] largest = new double[POINTS + 1];
        for (int point = 0; point <= POINTS; point++) {
            double limit = Math.min(LONGEST, SHORTEST * Math.pow(10, point / POINTS_PER_DECADE));
            distances[point] = Math.log10(limit);
            largest[point] = Math.log10(IntStream.range(0, errors.length)
                    .filter(i -> body.lines().get(i).distance() <= limit && !Double.isNaN(errors[i]))
                    .mapToDouble(i -> errors[i])
                    .max()
                    .orElseThrow());
        }
        chart.addSeries(name, distances, largest).setMarker(SeriesMarkers.NONE);
    }

    private static String label(double logarithm) {
        return Accuracy.length(Math.pow(10, logarithm));
    }

    void write(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            VectorGraphicsEncoder.saveVectorGraphic(chart, out, VectorGraphicsFormat.SVG);
        }
    }
}
