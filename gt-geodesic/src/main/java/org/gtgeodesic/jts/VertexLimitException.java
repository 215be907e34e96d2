package org.gtgeodesic.jts;

import java.util.Locale;

/** Thrown, before the memory is taken, when a result would have more vertices than its densifier allows. */
public final class VertexLimitException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Counts from here on are given to four figures. */
    private static final double HUGE = 1e9;

    private VertexLimitException(String needed, int limit) {
        super("this spacing needs " + needed + " vertices for one geometry, but the limit is " + limit);
    }

    /** Returns a count that is within the limit. It is a double so that no sum can overflow. */
    static long check(double vertices, int limit) {
        if (vertices <= limit) {
            return (long) Math.ceil(vertices);
        }
        if (!Double.isFinite(vertices)) {
            throw new VertexLimitException("more than 1e+308", limit);
        }
        String format = vertices < HUGE ? "about %.0f" : "about %.3e";
        throw new VertexLimitException(String.format(Locale.ROOT, format, Math.ceil(vertices)), limit);
    }
}
