package org.gtgeodesic.core.internal.batch;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.gtgeodesic.core.internal.batch.VectorKernels.LANES;

import jdk.incubator.vector.DoubleVector;
import org.gtgeodesic.core.internal.math.SineTable;
import org.gtgeodesic.core.internal.math.Trig;
import org.gtgeodesic.core.internal.precise.AuxiliarySphere;
import org.gtgeodesic.core.internal.precise.FastDirect;
import org.gtgeodesic.core.internal.precise.Series;

/** {@link FastDirect} on vectors: the same steps, names and roundings. */
final class VectorDirect extends DirectKernel {
    private final Series series;
    private final VectorTrig trig;
    private final VectorArcs arcs;

    private final double[] sinAlpha1 = column();
    private final double[] cosAlpha1 = column();
    private final double[] firstArc = column();
    private final double[] surplus = column();
    private final double[] step = column();
    private final double[] lag = column();

    // Columns that change their use from one step to the next.
    private final double[] scratch1 = column();
    private final double[] scratch2 = column();

    VectorDirect(AuxiliarySphere sphere, Series series, int capacity) {
        super(sphere, capacity);
        this.series = series;
        trig = new VectorTrig(capacity);
        arcs = new VectorArcs(series, capacity);
    }

    @Override
    void solve(int count) {
        int n = VectorKernels.padded(count);
        placeStart(n);
        guessArc(n);
        approach(n);
        arrive(n);
        locateEnd(n);
        for (int i = 0; i < count; i++) {
            if (!FastDirect.isEasy(lon1[i], azimuth1[i], distance[i], firstArc[i], arcs.sinAlpha0[i])) {
                solveHard(i);
            }
        }
    }

    private void placeStart(int n) {
        trig.tabledSinCos(n, lat1, arcs.sinBeta1, arcs.cosBeta1);
        arcs.reduce(n, arcs.sinBeta1, arcs.cosBeta1, scratch1);
        trig.tabledSinCos(n, azimuth1, sinAlpha1, cosAlpha1);
        findHeading(n);
    }

    private void findHeading(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector cosBeta1 = fromArray(LANES, arcs.cosBeta1, i);
            DoubleVector sinAlpha0 = fromArray(LANES, sinAlpha1, i).mul(cosBeta1);
            sinAlpha0.intoArray(arcs.sinAlpha0, i);
            fromArray(LANES, cosAlpha1, i).mul(cosBeta1).intoArray(arcs.north1, i);
            sinAlpha0.neg().fma(sinAlpha0, broadcast(LANES, 1.0)).intoArray(arcs.cos2Alpha0, i);
        }
    }

    private void guessArc(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector metres = fromArray(LANES, distance, i);
            DoubleVector entry =
                    metres.fma(series.entriesPerMetre, Trig.ROUNDER).sub(Trig.ROUNDER);
            entry.intoArray(scratch1, i);
            DoubleVector arc = entry.mul(SineTable.SPACING);
            DoubleVector left = arc.fma(broadcast(LANES, -series.metresPerDegreeHead), metres);
            arc.fma(broadcast(LANES, -series.metresPerDegreeTail), left)
                    .mul(series.radiiPerMetre)
                    .intoArray(surplus, i);
            arc.intoArray(firstArc, i);
            arc.mul(Trig.RADIAN).intoArray(arcs.sigma, i);
        }
        VectorTrig.lookUp(n, scratch1, arcs.sinSigma, arcs.cosSigma);
    }

    private void approach(int n) {
        followArc(n);
        arcs.integrate(n);
    }

    private void followArc(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sin = fromArray(LANES, arcs.sinSigma, i);
            DoubleVector cos = fromArray(LANES, arcs.cosSigma, i);
            DoubleVector sinBeta1 = fromArray(LANES, arcs.sinBeta1, i);
            DoubleVector north1 = fromArray(LANES, arcs.north1, i);
            sinBeta1.fma(cos, north1.mul(sin)).intoArray(arcs.sinBeta2, i);
            north1.fma(cos, sinBeta1.mul(sin).neg()).intoArray(arcs.north2, i);
        }
    }

    private void arrive(int n) {
        double[] swing = scratch1;
        double[] bend = scratch2;
        double[] pace = lag;
        findRates(n, swing, bend, pace);
        findStep(n, swing, bend, pace);
        findLag(n, swing, bend);
        VectorTrig.tinySinVersine(n, step, scratch1, scratch2);
        VectorTrig.turn(n, arcs.sinSigma, arcs.cosSigma, scratch1, scratch2);
        VectorTrig.turn(n, arcs.sinBeta2, arcs.north2, scratch1, scratch2);
    }

    private void findRates(int n, double[] swing, double[] bend, double[] pace) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sin = fromArray(LANES, arcs.sinBeta2, i);
            DoubleVector north = fromArray(LANES, arcs.north2, i);
            DoubleVector t = sin.mul(sin);
            DoubleVector t2 = t.mul(t);
            sin.mul(north).intoArray(swing, i);
            north.fma(north, t.neg()).intoArray(bend, i);
            t2.fma(broadcast(LANES, series.pace4), t.fma(series.pace3, series.pace2))
                    .fma(t2, t.fma(series.pace1, series.pace0))
                    .intoArray(pace, i);
        }
    }

    private void findStep(int n, double[] swing, double[] bend, double[] paces) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector pace = fromArray(LANES, paces, i);
            DoubleVector scale = pace.mul(pace).mul(series.eccentricity2);
            DoubleVector z = scale.mul(fromArray(LANES, swing, i));
            DoubleVector d = scale.mul(fromArray(LANES, bend, i));
            DoubleVector z2 = z.mul(z);
            DoubleVector third = z2.fma(broadcast(LANES, 4.0 / 6), d.mul(-1.0 / 6));
            DoubleVector fourth = z.mul(z2.fma(broadcast(LANES, -28.0 / 24), d.fma(13.0 / 24, 4.0 / 24)));
            DoubleVector fifth = z2.fma(broadcast(LANES, -76.0 / 120), d.mul(d.fma(13.0 / 120, 4.0 / 120)));
            DoubleVector left = fromArray(LANES, surplus, i)
                    .add(fromArray(LANES, arcs.shortfall, i))
                    .mul(pace);
            DoubleVector left2 = left.mul(left);
            fifth.fma(left, fourth)
                    .fma(left2, third.fma(left, z.mul(-0.5)))
                    .fma(left2, left)
                    .intoArray(step, i);
        }
    }

    private void findLag(int n, double[] swings, double[] bend) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector last = fromArray(LANES, step, i);
            DoubleVector last2 = last.mul(last);
            DoubleVector swing = fromArray(LANES, swings, i);
            DoubleVector sin = fromArray(LANES, arcs.sinBeta2, i);
            DoubleVector t = swing.fma(
                            last2.fma(-1.0 / 3, 1),
                            last.mul(fromArray(LANES, bend, i)).mul(1.0 / 3))
                    .fma(last, sin.mul(sin));
            DoubleVector varied = swing.mul(swing)
                    .mul(last2)
                    .mul(last)
                    .fma(broadcast(LANES, series.lagRate2 * (1.0 / 3)), fromArray(LANES, arcs.lagIntegral, i));
            DoubleVector rate =
                    t.fma(series.lagRate3, series.lagRate2).fma(t.mul(t), t.fma(series.lagRate1, series.lagRate0));
            fromArray(LANES, arcs.sinAlpha0, i).mul(last.fma(rate, varied)).intoArray(lag, i);
        }
    }

    private void locateEnd(int n) {
        findLatitude(n);
        trig.atan2(n, arcs.sinAlpha0, arcs.north2, azimuth2);
        double[] omega = scratch1;
        double[] error = scratch2;
        findOmega(n, omega);
        VectorTrig.dropTurns(n, lon1, lon2);
        VectorTrig.twoSum(n, lon2, 1, omega, lon2, error);
        VectorTrig.dropTurns(n, lon2, lon2);
        takeLag(n, error);
    }

    private void findLatitude(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector east = fromArray(LANES, arcs.sinAlpha0, i);
            DoubleVector north = fromArray(LANES, arcs.north2, i);
            DoubleVector cosBeta2 = east.fma(east, north.mul(north)).sqrt();
            cosBeta2.fma(broadcast(LANES, -series.flattening), cosBeta2).intoArray(lat2, i);
        }
        trig.atan2(n, arcs.sinBeta2, lat2, lat2);
    }

    private void findOmega(int n, double[] omega) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sin = fromArray(LANES, sinAlpha1, i);
            sin.mul(fromArray(LANES, arcs.sinSigma, i)).intoArray(scratch2, i);
            fromArray(LANES, cosAlpha1, i)
                    .fma(
                            fromArray(LANES, arcs.north2, i),
                            sin.mul(fromArray(LANES, arcs.sinAlpha0, i)).mul(fromArray(LANES, arcs.cosSigma, i)))
                    .intoArray(omega, i);
        }
        trig.atan2(n, scratch2, omega, omega);
    }

    private void takeLag(int n, double[] error) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector lon = fromArray(LANES, lon2, i)
                    .add(fromArray(LANES, lag, i).fma(broadcast(LANES, -Trig.DEGREE), fromArray(LANES, error, i)));
            lon.blend(lon.add(360), lon.lt(-180))
                    .blend(lon.sub(360), broadcast(LANES, 180.0).lt(lon))
                    .intoArray(lon2, i);
        }
    }
}
