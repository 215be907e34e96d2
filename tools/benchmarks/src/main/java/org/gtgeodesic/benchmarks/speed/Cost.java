package org.gtgeodesic.benchmarks.speed;

import java.util.ArrayList;
import java.util.List;

/** A row of the second table: work that has no peer which does the same, as a multiple of the time that other work takes. */
record Cost(String work, Trial ours, String yardstick, Trial other) {
    static List<Cost> all() {
        List<Cost> costs = new ArrayList<>();
        Trial inverse = Trial.of(SolverBenchmark.class, "inverseGeographicLib", Workload.RANDOM);
        String inverses = "an inverse by GeographicLib";
        costs.add(new Cost("Nearest of the countries", nearest(Countries.NAME), inverses, inverse));
        costs.add(new Cost("Nearest of 100,000 points, spread out", nearest("spread"), inverses, inverse));
        costs.add(
                new Cost("Nearest of 100,000 points in one city", nearest("crowded"), "spread out", nearest("spread")));
        costs.add(new Cost(
                "Nearest of 100,000 points in one place", nearest("identical"), "spread out", nearest("spread")));
        for (String shape : List.of("waves", "parallels")) {
            Trial lines = Trial.of(TwoLinesBenchmark.class, "distance", Workload.RANDOM)
                    .with("shape", shape);
            costs.add(growth("Distance between two " + shape + " of 100,000 vertices", lines, "vertices"));
        }
        costs.add(new Cost(
                "Densify the countries",
                Trial.onCountries(CountriesBenchmark.class, "densify"),
                "JTS copy and isValid",
                Trial.onCountries(CountriesBenchmark.class, "copyAndValidate")));
        for (int miles : new int[] {12, 200}) {
            costs.add(new Cost(
                    "Buffer the countries by " + miles + " nmi",
                    Trial.onCountries(BufferBenchmark.class, "buffer").with("nauticalMiles", miles),
                    "JTS, in the plane",
                    Trial.onCountries(BufferBenchmark.class, "bufferJts").with("nauticalMiles", miles)));
        }
        costs.add(growth(
                "Buffer a coast of 100,000 vertices",
                Trial.of(CoastBufferBenchmark.class, "buffer", Workload.RANDOM),
                "vertices"));
        costs.addAll(acrossTheAntimeridian("grid"));
        costs.addAll(acrossTheAntimeridian("scattered"));
        return costs;
    }

    private static List<Cost> acrossTheAntimeridian(String layout) {
        Trial densify =
                Trial.of(GrowthBenchmark.class, "densify", Workload.RANDOM).with("layout", layout);
        Trial parts = densify.with("count", 100_000);
        return List.of(
                growth("Densify 100,000 holes across 180, " + layout, densify.with("shape", "holes"), "count"),
                growth("Densify 100,000 crossings of 180, " + layout, densify.with("shape", "crossings"), "count"),
                new Cost(
                        "Densify 100,000 parts of which two overlap, " + layout,
                        parts.with("shape", "overlap"),
                        "no overlap",
                        parts.with("shape", "parts")));
    }

    private static Trial nearest(String targets) {
        return Trial.of(DistanceBenchmark.class, "nearest", Workload.RANDOM).with("targets", targets);
    }

    private static Cost growth(String work, Trial trial, String size) {
        return new Cost(work, trial.with(size, 100_000), "10,000", trial.with(size, 10_000));
    }
}
