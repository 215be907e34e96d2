package org.gtgeodesic.core.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.gtgeodesic.core.AwkwardLines;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicBatch;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.Spheroid;
import org.gtgeodesic.core.internal.math.Trig;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches must equal the single solver bit for bit; PreciseAccuracyTest ties both to the reference lines. */
class GeodesicBatchTest {
    private static final GeodesicBatch BATCH = GeodesicBatch.of(Spheroid.WGS84);

    @Test
    @Tag("kernel")
    void thisRunTestsThePathThatItWasStartedFor() {
        assumeTrue(
                Kernels.FORCED
                        || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()
                        || !Trig.HAS_FMA,
                "this JVM chooses its own path");
        Kernels vector = Kernels.vector();
        assertThat(vector == null ? 1 : vector.lanes())
                .isEqualTo(Trig.HAS_FMA ? Integer.getInteger(Kernels.LANES_PROPERTY, 1) : 1);
    }

    @ParameterizedTest
    @Tag("kernel")
    @ValueSource(ints = {0, 1, 7, 47, 49, 50, 51, 52, 53, 54, 55, 127, 128, 129, 259, 9001})
    void everyLengthEqualsTheSolver(int size) {
        checkAgainstSolver(BATCH, Spheroid.WGS84, size);
    }

    @ParameterizedTest
    @Tag("kernel")
    @ValueSource(doubles = {0, 1 / 280.0, 0.1})
    void otherSpheroidsEqualTheSolver(double flattening) {
        Spheroid spheroid = Spheroid.of(1737400, flattening);
        checkAgainstSolver(GeodesicBatch.of(spheroid), spheroid, 1003);
    }

    @Test
    @Tag("kernel")
    void oneToManyEqualsARepeatedStart() {
        double[][] in = columns(301, new AwkwardLines(5)::ends);
        Arrays.fill(in[0], 170.5);
        Arrays.fill(in[1], -33.25);
        double[][] many = new double[7][301];
        double[][] one = new double[7][301];
        BATCH.distances(in[0], in[1], in[2], in[3], many[0]);
        BATCH.distances(170.5, -33.25, in[2], in[3], one[0]);
        BATCH.inverse(in[0], in[1], in[2], in[3], many[1], many[2], many[3]);
        BATCH.inverse(170.5, -33.25, in[2], in[3], one[1], one[2], one[3]);
        BATCH.direct(in[0], in[1], many[2], many[1], many[4], many[5], many[6]);
        BATCH.direct(170.5, -33.25, many[2], many[1], one[4], one[5], one[6]);
        assertThat(one).isDeepEqualTo(many);
    }

    @Test
    @Tag("kernel")
    void outputsMayReplaceInputs() {
        double[][] in = columns(301, new AwkwardLines(6)::ends);
        double[][] out = new double[3][301];
        BATCH.inverse(in[0], in[1], in[2], in[3], out[0], out[1], out[2]);
        BATCH.inverse(in[0], in[1], in[2], in[3], in[0], in[1], in[2]);
        assertThat(Arrays.copyOf(in, 3)).isDeepEqualTo(out);
    }

    @Test
    void threadsGiveTheSameResults() {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            checkAgainstSolver(BATCH.withExecutor(pool, 4), Spheroid.WGS84, 30_001);
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void anExecutorThatNeverRunsItsTasksDoesNotStallTheCaller() {
        List<Runnable> queued = new ArrayList<>();
        checkAgainstSolver(BATCH.withExecutor(queued::add, 3), Spheroid.WGS84, 13_000);
        assertThat(queued).as("two helpers for each of three calls").hasSize(6);
    }

    @Test
    void anExecutorThatRefusesLeavesTheWorkToTheCaller() {
        checkAgainstSolver(
                BATCH.withExecutor(
                        task -> {
                            throw new RejectedExecutionException();
                        },
                        2),
                Spheroid.WGS84,
                9000);
    }

    @Test
    void aBadValueIsNamedByItsIndexWhicheverThreadFindsIt() {
        double[] good = new double[50_000];
        double[] bad = good.clone();
        bad[20_001] = 91;
        bad[40_000] = Double.NaN;
        double[] out = good.clone();
        GeodesicBatch threaded = BATCH.withExecutor(task -> new Thread(task).start(), 4);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> threaded.distances(good, good, good, bad, out))
                .withMessage("lat2[20001] must be between -90 and 90 degrees, but is 91.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BATCH.direct(0, 0, good, bad, out, out.clone(), out.clone()))
                .withMessage("distance[40000] must be a finite number, but is NaN");
    }

    @Test
    void badArgumentsAreNamed() {
        double[] two = new double[2];
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BATCH.distances(0, 0, two, new double[3], two))
                .withMessage("lat2 must have the length of out, 2, but has 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BATCH.inverse(0, 0, two, two, two.clone(), two, two))
                .withMessage("azimuth1 and azimuth2 must be different arrays, but are the same");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BATCH.distances(0, -95, two, two, two))
                .withMessage("lat1 must be between -90 and 90 degrees, but is -95.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BATCH.withExecutor(Runnable::run, 0))
                .withMessage("parallelism must be at least 1, but is 0");
    }

    @Test
    void nothingIsAllocatedForEachLineHardOrEasy() {
        assumeTrue(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean, "this JVM does not count allocation");
        assumeTrue(Kernels.vector() == null, "vectors are objects until they have been compiled");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int size = 200_000;
        double[][] in = columns(size, new AwkwardLines(7)::ends);
        double[][] out = new double[3][size];
        checkAgainstSolver(BATCH, Spheroid.WGS84, 200);
        long before = threads.getCurrentThreadAllocatedBytes();
        BATCH.inverse(in[0], in[1], in[2], in[3], out[0], out[1], out[2]);
        BATCH.direct(in[0], in[1], out[1], out[0], in[2], in[3], out[2]);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                .as("bytes")
                .isLessThan(size);
    }

    private static void checkAgainstSolver(GeodesicBatch batch, Spheroid spheroid, int size) {
        AwkwardLines lines = new AwkwardLines(size);
        double[][] ends = columns(size, lines::ends);
        double[][] courses = columns(size, () -> lines.course(spheroid.equatorialRadius()));
        double[][] out = new double[7][size];
        batch.distances(ends[0], ends[1], ends[2], ends[3], out[0]);
        batch.inverse(ends[0], ends[1], ends[2], ends[3], out[1], out[2], out[3]);
        batch.direct(courses[0], courses[1], courses[2], courses[3], out[4], out[5], out[6]);
        GeodesicSolver solver = GeodesicSolver.of(spheroid);
        for (int i = 0; i < size; i++) {
            Geodesic inverse = solver.inverse(ends[0][i], ends[1][i], ends[2][i], ends[3][i]);
            Geodesic direct = solver.direct(courses[0][i], courses[1][i], courses[2][i], courses[3][i]);
            assertThat(List.of(out[0][i], out[1][i], out[2][i], out[3][i]))
                    .as("%s", inverse)
                    .isEqualTo(List.of(inverse.distance(), inverse.distance(), inverse.azimuth1(), inverse.azimuth2()));
            assertThat(List.of(out[4][i], out[5][i], out[6][i]))
                    .as("%s", direct)
                    .isEqualTo(List.of(direct.lon2(), direct.lat2(), direct.azimuth2()));
        }
    }

    private static double[][] columns(int size, Supplier<double[]> rows) {
        double[][] columns = new double[4][size];
        for (int i = 0; i < size; i++) {
            double[] row = rows.get();
            for (int column = 0; column < row.length; column++) {
                columns[column][i] = row[column];
            }
        }
        return columns;
    }
}
