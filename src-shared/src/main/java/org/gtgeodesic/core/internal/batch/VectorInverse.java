package org.gtgeodesic.core.internal.batch;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.gtgeodesic.core.internal.batch.VectorKernels.LANES;

import jdk.incubator.vector.DoubleVector;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.precise.AuxiliarySphere;
import org.gtgeodesic.core.internal.precise.FastInverse;
import org.gtgeodesic.core.internal.precise.Series;
import org.gtgeodesic.core.internal.precise.SeriesKernel;
import org.gtgeodesic.core.internal.precise.ShortLine;

/** {@link FastInverse} on vectors: the same steps, names and roundings, with one correction for every line. */
final class VectorInverse extends InverseKernel {
    /** In radians: an arc that no short line reaches. */
    private static final double LONGER_THAN_SHORT = 0.013;

    private final Series series;
    private final double tolerance;
    private final FastInverse scalar;
    private final VectorTrig trig;
    private final VectorArcs arcs;

    private final double[] span = column();
    private final double[] cosBeta2 = column();
    private final double[] sinBetaDifference = column();
    private final double[] sinLambda = column();
    private final double[] versineLambda = column();
    private final double[] firstSigma = column();
    private final double[] firstSinSigma = column();
    private final double[] firstCosSigma = column();
    private final double[] lag = column();
    private final double[] sinOmega = column();
    private final double[] versineOmega = column();
    private final double[] cscSigma = column();
    private final double[] swing = column();
    private final double[] slope = column();

    // Columns that change their use from one step to the next.
    private final double[] scratch1 = column();
    private final double[] scratch2 = column();

    VectorInverse(AuxiliarySphere sphere, Series series, int capacity, boolean azimuths) {
        super(sphere, capacity, azimuths);
        this.series = series;
        tolerance = azimuths ? FastInverse.AZIMUTH_MISS : FastInverse.DISTANCE_MISS;
        scalar = new FastInverse(series);
        trig = new VectorTrig(capacity);
        arcs = new VectorArcs(series, capacity);
    }

    @Override
    void solve(int count) {
        int n = VectorKernels.padded(count);
        placeLatitudes(n);
        placeLongitudes(n);
        aimOnSphere(n);
        estimateLag(n);
        followLag(n);
        double[] step = scratch1;
        double[] slack = scratch2;
        correct(n, step, slack);
        markHard(n, slack);
        if (hasShort(count)) {
            measureShort(n);
        }
        if (azimuths) {
            takeStep(n, step);
            findAzimuths(n);
        }
        redoHard(count, slack);
    }

    private void placeLatitudes(int n) {
        trig.sinCos(n, lat1, arcs.sinBeta1, arcs.cosBeta1);
        trig.sinCos(n, lat2, arcs.sinBeta2, cosBeta2);
        arcs.reduce(n, arcs.sinBeta1, arcs.cosBeta1, scratch1);
        arcs.reduce(n, arcs.sinBeta2, cosBeta2, scratch2);
        subtractLatitudes(n, scratch1, scratch2);
    }

    private void subtractLatitudes(int n, double[] stretch1, double[] stretch2) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector degrees = fromArray(LANES, lat2, i).sub(fromArray(LANES, lat1, i));
            DoubleVector radians = degrees.mul(Trig.RADIAN);
            DoubleVector z = radians.mul(radians);
            DoubleVector sin = z.fma(1.0 / 120, -1.0 / 6).fma(z.mul(radians), radians);
            DoubleVector first = fromArray(LANES, stretch1, i);
            DoubleVector second = fromArray(LANES, stretch2, i);
            DoubleVector stretch = first.fma(second, first.add(second));
            DoubleVector close = sin.fma(stretch.fma(1 - series.flattening, -series.flattening), sin);
            DoubleVector far = fromArray(LANES, arcs.sinBeta2, i)
                    .fma(
                            fromArray(LANES, arcs.cosBeta1, i),
                            fromArray(LANES, cosBeta2, i)
                                    .mul(fromArray(LANES, arcs.sinBeta1, i))
                                    .neg());
            far.blend(close, degrees.abs().lt(ShortLine.CLOSE_LATITUDES)).intoArray(sinBetaDifference, i);
        }
    }

    private void placeLongitudes(int n) {
        double[] lambda = scratch1;
        double[] error = scratch2;
        VectorTrig.twoSum(n, lon2, -1, lon1, span, error);
        VectorTrig.dropTurns(n, span, lambda);
        trig.sinVersine(n, lambda, error, sinLambda, versineLambda);
    }

    private void aimOnSphere(int n) {
        solveTriangle(n, sinLambda, versineLambda);
        trig.arc(n, arcs.sinSigma, arcs.cosSigma, arcs.sigma);
        System.arraycopy(arcs.sigma, 0, firstSigma, 0, n);
        System.arraycopy(arcs.sinSigma, 0, firstSinSigma, 0, n);
        System.arraycopy(arcs.cosSigma, 0, firstCosSigma, 0, n);
    }

    private void solveTriangle(int n, double[] sines, double[] versines) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sin = fromArray(LANES, sines, i);
            DoubleVector versine = fromArray(LANES, versines, i);
            DoubleVector sin1 = fromArray(LANES, arcs.sinBeta1, i);
            DoubleVector cos1 = fromArray(LANES, arcs.cosBeta1, i);
            DoubleVector sin2 = fromArray(LANES, arcs.sinBeta2, i);
            DoubleVector cos2 = fromArray(LANES, cosBeta2, i);
            DoubleVector difference = fromArray(LANES, sinBetaDifference, i);
            DoubleVector east1 = cos2.mul(sin);
            DoubleVector ahead1 = sin1.mul(cos2).fma(versine, difference);
            DoubleVector ahead2 = cos1.mul(sin2).neg().fma(versine, difference);
            DoubleVector cosines = cos1.mul(cos2);
            DoubleVector sinSigma = east1.fma(east1, ahead1.mul(ahead1)).sqrt();
            DoubleVector csc = broadcast(LANES, 1.0).div(sinSigma);
            DoubleVector sinAlpha0 = cosines.mul(sin).mul(csc);
            DoubleVector north1 = cos1.mul(ahead1).mul(csc);
            DoubleVector north2 = cos2.mul(ahead2).mul(csc);
            sinSigma.intoArray(arcs.sinSigma, i);
            cosines.fma(broadcast(LANES, 1.0).sub(versine), sin1.mul(sin2)).intoArray(arcs.cosSigma, i);
            csc.intoArray(cscSigma, i);
            sinAlpha0.intoArray(arcs.sinAlpha0, i);
            sinAlpha0.neg().fma(sinAlpha0, broadcast(LANES, 1.0)).intoArray(arcs.cos2Alpha0, i);
            north1.intoArray(arcs.north1, i);
            north2.intoArray(arcs.north2, i);
            north1.mul(north2).mul(csc).intoArray(swing, i);
        }
    }

    private void estimateLag(int n) {
        arcs.findFirstMoment(n);
        integrateRoughly(n);
        findSlope(n);
        takeHalleyStep(n);
    }

    private void integrateRoughly(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            fromArray(LANES, arcs.firstMoment, i)
                    .fma(
                            broadcast(LANES, 0.5 * series.roughLag1),
                            fromArray(LANES, arcs.sigma, i).mul(series.roughLag0))
                    .intoArray(arcs.lagIntegral, i);
        }
    }

    private void findSlope(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector c2 = fromArray(LANES, arcs.cos2Alpha0, i);
            DoubleVector sin = fromArray(LANES, arcs.sinSigma, i);
            DoubleVector cos = fromArray(LANES, arcs.cosSigma, i);
            DoubleVector turning = fromArray(LANES, swing, i);
            DoubleVector ends = c2.fma(
                    sin.mul(sin),
                    fromArray(LANES, arcs.sinBeta1, i)
                            .mul(fromArray(LANES, arcs.sinBeta2, i))
                            .mul(cos));
            DoubleVector growth =
                    turning.fma(sin.fma(cos, fromArray(LANES, arcs.sigma, i).neg()), ends);
            DoubleVector rate = growth.fma(series.roughLag1, series.roughLag0);
            turning.neg()
                    .fma(fromArray(LANES, arcs.lagIntegral, i), c2.sub(1).fma(rate, broadcast(LANES, 1.0)))
                    .intoArray(slope, i);
        }
    }

    private void takeHalleyStep(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sinAlpha0 = fromArray(LANES, arcs.sinAlpha0, i);
            DoubleVector sigma = fromArray(LANES, arcs.sigma, i);
            DoubleVector rate = fromArray(LANES, slope, i);
            DoubleVector implied = sinAlpha0.mul(fromArray(LANES, arcs.lagIntegral, i));
            DoubleVector arcTerm = fromArray(LANES, arcs.cosSigma, i)
                    .mul(fromArray(LANES, cscSigma, i))
                    .neg()
                    .fma(sigma, broadcast(LANES, 1.0));
            DoubleVector bend = fromArray(LANES, swing, i)
                    .mul(3)
                    .fma(
                            arcTerm,
                            fromArray(LANES, arcs.cos2Alpha0, i).mul(sigma).neg());
            DoubleVector curve =
                    sinAlpha0.mul(-0.5 * series.roughLag0).mul(bend).mul(implied);
            implied.mul(rate).div(rate.fma(rate, curve)).intoArray(lag, i);
        }
    }

    private void followLag(int n) {
        VectorTrig.tinySinVersine(n, lag, scratch1, scratch2);
        addToLambda(n, scratch1, scratch2);
        solveTriangle(n, sinOmega, versineOmega);
    }

    private void addToLambda(int n, double[] sines, double[] versines) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sin = fromArray(LANES, sines, i);
            DoubleVector versine = fromArray(LANES, versines, i);
            DoubleVector sinBefore = fromArray(LANES, sinLambda, i);
            DoubleVector versineBefore = fromArray(LANES, versineLambda, i);
            DoubleVector cosBefore = broadcast(LANES, 1.0).sub(versineBefore);
            sinBefore.add(cosBefore.fma(sin, sinBefore.mul(versine).neg())).intoArray(sinOmega, i);
            versineBefore.add(sinBefore.fma(sin, cosBefore.mul(versine))).intoArray(versineOmega, i);
        }
    }

    /** Finds the distances, Newton's steps, and by how much each miss is within its tolerance. */
    private void correct(int n, double[] steps, double[] slack) {
        double[] gain = steps;
        measureArc(n, gain);
        arcs.integrate(n);
        findSlope(n);

        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sinAlpha0 = fromArray(LANES, arcs.sinAlpha0, i);
            DoubleVector miss = sinAlpha0.neg().fma(fromArray(LANES, arcs.lagIntegral, i), fromArray(LANES, lag, i));
            DoubleVector step = miss.neg().div(fromArray(LANES, slope, i));
            DoubleVector surplus = miss.fma(
                    fromArray(LANES, swing, i).mul(0.5).fma(step, sinAlpha0), fromArray(LANES, arcs.shortfall, i));
            fromArray(LANES, firstSigma, i)
                    .fma(
                            broadcast(LANES, series.radius),
                            fromArray(LANES, gain, i).sub(surplus).mul(series.radius))
                    .intoArray(distance, i);
            step.intoArray(steps, i);
            fromArray(LANES, arcs.sinSigma, i).mul(tolerance).sub(miss.abs()).intoArray(slack, i);
        }
    }

    private void measureArc(int n, double[] gain) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sin = fromArray(LANES, arcs.sinSigma, i)
                    .fma(
                            fromArray(LANES, firstCosSigma, i),
                            fromArray(LANES, arcs.cosSigma, i)
                                    .mul(fromArray(LANES, firstSinSigma, i))
                                    .neg());
            DoubleVector z = sin.mul(sin);
            DoubleVector angle =
                    z.fma(5.0 / 112, 3.0 / 40).fma(z, broadcast(LANES, 1.0 / 6)).fma(z.mul(sin), sin);
            angle.intoArray(gain, i);
            fromArray(LANES, firstSigma, i).add(angle).intoArray(arcs.sigma, i);
        }
    }

    private boolean hasShort(int count) {
        for (int i = 0; i < count; i++) {
            if (firstSigma[i] < LONGER_THAN_SHORT) {
                return true;
            }
        }
        return false;
    }

    /** Puts the distances of {@link ShortLine} in place of the others. It works in two columns that are done with. */
    private void measureShort(int n) {
        double[] u2 = sinLambda;
        double[] rise = lag;
        findChords(n, u2, rise);
        findArcs(n, u2, rise, u2);
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector across = fromArray(LANES, arcs.cosBeta1, i)
                    .mul(fromArray(LANES, cosBeta2, i))
                    .mul(fromArray(LANES, versineLambda, i));
            DoubleVector north =
                    fromArray(LANES, lat2, i).sub(fromArray(LANES, lat1, i)).abs();
            DoubleVector general = fromArray(LANES, distance, i);
            DoubleVector ifNarrow = general.blend(fromArray(LANES, u2, i), across.lt(ShortLine.MAX_ACROSS));
            general.blend(ifNarrow, north.lt(ShortLine.CLOSE_LATITUDES)).intoArray(distance, i);
        }
    }

    private void findChords(int n, double[] u2, double[] rise) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sin = fromArray(LANES, sinBetaDifference, i);
            DoubleVector cos1 = fromArray(LANES, arcs.cosBeta1, i);
            DoubleVector z = sin.mul(sin);
            DoubleVector versine = z.mul(
                    z.fma(5.0 / 128, 1.0 / 16).fma(z, broadcast(LANES, 1.0 / 8)).fma(z, broadcast(LANES, 0.5)));
            DoubleVector across = cos1.mul(fromArray(LANES, cosBeta2, i)).mul(fromArray(LANES, versineLambda, i));
            across.add(versine).mul(2).intoArray(u2, i);
            cos1.fma(sin, fromArray(LANES, arcs.sinBeta1, i).mul(versine).neg()).intoArray(rise, i);
        }
    }

    private void findArcs(int n, double[] squaredChords, double[] rises, double[] out) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector u2 = fromArray(LANES, squaredChords, i);
            DoubleVector rise = fromArray(LANES, rises, i);
            DoubleVector rise2 = rise.mul(rise);
            DoubleVector m = fromArray(LANES, arcs.sinBeta1, i).mul(fromArray(LANES, arcs.sinBeta2, i));
            DoubleVector c2 = rise2.fma(broadcast(LANES, -series.eccentricity2), u2);
            DoubleVector k =
                    u2.mul(u2).div(c2.fma(m.fma(series.secondEccentricity2, 1), broadcast(LANES, Double.MIN_NORMAL)));
            DoubleVector change = m.mul(c2)
                    .fma(broadcast(LANES, 1.0 / 240), rise2.mul(1.0 / 60))
                    .mul(c2.mul(-series.eccentricity2));
            DoubleVector chord = c2.sqrt().mul(series.radius);
            DoubleVector circle = k.fma(5.0 / 7168, 3.0 / 640).fma(k, broadcast(LANES, 1.0 / 24));
            chord.fma(k.fma(circle, change), chord).intoArray(out, i);
        }
    }

    /** Leaves no slack to the lines that are not easy. */
    private void markHard(int n, double[] slack) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector hard = broadcast(LANES, -1.0);
            DoubleVector east = fromArray(LANES, arcs.cosBeta1, i)
                    .mul(fromArray(LANES, cosBeta2, i))
                    .mul(fromArray(LANES, sinLambda, i))
                    .abs();
            DoubleVector left = hard.blend(
                    fromArray(LANES, slack, i), fromArray(LANES, firstSigma, i).lt(FastInverse.MAX_ARC));
            left = hard.blend(left, fromArray(LANES, span, i).abs().lt(SeriesKernel.MAX_ANGLE));
            hard.blend(left, broadcast(LANES, SeriesKernel.MIN_EAST).lt(east)).intoArray(slack, i);
        }
    }

    /** Turns omega by Newton's last step. */
    private void takeStep(int n, double[] steps) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector step = fromArray(LANES, steps, i);
            DoubleVector sinBefore = fromArray(LANES, sinOmega, i);
            DoubleVector versineBefore = fromArray(LANES, versineOmega, i);
            broadcast(LANES, 1.0).sub(versineBefore).fma(step, sinBefore).intoArray(sinOmega, i);
            sinBefore.fma(step, versineBefore).intoArray(versineOmega, i);
        }
    }

    private void findAzimuths(int n) {
        findAzimuth(n, arcs.sinBeta1, cosBeta2, 1, azimuth1);
        findAzimuth(n, arcs.sinBeta2, arcs.cosBeta1, -1, azimuth2);
    }

    private void findAzimuth(int n, double[] sinBetaHere, double[] cosBetaThere, double sign, double[] out) {
        double[] east = scratch1;
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector cos = fromArray(LANES, cosBetaThere, i);
            cos.mul(fromArray(LANES, sinOmega, i)).intoArray(east, i);
            fromArray(LANES, sinBetaHere, i)
                    .mul(cos)
                    .mul(sign)
                    .fma(fromArray(LANES, versineOmega, i), fromArray(LANES, sinBetaDifference, i))
                    .intoArray(out, i);
        }
        trig.atan2(n, east, out, out);
    }

    private void redoHard(int count, double[] slack) {
        for (int i = 0; i < count; i++) {
            if (!(slack[i] >= 0)) {
                redo(i);
            }
        }
    }

    private void redo(int i) {
        if (scalar.solve(lon1[i], lat1[i], lon2[i], lat2[i], azimuths)) {
            store(i, scalar);
        } else {
            solveHard(i);
        }
    }
}
