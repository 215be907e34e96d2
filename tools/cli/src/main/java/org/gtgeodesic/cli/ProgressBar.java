package org.gtgeodesic.cli;

import java.io.PrintStream;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Shows the share of the work that is done, on a terminal, once the work has proved to be long. */
final class ProgressBar implements DoubleConsumer {
    private static final long DELAY = 1_000_000_000;
    private static final long INTERVAL = 100_000_000;

    /** A smaller advance is ignored without reading the clock, so that every row may report. */
    private static final double LEAST_ADVANCE = 1e-4;

    private static final int WIDTH = 30;

    private final PrintStream err;
    private final LongSupplier nanoTime;
    private final long start;
    private volatile double nextShare;
    private long nextDraw = DELAY;
    private long firstAdvance = -1;
    private int drawnLength;

    ProgressBar(PrintStream err, boolean enabled, LongSupplier nanoTime) {
        this.err = err;
        this.nanoTime = nanoTime;
        start = nanoTime.getAsLong();
        nextShare = enabled ? LEAST_ADVANCE : Double.POSITIVE_INFINITY;
    }

    @Override
    public void accept(double share) {
        if (share >= nextShare) {
            advance(share);
        }
    }

    private synchronized void advance(double share) {
        long elapsed = nanoTime.getAsLong() - start;
        nextShare = Math.max(nextShare, share + LEAST_ADVANCE);
        firstAdvance = firstAdvance < 0 ? elapsed : firstAdvance;
        if (elapsed < nextDraw || Double.isInfinite(nextShare)) {
            return;
        }
        nextDraw = elapsed + INTERVAL;
        int filled = (int) (WIDTH * Math.min(1, share));
        long secondsLeft = (long) Math.ceil((double) (elapsed - firstAdvance) * 1e-9 * Math.max(0, 1 - share) / share);
        String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * share) + "%, about "
                + (secondsLeft < 120 ? secondsLeft + " s" : secondsLeft / 60 + " min") + " left";
        err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
        err.flush();
        drawnLength = line.length();
    }

    /** Clears the line for a message. The bar returns with the next advance. */
    synchronized void erase() {
        if (drawnLength > 0) {
            err.print("\r" + " ".repeat(drawnLength) + "\r");
            err.flush();
            drawnLength = 0;
        }
    }

    /** Clears the line for good, whatever other threads still report. */
    synchronized void finish() {
        nextShare = Double.POSITIVE_INFINITY;
        erase();
    }
}
