package org.gtgeodesic.core.internal.rk4;

import static org.gtgeodesic.core.internal.math.Trig.fma;

import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.method.Stations;

/**
 * The classical fourth-order Runge-Kutta method, stepping along {@link Rk4Equations}. Between steps it gives the
 * method's own continuous extension, a cubic in the four slopes, so a waypoint costs no further evaluation.
 */
final class Rk4Integration {
    /** After this many steps the steady angle is found afresh, so that the rounding of its rotations cannot add up. */
    private static final int STEPS_BETWEEN_RESETS = 1024;

    private final Rk4Equations equations;
    private final int steps;
    private final double step;
    private final double stepsPerMetre;
    private final double sinHalfStep;
    private final double versineHalfStep;
    private final Unknown lead = new Unknown();
    private final Unknown lag = new Unknown();
    private final Rk4Slopes atMiddle = new Rk4Slopes();
    private final Rk4Slopes atEnd = new Rk4Slopes();
    private int taken;

    // The steady angle theta at the middle of the current step, and at the middle and the end of the next.
    private double cosCurrent;
    private double sinCurrent;
    private double cosMiddle;
    private double sinMiddle;
    private double cosEnd;
    private double sinEnd;

    /** Prepares to cover a length, which may be negative, in equal steps of at most 1/8 radian in theta. */
    Rk4Integration(Rk4Equations equations, double length, int steps) {
        this.equations = equations;
        this.steps = steps;
        step = length / steps * equations.arcPerMetre();
        stepsPerMetre = Math.min(Double.MAX_VALUE, steps / Math.abs(length));
        double tanQuarterStep = tan(step / 4);
        sinHalfStep = 2 * tanQuarterStep / (1 + tanQuarterStep * tanQuarterStep);
        versineHalfStep = sinHalfStep * tanQuarterStep;
        setSteadyAngle(1, 0);
        equations.evaluate(cosEnd, sinEnd, 0, atEnd);
        evaluateNextStep();
    }

    /** Integrates as far as a run of stations, which must not lie behind the last run, and records their states. */
    void visit(Stations stations, int first, int count, Rk4States states) {
        for (int i = 0; i < count; i++) {
            double progress = Math.abs(stations.distance(first + i)) * stepsPerMetre;
            while (taken <= progress && taken < steps) {
                advance();
            }
            double fraction = progress - (taken - 1);
            double fromMiddle = tan((fraction - 0.5) * step);
            double x = fma(-fromMiddle, sinCurrent, cosCurrent);
            double y = fma(fromMiddle, cosCurrent, sinCurrent);
            double ahead = lead.at(fraction);
            states.x[i] = fma(-ahead, y, x);
            states.y[i] = fma(ahead, x, y);
            states.lag[i] = lag.at(fraction);
        }
    }

    /**
     * Takes one step, and evaluates the slopes of the one after it. Each slope waits for the last, so the processor has
     * time to spare there, which it spends on the waypoints of the current step.
     */
    private void advance() {
        lead.finishStep(step);
        lag.finishStep(step);
        cosCurrent = cosMiddle;
        sinCurrent = sinMiddle;
        taken++;
        if (taken % STEPS_BETWEEN_RESETS == 0) {
            setSteadyAngle(Math.cos(taken * step), Math.sin(taken * step));
        }
        if (taken < steps) {
            evaluateNextStep();
        }
    }

    private void evaluateNextStep() {
        double lead0 = lead.end;
        double slope1 = atEnd.ofLead(lead0);
        lead.first = slope1;
        lag.first = atEnd.ofLag(lead0);
        turnSteadyAngle();
        // Where the lead hardly matters, the processor need not wait for the last step before it evaluates the next.
        if (equations.areNearlyLinear()) {
            equations.evaluate(cosMiddle, sinMiddle, 0, atMiddle);
            equations.evaluate(cosEnd, sinEnd, 0, atEnd);
        } else {
            equations.evaluate(cosMiddle, sinMiddle, fma(step / 2, slope1, lead0), atMiddle);
            equations.evaluate(cosEnd, sinEnd, fma(step, slope1, lead0), atEnd);
        }
        // Each stage starts from the lead's slope at the one before. Nothing depends on the lag.
        double lead1 = fma(step / 2, slope1, lead0);
        double lead2 = fma(step / 2, atMiddle.ofLead(lead1), lead0);
        double lead3 = fma(step, atMiddle.ofLead(lead2), lead0);
        lead.middle = atMiddle.ofLead(lead1) + atMiddle.ofLead(lead2);
        lag.middle = atMiddle.ofLag(lead1) + atMiddle.ofLag(lead2);
        lead.last = atEnd.ofLead(lead3);
        lag.last = atEnd.ofLag(lead3);
    }

    /** Sets the steady angle to the phase of the start, turned through an angle. */
    private void setSteadyAngle(double cosTurn, double sinTurn) {
        double x = equations.startX();
        double y = equations.startY();
        double scale = 1 / Trig.norm(x, y);
        cosEnd = (x * cosTurn - y * sinTurn) * scale;
        sinEnd = (y * cosTurn + x * sinTurn) * scale;
    }

    /** Rotates by adding a small change, so that the rounding of the rotation's cosine cannot build up. */
    private void turnSteadyAngle() {
        cosMiddle = cosEnd - fma(versineHalfStep, cosEnd, sinHalfStep * sinEnd);
        sinMiddle = sinEnd - fma(versineHalfStep, sinEnd, -sinHalfStep * cosEnd);
        cosEnd = cosMiddle - fma(versineHalfStep, cosMiddle, sinHalfStep * sinMiddle);
        sinEnd = sinMiddle - fma(versineHalfStep, sinMiddle, -sinHalfStep * cosMiddle);
    }

    /** Taylor's series, within 6e-16 up to 1/16 radian. */
    private static double tan(double x) {
        double x2 = x * x;
        return fma(fma(fma(x2, 62.0 / 2835, 17.0 / 315), x2 * x2, fma(x2, 2.0 / 15, 1.0 / 3)), x * x2, x);
    }

    /** One unknown over the current step, as a cubic in the fraction of that step. */
    private static final class Unknown {
        // The slopes of the next step. The middle is the sum of the second and the third.
        private double first;
        private double middle;
        private double last;

        private double start;
        private double linear;
        private double quadratic;
        private double cubic;
        private double end;
        private double lost;

        void finishStep(double step) {
            start = end;
            linear = step * first;
            quadratic = step * (middle - 1.5 * first - 0.5 * last);
            cubic = step * (2.0 / 3) * (first - middle + last);
            // Kahan's summation: the lag grows by nearly the same amount at each step, so its roundings add up.
            double change = step * (1.0 / 6) * (first + 2 * middle + last) + lost;
            end = start + change;
            lost = change - (end - start);
        }

        double at(double fraction) {
            return fma(fma(fma(cubic, fraction, quadratic), fraction, linear), fraction, start);
        }
    }
}
