package org.gtgeodesic.referencing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.geotools.api.geometry.Position;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.Position2D;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sends the same calls to GeoTools' calculator, on the GeographicLib that it ships with, and to ours. */
@Tag("as-shipped")
class DropInTest {
    /** Each side is within 15 nm of the truth; in feet, and on lines of up to two circuits, that sums to this. */
    private static final double LENGTH = 2e-7;

    /** About 0.1 mm on the ground, which allows for longitudes and azimuths close to a pole. */
    private static final double DEGREES = 1e-9;

    private static final double[] AWKWARD = {0, -0.0, 90, -90, 180, -180, 91, 400, Double.NaN, Double.POSITIVE_INFINITY
    };

    private interface Call {
        Object on(org.geotools.referencing.GeodeticCalculator calculator) throws Exception;
    }

    private interface Command {
        void on(org.geotools.referencing.GeodeticCalculator calculator) throws Exception;
    }

    private record Step(String name, double tolerance, Call call) {}

    private final Random random = new Random(20261220);

    @ParameterizedTest(name = "{0}, longitude first: {1}")
    @CsvSource({
        "none, true, 0, 0, 85, 1e-9",
        "EPSG:4326, true, 0, 0, 85, 1e-9",
        "EPSG:4326, false, 0, 0, 85, 1e-9",
        "EPSG:4807, false, 0, 0, 95, 1e-9", // grads from Paris
        "EPSG:4302, false, 0, 0, 85, 1e-9", // an ellipsoid in Clarke's feet
        "EPSG:3857, true, 0, 0, 15e6, 1e-3",
        "EPSG:32633, true, 5e5, 5e6, 3e5, 1e-6",
        "EPSG:27572, true, 6e5, 22e5, 4e5, 1e-6"
    })
    void randomCallsAgree(String code, boolean lonFirst, double x, double y, double spread, double positionTolerance)
            throws Exception {
        CoordinateReferenceSystem crs = code.equals("none") ? null : CRS.decode(code, lonFirst);
        boolean isLocal = x != 0;
        var theirs = crs == null
                ? new org.geotools.referencing.GeodeticCalculator()
                : new org.geotools.referencing.GeodeticCalculator(crs);
        var ours = crs == null ? new GeodeticCalculator() : new GeodeticCalculator(crs);
        int answers = 0;
        int refusals = 0;
        for (int i = 0; i < 6000; i++) {
            Position position = new Position2D(random.nextBoolean() ? crs : null, near(x, spread), near(y, spread));
            Step step = random.nextInt(5) < 2 ? setter(position, isLocal) : getter(positionTolerance);
            Object expected = outcome(step, theirs);
            Object actual = outcome(step, ours);
            if (expected instanceof Class) {
                refusals++;
                assertThat(actual).as("call %d, %s on %s", i, step.name(), ours).isEqualTo(expected);
            } else {
                answers++;
                assertThat(actual).as("call %d, %s on %s", i, step.name(), ours).isInstanceOf(double[].class);
                assertThat((double[]) actual)
                        .as("call %d, %s on %s", i, step.name(), ours)
                        .containsExactly((double[]) expected, within(step.tolerance()));
            }
        }
        assertThat(answers).isGreaterThan(3000);
        assertThat(refusals).isGreaterThan(300);
    }

    @Test
    void thePeerIsTheOneThatGeoToolsShips() {
        assertThat(net.sf.geographiclib.Geodesic.class
                        .getResource("Geodesic.class")
                        .toString())
                .contains("1.49");
    }

    /** Meridians, poles and the antimeridian, where a sign is a matter of convention. */
    @Test
    void everyAwkwardLineAgrees() {
        double[] longitudes = {0, -0.0, 10, -170, 190, 180, -180, 360, -540};
        double[] latitudes = {0, -0.0, 70, -70, -80, 90, -90};
        List<String> differences = new ArrayList<>();
        for (double lon : longitudes) {
            for (double lat : latitudes) {
                for (double lon2 : longitudes) {
                    for (double lat2 : latitudes) {
                        compare(lon, lat, c -> c.setDestinationGeographicPoint(lon2, lat2), differences);
                    }
                }
                for (double azimuth : new double[] {0, -0.0, 90, -90, 180, -180, 360, -360, 540}) {
                    for (double distance : new double[] {0, 1e6, -1e6, 15e6, -15e6, 45e6}) {
                        compare(lon, lat, c -> c.setDirection(azimuth, distance), differences);
                    }
                }
            }
        }
        assertThat(differences).isEmpty();
    }

    private static void compare(double lon, double lat, Command goal, List<String> differences) {
        Step step = new Step("line", DEGREES, c -> {
            c.setStartingGeographicPoint(lon, lat);
            goal.on(c);
            return List.of(
                    c.getAzimuth(),
                    c.getOrthodromicDistance() * DEGREES / LENGTH,
                    c.getDestinationGeographicPoint(),
                    withoutPoles(c.getGeodeticPath(2)));
        });
        var ours = new GeodeticCalculator();
        double[] expected = (double[]) outcome(step, new org.geotools.referencing.GeodeticCalculator());
        double[] actual = (double[]) outcome(step, ours);
        if (IntStream.range(0, expected.length).anyMatch(i -> !(Math.abs(actual[i] - expected[i]) <= DEGREES))) {
            differences.add(ours + ": " + Arrays.toString(actual) + " for " + Arrays.toString(expected));
        }
    }

    @Test
    void everyMethodThatComputesOrHoldsStateIsOverridden() {
        // These only describe the calculator, or pass their argument to a method that is overridden.
        Set<String> inherited =
                Set.of("getCoordinateReferenceSystem", "getGeographicCRS", "getEllipsoid", "getGeodeticCurve");
        for (Method method : GeodeticCalculator.class.getMethods()) {
            boolean takesPoint = List.of(method.getParameterTypes()).contains(Point2D.class);
            if (method.getDeclaringClass() == org.geotools.referencing.GeodeticCalculator.class
                    && !Modifier.isStatic(method.getModifiers())
                    && !takesPoint) {
                assertThat(inherited).contains(method.getName());
                assertThat(method.getParameterCount()).isZero();
            }
        }
    }

    private Step setter(Position position, boolean isLocal) {
        double lon = isLocal ? near(9, 3) : number(200);
        double lat = isLocal ? near(47, 3) : number(90);
        double azimuth = number(400);
        double distance = random.nextInt(20) == 0 ? number(1) : near(0, isLocal ? 2e5 : 8e7);
        Position foreign = new Position2D(DefaultGeographicCRS.WGS84, near(9, 3), near(47, 3));
        return switch (random.nextInt(10)) {
            case 0 -> command("start", c -> c.setStartingGeographicPoint(lon, lat));
            case 1 -> command("start point", c -> c.setStartingGeographicPoint(new Point2D.Double(lon, lat)));
            case 2 -> command("start position", c -> c.setStartingPosition(position));
            case 3 -> command("destination", c -> c.setDestinationGeographicPoint(lon, lat));
            case 4 -> command("destination point", c -> c.setDestinationGeographicPoint(new Point2D.Double(lon, lat)));
            case 5 -> command("destination position", c -> c.setDestinationPosition(position));
            case 6 -> command("destination in another CRS", c -> c.setDestinationPosition(foreign));
            default -> command("direction", c -> c.setDirection(azimuth, distance));
        };
    }

    private Step getter(double positionTolerance) {
        int count = random.nextInt(8) - 1;
        double lat1 = number(90);
        double lat2 = number(90);
        return switch (random.nextInt(8)) {
            case 0 -> new Step("azimuth", DEGREES, c -> c.getAzimuth());
            case 1 -> new Step("distance", LENGTH, c -> c.getOrthodromicDistance());
            case 2 -> new Step("start", 0, c -> c.getStartingGeographicPoint());
            case 3 -> new Step("destination", DEGREES, c -> c.getDestinationGeographicPoint());
            case 4 -> new Step("start position", positionTolerance, c -> c.getStartingPosition());
            case 5 -> new Step("destination position", positionTolerance, c -> c.getDestinationPosition());
            case 6 -> new Step("meridian arc", LENGTH, c -> c.getMeridianArcLength(lat1, lat2));
            default -> new Step("path", DEGREES, c -> withoutPoles(c.getGeodeticPath(count)));
        };
    }

    /** A path that ends on a pole has any longitude there, and only ours promises the destination's. */
    private static List<Point2D> withoutPoles(List<Point2D> path) {
        return path.stream()
                .map(point -> Math.abs(point.getY()) > 90 - DEGREES ? new Point2D.Double(0, point.getY()) : point)
                .toList();
    }

    private static Step command(String name, Command command) {
        return new Step(name, 0, calculator -> {
            command.on(calculator);
            return List.of();
        });
    }

    private static Object outcome(Step step, org.geotools.referencing.GeodeticCalculator calculator) {
        try {
            List<Double> numbers = new ArrayList<>();
            flatten(step.call().on(calculator), numbers);
            return numbers.stream().mapToDouble(Double::doubleValue).toArray();
        } catch (Exception | AssertionError e) {
            return e.getClass();
        }
    }

    private static void flatten(Object value, List<Double> numbers) {
        if (value instanceof Position position) {
            numbers.addAll(List.of(position.getOrdinate(0), position.getOrdinate(1)));
        } else if (value instanceof Point2D point) {
            numbers.addAll(List.of(point.getX(), point.getY()));
        } else if (value instanceof List<?> list) {
            list.forEach(element -> flatten(element, numbers));
        } else {
            numbers.add((Double) value);
        }
    }

    private double number(double range) {
        return random.nextInt(8) == 0 ? AWKWARD[random.nextInt(AWKWARD.length)] : near(0, range);
    }

    private double near(double centre, double spread) {
        return centre + spread * (2 * random.nextDouble() - 1);
    }
}
