package org.gtgeodesic.core;

import java.util.SplittableRandom;

/** Seeded problems, crowded where solvers fail: poles, the equator, the antimeridian, antipodes and equal points. */
public final class AwkwardLines {
    private final SplittableRandom random;

    public AwkwardLines(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Returns lon1, lat1, lon2 and lat2. */
    public double[] ends() {
        double lon1 = angle();
        double lat1 = latitude();
        return switch (random.nextInt(4)) {
            case 0 -> new double[] {lon1, lat1, lon1 + nudge(), clamp(lat1 + nudge())};
            case 1 -> new double[] {lon1, lat1, lon1 + 180 + nudge(), clamp(nudge() - lat1)};
            default -> new double[] {lon1, lat1, angle(), latitude()};
        };
    }

    /** Returns lon1, lat1, an azimuth, and a distance for a spheroid of this radius. */
    public double[] course(double radius) {
        double degrees = random.nextInt(8) == 0 ? random.nextDouble(-3000, 3000) : angle() % 400;
        return new double[] {angle(), latitude(), angle(), Math.toRadians(degrees) * radius};
    }

    private double angle() {
        return switch (random.nextInt(16)) {
            case 0, 1, 2, 3 -> 90 * random.nextInt(-4, 5) + nudge();
            case 4 -> random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(20));
            case 5 -> 22.5 * random.nextInt(-24, 25);
            default -> random.nextDouble(-180, 360);
        };
    }

    private double latitude() {
        return random.nextInt(3) == 0 ? clamp(90 * random.nextInt(-1, 2) + nudge()) : random.nextDouble(-90, 90);
    }

    private double nudge() {
        double size =
                switch (random.nextInt(8)) {
                    case 0, 1 -> 0;
                    case 2 -> Math.pow(10, random.nextDouble(-323, -15));
                    case 3, 4 -> random.nextDouble(3);
                    default -> Math.pow(10, random.nextDouble(-18, 2));
                };
        return random.nextBoolean() ? size : -size;
    }

    private static double clamp(double lat) {
        return Math.max(-90, Math.min(90, lat));
    }
}
