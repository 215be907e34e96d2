package org.gtgeodesic.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** A kind of line. Every run draws the same lines. */
public enum Workload {
    /** Both ends anywhere on the globe. */
    RANDOM,
    /** Airline routes from OpenFlights. */
    ROUTES,
    /** From 1 m to 10 km, evenly in the logarithm. */
    SHORT,
    /** Ending within 100 km of the antipode. */
    ANTIPODAL;

    /** Relative to the project's root. The columns are origin, destination, lon1, lat1, lon2 and lat2. */
    static final Path ROUTES_FILE = Path.of("../shared/data/openflights/routes.csv");

    /** Returns an endless supply of lon1, lat1, lon2 and lat2. */
    Supplier<double[]> ends() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> routes = this == ROUTES ? routes() : List.of();
        return () -> {
            double lon = random.nextDouble(-180, 180);
            double lat = latitude(random);
            return switch (this) {
                case RANDOM -> new double[] {lon, lat, random.nextDouble(-180, 180), latitude(random)};
                case ROUTES ->
                    Arrays.stream(routes.get(random.nextInt(1, routes.size())).split(","))
                            .skip(2)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                case SHORT ->
                    endNear(
                            lon,
                            lat,
                            Geodesic.WGS84.Direct(
                                    lat, lon, random.nextDouble(360), Math.pow(10, random.nextDouble(4))));
                case ANTIPODAL ->
                    endNear(
                            lon,
                            lat,
                            Geodesic.WGS84.Direct(-lat, lon + 180, random.nextDouble(360), random.nextDouble(1e5)));
            };
        };
    }

    private static double[] endNear(double lon1, double lat1, GeodesicData offset) {
        return new double[] {lon1, lat1, offset.lon2, offset.lat2};
    }

    private static double latitude(SplittableRandom random) {
        return Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
    }

    private static List<String> routes() {
        try {
            return Files.readAllLines(ROUTES_FILE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
