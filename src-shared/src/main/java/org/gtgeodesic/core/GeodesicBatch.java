package org.gtgeodesic.core;

import static org.gtgeodesic.core.internal.batch.BatchColumn.latitude;
import static org.gtgeodesic.core.internal.batch.BatchColumn.latitudes;
import static org.gtgeodesic.core.internal.batch.BatchColumn.number;
import static org.gtgeodesic.core.internal.batch.BatchColumn.numbers;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import org.gtgeodesic.core.internal.batch.BatchColumn;
import org.gtgeodesic.core.internal.batch.BatchKernel;
import org.gtgeodesic.core.internal.batch.BatchRun;
import org.gtgeodesic.core.internal.batch.DirectKernel;
import org.gtgeodesic.core.internal.batch.InverseKernel;
import org.gtgeodesic.core.internal.batch.KernelRace;
import org.gtgeodesic.core.internal.batch.Kernels;
import org.gtgeodesic.core.internal.math.Checks;
import org.gtgeodesic.core.internal.precise.PreciseSolver;
import org.gtgeodesic.core.internal.precise.Series;

/**
 * Solves many geodesics at once, over arrays, allocating nothing for each line. Immutable and thread-safe.
 *
 * <p>The results are those of the precise {@link GeodesicSolver}, bit for bit. On ellipsoids of Earth and on spheres, a
 * JVM started with {@code --add-modules jdk.incubator.vector} changes to vector instructions after some seconds of work.
 *
 * <p>All the arrays of a call must have one length. An output may be one of the input arrays. A bad value throws {@link
 * IllegalArgumentException}, which names its array and index; the outputs may then have been partly written.
 */
public final class GeodesicBatch implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final KernelRace DISTANCE_RACE = new KernelRace(Kernels.FORCED);
    private static final KernelRace INVERSE_RACE = new KernelRace(Kernels.FORCED);
    private static final KernelRace DIRECT_RACE = new KernelRace(Kernels.FORCED);

    private static final List<String> DISTANCE_OUTPUT = List.of("out");
    private static final List<String> INVERSE_OUTPUTS = List.of("distance", "azimuth1", "azimuth2");
    private static final List<String> DIRECT_OUTPUTS = List.of("lon2", "lat2", "azimuth2");

    private final Spheroid spheroid;
    private final transient PreciseSolver solver;
    private final transient Executor executor;
    private final transient int parallelism;

    private GeodesicBatch(Spheroid spheroid, PreciseSolver solver, Executor executor, int parallelism) {
        this.spheroid = spheroid;
        this.solver = solver;
        this.executor = executor;
        this.parallelism = parallelism;
    }

    /** Returns a batch solver that works on the calling thread. */
    public static GeodesicBatch of(Spheroid spheroid) {
        return new GeodesicBatch(spheroid, new PreciseSolver(spheroid), Runnable::run, 1);
    }

    /**
     * Returns a batch solver that shares large batches between threads. A call still returns only when all is done.
     * The executor is not serialized: a deserialized copy works on the calling thread.
     *
     * @param executor runs the helpers; if it is busy or refuses them, the calling thread does their work
     * @param parallelism the most threads to work on one call, counting the calling thread
     */
    public GeodesicBatch withExecutor(Executor executor, int parallelism) {
        if (parallelism < 1) {
            throw new IllegalArgumentException("parallelism must be at least 1, but is " + parallelism);
        }
        return new GeodesicBatch(spheroid, solver, Objects.requireNonNull(executor, "executor"), parallelism);
    }

    /** Writes the shortest distance between each pair of points to {@code out}. */
    public void distances(double[] lon1, double[] lat1, double[] lon2, double[] lat2, double[] out) {
        List<BatchColumn> inputs = ends(numbers("lon1", lon1), latitudes("lat1", lat1), lon2, lat2);
        run(capacity -> inverseKernel(capacity, false), inputs, DISTANCE_OUTPUT, out);
    }

    /** Writes the shortest distance from one point to each of many to {@code out}. */
    public void distances(double lon1, double lat1, double[] lon2, double[] lat2, double[] out) {
        List<BatchColumn> inputs = ends(number("lon1", lon1), latitude("lat1", lat1), lon2, lat2);
        run(capacity -> inverseKernel(capacity, false), inputs, DISTANCE_OUTPUT, out);
    }

    /** Solves the inverse problem for each pair of points, and writes to the last three arrays. */
    public void inverse(
            double[] lon1,
            double[] lat1,
            double[] lon2,
            double[] lat2,
            double[] distance,
            double[] azimuth1,
            double[] azimuth2) {
        List<BatchColumn> inputs = ends(numbers("lon1", lon1), latitudes("lat1", lat1), lon2, lat2);
        run(capacity -> inverseKernel(capacity, true), inputs, INVERSE_OUTPUTS, distance, azimuth1, azimuth2);
    }

    /** Solves the inverse problem from one point to each of many, and writes to the last three arrays. */
    public void inverse(
            double lon1,
            double lat1,
            double[] lon2,
            double[] lat2,
            double[] distance,
            double[] azimuth1,
            double[] azimuth2) {
        List<BatchColumn> inputs = ends(number("lon1", lon1), latitude("lat1", lat1), lon2, lat2);
        run(capacity -> inverseKernel(capacity, true), inputs, INVERSE_OUTPUTS, distance, azimuth1, azimuth2);
    }

    /** Solves the direct problem for each start, azimuth and distance, and writes to the last three arrays. */
    public void direct(
            double[] lon1,
            double[] lat1,
            double[] azimuth,
            double[] distance,
            double[] lon2,
            double[] lat2,
            double[] azimuth2) {
        List<BatchColumn> inputs = courses(numbers("lon1", lon1), latitudes("lat1", lat1), azimuth, distance);
        run(this::directKernel, inputs, DIRECT_OUTPUTS, lon2, lat2, azimuth2);
    }

    /** Solves the direct problem from one start for each azimuth and distance, and writes to the last three arrays. */
    public void direct(
            double lon1,
            double lat1,
            double[] azimuth,
            double[] distance,
            double[] lon2,
            double[] lat2,
            double[] azimuth2) {
        List<BatchColumn> inputs = courses(number("lon1", lon1), latitude("lat1", lat1), azimuth, distance);
        run(this::directKernel, inputs, DIRECT_OUTPUTS, lon2, lat2, azimuth2);
    }

    private static List<BatchColumn> ends(BatchColumn lon1, BatchColumn lat1, double[] lon2, double[] lat2) {
        return List.of(lon1, lat1, numbers("lon2", lon2), latitudes("lat2", lat2));
    }

    private static List<BatchColumn> courses(BatchColumn lon1, BatchColumn lat1, double[] azimuth, double[] distance) {
        return List.of(lon1, lat1, numbers("azimuth", azimuth), numbers("distance", distance));
    }

    private void run(
            IntFunction<BatchKernel> kernels, List<BatchColumn> inputs, List<String> names, double[]... outputs) {
        for (BatchColumn input : inputs) {
            input.checkLength(names.get(0), outputs[0].length);
        }
        for (int i = 1; i < outputs.length; i++) {
            Checks.sameLength(names.get(i), outputs[i], names.get(0), outputs[0].length);
            for (int j = 0; j < i; j++) {
                if (outputs[i] == outputs[j] && outputs[i].length > 0) {
                    throw new IllegalArgumentException(
                            names.get(j) + " and " + names.get(i) + " must be different arrays, but are the same");
                }
            }
        }
        new BatchRun(kernels, inputs, outputs).run(executor, parallelism);
    }

    private BatchKernel inverseKernel(int capacity, boolean azimuths) {
        Series series = solver.series;
        KernelRace race = azimuths ? INVERSE_RACE : DISTANCE_RACE;
        return series == null
                ? new InverseKernel(solver.sphere, capacity, azimuths)
                : race.kernel(capacity, kernels -> kernels.inverse(solver.sphere, series, capacity, azimuths));
    }

    private BatchKernel directKernel(int capacity) {
        Series series = solver.series;
        return series == null
                ? new DirectKernel(solver.sphere, capacity)
                : DIRECT_RACE.kernel(capacity, kernels -> kernels.direct(solver.sphere, series, capacity));
    }

    private Object readResolve() {
        return of(spheroid);
    }
}
