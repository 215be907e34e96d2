package org.gtgeodesic.core;

/**
 * The classical fourth-order Runge-Kutta method, stepping along {@link Rk4Equations}. Between steps it gives the
 * method's own continuous extension, a cubic in the four slopes, so a waypoint costs no further evaluation.
 */
final class Rk4Integration {
    private final Rk4Equations equations;
    private final double step;
    private final double sinHalfStep;
    private final double versineHalfStep;
    private final Unknown lead = new Unknown();
    private final Unknown lag = new Unknown();

    // The steady angle theta at the middle and at the end of the last step.
    private double cosMiddle;
    private double sinMiddle;
    private double cosEnd;
    private double sinEnd;

    /** Prepares for steps of at most 1/8 radian in theta, forwards or backwards. */
    Rk4Integration(Rk4Equations equations, double step) {
        this.equations = equations;
        this.step = step;
        double tanQuarterStep = tan(step / 4);
        sinHalfStep = 2 * tanQuarterStep / (1 + tanQuarterStep * tanQuarterStep);
        versineHalfStep = sinHalfStep * tanQuarterStep;
        double x = equations.startX();
        double y = equations.startY();
        double norm = 1 / Math.sqrt(x * x + y * y);
        cosEnd = x * norm;
        sinEnd = y * norm;
    }

    /** Takes one step. */
    void advance() {
        double cosStart = cosEnd;
        double sinStart = sinEnd;
        turnSteadyAngle();
        double lead0 = lead.end;
        double slope1 = evaluate(0, cosStart, sinStart, lead0);
        double slope2 = evaluate(1, cosMiddle, sinMiddle, lead0 + step / 2 * slope1);
        double slope3 = evaluate(2, cosMiddle, sinMiddle, lead0 + step / 2 * slope2);
        evaluate(3, cosEnd, sinEnd, lead0 + step * slope3);
        lead.finishStep(step);
        lag.finishStep(step);
    }

    /** Sets a waypoint to the place at a fraction, from 0 to 1, of the last step. */
    void locate(double fraction, Waypoints waypoints, int index) {
        double fromMiddle = tan((fraction - 0.5) * step);
        double x = cosMiddle - fromMiddle * sinMiddle;
        double y = sinMiddle + fromMiddle * cosMiddle;
        double ahead = lead.at(fraction);
        equations.place(x - ahead * y, y + ahead * x, lag.at(fraction), waypoints, index);
    }

    /** Rotates by adding a small change, so that the rounding of the rotation's cosine cannot build up. */
    private void turnSteadyAngle() {
        cosMiddle = cosEnd - (versineHalfStep * cosEnd + sinHalfStep * sinEnd);
        sinMiddle = sinEnd - (versineHalfStep * sinEnd - sinHalfStep * cosEnd);
        cosEnd = cosMiddle - (versineHalfStep * cosMiddle + sinHalfStep * sinMiddle);
        sinEnd = sinMiddle - (versineHalfStep * sinMiddle - sinHalfStep * cosMiddle);
    }

    /** Records both slopes at a stage, and returns that of the lead: nothing depends on the lag. */
    private double evaluate(int stage, double cosTheta, double sinTheta, double ahead) {
        double x = cosTheta - ahead * sinTheta;
        double y = sinTheta + ahead * cosTheta;
        double inverseW = equations.inverseW(x, y);
        double slope = equations.leadRate(x, y, inverseW);
        lead.slopes[stage] = slope;
        lag.slopes[stage] = equations.lagRate(inverseW);
        return slope;
    }

    /** Taylor's series, within 6e-16 up to 1/16 radian. */
    private static double tan(double x) {
        double x2 = x * x;
        return x + x * x2 * (1.0 / 3 + x2 * (2.0 / 15) + x2 * x2 * (17.0 / 315 + x2 * (62.0 / 2835)));
    }

    /** One unknown over the last step, as a cubic in the fraction of that step. */
    private static final class Unknown {
        private final double[] slopes = new double[4];
        private double start;
        private double linear;
        private double quadratic;
        private double cubic;
        private double end;
        private double lost;

        void finishStep(double step) {
            double first = slopes[0];
            double middle = slopes[1] + slopes[2];
            double last = slopes[3];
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
            return start + fraction * (linear + fraction * (quadratic + fraction * cubic));
        }
    }
}
