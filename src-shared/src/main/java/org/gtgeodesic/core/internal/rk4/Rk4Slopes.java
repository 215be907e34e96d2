package org.gtgeodesic.core.internal.rk4;

import static org.gtgeodesic.core.internal.math.Trig.fma;

/**
 * The right-hand sides of {@link Rk4Equations} at one steady angle, for leads near an expected one. Two stages of the method
 * share each angle, and their leads differ from the expected one by the square of the step. So the first derivative
 * gives both, within the fourth power, and no stage has to wait for the square root of the one before.
 */
final class Rk4Slopes {
    double expected;
    double leadRate;
    double leadRateChange;
    double lagRate;
    double lagRateChange;

    /** Returns d(lead)/d(theta) at a lead. */
    double ofLead(double lead) {
        return fma(leadRateChange, lead - expected, leadRate);
    }

    /** Returns d(lag)/d(theta) at a lead. */
    double ofLag(double lead) {
        return fma(lagRateChange, lead - expected, lagRate);
    }
}
