package org.gtgeodesic.jts;

import java.util.Locale;

/** Thrown, before the memory is taken, when a result would have more vertices than its densifier allows. */
public final class VertexLimitException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Counts from here on are given to four figures. */
    private static final double HUGE = 1e9;

    /**
     * Creates the exception.
     *
     * @param needed the vertices that the result would have; a double, so that no sum can overflow
     */
    public VertexLimitException(double needed, int limit) {
        super("this spacing needs " + inWords(needed) + " vertices for one geometry, but the limit is " + limit);
    }

    /** Creates the exception for work that was stopped at the limit, so that the number needed is not known. */
    public VertexLimitException(int limit) {
        super("this spacing needs more vertices for one geometry than the limit of " + limit);
    }

    private static String inWords(double count) {
        return Double.isFinite(count)
                ? String.format(Locale.ROOT, count < HUGE ? "about %.0f" : "about %.3e", Math.ceil(count))
                : "more than 1e+308";
    }
}
