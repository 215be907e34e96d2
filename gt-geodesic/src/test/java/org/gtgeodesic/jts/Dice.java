package org.gtgeodesic.jts;

import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Seeded random geometry, crowded near the poles and the antimeridian. */
public final class Dice {
    /** Multiplies the number of trials of every property, for a longer search: -Dgeodesic.effort=100. */
    private static final int EFFORT = Integer.getInteger("geodesic.effort", 1);

    private static final double[] GRID_LONGITUDES = {-180, -170, -90, -10, 0, 10, 90, 170, 180, 190, 360};
    private static final double[] GRID_LATITUDES = {-90, -80, -30, 0, 30, 80, 90};

    private final SplittableRandom random;
    private final StringBuilder story = new StringBuilder();

    private Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Checks a property once for each seed, and names the seed and the inputs of a failure. */
    public static void forSeeds(int trials, Consumer<Dice> property) {
        for (int seed = 0; seed < trials * EFFORT; seed++) {
            Dice dice = new Dice(seed);
            try {
                property.accept(dice);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + dice.story + ": " + e, e);
            }
        }
    }

    /** Records an input for the report of a failure. */
    public <T> T noted(T input) {
        story.append(", ").append(input instanceof Geometry geometry ? exactly(geometry) : input);
        return input;
    }

    /** JTS writes too few digits to give a double back. */
    private static String exactly(Geometry geometry) {
        Iterator<Coordinate> vertices = List.of(geometry.getCoordinates()).iterator();
        return Pattern.compile("-?[\\d.]+ -?[\\d.]+").matcher(geometry.toText()).replaceAll(unused -> {
            Coordinate vertex = vertices.next();
            return vertex.x + " " + vertex.y;
        });
    }

    public double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    /** Returns a number whose logarithm is uniform. */
    public double scale(double low, double high) {
        return Math.exp(between(Math.log(low), Math.log(high)));
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public Antimeridian rule() {
        return noted(Antimeridian.values()[below(3)]);
    }

    public Coordinate place() {
        return new Coordinate(crowded(180), crowded(90));
    }

    private double crowded(double limit) {
        double sign = random.nextBoolean() ? 1 : -1;
        return switch (below(8)) {
            case 0 -> sign * limit;
            case 1, 2 -> sign * (limit - scale(1e-10, 1));
            case 3 -> sign * (limit - between(0, 15));
            default -> between(-limit, limit);
        };
    }

    /** Returns a place on a grid that makes edges run along the seam, over the poles and between antipodes. */
    public Coordinate gridPlace() {
        return new Coordinate(
                GRID_LONGITUDES[below(GRID_LONGITUDES.length)], GRID_LATITUDES[below(GRID_LATITUDES.length)]);
    }

    /** Returns a simple ring, wound either way, with its vertices within two distances of a centre. */
    public LinearRing star(Coordinate centre, double nearest, double farthest) {
        Coordinate[] ring = new Coordinate[7 + below(8)];
        double sector = 360.0 / (ring.length - 1) * (random.nextBoolean() ? 1 : -1);
        double start = between(0, 360);
        for (int i = 0; i < ring.length - 1; i++) {
            ring[i] = Oracle.travel(centre, start + sector * (i + between(0, 0.95)), between(nearest, farthest));
        }
        ring[ring.length - 1] = ring[0];
        return Shapes.FACTORY.createLinearRing(ring);
    }
}
