package org.gtgeodesic.core.internal.batch;

/**
 * Solves a chunk of a batch, from its own input columns to its own output columns. A chunk is small enough for all the
 * working columns to stay in the first-level cache. An instance is a workspace for one thread.
 */
public abstract class BatchKernel {
    /** The most lines in a chunk. */
    static final int CHUNK = 128;

    /** The four inputs of each line, in the order of the solver's arguments. */
    final double[][] inputs;

    /** Distance, azimuth1 and azimuth2 for the inverse problem; lon2, lat2 and azimuth2 for the direct. */
    final double[][] outputs;

    BatchKernel(int capacity) {
        this(new double[4][capacity], new double[3][capacity]);
    }

    BatchKernel(double[][] inputs, double[][] outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
    }

    /** Returns a new working column. */
    final double[] column() {
        return new double[inputs[0].length];
    }

    /** Solves the first lines of the columns, whose inputs have been checked. */
    abstract void solve(int count);
}
