package org.gtgeodesic.core.internal.batch;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the scalar and the vector kernel for one kind of work, for the whole JVM.
 *
 * <p>Until the optimizing compiler has dealt with it, which takes seconds, vector code is forty times slower than
 * scalar code. So the scalar kernel does the work at first, and the vector kernel repeats a chunk now and then, within
 * a budget. It takes over once it keeps winning. The two agree bit for bit, so only the speed depends on the clock.
 */
public final class KernelRace {
    /** Nanoseconds of scalar work before the first trial, so that a short job never loads the Vector API. */
    private static final long HEAD_START = 400_000_000;

    /** Trials may take as long as the scalar work, up to this many nanoseconds. */
    private static final long WARM_UP = 3_000_000_000L;

    /** After that they take one part in this many, so a JVM on which vectors never win loses little. */
    private static final int LATE_SHARE = 50;

    /** Enough wins in a row that no pause of the scalar kernel's thread explains them. */
    private static final int WINS_NEEDED = 16;

    /** Fewer lines than this do not repay the setting up of the vector kernel's columns. */
    private static final int MIN_VECTOR_LINES = 48;

    private volatile boolean over;
    private long scalarNanos;
    private long vectorNanos;
    private int wins;

    /** Starts a race, or, if the kernel is forced, one that is already over. */
    public KernelRace(boolean forced) {
        over = forced;
    }

    /** Returns the best kernel that the maker can make for chunks of this many lines. */
    public BatchKernel kernel(int capacity, Function<Kernels, BatchKernel> maker) {
        if (capacity < MIN_VECTOR_LINES) {
            return maker.apply(Kernels.SCALAR);
        }
        if (!over) {
            return new Entrant(maker.apply(Kernels.SCALAR), maker);
        }
        Kernels vector = Kernels.vector();
        return maker.apply(vector == null ? Kernels.SCALAR : vector);
    }

    boolean isOver() {
        return over;
    }

    /** Counts a chunk of scalar work, and returns whether a trial is due. */
    synchronized boolean recordScalar(long nanos) {
        scalarNanos += nanos;
        return vectorNanos < Math.min(scalarNanos - HEAD_START, WARM_UP + scalarNanos / LATE_SHARE);
    }

    /** Counts a trial. A win costs nothing from the budget, so that the next trial follows at once. */
    synchronized void recordTrial(long scalar, long vector) {
        if (vector >= scalar) {
            vectorNanos += vector;
            wins = 0;
        } else if (++wins >= WINS_NEEDED) {
            over = true;
        }
    }

    /** The kernel of a call that began while the race was on. */
    private final class Entrant extends BatchKernel {
        private final BatchKernel scalar;
        private final Function<Kernels, BatchKernel> maker;
        private @Nullable BatchKernel vector;

        Entrant(BatchKernel scalar, Function<Kernels, BatchKernel> maker) {
            super(scalar.inputs, scalar.outputs);
            this.scalar = scalar;
            this.maker = maker;
        }

        @Override
        void solve(int count) {
            if (!over) {
                race(count);
            } else if (!solveOnVectors(count)) {
                scalar.solve(count);
            }
        }

        private void race(int count) {
            long start = System.nanoTime();
            scalar.solve(count);
            long middle = System.nanoTime();
            if (recordScalar(middle - start) && count >= MIN_VECTOR_LINES) {
                if (solveOnVectors(count)) {
                    recordTrial(middle - start, System.nanoTime() - middle);
                } else {
                    over = true;
                }
            }
        }

        private boolean solveOnVectors(int count) {
            Kernels kernels = Kernels.vector();
            if (kernels == null) {
                return false;
            }
            if (vector == null) {
                vector = maker.apply(kernels);
            }
            copy(inputs, vector.inputs, count);
            vector.solve(count);
            copy(vector.outputs, outputs, count);
            return true;
        }

        private static void copy(double[][] from, double[][] to, int count) {
            for (int i = 0; i < from.length; i++) {
                System.arraycopy(from[i], 0, to[i], 0, count);
            }
        }
    }
}
