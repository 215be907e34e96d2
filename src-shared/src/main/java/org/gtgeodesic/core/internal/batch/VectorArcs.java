package org.gtgeodesic.core.internal.batch;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.gtgeodesic.core.internal.batch.VectorKernels.LANES;

import jdk.incubator.vector.DoubleVector;
import org.gtgeodesic.core.internal.precise.Series;
import org.gtgeodesic.core.internal.precise.SeriesKernel;

/** {@link SeriesKernel} on the first n values of columns, which have the names of its fields. */
final class VectorArcs {
    final double[] sinBeta1;
    final double[] cosBeta1;
    final double[] sinBeta2;
    final double[] north1;
    final double[] north2;
    final double[] sinAlpha0;
    final double[] cos2Alpha0;
    final double[] sigma;
    final double[] sinSigma;
    final double[] cosSigma;
    final double[] firstMoment;
    final double[] shortfall;
    final double[] lagIntegral;

    private final Series series;

    VectorArcs(Series series, int capacity) {
        this.series = series;
        sinBeta1 = new double[capacity];
        cosBeta1 = new double[capacity];
        sinBeta2 = new double[capacity];
        north1 = new double[capacity];
        north2 = new double[capacity];
        sinAlpha0 = new double[capacity];
        cos2Alpha0 = new double[capacity];
        sigma = new double[capacity];
        sinSigma = new double[capacity];
        cosSigma = new double[capacity];
        firstMoment = new double[capacity];
        shortfall = new double[capacity];
        lagIntegral = new double[capacity];
    }

    /** Turns the sines and cosines of latitudes into those of reduced latitudes, in place. */
    void reduce(int n, double[] sin, double[] cos, double[] stretch) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector sinLat = fromArray(LANES, sin, i);
            DoubleVector cosLat = fromArray(LANES, cos, i);
            DoubleVector t = sinLat.mul(sinLat);
            DoubleVector t2 = t.mul(t);
            DoubleVector high = t.fma(series.reduce5, series.reduce4).fma(t2, t.fma(series.reduce3, series.reduce2));
            DoubleVector excess = high.fma(t2, t.mul(series.reduce1));
            sinLat.fma(excess.fma(1 - series.flattening, -series.flattening), sinLat)
                    .intoArray(sin, i);
            cosLat.fma(excess, cosLat).intoArray(cos, i);
            excess.intoArray(stretch, i);
        }
    }

    void findFirstMoment(int n) {
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector c2 = fromArray(LANES, cos2Alpha0, i);
            DoubleVector middle = c2.neg()
                    .fma(
                            fromArray(LANES, cosSigma, i),
                            fromArray(LANES, sinBeta1, i)
                                    .mul(fromArray(LANES, sinBeta2, i))
                                    .mul(2));
            c2.fma(fromArray(LANES, sigma, i), fromArray(LANES, sinSigma, i).mul(middle))
                    .intoArray(firstMoment, i);
        }
    }

    void integrate(int n) {
        findFirstMoment(n);
        for (int i = 0; i < n; i += LANES.length()) {
            DoubleVector c2 = fromArray(LANES, cos2Alpha0, i);
            DoubleVector sin1 = fromArray(LANES, sinBeta1, i);
            DoubleVector sin2 = fromArray(LANES, sinBeta2, i);
            DoubleVector t1 = sin1.mul(sin1);
            DoubleVector t2 = sin2.mul(sin2);
            DoubleVector start = fromArray(LANES, north1, i).mul(sin1.mul(t1));
            DoubleVector end = fromArray(LANES, north2, i).mul(sin2.mul(t2));
            DoubleVector n0 = fromArray(LANES, sigma, i);
            DoubleVector n1 = fromArray(LANES, firstMoment, i);
            DoubleVector n2 = c2.fma(n1, start.sub(end).mul(SeriesKernel.BY_PARTS2));
            DoubleVector n3 = c2.fma(n2, start.fma(t1, end.mul(t2).neg()).mul(SeriesKernel.BY_PARTS3));
            start = start.mul(t1.mul(t1));
            end = end.mul(t2.mul(t2));
            DoubleVector n4 = c2.fma(n3, start.sub(end).mul(SeriesKernel.BY_PARTS4));
            DoubleVector n5 = c2.fma(n4, start.fma(t1, end.mul(t2).neg()).mul(SeriesKernel.BY_PARTS5));

            DoubleVector sum = n1.fma(broadcast(LANES, series.short1), n0.mul(series.short0));
            sum = n2.fma(broadcast(LANES, series.short2), sum);
            sum = n3.fma(broadcast(LANES, series.short3), sum);
            sum = n4.fma(broadcast(LANES, series.short4), sum);
            n5.fma(broadcast(LANES, series.short5), sum).intoArray(shortfall, i);

            sum = n1.fma(broadcast(LANES, series.lag1), n0.mul(series.lag0));
            sum = n2.fma(broadcast(LANES, series.lag2), sum);
            sum = n3.fma(broadcast(LANES, series.lag3), sum);
            n4.fma(broadcast(LANES, series.lag4), sum).intoArray(lagIntegral, i);
        }
    }
}
