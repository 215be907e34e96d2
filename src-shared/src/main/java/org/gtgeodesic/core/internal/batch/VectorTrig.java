package org.gtgeodesic.core.internal.batch;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.gtgeodesic.core.internal.batch.VectorKernels.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.gtgeodesic.core.internal.math.SineTable;
import org.gtgeodesic.core.internal.math.Trig;

/** {@link Trig} on the first n values of columns, with the same roundings. An instance is a workspace for one thread. */
final class VectorTrig {
    private final double[] quadrant;
    private final double[] sinRest;
    private final double[] versineRest;
    private final double[] octant;
    private final double[] pastOctant;

    VectorTrig(int capacity) {
        quadrant = new double[capacity];
        sinRest = new double[capacity];
        versineRest = new double[capacity];
        // The sines and the arctangents are never under way together.
        octant = quadrant;
        pastOctant = sinRest;
    }

    static void dropTurns(int n, double[] degrees, double[] out) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector angle = fromArray(LANES, degrees, i);
            DoubleVector turns = angle.fma(1.0 / 360, Trig.ROUNDER).sub(Trig.ROUNDER);
            turns.fma(broadcast(LANES, -360.0), angle).intoArray(out, i);
        }
    }

    /** Finds the rounded sum of a and sign times b, and what the rounding took from it. */
    static void twoSum(int n, double[] a, double sign, double[] b, double[] sum, double[] error) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector first = fromArray(LANES, a, i);
            DoubleVector second = fromArray(LANES, b, i).mul(sign);
            DoubleVector rounded = first.add(second);
            DoubleVector fromSecond = rounded.sub(first);
            first.sub(rounded.sub(fromSecond)).add(second.sub(fromSecond)).intoArray(error, i);
            rounded.intoArray(sum, i);
        }
    }

    /** Finds the sines and cosines of angles within 90 degrees. */
    void sinCos(int n, double[] degrees, double[] sin, double[] cos) {
        split(n, degrees);
        evaluateRest(n);
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector q = fromArray(LANES, quadrant, i);
            DoubleVector quadrantSin = q.mul(broadcast(LANES, 2.0).sub(q.abs()));
            DoubleVector quadrantCos = broadcast(LANES, 1.0).sub(q.abs());
            DoubleVector s = fromArray(LANES, sinRest, i);
            DoubleVector v = fromArray(LANES, versineRest, i);
            quadrantCos.fma(s, quadrantSin.neg().fma(v, quadrantSin)).intoArray(sin, i);
            quadrantSin.neg().fma(s, quadrantCos.neg().fma(v, quadrantCos)).intoArray(cos, i);
        }
    }

    /** Finds what {@link SineTable} does. */
    void tabledSinCos(int n, double[] degrees, double[] sin, double[] cos) {
        double[] entries = quadrant;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector angle = fromArray(LANES, degrees, i);
            DoubleVector entry = angle.fma(1 / SineTable.SPACING, Trig.ROUNDER).sub(Trig.ROUNDER);
            entry.intoArray(entries, i);
            DoubleVector rest =
                    entry.fma(broadcast(LANES, -SineTable.SPACING), angle).mul(Trig.RADIAN);
            DoubleVector z = rest.mul(rest);
            z.fma(1.0 / 120, -1.0 / 6).fma(z.mul(rest), rest).intoArray(sinRest, i);
            z.mul(z.fma(-1.0 / 24, 0.5)).intoArray(versineRest, i);
        }
        lookUp(n, entries, sin, cos);
        turn(n, sin, cos, sinRest, versineRest);
    }

    static void lookUp(int n, double[] entries, double[] sin, double[] cos) {
        for (int i = 0; i < n; i++) {
            sin[i] = SineTable.sinAt(entries[i]);
            cos[i] = SineTable.cosAt(entries[i]);
        }
    }

    /** Turns a sine and its cosine through a small angle, in place. */
    static void turn(int n, double[] sines, double[] cosines, double[] sinStep, double[] versineStep) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sin = fromArray(LANES, sinStep, i);
            DoubleVector versine = fromArray(LANES, versineStep, i);
            DoubleVector sinBefore = fromArray(LANES, sines, i);
            DoubleVector cosBefore = fromArray(LANES, cosines, i);
            sinBefore.add(cosBefore.fma(sin, sinBefore.mul(versine).neg())).intoArray(sines, i);
            cosBefore.sub(sinBefore.fma(sin, cosBefore.mul(versine))).intoArray(cosines, i);
        }
    }

    /** Finds the sines and versines of angles within 180 degrees, each given as a sum with a small error term. */
    void sinVersine(int n, double[] degrees, double[] error, double[] sin, double[] versine) {
        split(n, degrees);
        for (int i = 0; i < n; i += LANES.length()) {
            fromArray(LANES, sinRest, i).add(fromArray(LANES, error, i)).intoArray(sinRest, i);
        }
        evaluateRest(n);
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector q = fromArray(LANES, quadrant, i);
            DoubleVector quadrantSin = q.mul(broadcast(LANES, 2.0).sub(q.abs()));
            DoubleVector quadrantCos = broadcast(LANES, 1.0).sub(q.abs());
            DoubleVector s = fromArray(LANES, sinRest, i);
            DoubleVector v = fromArray(LANES, versineRest, i);
            quadrantCos.fma(s, quadrantSin.neg().fma(v, quadrantSin)).intoArray(sin, i);
            quadrantSin.fma(s, quadrantCos.fma(v, q.abs())).intoArray(versine, i);
        }
    }

    /** Finds the quadrants, and leaves the rest of each angle where its sine will be. */
    private void split(int n, double[] degrees) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector angle = fromArray(LANES, degrees, i);
            DoubleVector q = angle.fma(1.0 / 90, Trig.ROUNDER).sub(Trig.ROUNDER);
            q.intoArray(quadrant, i);
            q.fma(broadcast(LANES, -90.0), angle).intoArray(sinRest, i);
        }
    }

    private void evaluateRest(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector rest = fromArray(LANES, sinRest, i);
            DoubleVector z = rest.mul(rest);
            DoubleVector z2 = z.mul(z);
            DoubleVector sum = z.fma(Trig.SIN5, Trig.SIN4)
                    .fma(z2, z.fma(Trig.SIN3, Trig.SIN2))
                    .fma(z2, z.fma(Trig.SIN1, Trig.SIN0));
            rest.fma(broadcast(LANES, Trig.RADIAN), rest.mul(sum.fma(z, broadcast(LANES, Trig.RADIAN_TAIL))))
                    .intoArray(sinRest, i);
            DoubleVector high = z.fma(Trig.VERSINE6, Trig.VERSINE5).fma(z2, z.fma(Trig.VERSINE4, Trig.VERSINE3));
            z.fma(broadcast(LANES, Trig.VERSINE0), z2.mul(high.fma(z2, z.fma(Trig.VERSINE2, Trig.VERSINE1))))
                    .intoArray(versineRest, i);
        }
    }

    /** Finds the sines and versines of angles within 0.013 radians. */
    static void tinySinVersine(int n, double[] radians, double[] sin, double[] versine) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector angle = fromArray(LANES, radians, i);
            DoubleVector z = angle.mul(angle);
            z.fma(1.0 / 120, -1.0 / 6).fma(z.mul(angle), angle).intoArray(sin, i);
            z.fma(1.0 / 720, -1.0 / 24).fma(z.mul(z), z.mul(0.5)).intoArray(versine, i);
        }
    }

    /** Finds the directions of (x, y) in degrees. A zero y counts as positive, and then x must not be zero. */
    void atan2(int n, double[] y, double[] x, double[] out) {
        findOctants(n, y, x);
        smallAtan(n);
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector angle = fromArray(LANES, pastOctant, i)
                    .fma(
                            broadcast(LANES, Trig.DEGREE),
                            fromArray(LANES, octant, i).mul(45));
            angle.blend(angle.neg(), fromArray(LANES, y, i).lt(0)).intoArray(out, i);
        }
    }

    /** Finds the directions of (x, y) in radians, for y above zero. */
    void arc(int n, double[] y, double[] x, double[] out) {
        findOctants(n, y, x);
        smallAtan(n);
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector eighths = fromArray(LANES, octant, i);
            DoubleVector small = eighths.fma(broadcast(LANES, Trig.EIGHTH_TURN_TAIL), fromArray(LANES, pastOctant, i));
            eighths.fma(broadcast(LANES, Trig.EIGHTH_TURN), small).intoArray(out, i);
        }
    }

    /** Finds the nearest multiple of 45 degrees, and the tangent of the angle from there. */
    private void findOctants(int n, double[] y, double[] x) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector up = fromArray(LANES, y, i).abs();
            DoubleVector right = fromArray(LANES, x, i);
            DoubleVector edge = up.mul(Trig.TAN_SIXTEENTH_TURN);
            VectorMask<Double> steep =
                    up.compare(VectorOperators.GT, right.abs().mul(Trig.TAN_SIXTEENTH_TURN));
            DoubleVector cos = broadcast(LANES, 1.0).blend(0.0, right.lt(edge)).blend(-1.0, right.lt(edge.neg()));
            DoubleVector sin = broadcast(LANES, 0.0).blend(1.0, steep);
            cos.fma(sin.sub(2), broadcast(LANES, 2.0)).intoArray(octant, i);
            cos.fma(up, sin.neg().mul(right)).div(cos.fma(right, sin.mul(up))).intoArray(pastOctant, i);
        }
    }

    private void smallAtan(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector t = fromArray(LANES, pastOctant, i);
            DoubleVector z = t.mul(t);
            DoubleVector z2 = z.mul(z);
            DoubleVector z4 = z2.mul(z2);
            DoubleVector low = z.fma(Trig.ATAN3, Trig.ATAN2).fma(z2, z.fma(Trig.ATAN1, Trig.ATAN0));
            DoubleVector middle = z.fma(Trig.ATAN7, Trig.ATAN6).fma(z2, z.fma(Trig.ATAN5, Trig.ATAN4));
            DoubleVector high = z2.fma(broadcast(LANES, Trig.ATAN10), z.fma(Trig.ATAN9, Trig.ATAN8));
            high.fma(z4, middle).fma(z4, low).fma(t.mul(z), t).intoArray(pastOctant, i);
        }
    }
}
