package org.gtgeodesic.core.internal.math;

/** A sum that keeps what rounding takes from it. */
public final class CompensatedSum {
    private double rounded;
    private double lost;

    public void add(double term) {
        lost += Trig.sumError(rounded, term);
        rounded += term;
    }

    public double value() {
        return rounded + lost;
    }
}
