package org.gtgeodesic.core.internal.batch;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.gtgeodesic.core.internal.batch.VectorKernels.LANES;

import jdk.incubator.vector.DoubleVector;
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
        trig.sinCos(n, lat1, arcs.sinBeta1, arcs.cosBeta1);
        arcs.reduce(n, arcs.sinBeta1, arcs.cosBeta1, scratch1);
        VectorTrig.dropTurns(n, azimuth1, scratch1);
        trig.sinCos(n, scratch1, sinAlpha1, cosAlpha1);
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
            DoubleVector arc =
                    metres.fma(series.degreesPerMetre, FastDirect.SHORTENER).sub(FastDirect.SHORTENER);
            DoubleVector left = arc.fma(broadcast(LANES, -series.metresPerDegreeHead), metres);
            arc.fma(broadcast(LANES, -series.metresPerDegreeTail), left)
                    .mul(series.radiiPerMetre)
                    .intoArray(surplus, i);
            arc.intoArray(firstArc, i);
            arc.mul(Trig.RADIAN).intoArray(arcs.sigma, i);
        }
        trig.sinCos(n, firstArc, arcs.sinSigma, arcs.cosSigma);
    }

    private void approach(int n) {
        followArc(n);
        arcs.integrateShortfallRoughly(n);
        findNewtonStep(n);
        bendStep(n);
        VectorTrig.tinySinVersine(n, step, scratch1, scratch2);
        turnArc(n, scratch1, scratch2);
    }

    private void findNewtonStep(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sin = fromArray(LANES, arcs.sinBeta2, i);
            DoubleVector t = sin.mul(sin);
            DoubleVector pace = t.fma(series.pace2, series.pace1).fma(t, broadcast(LANES, series.pace0));
            fromArray(LANES, surplus, i)
                    .add(fromArray(LANES, arcs.shortfall, i))
                    .mul(pace)
                    .intoArray(step, i);
        }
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

    /** Bends Newton's step by the derivative of the speed, and counts it. */
    private void bendStep(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector newton = fromArray(LANES, step, i);
            DoubleVector bend = fromArray(LANES, arcs.sinBeta2, i)
                    .mul(-0.5 * series.eccentricity2)
                    .mul(fromArray(LANES, arcs.north2, i));
            DoubleVector bent = bend.fma(newton.mul(newton), newton);
            bent.intoArray(step, i);
            fromArray(LANES, arcs.sigma, i).add(bent).intoArray(arcs.sigma, i);
            fromArray(LANES, surplus, i).sub(bent).intoArray(surplus, i);
        }
    }

    private void turnArc(int n, double[] sines, double[] versines) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sin = fromArray(LANES, sines, i);
            DoubleVector versine = fromArray(LANES, versines, i);
            DoubleVector sinBefore = fromArray(LANES, arcs.sinSigma, i);
            DoubleVector cosBefore = fromArray(LANES, arcs.cosSigma, i);
            sinBefore.add(cosBefore.fma(sin, sinBefore.mul(versine).neg())).intoArray(arcs.sinSigma, i);
            cosBefore.sub(sinBefore.fma(sin, cosBefore.mul(versine))).intoArray(arcs.cosSigma, i);
        }
    }

    private void arrive(int n) {
        followArc(n);
        arcs.integrate(n);
        findNewtonStep(n);
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector last = fromArray(LANES, step, i);
            DoubleVector sinBeta2 = fromArray(LANES, arcs.sinBeta2, i);
            DoubleVector rate = sinBeta2.mul(sinBeta2).fma(series.roughLag1, series.roughLag0);
            fromArray(LANES, arcs.sinAlpha0, i)
                    .mul(last.fma(rate, fromArray(LANES, arcs.lagIntegral, i)))
                    .intoArray(lag, i);
            DoubleVector sinBefore = fromArray(LANES, arcs.sinSigma, i);
            DoubleVector cosBefore = fromArray(LANES, arcs.cosSigma, i);
            last.fma(cosBefore, sinBefore).intoArray(arcs.sinSigma, i);
            last.neg().fma(sinBefore, cosBefore).intoArray(arcs.cosSigma, i);
            DoubleVector north2 = fromArray(LANES, arcs.north2, i);
            last.fma(north2, sinBeta2).intoArray(arcs.sinBeta2, i);
            last.neg().fma(sinBeta2, north2).intoArray(arcs.north2, i);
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
