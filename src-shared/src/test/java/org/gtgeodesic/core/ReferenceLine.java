package org.gtgeodesic.core;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A line known to more digits than a double holds. Errors against it are in metres. */
public record ReferenceLine(Spheroid spheroid, List<Exact> values) {
    /** A number as the nearest double and what is left over. */
    record Exact(double rounded, double rest) {
        static Exact parse(String text) {
            double rounded = Double.parseDouble(text);
            return new Exact(
                    rounded,
                    new BigDecimal(text)
                            .subtract(new BigDecimal(rounded), MathContext.DECIMAL32)
                            .doubleValue());
        }

        @Override
        public String toString() {
            return Double.toString(rounded);
        }
    }

    private static final int LAT1 = 0;
    private static final int LON1 = 1;
    private static final int AZIMUTH1 = 2;
    private static final int LAT2 = 3;
    private static final int LON2 = 4;
    private static final int AZIMUTH2 = 5;
    private static final int DISTANCE = 6;

    /** Reads one of the tables that oracle.c made, such as wgs84. */
    public static List<ReferenceLine> table(String name) {
        try (InputStream in = ReferenceLine.class.getResourceAsStream("/reference/" + name + ".txt")) {
            List<String> rows = new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList();
            String[] header = rows.get(0).split("[ =]");
            double f = header[4].startsWith("1/")
                    ? 1 / Double.parseDouble(header[4].substring(2))
                    : Double.parseDouble(header[4]);
            Spheroid spheroid = Spheroid.of(Double.parseDouble(header[2]), f);
            return rows.stream()
                    .filter(row -> !row.startsWith("#"))
                    .map(row -> parse(spheroid, row, 1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads Karney's test set, or skips the test where the data is absent. */
    public static List<ReferenceLine> geodTest() throws IOException {
        Path file = Path.of(System.getProperty("root.directory"), "../shared/data/geodtest/GeodTest-short.dat");
        assumeTrue(Files.exists(file), "Karney's test set is not at " + file);
        return Files.readAllLines(file).stream()
                .map(row -> parse(Spheroid.WGS84, row, 0))
                .toList();
    }

    private static ReferenceLine parse(Spheroid spheroid, String row, int skipped) {
        return new ReferenceLine(
                spheroid,
                Arrays.stream(row.trim().split(" +"))
                        .skip(skipped)
                        .map(Exact::parse)
                        .toList());
    }

    public double lon1() {
        return value(LON1);
    }

    public double lat1() {
        return value(LAT1);
    }

    public double azimuth1() {
        return value(AZIMUTH1);
    }

    public double lon2() {
        return value(LON2);
    }

    public double lat2() {
        return value(LAT2);
    }

    double azimuth2() {
        return value(AZIMUTH2);
    }

    public double distance() {
        return value(DISTANCE);
    }

    /** GeodTest has the arc before the reduced length, and the area after it. */
    double reducedLength() {
        return value(values.size() == 8 ? 7 : 8);
    }

    /** Returns the larger of the error in the end point and of that in the heading there times the reduced length. */
    public double directError(Geodesic line) {
        double e2 = spheroid.flattening() * (2 - spheroid.flattening());
        double sinLat = Math.sin(Math.toRadians(lat2()));
        double w = Math.sqrt(1 - e2 * sinLat * sinLat);
        double lonError = angleError(LON2, line.lon2());
        double north = angleError(LAT2, line.lat2()) * (1 - e2) / (w * w * w);
        double east = lonError * Math.cos(Math.toRadians(lat2())) / w;
        // Moving east turns the meridian itself, by a great deal near a pole.
        double heading = angleError(AZIMUTH2, line.azimuth2()) - lonError * sinLat;
        return Math.max(spheroid.equatorialRadius() * Math.hypot(north, east), Math.abs(heading * reducedLength()));
    }

    /** Returns the largest of the error in the distance and of those in the azimuths times the reduced length. */
    public double inverseError(Geodesic line) {
        double distance = (distance() - line.distance()) + values.get(DISTANCE).rest();
        // The solver was given the end rounded to doubles, where the meridian has turned a little.
        double turned = angleError(LON2, lon2()) * Math.sin(Math.toRadians(lat2()));
        double start = Math.abs(angleError(AZIMUTH1, line.azimuth1()));
        double end = Math.abs(angleError(AZIMUTH2, line.azimuth2()) - turned);
        return Math.max(Math.abs(distance), Math.max(start, end) * Math.abs(reducedLength()));
    }

    private double angleError(int column, double degrees) {
        // Angles a turn apart are here close to -180 and 180, so each subtraction is exact.
        double halfTurns = 180 * Math.rint((value(column) - degrees) / 360);
        return Math.toRadians((value(column) - halfTurns)
                - (degrees + halfTurns)
                + values.get(column).rest());
    }

    private double value(int column) {
        return values.get(column).rounded();
    }
}
