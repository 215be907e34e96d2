package org.gtgeodesic.core.internal.batch;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One call of a batch. The calling thread and its helpers claim blocks of lines until none is left. The caller waits
 * only for blocks that have been claimed, so a busy executor, or the caller's own, cannot stall it.
 */
public final class BatchRun {
    /** Lines claimed at once: some tens of microseconds of work, which is about the cost of waking a thread. */
    private static final int BLOCK = 32 * BatchKernel.CHUNK;

    private final IntFunction<BatchKernel> kernels;
    private final List<BatchColumn> inputs;
    private final double[][] outputs;
    private final int size;
    private final int blocks;
    private final AtomicInteger nextBlock = new AtomicInteger();
    private final Semaphore finishedBlocks = new Semaphore(0);

    private volatile int failedBlock = Integer.MAX_VALUE;
    private volatile @Nullable Throwable failure;

    /** Takes a maker of kernels of a given capacity, and columns that all have one length. */
    public BatchRun(IntFunction<BatchKernel> kernels, List<BatchColumn> inputs, double[][] outputs) {
        this.kernels = kernels;
        this.inputs = inputs;
        this.outputs = outputs;
        this.size = outputs[0].length;
        this.blocks = size == 0 ? 0 : (size - 1) / BLOCK + 1;
    }

    public void run(Executor executor, int parallelism) {
        for (int helper = 1; helper < Math.min(parallelism, blocks); helper++) {
            try {
                executor.execute(this::work);
            } catch (RejectedExecutionException full) {
                // The threads that there are take the helper's share.
                break;
            }
        }
        work();
        finishedBlocks.acquireUninterruptibly(blocks);
        Throwable first = failure;
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
        if (first instanceof Error error) {
            throw error;
        }
    }

    private void work() {
        BatchKernel kernel = null;
        for (int block = nextBlock.getAndIncrement(); block < blocks; block = nextBlock.getAndIncrement()) {
            try {
                if (block < failedBlock) {
                    kernel = kernel == null ? kernels.apply(Math.min(size, BatchKernel.CHUNK)) : kernel;
                    solveBlock(kernel, block * BLOCK);
                }
            } catch (RuntimeException | Error e) {
                fail(block, e);
            } finally {
                finishedBlocks.release();
            }
        }
    }

    private void solveBlock(BatchKernel kernel, int first) {
        int length = Math.min(BLOCK, size - first);
        for (int done = 0; done < length; done += BatchKernel.CHUNK) {
            int count = Math.min(BatchKernel.CHUNK, length - done);
            for (int i = 0; i < inputs.size(); i++) {
                inputs.get(i).copy(first + done, count, kernel.inputs[i]);
            }
            kernel.solve(count);
            for (int i = 0; i < outputs.length; i++) {
                System.arraycopy(kernel.outputs[i], 0, outputs[i], first + done, count);
            }
        }
    }

    /** Keeps the failure of the earliest block, so that the message does not depend on the threads' timing. */
    private synchronized void fail(int block, Throwable cause) {
        if (block < failedBlock) {
            failedBlock = block;
            failure = cause;
        }
    }
}
