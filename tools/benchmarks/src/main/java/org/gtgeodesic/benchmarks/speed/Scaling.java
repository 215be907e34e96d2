package org.gtgeodesic.benchmarks.speed;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.gtgeodesic.core.GeodesicBatch;
import org.gtgeodesic.core.Spheroid;

/**
 * Prints how many times as fast a million distances are on two threads as on one. The two take turns in one JVM,
 * because a shared host's speed drifts between JMH's forks by more than the effect being measured.
 */
public final class Scaling {
    private static final int COUNT = 1 << 20;
    private static final int PAIRS = 41;

    /** Long enough for a batch to have changed to vectors. */
    private static final long WARM_UP = TimeUnit.SECONDS.toNanos(13);

    private final double[][] ends = new double[4][COUNT];
    private final double[] out = new double[COUNT];

    private Scaling() {
        Supplier<double[]> supply = Workload.RANDOM.ends();
        for (int i = 0; i < COUNT; i++) {
            double[] line = supply.get();
            for (int column = 0; column < ends.length; column++) {
                ends[column][i] = line[column];
            }
        }
    }

    public static void main(String[] args) {
        Scaling scaling = new Scaling();
        ExecutorService pool = Executors.newCachedThreadPool();
        GeodesicBatch one = GeodesicBatch.of(Spheroid.WGS84);
        GeodesicBatch two = one.withExecutor(pool, 2);
        for (double spent = 0; spent < WARM_UP; ) {
            spent += scaling.time(one);
        }
        double[] ratios = new double[PAIRS];
        Arrays.setAll(ratios, i -> scaling.time(one) / scaling.time(two));
        pool.shutdown();
        Arrays.sort(ratios);
        System.out.printf(
                Locale.ROOT,
                "Two threads against one: median %.2f, quartiles %.2f and %.2f%n",
                ratios[PAIRS / 2],
                ratios[PAIRS / 4],
                ratios[3 * PAIRS / 4]);
    }

    private double time(GeodesicBatch batch) {
        long start = System.nanoTime();
        batch.distances(ends[0], ends[1], ends[2], ends[3], out);
        return (double) (System.nanoTime() - start);
    }
}
